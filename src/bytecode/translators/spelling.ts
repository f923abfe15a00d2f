/** What several languages spell alike. */

import type { TextualValue } from '../../values/carried.ts';
import type { DateTime } from '../../values/dates.ts';
import { Duration } from '../../values/duration.ts';
import { capitalised, unicodeEscape } from '../../values/text.ts';

/** Java reads `\u000a`, `\u0022` and `\u005c` before it reads the string, so those have their short forms. */
const SHORT_ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Besides quotes and the backslash: what ends a line, cannot be seen or encoded, or reorders the text around it. */
const NEEDS_ESCAPE = /['"\\\p{Cc}\p{Zl}\p{Zp}\p{Cs}\p{Bidi_Control}\ufeff\ufffe\uffff]/gu;

export function quoted(text: string, quote: '"' | "'"): string {
  const escaped = (char: string) => {
    if (char === '"' || char === "'") return char === quote ? `\\${char}` : char;
    return SHORT_ESCAPES[char] ?? unicodeEscape(char);
  };
  return quote + text.replace(NEEDS_ESCAPE, escaped) + quote;
}

export const isIdentifier = (name: string) => /^[A-Za-z_]\w*$/.test(name);

/** The constants of Direction and GType that C# and Go do not simply capitalise. */
const COMPOUNDS: Record<string, string> = {
  BIGDECIMAL: 'BigDecimal',
  BIGINT: 'BigInt',
  DATETIME: 'DateTime',
  UUID: 'UUID',
  VPROPERTY: 'VProperty',
};

export function pascalCase(name: string): string {
  return /^[A-Z]+$/.test(name) ? (COMPOUNDS[name] ?? capitalised(name.toLowerCase())) : capitalised(name);
}

/** One of three texts, for NaN, for infinity and for its negative. */
export function byInfinity(
  value: number,
  [nan, positive, negative]: readonly [string, string, string],
): string {
  if (Number.isNaN(value)) return nan;
  return value > 0 ? positive : negative;
}

/** The Java call that makes a value from its own text. */
export function javaParser(value: Duration | TextualValue): string {
  const type = value instanceof Duration ? 'Duration' : value.type;
  if (type === 'InetAddress') return 'java.net.InetAddress.getByName';
  if (type === 'URI') return 'new java.net.URI';
  return `java.time.${type}.${type === 'ZoneOffset' ? 'of' : 'parse'}`;
}

export const javaNotFinite = (value: number, type: string) =>
  `${type}.${byInfinity(value, ['NaN', 'POSITIVE_INFINITY', 'NEGATIVE_INFINITY'])}`;

/** Java prints no seconds when they are zero, but datetime() wants them. */
export const withSeconds = (date: DateTime) => String(date).replace(/(T\d\d:\d\d)(?=[Z+-])/, '$1:00');
