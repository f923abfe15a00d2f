import type { DateTime, Moment } from '../../values/dates.ts';
import { Element, Vertex } from '../../values/elements.ts';
import type { ValueMap } from '../../values/map.ts';
import type { NumberType } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Bytecode, type Instruction } from '../bytecode.ts';
import type { StrategySpec } from '../classes.ts';
import { computerStrategy } from '../wire.ts';
import { quoted, withSeconds } from './spelling.ts';
import { type Receiver, Translator } from './translator.ts';

const SUFFIXES: Record<NumberType, string> = {
  Byte: 'B',
  Short: 'S',
  Integer: '',
  Long: 'L',
  BigInteger: 'N',
  Float: 'F',
  Double: 'D',
  BigDecimal: 'M',
};

/** The language of Gremlin's own grammar, which Neptune and TinkerPop 4 read. */
export class GremlinLangTranslator extends Translator {
  protected readonly language: string = 'gremlin-lang';

  /** In single quotes, where Groovy too leaves `$` alone. */
  protected string(text: string): string {
    return quoted(text, "'");
  }

  protected number(digits: string, type: NumberType): string {
    return this.style === 'modern' ? (digits + SUFFIXES[type]).toLowerCase() : digits + SUFFIXES[type];
  }

  protected notFinite(value: number, _type: NumberType): string {
    return String(value);
  }

  protected list(items: string[]): string {
    return `[${items.join(', ')}]`;
  }

  protected set(items: string[]): string {
    return `{${items.join(', ')}}`;
  }

  protected map(map: ValueMap): string {
    const keyText = (key: Value) => (typeof key === 'string' ? this.string(key) : `(${this.literal(key)})`);
    const colon = this.style === 'request' ? ': ' : ':';
    const entries = Array.from(map, ([key, value]) => keyText(key) + colon + this.literal(value));
    return `[${entries.join(this.comma) || ':'}]`;
  }

  protected date(date: DateTime, _original: Moment): string {
    return this.call('datetime', [withSeconds(date)]);
  }

  protected uuid(text: string): string {
    return this.call('UUID', [text]);
  }

  protected strategy({ name, settings }: StrategySpec): string {
    if (settings.size === 0) return name;

    const entries = Array.from(
      settings,
      ([key, value]) => `${this.settingName(textOf(key))}: ${this.literal(value)}`,
    );
    return `new ${name}(${entries.join(', ')})`;
  }

  protected settingName(name: string): string {
    return this.identifier(name);
  }

  /** The grammar knows a graph computer only as the strategy that it stands for. */
  protected computer(instruction: Instruction): Instruction {
    return { ...instruction, name: 'withStrategies', args: [computerStrategy(instruction.args[0])] };
  }

  protected override instruction(instruction: Instruction, receiver: Receiver): string {
    return super.instruction(
      instruction.name === 'withComputer' ? this.computer(instruction) : instruction,
      receiver,
    );
  }

  /** Steps that look elements up need only their ids. `from()` and `to()` would take an id for a label. */
  protected override call(name: string, args: readonly Value[]): string {
    const idsOf = (value: Value): Value =>
      Array.isArray(value) ? value.map(idsOf) : value instanceof Element ? value.id : value;
    if (name === 'V' || name === 'E' || name === 'hasId') return super.call(name, args.map(idsOf));

    const namesVertex = (name === 'from' || name === 'to') && args[0] instanceof Vertex;
    return super.call(name, namesVertex ? [new Bytecode([], [{ name: 'V', args }])] : args);
  }
}
