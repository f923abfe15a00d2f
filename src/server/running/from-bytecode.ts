/** Builds a client's traversal call by call, so that it is checked as a script's is and may have older spellings. */
import type { Span } from '../../../grammar/span.ts';
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { StrategySpec } from '../../bytecode/classes.ts';
import { asClosure, LambdaText } from '../../bytecode/foreign.ts';
import { SOURCE_OPTIONS } from '../../bytecode/signatures.ts';
import { instruction, toArgument } from '../../script/gremlin/process/instructions.ts';
import { stepMethods } from '../../script/gremlin/process/steps.ts';
import { Traversal, type TraversalSource } from '../../script/gremlin/traversal.ts';
import type { Host } from '../../script/host.ts';
import { own } from '../../script/methods.ts';
import { QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';

/** Drivers know this wording, and gremsh's own client reads the name from it. */
const unknown = (name: string) =>
  new QueryError(`Could not locate method: GraphTraversal.${name}()`, { exception: 'IllegalStateException' });

export class TraversalBuilder {
  /** @param evaluate gives the value of a script; a lambda arrives as its text */
  constructor(
    private readonly bytecode: Bytecode,
    private readonly span: Span,
    private readonly host: Host,
    private readonly evaluate: (text: string) => Value,
  ) {}

  build(source: TraversalSource): Traversal {
    const { sources, steps } = this.bytecode;
    const configured = sources.reduce((g, option) => g.withOption(this.option(option)), source);
    return this.addSteps(new Traversal(configured), steps);
  }

  private option({ name, args }: Instruction): Instruction {
    const signature = SOURCE_OPTIONS.get(name);
    if (!signature) throw unknown(name);
    return instruction(name, signature, this.all(args), this.span);
  }

  private addSteps(traversal: Traversal, steps: readonly Instruction[]): Traversal {
    const { host, span } = this;

    for (const { name, args } of steps) {
      tick();
      const add = own(stepMethods, name);
      if (!add) throw unknown(name);
      add(traversal, this.all(args), { host, name, span });
    }
    return traversal;
  }

  private all(args: readonly Value[]): Value[] {
    return args.map((arg) => this.argument(arg));
  }

  private argument(value: Value): Value {
    if (typeof value !== 'object') return value;
    if (value instanceof Bytecode) return this.addSteps(new Traversal(), value.steps);
    if (value instanceof LambdaText) return this.closure(value);
    if (Array.isArray(value)) return this.all(value);
    if (value instanceof StrategySpec) return new StrategySpec(value.name, this.members(value.settings));
    return value instanceof ValueMap ? this.members(value) : value;
  }

  private members(map: ValueMap): ValueMap {
    return ValueMap.of(Array.from(map, ([key, member]) => [key, toArgument(this.argument(member))]));
  }

  private closure({ script, language }: LambdaText): Value {
    if (language === 'gremlin-groovy') return this.evaluate(`return ${asClosure(script)}`);
    throw new QueryError(`a lambda must be in gremlin-groovy, not ${language}`);
  }
}
