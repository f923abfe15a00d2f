import type { DateTime } from '../../values/dates.ts';
import { Edge, type Element, Vertex } from '../../values/elements.ts';
import { collectionItems } from '../../values/members.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Instruction } from '../bytecode.ts';
import { JavaClass, StrategySpec } from '../classes.ts';
import type { CardinalityValue } from '../tokens.ts';
import { computerStrategy } from '../wire.ts';
import { quoted } from './spelling.ts';
import { type Receiver, Translator } from './translator.ts';

export type Setting = readonly [name: string, value: Value];

/** What the languages with a driver of TinkerPop's have in common. */
export abstract class DriverTranslator extends Translator {
  protected abstract vertex(vertex: Vertex): string;
  protected abstract edge(edge: Edge): string;
  protected abstract configured(strategy: string, settings: readonly Setting[]): string;

  protected string(text: string): string {
    return quoted(text, '"');
  }

  protected strategy({ name, settings }: StrategySpec): string {
    const named = (value: Value) => (value instanceof JavaClass ? value.qualifiedName : value);
    return this.configured(
      name,
      Array.from(settings, ([key, value]) => [textOf(key), named(value)]),
    );
  }

  /** Only Groovy takes a class for its strategy, and each driver has its own parameters for withComputer(). */
  protected override instruction(instruction: Instruction, receiver: Receiver): string {
    const { name, args } = instruction;
    const strategies =
      name === 'withComputer' && args.length > 0
        ? [computerStrategy(args[0])]
        : name === 'withStrategies' && args;
    if (!strategies) return super.instruction(instruction, receiver);

    const made = strategies.map((each) =>
      each instanceof JavaClass ? new StrategySpec(each.simpleName) : each,
    );
    return super.instruction({ ...instruction, name: 'withStrategies', args: made }, receiver);
  }

  protected override cardinalityValue({ cardinality, value }: CardinalityValue): string {
    return this.call(`${this.owner('CardinalityValue')}.${this.method(cardinality.name)}`, [value]);
  }

  protected override element(element: Element): string {
    if (element instanceof Vertex) return this.vertex(element);
    return element instanceof Edge ? this.edge(element) : super.element(element);
  }

  /** `typeOf()` takes the name of a class too. */
  protected override className({ simpleName }: JavaClass): string {
    return this.string(simpleName);
  }

  /** The texts of a setting that is a list or a set. */
  protected itemsOf(setting: Value): string[] {
    return this.all(collectionItems(setting) ?? [setting]);
  }

  /** Python and .NET have the years 1 to 9999. @param step the nanoseconds between two dates of the language */
  protected checkDate(date: DateTime, step: number, hasEveryYear = false): void {
    const year = date.wallClock.getUTCFullYear();
    if (date.extraNanos % step !== 0 || !(hasEveryYear || (year >= 1 && year <= 9999)))
      throw this.refusal(describe(date), 'its dates lack the range or the precision');
  }
}
