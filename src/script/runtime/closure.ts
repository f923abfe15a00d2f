import { tick } from '../../values/interrupt.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { stackOverflow } from './exceptions.ts';
import { isTrue } from './truth.ts';

/** A local variable. Closures share it with the frame that made them. */
export interface Cell {
  value: Value;
}

export type Frame = Cell[];

export class Jump {
  constructor(
    readonly kind: 'break' | 'continue' | 'return',
    readonly value: Value = null,
    readonly label?: string,
  ) {}
}

/** What the first slot of a frame holds. */
export const RESULT_WANTED: Cell = { value: true };
export const RESULT_DROPPED: Cell = { value: false };

const CALL_DEPTH_LIMIT = 10_000;

/** The compiled form of a closure, a function or a whole script. */
export interface Routine {
  readonly text: string;
  readonly arity: number;
  readonly parameters: readonly string[];
  /** The declared type of each parameter. */
  readonly types: readonly (string | undefined)[];
  accepts(count: number): boolean;
  bind(frame: Frame, args: Value[]): void;
  body(frame: Frame): Value | Jump;
}

let depth = 0;

/** What scripts call: a closure, a function, a method pointer. */
abstract class ScriptLambda extends Lambda {
  get typeName(): string {
    return 'Closure';
  }

  test(args: Value[]): boolean {
    return isTrue(this.call(args));
  }
}

export class Closure extends ScriptLambda {
  /** @param template a frame with only the captured variables filled in */
  constructor(
    readonly routine: Routine,
    private readonly template: Frame,
  ) {
    super();
  }

  get arity(): number {
    return this.routine.arity;
  }

  call(args: Value[]): Value {
    return this.enter(args, RESULT_WANTED);
  }

  /** Calls it for its effects, as `each` does, so that a traversal it leaves unrun is noticed. */
  run(args: Value[]): Value {
    return this.enter(args, RESULT_DROPPED);
  }

  toString(): string {
    return this.routine.text;
  }

  private enter(args: Value[], purpose: Cell): Value {
    if (depth >= CALL_DEPTH_LIMIT) throw stackOverflow();
    tick();

    const frame = this.template.slice();
    frame[0] = purpose;
    depth++;
    try {
      this.routine.bind(frame, args);
      const result = this.routine.body(frame);
      return result instanceof Jump ? result.value : result;
    } finally {
      depth--;
    }
  }
}

/** A closure that the library makes, as `curry` does. */
export class NativeClosure extends ScriptLambda {
  constructor(
    readonly arity: number,
    readonly call: (args: Value[]) => Value,
  ) {
    super();
  }

  toString(): string {
    return 'closure';
  }
}

export function callForEffect(lambda: Lambda, args: Value[]): void {
  if (lambda instanceof Closure) lambda.run(args);
  else lambda.call(args);
}

/** The objects of the `with` calls in progress, innermost last. Unknown names are looked for in them. */
export const delegates: Value[] = [];

export function callOnDelegate(lambda: Lambda, delegate: Value): Value {
  delegates.push(delegate);
  try {
    return lambda.call([delegate]);
  } finally {
    delegates.pop();
  }
}
