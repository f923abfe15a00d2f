import type { Span } from '../../../grammar/span.ts';
import { checkArguments } from '../../bytecode/arguments.ts';
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import type { Signature } from '../../bytecode/signatures.ts';
import type { Results, Target } from '../../bytecode/target.ts';
import { illegalState } from '../../values/errors.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { ValueIterator } from '../iterator.ts';

/** An argument as bytecode holds it. */
export function toArgument(value: Value): Value {
  if (!(value instanceof Traversal)) return value;
  if (!value.source) return value.bytecode;
  throw illegalState('a child traversal cannot start from g', 'start it with __ instead, as in __.V(1)');
}

export function instruction(name: string, signature: Signature, args: Value[], span: Span): Instruction {
  return { name, args: checkArguments(name, signature, args.map(toArgument)), span };
}

/** `g`: a target, and the options that every traversal from it starts with. */
export class TraversalSource extends ValueObject {
  constructor(
    readonly target: Target,
    readonly options: readonly Instruction[] = [],
  ) {
    super();
  }

  get typeName(): string {
    return 'GraphTraversalSource';
  }

  toString(): string {
    return `graphtraversalsource[${this.target}, standard]`;
  }
}

/** A chain of steps. As in TinkerPop, each step is added in place, until the first result is asked for. */
export class Traversal extends ValueIterator {
  private readonly steps: Instruction[] = [];
  private running: Results | undefined = undefined;

  /** With no source it is anonymous, and can only be the child of another. */
  constructor(readonly source?: TraversalSource) {
    super();
  }

  get typeName(): string {
    return 'GraphTraversal';
  }

  get bytecode(): Bytecode {
    return new Bytecode(this.source?.options ?? [], [...this.steps]);
  }

  get target(): Target {
    if (!this.source)
      throw illegalState('an anonymous traversal has no graph to run on', 'start it with g, as in g.V()');
    return this.source.target;
  }

  get results(): Results {
    this.running ??= this.target.run(this.bytecode);
    return this.running;
  }

  addStep(step: Instruction): this {
    if (this.running) throw illegalState(`cannot add ${step.name}() to a traversal that has already started`);
    this.steps.push(step);
    return this;
  }

  override toList(): Value[] {
    const ahead = this.takeAhead();
    const rest = this.results.toList();
    return ahead === undefined ? rest : [ahead, ...rest];
  }

  iterate(): this {
    this.takeAhead();
    this.results.discard();
    return this;
  }

  toString(): string {
    return this.source ? this.target.describe(this.bytecode) : this.bytecode.toString();
  }

  protected fetch(): Value | undefined {
    return this.results.next();
  }
}
