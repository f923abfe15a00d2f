/** JSON as GraphSON needs it: `JSON.parse` would round Longs, confuse 1.0 with 1 and reorder keys that are numbers. */
import { Malformed } from '../faults.ts';

/** A `number` is always a 32-bit integer. */
export type Json = null | boolean | string | number | JsonNumber | Json[] | JsonObject;

/** Any other number, as it was written. */
export class JsonNumber {
  constructor(readonly text: string) {}
}

export class JsonObject {
  constructor(
    readonly keys: string[] = [],
    readonly values: Json[] = [],
  ) {}

  get(key: string): Json | undefined {
    const position = this.keys.indexOf(key);
    return position < 0 ? undefined : this.values[position];
  }

  /** @param owner what to call this object if the member is missing */
  need(key: string, owner: string): Json {
    const value = this.get(key);
    if (value === undefined) throw new Malformed(`${owner} has no "${key}"`);
    return value;
  }
}

export function jsonText(json: Json): string {
  if (json instanceof JsonNumber) return json.text;
  if (Array.isArray(json)) return `[${json.map(jsonText).join(',')}]`;
  if (!(json instanceof JsonObject)) return JSON.stringify(json);
  return `{${json.keys.map((key, i) => `${JSON.stringify(key)}:${jsonText(json.values[i])}`).join(',')}}`;
}
