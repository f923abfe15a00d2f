import { withThousands } from '../../formats/counts.ts';
import { toBigDecimal } from '../../values/numbers.ts';
import { ValueObject } from '../../values/value.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { absolute, multiply } from '../runtime/math.ts';
import { type Argument, number, real, text } from './arguments.ts';

/** The everyday part of its patterns: text around `#,##0.00`, and a percent sign. */
class DecimalFormat extends ValueObject {
  constructor(readonly pattern: string) {
    super();
  }

  get typeName(): string {
    return 'DecimalFormat';
  }

  format(value: Argument): string {
    const [, before, whole, fraction = '', after] =
      /^([^#0.,]*)([#0,]*)(?:\.([#0]*))?(.*)$/s.exec(this.pattern) ?? [];
    const scaled = multiply(absolute(number(value)), after.includes('%') ? 100 : 1);
    const zeros = (part: string) => part.replace(/[^0]/g, '').length;

    const rounded = toBigDecimal(scaled)
      .withScale(fraction.length, 'HALF_EVEN')
      .withoutTrailingZeros(zeros(fraction));
    const digits = rounded.toPlainString().replace(/^\d+/, (start) => start.padStart(zeros(whole), '0'));
    const body = zeros(whole) === 0 && zeros(fraction) > 0 ? digits.replace(/^0\./, '.') : digits;
    return (real(value) < 0 ? '-' : '') + before + (whole.includes(',') ? withThousands(body) : body) + after;
  }

  toString(): string {
    return `DecimalFormat[${this.pattern}]`;
  }
}

export const decimalFormatMethods = methodTable((value) => value instanceof DecimalFormat, {
  format: (self, [value]) => self.format(value),
});

export const decimalFormatClass: ClassDefinition = {
  name: 'DecimalFormat',
  construct: ([pattern = '#,##0.###']) => new DecimalFormat(text(pattern)),
};
