import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { isToken, Scope } from '../../bytecode/tokens.ts';
import { QueryError } from '../../values/errors.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
import { describe } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { ByColumn, ByConstant, ByIdentity, ByKey, ByLambda, ByToken } from './inline-steps.ts';
import { ByParameter, Parameter } from './parameter.ts';
import { NO_PLANS, type Plan, type Step } from './step.ts';

const NO_INSTRUCTIONS: readonly Instruction[] = [];

/** Makes the step for a call. Each file in steps/ exports a table of these, by the name that users type. */
export type StepBuilders = Record<string, (call: StepCall) => Step | Plan>;

/** A step as it was written, with the modulators that belong to it. Its arguments fit one of its forms. */
export class StepCall {
  /** Those that no builder has asked for yet; any that remain are an error. */
  modulators = NO_INSTRUCTIONS;
  /** The `until()`, `times()` and `emit()` that came before a `repeat()`. */
  prefixes = NO_INSTRUCTIONS;
  /** The step before it in the plan. */
  previous: Step | undefined = undefined;

  constructor(
    public instruction: Instruction,
    private readonly planChild: (bytecode: Bytecode) => Plan,
  ) {}

  get name(): string {
    return this.instruction.name;
  }

  get args(): readonly Value[] {
    return this.instruction.args;
  }

  get isLocal(): boolean {
    return this.args[0] === Scope.local;
  }

  /** The arguments after the scope, if one was given. */
  get scopedArgs(): readonly Value[] {
    return isToken(this.args[0], 'Scope') ? this.args.slice(1) : this.args;
  }

  strings(): string[] {
    return this.args.filter((arg) => typeof arg === 'string');
  }

  numbers(): number[] {
    return this.args.filter(isNumeric).map(toDouble);
  }

  /** Property keys or edge labels. Null is one that nothing has, as is the empty string that stands for it. */
  names(): string[] {
    return this.args.filter((arg) => arg === null || typeof arg === 'string').map((name) => name ?? '');
  }

  /** The arguments that are child traversals. */
  plans(): Plan[] {
    return this.args.filter((arg) => arg instanceof Bytecode).map(this.planChild);
  }

  /** For an argument that is either a traversal to evaluate or the value itself. */
  operand(arg: Value): Plan {
    if (arg instanceof Bytecode) return this.planChild(arg);
    return [arg instanceof Parameter ? new ByParameter(arg) : new ByConstant(arg)];
  }

  /** For an argument that picks something out of the current value. */
  projection(arg: Value | undefined, origin = this.instruction): Plan {
    if (arg instanceof Bytecode) return this.planChild(arg);

    const step = inlineStep(arg);
    step.origin = origin;
    return [step];
  }

  take(...names: string[]): readonly Instruction[] {
    if (this.modulators.length === 0) return NO_INSTRUCTIONS;

    const taken = this.modulators.filter(({ name }) => names.includes(name));
    this.modulators = this.modulators.filter(({ name }) => !names.includes(name));
    return taken;
  }

  by(): readonly Plan[] {
    if (this.modulators.length === 0) return NO_PLANS;

    return this.take('by').map((by) => {
      if (by.args.length < 2 && !isToken(by.args[0], 'Order')) return this.projection(by.args[0], by);
      throw new QueryError(`the by() of ${this.name}() takes no order`, {
        span: by.span,
        hint: 'sort first, with order().by(...)',
      });
    });
  }

  /** @param title the step as TinkerPop's message names it */
  singleBy(title: string): readonly Plan[] {
    const second = this.modulators.filter(({ name }) => name === 'by')[1];
    if (second) throw new QueryError(`${title} step can only have one by modulator`, { span: second.span });
    return this.by();
  }

  /** What `with()` set; an option given with no value is true. */
  options(): Map<string, Value> {
    return new Map(this.take('with').map(({ args: [key, value = true] }) => [String(key), value]));
  }
}

function inlineStep(arg: Value | undefined): Step {
  if (arg === undefined) return new ByIdentity();
  if (typeof arg === 'string') return new ByKey(arg);
  if (isToken(arg, 'T')) return new ByToken(arg);
  if (isToken(arg, 'Column')) return new ByColumn(arg);
  if (arg instanceof Lambda) return new ByLambda(arg);
  throw new QueryError(`expected a key, a token, a traversal or a closure, but got ${describe(arg)}`);
}
