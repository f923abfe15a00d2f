import { Binary } from '../../values/binary.ts';
import type { DateTime } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import type { Edge, Element, Vertex } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import type { NumberType } from '../../values/numbers.ts';
import { capitalised, describe } from '../../values/text.ts';
import type { Lambda, Value } from '../../values/value.ts';
import type { Instruction } from '../bytecode.ts';
import { StrategySpec } from '../classes.ts';
import { bodyOf } from '../foreign.ts';
import { VERTEX_PROGRAM } from '../strategy-settings.ts';
import type { Token } from '../tokens.ts';
import { DriverTranslator, type Setting } from './driver.ts';
import { byInfinity, pascalCase } from './spelling.ts';
import type { Receiver } from './translator.ts';
import { Verbatim } from './verbatim.ts';

const CONVERSIONS: Partial<Record<NumberType, string>> = {
  Byte: 'int8',
  Short: 'int16',
  Long: 'int64',
  Float: 'float32',
};

const LONE_SURROGATE = /\p{Cs}/u;

export class GoTranslator extends DriverTranslator {
  protected readonly language = 'Go';

  protected override get comma(): string {
    return ', ';
  }

  protected override string(text: string): string {
    if (LONE_SURROGATE.test(text))
      throw this.refusal('a string with half of a surrogate pair', 'its strings are UTF-8');
    return super.string(text);
  }

  protected override constant(value: boolean | null): string {
    return String(value ?? 'nil');
  }

  protected number(digits: string, type: NumberType): string {
    if (type === 'BigInteger') return `gremlingo.ParseBigInt("${digits}")`;
    if (type === 'BigDecimal') return `gremlingo.ParseBigDecimal("${digits}")`;

    // Go's constants have no negative zero.
    const text = digits === '-0.0' ? 'math.Copysign(0, -1)' : digits;
    return CONVERSIONS[type] ? `${CONVERSIONS[type]}(${text})` : text;
  }

  protected notFinite(value: number, type: NumberType): string {
    return this.number(byInfinity(value, ['math.NaN()', 'math.Inf(1)', 'math.Inf(-1)']), type);
  }

  protected list(items: string[]): string {
    return `[]interface{}{${items.join(', ')}}`;
  }

  protected set(items: string[]): string {
    return `gremlingo.NewSimpleSet(${items.join(', ')})`;
  }

  protected map(map: ValueMap, keyType = 'interface{}'): string {
    const unhashable = map.keys().find((key) => key instanceof ValueMap || Array.isArray(key));
    if (unhashable) throw this.refusal(`${describe(unhashable)}, as a key,`);

    return `map[${keyType}]interface{}{${this.entries(map)
      .map((entry) => entry.join(': '))
      .join(', ')}}`;
  }

  protected date(date: DateTime): string {
    const time = date.wallClock;
    const fields = [
      ...[time.getUTCFullYear(), time.getUTCMonth() + 1, time.getUTCDate()],
      ...[time.getUTCHours(), time.getUTCMinutes(), time.getUTCSeconds()],
      time.getUTCMilliseconds() * 1e6 + date.extraNanos,
    ];
    const zone = `"UTC${date.offsetText.replace('Z', '+00:00')}", ${date.offsetSeconds}`;
    return `time.Date(${fields.join(', ')}, time.FixedZone(${zone}))`;
  }

  protected uuid(text: string): string {
    return this.call('uuid.MustParse', [text]);
  }

  /** The driver sends an element only by its pointer. */
  protected vertex(vertex: Vertex): string {
    return `&gremlingo.Vertex{${this.identity(vertex)}}`;
  }

  protected edge(edge: Edge): string {
    const [from, to] = [edge.outVertex, edge.inVertex].map((end) => this.vertex(end).slice(1));
    return `&gremlingo.Edge{${this.identity(edge)}, OutV: ${from}, InV: ${to}}`;
  }

  protected configured(strategy: string, settings: readonly Setting[]): string {
    if (settings.length === 0) return this.strategyType(strategy);
    if (strategy === 'OptionsStrategy')
      return `gremlingo.${strategy}(${this.map(ValueMap.of(settings), 'string')})`;

    const fields = settings.map(
      ([name, value]) => `${capitalised(this.identifier(name))}: ${this.setting(name, value)}`,
    );
    return `gremlingo.${strategy}(gremlingo.${strategy}Config{${fields.join(', ')}})`;
  }

  protected override strategyType(name: string): string {
    const needsConfig = name === 'PartitionStrategy' || name === 'SubgraphStrategy';
    return `gremlingo.${name}(${needsConfig ? `gremlingo.${name}Config{}` : ''})`;
  }

  protected override instruction(instruction: Instruction, receiver: Receiver): string {
    const { name, args } = instruction;
    if (name === 'withComputer' && args.length === 0)
      return super.instruction({ ...instruction, args: [new StrategySpec(VERTEX_PROGRAM)] }, receiver);

    const lacksValue = name === 'with' && receiver === 'source' && args.length === 1;
    return super.instruction(lacksValue ? { ...instruction, args: [args[0], true] } : instruction, receiver);
  }

  protected override method(name: string): string {
    return capitalised(name);
  }

  protected override owner(name: string): string {
    return `gremlingo.${name}`;
  }

  protected override anonymous(): string {
    return 'gremlingo.T__';
  }

  protected override token({ type, name }: Token): string {
    return `${this.owner(type)}.${pascalCase(name)}`;
  }

  protected override lambda(lambda: Lambda): string {
    return `&gremlingo.Lambda{Script:${this.string(bodyOf(lambda))}, Language:""}`;
  }

  protected override other(value: Value): string {
    if (value instanceof Binary) return `&gremlingo.ByteBuffer{Data: []byte{${value.bytes.join(', ')}}}`;
    return value instanceof Duration ? `time.Duration(${value.nanos})` : super.other(value);
  }

  private identity({ id, label }: Element): string {
    return `Element: gremlingo.Element{Id: ${this.literal(id)}, Label: ${this.string(label)}}`;
  }

  private setting(name: string, value: Value): string {
    if (name === 'seed' && value instanceof Verbatim) return `int64(${value})`;
    if (name === 'productiveKeys') return `[]string{${this.itemsOf(value).join(', ')}}`;
    return name === 'readPartitions' || name === 'keys' ? this.set(this.itemsOf(value)) : this.literal(value);
  }
}
