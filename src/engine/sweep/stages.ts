/** Steps as they run on a whole frontier. */

import { Direction } from '../../bytecode/tokens.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { tick } from '../../values/interrupt.ts';
import type { FilterStep } from '../plan/shapes.ts';
import type { Context, Run } from '../runtime/context.ts';
import type { Traverser } from '../runtime/traverser.ts';
import { FunctionFilter, type SlotFilter, slotFilters } from '../scan/slot-filters.ts';
import { bindConditions, type HasStep } from '../steps/filter/has.ts';
import { WherePredicateStep } from '../steps/filter/where.ts';
import type { EdgeVertexStep } from '../steps/graph/edge-ends.ts';
import { type ElementKind, elementAt, type GraphStep, tableOf } from '../steps/graph/graph-step.ts';
import type { VertexStep } from '../steps/graph/vertex-step.ts';
import { Frontier } from './frontier.ts';
import { quickWhere } from './where-stage.ts';

/** Uses up one frontier and gives the next. All of its traversers have the trail of `model`. */
export type Stage = (frontier: Frontier, graph: TinkerGraph, model: Traverser) => Frontier;

/** The frontier that comes in holds only the bulk. */
export function scanStage(step: GraphStep, run: Run): Stage {
  return (frontier) => {
    const bulk = frontier.total();
    frontier.size = 0;
    for (const scan = step.scan(run); scan.advance(); ) frontier.addAll(scan.slots, 0, scan.size, bulk);
    return frontier;
  };
}

/** Vertices merge as they are reached. Edges hardly ever meet, so they are only listed. */
export function hopStage(step: VertexStep): Stage {
  const lanesIn = step.laneFinder();

  return (frontier, graph) => {
    const adjacencies = lanesIn(graph);
    const reached = Frontier.take();
    const merges = step.gives === 'vertex';
    if (merges) reached.beginMerging(graph.vertexTable.slots);

    for (let at = 0; at < frontier.size; at++) {
      const vertex = frontier.slots[at];
      for (const adjacency of adjacencies) {
        const degree = adjacency.degree(vertex);
        if (degree === 0) continue;

        tick(degree);
        if (merges)
          reached.mergeAll(adjacency.neighbours, adjacency.starts[vertex], degree, frontier.bulks[at]);
        else reached.addAll(adjacency.edges, adjacency.starts[vertex], degree, frontier.bulks[at]);
      }
    }
    frontier.release();
    return reached;
  };
}

export function endsStage({ direction }: EdgeVertexStep): Stage {
  return (frontier, { edgeTable, vertexTable }) => {
    const reached = Frontier.take();
    reached.beginMerging(vertexTable.slots);
    tick(frontier.size);

    for (let at = 0; at < frontier.size; at++) {
      if (direction !== Direction.IN)
        reached.mergeAll(edgeTable.outVertices, frontier.slots[at], 1, frontier.bulks[at]);
      if (direction !== Direction.OUT)
        reached.mergeAll(edgeTable.inVertices, frontier.slots[at], 1, frontier.bulks[at]);
    }
    frontier.release();
    return reached;
  };
}

export function hasStage(step: HasStep, kind: ElementKind, run: Run): Stage {
  const conditions = bindConditions(step.conditions, run);
  let filters: readonly SlotFilter[] = [];
  let madeFor: TinkerGraph | undefined;
  let madeAt = -1;

  return (frontier, graph) => {
    if (graph !== madeFor || graph.journal.version !== madeAt) {
      filters = slotFilters(tableOf(graph, kind), conditions);
      madeFor = graph;
      madeAt = graph.journal.version;
    }

    for (const filter of filters) filter.narrow(frontier);
    return frontier;
  };
}

/** Any other filter is shown a traverser for each element. */
export function filterStage(
  step: FilterStep,
  kind: ElementKind,
  labelsHere: readonly string[],
  context: Context,
): Stage {
  const passes = step.test(context);
  const quick = step instanceof WherePredicateStep ? quickWhere(step, kind, labelsHere, context) : undefined;

  return (frontier, graph, model) => {
    if (frontier.size === 0) return frontier;
    tick(frontier.size);

    const traverserAt = (slot: number) => {
      const traverser = model.movedTo(elementAt(graph, kind, slot));
      return labelsHere.length === 0 ? traverser : traverser.labelled(labelsHere);
    };
    if (!quick?.(frontier, graph, traverserAt(frontier.slots[0])))
      new FunctionFilter((slot) => passes(traverserAt(slot))).narrow(frontier);
    return frontier;
  };
}
