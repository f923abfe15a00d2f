import { blame } from '../../../values/errors.ts';
import { type Plan, Step, Trait } from '../../plan/step.ts';
import { hasTrait } from '../../plan/walk.ts';
import type { Context, GlobalChild } from '../../runtime/context.ts';
import type { Stream } from '../../runtime/stream.ts';
import { ORIGIN, type Traverser } from '../../runtime/traverser.ts';

/** The positions of the branches that a traverser takes. */
export type Router = (traverser: Traverser) => readonly number[];

/** Sends each traverser down some of its branches. Its children are the branches, after any that pick among them. */
export abstract class BranchingStep extends Step {
  /**
   * A branch with a barrier, such as `count()`, must be given all of its traversers before it is pulled.
   * This goes by the branches as written, so that the barriers that strategies add do not change the order.
   */
  readonly feedsAllAtOnce: boolean;

  constructor(
    private readonly selectorCount: number,
    children: readonly Plan[],
  ) {
    super(children);
    this.feedsAllAtOnce = this.branches.some((branch) => hasTrait(branch, Trait.barrier));
  }

  get branches(): readonly Plan[] {
    return this.children.slice(this.selectorCount);
  }

  abstract router(context: Context): Router;

  open(input: Stream, context: Context): Stream {
    const route = this.router(context);
    return new BranchStream(
      input,
      this,
      route,
      this.branches.map((branch) => context.globalChild(branch)),
    );
  }
}

const hasTraversers = ({ feed }: GlobalChild) => feed.size > 0;

class BranchStream implements Stream {
  /** The branch that is being drained. */
  private current: GlobalChild | undefined = undefined;

  constructor(
    private readonly input: Stream,
    private readonly step: BranchingStep,
    private readonly route: Router,
    private readonly branches: readonly GlobalChild[],
  ) {}

  next(): Traverser | null {
    for (;;) {
      if (this.current) {
        const result = this.current.results.next();
        if (result?.value === ORIGIN) continue;
        if (result !== null) return result;

        // A limit() that has had enough leaves traversers waiting.
        this.current.feed.clear();
      }

      this.current = this.branches.find(hasTraversers);
      if (!this.current && !this.feed()) return null;
    }
  }

  reset(): void {
    this.current = undefined;
    for (const { results } of this.branches) results.reset();
    this.input.reset();
  }

  /** Says whether there was anything to feed. */
  private feed(): boolean {
    let traverser = this.input.next();
    if (traverser === null) return false;

    try {
      for (; traverser !== null; traverser = this.step.feedsAllAtOnce ? this.input.next() : null) {
        for (const position of this.route(traverser)) this.branches[position].feed.feed(traverser.fork());
      }
    } catch (error) {
      throw blame(error, this.step.span);
    }
    return true;
  }
}
