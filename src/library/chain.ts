/** What all traversals share: steps that never change. Each links back to the one before, so adding one copies nothing. */
import { Bytecode, type Instruction } from '../bytecode/bytecode.ts';
import { STEPS } from '../bytecode/signatures.ts';
import { illegalState, QueryError } from '../values/errors.ts';
import { BytecodeView, gremlinOf } from './bytecode-view.ts';
import { INNER, INSPECT } from './inner.ts';
import { defineSteps } from './step-methods.ts';

export interface Link {
  readonly step: Instruction;
  readonly before: Link | undefined;
}

export function linked(steps: readonly Instruction[], start?: Link): Link | undefined {
  return steps.reduce((before: Link | undefined, step) => ({ step, before }), start);
}

export function noMoreResults(): QueryError {
  return new QueryError('the traversal has no more results', {
    exception: 'NoSuchElementException',
    hint: 'tryNext() gives undefined instead',
  });
}

export abstract class Chain {
  static {
    defineSteps(Chain.prototype, STEPS, (self, step) => self.followedBy([step]));
  }

  constructor(
    protected readonly options: readonly Instruction[],
    private readonly last: Link | undefined,
  ) {}

  protected abstract endingIn(last: Link | undefined): Chain;

  get bytecode(): BytecodeView {
    return new BytecodeView(this.code, this.sourceName);
  }

  get [INNER](): Bytecode {
    throw illegalState(
      'a child traversal cannot start from g',
      'start it with __ instead, as in __.V(1), or run it first with next() or toList()',
    );
  }

  followedBy(steps: readonly Instruction[]): this {
    return this.endingIn(linked(steps, this.last)) as this;
  }

  cast(): this {
    return this;
  }

  toString(): string {
    return gremlinOf(this.code, this.sourceName);
  }

  [INSPECT](): string {
    return this.toString();
  }

  protected get sourceName(): string {
    return 'g';
  }

  protected get code(): Bytecode {
    const steps: Instruction[] = [];
    for (let link = this.last; link; link = link.before) steps.push(link.step);
    return new Bytecode(this.options, steps.reverse());
  }
}

class AnonymousTraversal extends Chain {
  override get [INNER](): Bytecode {
    return this.code;
  }

  protected override get sourceName(): string {
    return '__';
  }

  protected endingIn(last: Link | undefined): Chain {
    return new AnonymousTraversal([], last);
  }
}

/** `__`. Its functions need no `this`, so they can be taken off it: `const { out } = __`. */
export function anonymousStarts(): object {
  const starts = {};
  defineSteps(starts, STEPS, (_, step) => new AnonymousTraversal([], linked([step])));
  return Object.freeze(starts);
}
