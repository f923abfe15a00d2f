import { type Plan, Step } from '../plan/step.ts';
import type { Context } from '../runtime/context.ts';
import type { Stream } from '../runtime/stream.ts';
import type { Traverser } from '../runtime/traverser.ts';
import { elementAt } from '../steps/graph/graph-step.ts';
import type { Frontier } from './frontier.ts';
import { type Party, Sweep } from './sweep.ts';

/** Hops and filters, run as a sweep whose last frontier is given out as traversers. It drains its input. */
export class SweepStep extends Step {
  constructor(steps: Plan) {
    super([steps]);
  }

  get name(): string {
    return 'SweepStep';
  }

  open(input: Stream, context: Context): Stream {
    const [steps] = this.children;
    return new SweepStream(input, new Sweep(steps, steps[0], context));
  }
}

class SweepStream implements Stream {
  private swept: { party: Party; frontier: Frontier } | undefined = undefined;
  private position = 0;
  /** The party begun by the traverser that did not fit the last one. */
  private forming: Party | undefined = undefined;

  constructor(
    private readonly input: Stream,
    private readonly sweep: Sweep,
  ) {}

  next(): Traverser | null {
    while (this.swept === undefined || this.position === this.swept.frontier.size) {
      this.dropFrontier();
      const party = this.gather();
      if (!party) return null;

      this.swept = { party, frontier: this.sweep.run(party) };
      this.position = 0;
    }

    const { party, frontier } = this.swept;
    const element = elementAt(party.graph, this.sweep.kind, frontier.slots[this.position]);
    return party.model.movedTo(element, frontier.bulks[this.position++]);
  }

  reset(): void {
    this.dropFrontier();
    this.forming = undefined;
    this.input.reset();
  }

  private dropFrontier(): void {
    this.swept?.frontier.release();
    this.swept = undefined;
  }

  private gather(): Party | undefined {
    let party = this.forming;
    this.forming = undefined;

    for (let traverser = this.input.next(); traverser !== null; traverser = this.input.next()) {
      const joined = this.sweep.join(traverser, party);
      if (party && joined !== party) {
        this.forming = joined;
        break;
      }
      party = joined;
    }
    return party;
  }
}
