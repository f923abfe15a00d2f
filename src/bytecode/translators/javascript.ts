import { Binary } from '../../values/binary.ts';
import type { DateTime } from '../../values/dates.ts';
import type { Edge, Vertex } from '../../values/elements.ts';
import type { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import type { NumberType } from '../../values/numbers.ts';
import type { Lambda, Value } from '../../values/value.ts';
import { bodyOf } from '../foreign.ts';
import type { Token } from '../tokens.ts';
import { DriverTranslator, type Setting } from './driver.ts';
import { isIdentifier, javaNotFinite } from './spelling.ts';

const TYPE_NAMES: Record<string, string> = { BIGDECIMAL: 'bigDecimal', BIGINT: 'bigInt' };

/** What JavaScript promises to parse: a year of four digits, and an offset with no seconds. */
const PORTABLE_DATE = /^\d{4}-.*(?:Z|[+-]\d\d:\d\d)$/;

export class JavascriptTranslator extends DriverTranslator {
  protected readonly language = 'JavaScript';

  /** The driver picks a number's type by its value. */
  protected number(digits: string, type: NumberType): string {
    const isBig = type === 'BigInteger' || (type === 'Long' && !Number.isSafeInteger(Number(digits)));
    return isBig ? `${digits}n` : digits;
  }

  protected notFinite(value: number): string {
    return javaNotFinite(value, 'Number');
  }

  protected list(items: string[]): string {
    return `[${items.join(', ')}]`;
  }

  protected set(items: string[]): string {
    return `new Set(${this.list(items)})`;
  }

  protected map(map: ValueMap): string {
    const entries = this.entries(map).map((entry) => `[${entry.join(this.comma)}]`);
    return `new Map([${entries.join(this.comma)}])`;
  }

  protected date(date: DateTime): string {
    this.checkDate(date, 1_000_000, true);
    return `new Date(${PORTABLE_DATE.test(String(date)) ? `'${date}'` : date.epochMillis})`;
  }

  protected uuid(text: string): string {
    return this.call('uuid.parse', [text]);
  }

  protected vertex({ id, label }: Vertex): string {
    return this.call('new Vertex', [id, label]);
  }

  protected edge({ id, label, outVertex, inVertex }: Edge): string {
    return this.call('new Edge', [id, outVertex, label, inVertex]);
  }

  protected configured(strategy: string, settings: readonly Setting[]): string {
    const isNamed = strategy !== 'OptionsStrategy';
    const fields = settings.map(([name, value]) => {
      if (isNamed && name === 'logWarning') return `logWarnings: ${this.literal(value)}`;
      if (isNamed && collectionItems(value)) return `${name}: ${this.list(this.itemsOf(value))}`;

      // A plain `__proto__` would set the prototype.
      const key = isIdentifier(name) && name !== '__proto__' ? name : `[${this.string(name)}]`;
      return `${key}: ${this.literal(value)}`;
    });
    return `new ${strategy}(${fields.length > 0 ? `{${fields.join(', ')}}` : ''})`;
  }

  protected override method(name: string): string {
    return name === 'from' || name === 'in' || name === 'with' ? `${name}_` : name;
  }

  protected override token({ type, name }: Token): string {
    return `${type}.${type === 'GType' ? (TYPE_NAMES[name] ?? name.toLowerCase()) : name}`;
  }

  protected override lambda(lambda: Lambda): string {
    return `() => ${this.string(bodyOf(lambda))}`;
  }

  protected override other(value: Value): string {
    if (value instanceof Binary) return this.call('Buffer.from', [value.bytes.toString('base64'), 'base64']);
    return super.other(value);
  }
}
