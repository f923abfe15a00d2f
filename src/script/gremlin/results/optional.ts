import { equivalent, hashOf } from '../../../values/equivalence.ts';
import { QueryError } from '../../../values/errors.ts';
import { textOf } from '../../../values/text.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { type ClassDefinition, type Method, methodTable } from '../../methods.ts';
import { expectClosure, expectValue } from '../expect.ts';
import { action } from '../tables.ts';

/** Java's Optional. It cannot hold null. */
export class Optional extends ValueObject {
  readonly value: Value;

  constructor(value: Value | undefined) {
    super();
    this.value = value ?? null;
  }

  get typeName(): string {
    return 'Optional';
  }

  get isPresent(): boolean {
    return this.value !== null;
  }

  override equals(other: Value): boolean {
    return other instanceof Optional && equivalent(this.value, other.value);
  }

  override hash(): number {
    return hashOf(this.value);
  }

  toString(): string {
    return this.isPresent ? `Optional[${textOf(this.value)}]` : 'Optional.empty';
  }
}

function get({ value }: Optional): Value {
  if (value === null) throw new QueryError('No value present', { exception: 'NoSuchElementException' });
  return value;
}

/** What an Optional and a property, which may both be empty, have in common. */
export function maybeMethods<Self>(
  contentOf: (self: Self) => Value | undefined,
): Record<string, Method<Self>> {
  return {
    isPresent: (self) => contentOf(self) !== undefined,
    orElse(self, [other], site) {
      const content = contentOf(self);
      return content === undefined ? expectValue(other, site) : content;
    },
    orElseGet(self, [supplier], site) {
      const content = contentOf(self);
      return content === undefined ? expectClosure(supplier, site).call([]) : content;
    },
    orElseThrow(self, [supplier], site) {
      const content = contentOf(self);
      if (content !== undefined) return content;
      if (supplier === undefined) return get(new Optional(null));
      throw new QueryError(textOf(expectClosure(supplier, site).call([])));
    },
    ifPresent: action((self, [consumer], site) => {
      const content = contentOf(self);
      if (content !== undefined) expectClosure(consumer, site).call([content]);
    }),
  };
}

export const optionalMethods = methodTable((value) => value instanceof Optional, {
  ...maybeMethods((self: Optional) => self.value ?? undefined),
  get,
  isEmpty: (self) => !self.isPresent,
  asBoolean: (self) => self.isPresent,
  ifPresentOrElse: action((self, [consumer, otherwise], site) =>
    self.isPresent
      ? expectClosure(consumer, site).call([self.value])
      : expectClosure(otherwise, site).call([]),
  ),
  map: (self, [mapper], site) =>
    self.isPresent ? new Optional(expectClosure(mapper, site).call([self.value])) : self,
  flatMap: (self, [mapper], site) => (self.isPresent ? expectClosure(mapper, site).call([self.value]) : self),
  filter: (self, [test], site) =>
    self.isPresent && expectClosure(test, site).test([self.value]) ? self : new Optional(null),
  or: (self, [supplier], site) => (self.isPresent ? self : expectClosure(supplier, site).call([])),
});

export const optionalClass: ClassDefinition = {
  name: 'Optional',
  methods: {
    empty: () => new Optional(null),
    of: ([value]) => new Optional(get(new Optional(value))),
    ofNullable: ([value]) => new Optional(value),
  },
};
