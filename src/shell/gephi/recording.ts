/** Notes which vertices each step of a traversal reaches. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import type { Results, Target } from '../../bytecode/target.ts';
import { NativeClosure } from '../../script/runtime/closure.ts';
import { Vertex } from '../../values/elements.ts';
import type { Explanation } from '../../values/reports.ts';
import { TraverserView } from '../../values/traverser.ts';
import type { Value } from '../../values/value.ts';
import { idOf } from './workspace.ts';

/** What one step did in one turn of its loop: it visited these vertices, or it kept only these. */
export interface Frame {
  readonly kind: 'visit' | 'filter';
  readonly ids: Set<string>;
}

const VISITS = /^(V|out|in|both|(to|out|in|both|other)V)$/;
const FILTERS = /^has(Label|Id|Key|Value)?$/;
/** These belong to the step before them. */
const ATTACHED = /^(as|with)$/;
/** The steps whose children carry the traversal on. Others only ask a question of theirs. */
const BRANCHES = /^(repeat|union|choose|branch|option|optional|coalesce|local|map|flatMap)$/;

export class Recording {
  /** In the order in which the traversal first reached them. */
  readonly frames: Frame[] = [];

  watched({ sources, steps }: Bytecode, isInLoop = false): Bytecode {
    const watchedSteps: Instruction[] = [];
    let pending: Frame['kind'] | undefined;

    // `V().has()` is one lookup and `has().has()` one filter, so each makes one frame.
    let joinsFilters = false;

    for (const step of steps) {
      const isFilter = FILTERS.test(step.name);
      if (pending && !ATTACHED.test(step.name) && !(isFilter && joinsFilters)) {
        watchedSteps.push(this.watcher(pending, isInLoop));
        pending = undefined;
      }

      watchedSteps.push(this.withWatchedChildren(step, isInLoop));
      if (!pending) {
        pending = VISITS.test(step.name) ? 'visit' : isFilter ? 'filter' : undefined;
        joinsFilters = isFilter || step.name === 'V';
      }
    }

    if (pending) watchedSteps.push(this.watcher(pending, isInLoop));
    return new Bytecode(sources, watchedSteps);
  }

  private withWatchedChildren(step: Instruction, isInLoop: boolean): Instruction {
    if (!BRANCHES.test(step.name)) return step;

    const loops = isInLoop || step.name === 'repeat';
    return {
      ...step,
      args: step.args.map((arg) => (arg instanceof Bytecode ? this.watched(arg, loops) : arg)),
    };
  }

  private watcher(kind: Frame['kind'], isInLoop: boolean): Instruction {
    const byTurn = new Map<number, Frame>();

    const note = ([traverser]: Value[]) => {
      if (!(traverser instanceof TraverserView)) return null;

      const turn = isInLoop ? traverser.loops() : 0;
      const frame = byTurn.get(turn) ?? { kind, ids: new Set() };
      if (!byTurn.has(turn)) this.frames.push(frame);
      byTurn.set(turn, frame);

      if (traverser.value instanceof Vertex) frame.ids.add(idOf(traverser.value));
      return null;
    };
    return { name: 'sideEffect', args: [new NativeClosure(1, note)] };
  }
}

/** What is behind `vg`: a graph whose traversals are recorded while `:>` is running them. */
export class VisualTarget implements Target {
  constructor(
    private readonly plain: Target,
    private readonly recording: () => Recording | undefined,
  ) {}

  get graph(): Value | undefined {
    return this.plain.graph;
  }

  run(bytecode: Bytecode): Results {
    return this.plain.run(this.recording()?.watched(bytecode) ?? bytecode);
  }

  explain(bytecode: Bytecode): Explanation {
    return this.plain.explain(bytecode);
  }

  describe(bytecode: Bytecode): string {
    return this.plain.describe(bytecode);
  }

  toString(): string {
    return this.plain.toString();
  }
}
