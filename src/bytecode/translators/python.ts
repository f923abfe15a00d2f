import { Binary } from '../../values/binary.ts';
import { Character } from '../../values/character.ts';
import type { DateTime } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import type { Edge, Vertex } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { isIntegral, type NumberType } from '../../values/numbers.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Lambda, Value } from '../../values/value.ts';
import type { Instruction } from '../bytecode.ts';
import { bodyOf } from '../foreign.ts';
import { STEPS } from '../signatures.ts';
import { strategyClass } from '../strategy-classes.ts';
import type { Token } from '../tokens.ts';
import { DriverTranslator, type Setting } from './driver.ts';
import { byInfinity, isIdentifier, quoted } from './spelling.ts';
import type { Receiver } from './translator.ts';

/** The driver puts `_` after these, because Python has them already. */
const TAKEN =
  /^(?:all|and|any|as|filter|format|from|global|id|in|is|list|max|min|not|or|range|set|sum|with)$/;

const KEYWORDS =
  /^(?:False|None|True|and|as|assert|async|await|break|class|continue|def|del|elif|else|except|finally|for|from|global|if|import|in|is|lambda|nonlocal|not|or|pass|raise|return|try|while|with|yield)$/;

const WRAPPERS: Partial<Record<NumberType, string>> = {
  Byte: 'SingleByte',
  Short: 'short',
  Long: 'long',
  BigInteger: 'bigint',
};

const snakeCase = (name: string) =>
  name.replace(/(?<=[a-z])[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

const survivesAsFloat = (digits: string) => /^-?\d+\.\d+$/.test(digits) && String(Number(digits)) === digits;

export class PythonTranslator extends DriverTranslator {
  protected readonly language = 'Python';

  protected override string(text: string): string {
    return quoted(text, "'");
  }

  protected override constant(value: boolean | null): string {
    if (value === null) return 'None';
    return value ? 'True' : 'False';
  }

  protected number(digits: string, type: NumberType): string {
    if (type === 'BigDecimal') return `bigdecimal(${survivesAsFloat(digits) ? digits : `'${digits}'`})`;
    return WRAPPERS[type] ? `${WRAPPERS[type]}(${digits})` : digits;
  }

  protected notFinite(value: number): string {
    return `float('${byInfinity(value, ['nan', 'inf', '-inf'])}')`;
  }

  protected list(items: string[]): string {
    return `[${items.join(this.comma)}]`;
  }

  protected set(items: string[]): string {
    return items.length === 0 ? 'set()' : `{${items.join(this.comma)}}`;
  }

  protected map(map: ValueMap): string {
    const entries = this.entries(map).map((entry) => entry.join(this.isClassic ? ':' : ': '));
    return this.isClassic || map.size === 0 ? `{${entries.join(',')}}` : `{ ${entries.join(', ')} }`;
  }

  protected override members(values: Iterable<Value>): string[] {
    const unhashable = [...values].find((value) => value instanceof ValueMap || collectionItems(value));
    if (unhashable) throw this.refusal(`${describe(unhashable)}, as a key or in a set,`);
    return super.members(values);
  }

  protected date(date: DateTime): string {
    this.checkDate(date, 1000);
    return this.call('datetime.datetime.fromisoformat', [String(date)]);
  }

  protected uuid(text: string): string {
    return this.call('uuid.UUID', [text]);
  }

  protected vertex({ id, label }: Vertex): string {
    return this.call('Vertex', [id, label]);
  }

  protected edge({ id, label, outVertex, inVertex }: Edge): string {
    return this.call('Edge', [id, outVertex, label, inVertex]);
  }

  protected configured(strategy: string, settings: readonly Setting[]): string {
    const keepsNames = strategy === 'OptionsStrategy' || strategy === 'ProductiveByStrategy';
    if (settings.some(([name]) => !isIdentifier(name) || KEYWORDS.test(name)))
      return `${strategy}(**${this.map(ValueMap.of(settings))})`;

    const args = settings.map(
      ([name, value]) => `${keepsNames ? name : snakeCase(name)}=${this.literal(value)}`,
    );
    return `${strategy}(${args.join(this.comma)})`;
  }

  /** The driver makes an object of a class to learn its name, which it cannot do of these. */
  protected override strategyType(name: string): string {
    return /^(?:Seed|TinkerGraph)/.test(name)
      ? this.call('GremlinType', [strategyClass(name).qualifiedName])
      : name;
  }

  protected override method(name: string): string {
    return TAKEN.test(name) ? `${name}_` : snakeCase(name);
  }

  protected override token({ type, name }: Token): string {
    return `${type}.${type === 'WithOptions' ? name : this.method(name)}`;
  }

  protected override lambda(lambda: Lambda): string {
    return `lambda: ${quoted(bodyOf(lambda), '"')}`;
  }

  protected override other(value: Value): string {
    if (value instanceof Character) return this.call('SingleChar', [value.text]);
    if (value instanceof Binary) return this.call('bytes.fromhex', [value.bytes.toString('hex')]);
    if (value instanceof Duration && value.nanos % 1000n === 0n)
      return `datetime.timedelta(microseconds=${value.nanos / 1000n})`;
    return super.other(value);
  }
}

/** What a traversal has besides its steps. No such name, and none with `_` in it, is read as a property. */
const ATTRIBUTES =
  /^(?:bytecode|clone|graph|hasNext|iterate|mro|next|nextTraverser|promise|start|toList|toSet|traversers)$|_/;

function sugarFor({ name, args }: Instruction, isFirst: boolean): string | undefined {
  const [first] = args;
  if (name === 'values' && args.length === 1 && typeof first === 'string') {
    const isFree =
      isIdentifier(first) && !STEPS.has(first) && !KEYWORDS.test(first) && !ATTRIBUTES.test(first);
    return isFree ? `.${first}` : undefined;
  }

  if (isFirst || !args.every(isIntegral)) return undefined;
  if (name === 'limit') return `[0:${textOf(first)}]`;
  return name === 'range' ? `[${args.map(textOf).join(':')}]` : undefined;
}

/** With the driver's shorthands: `g.V()[0:2].name` for `g.V().limit(2).values('name')`. */
export class SugaredPythonTranslator extends PythonTranslator {
  protected override link(instruction: Instruction, receiver: Receiver): string {
    return sugarFor(instruction, receiver !== 'traversal') ?? super.link(instruction, receiver);
  }
}
