import { BigDecimal } from '../../values/big-decimal.ts';
import { Binary } from '../../values/binary.ts';
import { Character } from '../../values/character.ts';
import type { DateTime } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import type { Edge, Vertex } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import type { NumberType } from '../../values/numbers.ts';
import { capitalised } from '../../values/text.ts';
import type { Lambda, Value } from '../../values/value.ts';
import { bodyOf } from '../foreign.ts';
import { isToken, type Token } from '../tokens.ts';
import { type NullType, typeOfNull } from './casts.ts';
import { DriverTranslator, type Setting } from './driver.ts';
import { byInfinity, pascalCase, quoted } from './spelling.ts';
import type { Receiver } from './translator.ts';
import { Verbatim } from './verbatim.ts';

const NULL_CASTS: Record<NullType, string> = {
  string: 'string',
  object: 'object',
  map: 'IDictionary<object, object>',
};

const ALWAYS_GENERIC =
  /^(?:branch|call|cap|choose|coalesce|constant|elementMap|flatMap|index|io|limit|local|map|match|max|mean|min|optional|project|properties|propertyMap|range|select|skip|sum|tail|unfold|union|value|values)$/;
const GENERIC_WHEN_BARE = /^(?:groupCount|profile|sack|tree)$/;
const GENERIC_WITH_SCOPE = /^(?:asString|length|lTrim|replace|rTrim|split|substring|toLower|toUpper|trim)$/;

/** How many types Gremlin.Net must be told for a step, because C# cannot infer them. */
function typeCount(name: string, args: readonly Value[], receiver: Receiver): number {
  const isBare = args.length === 0;
  if (name === 'valueMap' || (name === 'group' && isBare)) return 2;
  if (name === 'inject') return Number(receiver === 'source');
  if (name === 'fold') return Number(!isBare || receiver === 'anonymous');
  if (name === 'format') return Number(receiver === 'anonymous');

  if (GENERIC_WITH_SCOPE.test(name)) return Number(isToken(args[0], 'Scope'));
  return Number(ALWAYS_GENERIC.test(name) || (isBare && GENERIC_WHEN_BARE.test(name)));
}

/** A `decimal` has 96 bits, and up to 28 digits after the point. */
function fitsDecimal(digits: string): boolean {
  const { unscaled, scale } = BigDecimal.parse(digits) ?? { unscaled: 0n, scale: 0 };
  const whole = unscaled * 10n ** BigInt(Math.min(Math.max(-scale, 0), 30));
  return scale <= 28 && whole < 2n ** 96n && whole > -(2n ** 96n);
}

export class DotNetTranslator extends DriverTranslator {
  protected readonly language = 'C#';

  protected number(digits: string, type: NumberType): string {
    if (type === 'Byte' || type === 'Short') return `(${type === 'Byte' ? 'sbyte' : 'short'}) ${digits}`;
    if (type === 'BigInteger') return `BigInteger.Parse("${digits}")`;
    if (type === 'BigDecimal' && !fitsDecimal(digits))
      throw this.refusal(`the number ${digits}`, 'a decimal has 28 digits');
    return digits + { Integer: '', Long: 'L', Float: 'f', Double: 'd', BigDecimal: 'm' }[type];
  }

  protected notFinite(value: number, type: NumberType): string {
    return `${type === 'Float' ? 'Single' : 'Double'}.${byInfinity(value, ['NaN', 'PositiveInfinity', 'NegativeInfinity'])}`;
  }

  protected list(items: string[]): string {
    return `new List<object> ${this.braced(items)}`;
  }

  protected set(items: string[], type = 'object'): string {
    return `new HashSet<${type}> ${this.braced(items)}`;
  }

  protected map(map: ValueMap, keyType = 'object'): string {
    const entries = this.entries(map).map((entry) => this.braced(entry));
    return `new Dictionary<${keyType}${this.comma}object> {${entries.join(', ')}}`;
  }

  protected date(date: DateTime): string {
    this.checkDate(date, 100);
    return this.call('DateTimeOffset.Parse', [String(date)]);
  }

  protected uuid(text: string): string {
    return this.call('Guid.Parse', [text]);
  }

  protected vertex({ id, label }: Vertex): string {
    return this.call('new Vertex', [id, label]);
  }

  protected edge({ id, label, outVertex, inVertex }: Edge): string {
    return this.call('new Edge', [id, outVertex, label, inVertex]);
  }

  protected configured(strategy: string, settings: readonly Setting[]): string {
    if (strategy === 'OptionsStrategy' && settings.length > 0)
      return `new ${strategy}(${this.map(ValueMap.of(settings), 'string')})`;

    const args = settings.map(([name, value]) => {
      const isNames = name === 'readPartitions' || name === 'keys';
      return `${this.identifier(name)}: ${isNames ? this.set(this.itemsOf(value), 'string') : this.literal(value)}`;
    });
    return `new ${strategy}(${args.join(', ')})`;
  }

  protected override strategyType(name: string): string {
    return `typeof(${name})`;
  }

  protected override step(name: string, args: readonly Value[], receiver: Receiver): string {
    const types = Array(typeCount(name, args, receiver))
      .fill('object')
      .join(this.comma);
    const typed = args.map((arg, position) => {
      const type = arg === null && typeOfNull(name, position, args);
      return type ? new Verbatim(`(${NULL_CASTS[type]}) null`) : arg;
    });
    return this.call(this.method(name) + (types && `<${types}>`), typed);
  }

  protected override method(name: string): string {
    return capitalised(name);
  }

  protected override token({ type, name }: Token): string {
    return `${type}.${pascalCase(name)}`;
  }

  protected override lambda(lambda: Lambda): string {
    return this.call('Lambda.Groovy', [bodyOf(lambda)]);
  }

  protected override other(value: Value): string {
    if (value instanceof Character) return quoted(value.text, "'");
    if (value instanceof Binary)
      return this.call('Convert.FromBase64String', [value.bytes.toString('base64')]);
    if (value instanceof Duration && value.nanos % 100n === 0n)
      return `TimeSpan.FromTicks(${value.nanos / 100n})`;
    return super.other(value);
  }

  private braced(items: readonly string[]): string {
    return this.isClassic || items.length === 0 ? `{${items.join(', ')}}` : `{ ${items.join(', ')} }`;
  }
}
