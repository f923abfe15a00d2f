import { isNumeric } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { type ClassDefinition, type Method, methodTable } from '../methods.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { amount, given, position, text } from './arguments.ts';
import { charged, checkTextLength, metered } from './limits.ts';
import { filler, reversed } from './long-text.ts';
import { stringMethods } from './strings.ts';

class StringBuilder extends ValueObject {
  constructor(public text: string) {
    super();
  }

  get typeName(): string {
    return 'StringBuilder';
  }

  append(added: string): this {
    checkTextLength(this.text.length + added.length);
    this.text += added;
    return this;
  }

  splice(from: Value, to: Value, inserted = ''): this {
    const { length } = this.text;
    const start = position(from, length + 1, length);
    this.text = charged(this.text).slice(0, start) + inserted + this.text.slice(Math.max(start, amount(to)));
    return this;
  }

  toString(): string {
    return this.text;
  }
}

/** A builder can be read in all the ways that a string can. */
const readingMethods = Array.from(
  metered(stringMethods).methods,
  ([name, method]): [string, Method<StringBuilder>] => [
    name,
    (self, args, site) => method(self.text, args, site),
  ],
);

export const builderMethods = methodTable((value) => value instanceof StringBuilder, {
  ...Object.fromEntries(readingMethods),
  append: (self, [added]) => self.append(textOf(given(added))),
  leftShift: (self, [added = null]) => self.append(groovyText(added)),
  insert: (self, [at, added]) => self.splice(at, at, textOf(given(added))),
  replace: (self, [from, to, added]) => self.splice(from, to, text(added)),
  delete: (self, [from, to]) => self.splice(from, to),
  deleteCharAt: (self, [at]) => self.splice(at, position(at, self.text.length) + 1),
  setCharAt: action((self, [at, unit]) => self.splice(at, position(at, self.text.length) + 1, text(unit))),
  setLength: action((self, [length]) => {
    self.text = charged(self.text.slice(0, amount(length)) + filler(amount(length) - self.text.length, '\0'));
  }),
  reverse(self) {
    self.text = charged(reversed(self.text));
    return self;
  },
});

export const appendingMethods = methodTable((value) => typeof value === 'string', {
  leftShift: (self, [added = null]) => new StringBuilder(self + groovyText(added)),
});

export const builderClasses: ClassDefinition[] = ['StringBuilder', 'StringBuffer'].map((name) => ({
  name,
  construct: ([start = '']) => new StringBuilder(isNumeric(start) ? '' : textOf(start)),
}));
