import type { Bytecode } from '../../../bytecode/bytecode.ts';
import { compareNumbers } from '../../../values/arithmetic.ts';
import { Path } from '../../../values/path.ts';
import type { Value } from '../../../values/value.ts';
import { fewestHops } from '../../computer/algorithms/fewest-hops.ts';
import { leastDistance } from '../../computer/algorithms/least-distance.ts';
import { type Links, withoutTwins } from '../../computer/algorithms/links.ts';
import { withNegativeLengths } from '../../computer/algorithms/negative-lengths.ts';
import type { Goal, RouteFinder } from '../../computer/algorithms/routes.ts';
import { edgeLengths, linksAlong, verticesPassing } from '../../computer/from-graph.ts';
import { oneStep, type ShortestPathProgram } from '../../computer/programs.ts';
import type { Detail, Plan } from '../../plan/step.ts';
import type { Context } from '../../runtime/context.ts';
import { NO_LABELS } from '../../runtime/path-node.ts';
import { movedToEach, SpreadStream, type Stream } from '../../runtime/stream.ts';
import { storedVertex } from '../graph/attach.ts';
import { ProgramStep } from './program-step.ts';

type PathFinder = (source: number) => Iterable<Path>;

/** All shortest paths from each traverser's vertex. It streams, so a `limit()` after it ends the search. */
export class ShortestPathStep extends ProgramStep {
  constructor(
    private readonly program: ShortestPathProgram,
    plan: (child: Bytecode) => Plan,
  ) {
    const { target, edges = oneStep('bothE'), distance } = program;
    super([target, edges, distance].map((child) => (child ? plan(child) : [])));
  }

  get name(): string {
    return 'ShortestPathVertexProgramStep';
  }

  protected override details(): readonly Detail[] {
    return [...this.children, this.program.maxDistance, this.program.includeEdges];
  }

  finder(context: Context): PathFinder {
    const view = this.viewIn(context);
    const { includeEdges } = this.program;
    const [{ targets, edges }, routesFrom] = this.search(context);

    const labelsBySize: (readonly string[])[][] = [];

    return function* (source) {
      for (const route of routesFrom(source)) {
        const objects: Value[] = [view.vertexAt(source)];
        for (const link of route) {
          if (includeEdges) objects.push(view.edgeAt(edges[link]));
          objects.push(view.vertexAt(targets[link]));
        }
        labelsBySize[objects.length] ??= objects.map(() => NO_LABELS);
        // The slice is no longer than it has to be, which counts when there are millions of paths.
        yield new Path(objects.slice(), labelsBySize[objects.length]);
      }
    };
  }

  open(input: Stream, context: Context): Stream {
    const view = this.viewIn(context);
    let pathsFrom: PathFinder | undefined;

    return new SpreadStream(
      input,
      (traverser) => {
        // Not before the first traverser, as the traversals may read what an earlier program computes.
        pathsFrom ??= this.finder(context);
        const source = view.vertexSlot(storedVertex(traverser.value, view, this).id);
        return movedToEach(traverser, source < 0 ? [] : pathsFrom(source));
      },
      this.span,
    );
  }

  private search(context: Context): [Links, RouteFinder] {
    const [target, edges, distance] = this.children;
    const { maxDistance, includeEdges } = this.program;

    const isTarget = verticesPassing(target, context);
    const goal: Goal = { isTarget, targetCount: isTarget.reduce((sum, one) => sum + one, 0), maxDistance };
    const all = linksAlong(edges, context);
    const alike = includeEdges ? all.edges : all.targets;

    if (distance.length === 0) {
      const links = withoutTwins(all, alike);
      return [links, fewestHops(links, goal)];
    }

    const lengths = edgeLengths(distance, all, context);
    const links = withoutTwins(
      all,
      alike,
      (edge, other) => compareNumbers(lengths[edge], lengths[other]) < 0,
    );
    const search = lengths.some((length) => compareNumbers(length, 0) < 0)
      ? withNegativeLengths
      : leastDistance;
    return [links, search(links, lengths, goal)];
  }
}
