/** JSON.parse would not do for scripts: it loses the types of numbers, and reorders keys. */
import { MAX_DIGITS, TOO_MANY_DIGITS } from '../../formats/limits.ts';
import { BigDecimal } from '../../values/big-decimal.ts';
import { ValueMap } from '../../values/map.ts';
import { narrowestInteger } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import { failure } from '../runtime/exceptions.ts';
import { checkListLength, deeper } from './limits.ts';
import { piecesOf } from './long-text.ts';

const TOKEN = /\s*([[\]{}:,]|"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null|$)/sy;
const WORDS = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

class JsonReader {
  private position = 0;
  private token = '';

  constructor(private readonly json: string) {}

  readAll(): Value {
    this.advance();
    const value = this.readValue(0);
    if (this.token !== '') throw this.unexpected();
    return value;
  }

  private readValue(depth: number): Value {
    if (this.skip('[')) return this.readUpTo(']', () => this.readValue(deeper(depth)));
    if (this.skip('{')) return ValueMap.of(this.readUpTo('}', () => this.readEntry(deeper(depth))));

    const value = this.scalar();
    this.advance();
    return value;
  }

  private scalar(): Value {
    const { token } = this;
    if (token.startsWith('"')) return this.string();
    if (token.length > MAX_DIGITS) throw failure('JsonException', TOO_MANY_DIGITS);
    if (/^-?\d+$/.test(token)) return narrowestInteger(BigInt(token));

    const value = WORDS.has(token) ? WORDS.get(token) : BigDecimal.parse(token);
    if (value === undefined) throw this.unexpected();
    return value;
  }

  private string(): string {
    if (!this.token.includes('\\')) return this.token.slice(1, -1);
    try {
      return JSON.parse(this.token);
    } catch {
      throw this.unexpected();
    }
  }

  private readEntry(depth: number): [Value, Value] {
    if (!this.token.startsWith('"')) throw this.unexpected();

    const key = this.readValue(depth);
    if (!this.skip(':')) throw this.unexpected();
    return [key, this.readValue(depth)];
  }

  private readUpTo<Item>(closer: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.skip(closer)) {
      if (items.length > 0 && !this.skip(',')) throw this.unexpected();
      checkListLength(items.push(readItem()));
    }
    return items;
  }

  private skip(symbol: string): boolean {
    if (this.token !== symbol) return false;
    this.advance();
    return true;
  }

  private advance(): void {
    TOKEN.lastIndex = this.position;
    const match = TOKEN.exec(this.json);
    this.token = match?.[1] ?? this.json.slice(this.position).trimStart().slice(0, 20);
    if (!match) throw this.unexpected();
    this.position = TOKEN.lastIndex;
  }

  private unexpected() {
    const line = piecesOf(this.json.slice(0, this.position), /\n/g).length;
    return failure(
      'JsonException',
      `the JSON is not valid: unexpected ${this.token.slice(0, 20) || 'end'} on its line ${line}`,
    );
  }
}

export const parseJson = (json: string) => new JsonReader(json).readAll();
