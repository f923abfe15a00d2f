import { Malformed, quoted } from '../faults.ts';
import { MAX_ENTITY_LENGTH, MAX_TOKEN_BYTES, TOO_LONG } from '../limits.ts';

const PREDEFINED = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const REFERENCE = /&([^\s&;]{0,64})(;?)/g;
const DECLARATION = /<!ENTITY\s+([^\s%]{1,64})\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** How many times longer than its reference an entity's text may be, over a whole file. */
const GROWTH_ALLOWANCE = 10;

function characterFor(name: string): string {
  const code = /^#(\d+|x[\da-f]+)$/i.test(name) ? Number(`0${name.slice(1)}`) : 0;
  if (code === 0 || code > 0x10ffff) throw new Malformed(`${quoted(`&${name};`)} is not a character`);
  return String.fromCodePoint(code);
}

/** XML's `&name;` references. Nothing is ever fetched, and what a DOCTYPE declares cannot grow without bound. */
export class Entities {
  private readonly texts = new Map<string, string>(Object.entries(PREDEFINED));
  private readonly external = new Set<string>();
  private growth = 0;

  declareAll(doctype: string): void {
    for (const [, name, doubleQuoted, singleQuoted] of doctype.matchAll(DECLARATION)) {
      const literal = doubleQuoted ?? singleQuoted;
      if (literal === undefined) this.external.add(name);
      if (literal === undefined || this.texts.has(name)) continue;

      const text = this.expand(literal);
      if (text.length > MAX_ENTITY_LENGTH) {
        throw new Malformed(
          `the entity ${quoted(name)} expands past the limit of ${MAX_ENTITY_LENGTH} characters`,
        );
      }
      this.texts.set(name, text);
    }
  }

  expand(text: string): string {
    return text.replace(REFERENCE, (reference, name: string, semicolon: string) => {
      if (!semicolon || !name) throw new Malformed("'&' must be written as &amp;");

      const expanded = name.startsWith('#') ? characterFor(name) : this.textOf(name);
      this.growth += Math.max(0, expanded.length - GROWTH_ALLOWANCE * reference.length);
      if (this.growth > MAX_TOKEN_BYTES)
        throw new Malformed(`the text that entities expand to is ${TOO_LONG}`);
      return expanded;
    });
  }

  private textOf(name: string): string {
    const text = this.texts.get(name);
    if (text !== undefined) return text;

    const fault = this.external.has(name) ? 'is external, and those are never fetched' : 'is not declared';
    throw new Malformed(`the entity ${quoted(name)} ${fault}`);
  }
}
