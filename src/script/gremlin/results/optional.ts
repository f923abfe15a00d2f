import { equivalent, hashOf } from '../../../values/equivalence.ts';
import { QueryError } from '../../../values/errors.ts';
import { textOf } from '../../../values/text.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { closure, given, instance } from '../../library/arguments.ts';
import { type ClassDefinition, type Method, methodTable } from '../../methods.ts';
import { JavaException } from '../../runtime/exceptions.ts';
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
    orElse(self, [other]) {
      const content = contentOf(self);
      return content === undefined ? given(other) : content;
    },
    orElseGet(self, [supplier]) {
      const content = contentOf(self);
      return content === undefined ? closure(supplier).call([]) : content;
    },
    orElseThrow(self, [supplier]) {
      const content = contentOf(self);
      if (content !== undefined) return content;
      if (supplier === undefined) return get(new Optional(null));
      throw instance(
        JavaException,
        'a closure that makes an exception',
        closure(supplier).call([]),
      ).toError();
    },
    ifPresent: action((self, [consumer]) => {
      const content = contentOf(self);
      if (content !== undefined) closure(consumer).call([content]);
    }),
  };
}

export const optionalMethods = methodTable((value) => value instanceof Optional, {
  ...maybeMethods((self: Optional) => self.value ?? undefined),
  get,
  isEmpty: (self) => !self.isPresent,
  ifPresentOrElse: action((self, [consumer, otherwise]) =>
    self.isPresent ? closure(consumer).call([self.value]) : closure(otherwise).call([]),
  ),
  map: (self, [mapper]) => (self.isPresent ? new Optional(closure(mapper).call([self.value])) : self),
  flatMap: (self, [mapper]) => (self.isPresent ? closure(mapper).call([self.value]) : self),
  filter: (self, [test]) => (self.isPresent && closure(test).test([self.value]) ? self : new Optional(null)),
  or: (self, [supplier]) => (self.isPresent ? self : closure(supplier).call([])),
});

export const optionalClass: ClassDefinition = {
  name: 'Optional',
  methods: {
    empty: () => new Optional(null),
    of: ([value]) => new Optional(get(new Optional(value))),
    ofNullable: ([value]) => new Optional(value),
  },
};
