import { type DateTime, JavaDate, type Moment } from '../../values/dates.ts';
import type { NumberType } from '../../values/numbers.ts';
import type { Lambda, Value } from '../../values/value.ts';
import { bodyOf } from '../foreign.ts';
import { GroovyTranslator } from './groovy.ts';
import { quoted, withSeconds } from './spelling.ts';
import type { Receiver } from './translator.ts';
import { Verbatim } from './verbatim.ts';

const CASTS: Partial<Record<NumberType, string>> = { Byte: 'byte', Short: 'short', Integer: 'int' };
const SUFFIXES: Partial<Record<NumberType, string>> = { Long: 'L', Float: 'f', Double: 'd' };

/** Groovy as `GroovyTranslator.of('g')` writes it, which is close to Java. */
export class ClassicGroovyTranslator extends GroovyTranslator {
  /** @param usesDatetime writes every date with Gremlin's `datetime()`, as the LanguageTypeTranslator does */
  constructor(private readonly usesDatetime = false) {
    super('classic');
  }

  protected override string(text: string): string {
    return text.includes('\\') ? super.string(text) : quoted(text, '"').replaceAll('$', '\\$');
  }

  protected override number(digits: string, type: NumberType): string {
    if (CASTS[type]) return `(${CASTS[type]}) ${digits}`;
    return SUFFIXES[type] ? digits + SUFFIXES[type] : `new ${type}('${digits}')`;
  }

  protected override date(date: DateTime, original: Moment): string {
    if (this.usesDatetime) return `datetime('${withSeconds(date)}')`;
    return original instanceof JavaDate ? super.date(date, original) : `OffsetDateTime.parse('${date}')`;
  }

  protected override uuid(text: string): string {
    return `UUID.fromString('${text}')`;
  }

  protected override lambda(lambda: Lambda): string {
    return `{${bodyOf(lambda)}}`;
  }

  protected override step(name: string, args: readonly Value[], receiver: Receiver): string {
    const typed = name === 'inject' ? args.map((arg) => arg ?? new Verbatim('(Object)null')) : args;
    return super.step(name, typed, receiver);
  }
}
