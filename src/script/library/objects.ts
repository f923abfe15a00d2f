/** What every value can do, and the methods of booleans, classes and exceptions. */
import { JavaClass } from '../../bytecode/classes.ts';
import { equivalent, hashOf } from '../../values/equivalence.ts';
import { ValueMap } from '../../values/map.ts';
import { ValueSet } from '../../values/set.ts';
import { textOf } from '../../values/text.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { isCase } from '../runtime/cases.ts';
import { callOnDelegate } from '../runtime/closure.ts';
import { areEqual, compareValues } from '../runtime/comparison.ts';
import { coerce } from '../runtime/conversions.ts';
import { EXCEPTION_NAMES, failure, JavaException } from '../runtime/exceptions.ts';
import { groovyText, inspected } from '../runtime/groovy-text.ts';
import { qualifiedName } from '../runtime/packages.ts';
import { isTrue } from '../runtime/truth.ts';
import { classNamed, classNameOf, isInstance } from '../runtime/types.ts';
import { closure, given, instance } from './arguments.ts';
import { deeper } from './limits.ts';
import { loopingMethods } from './sequences.ts';

const isContainer = (value: Value) =>
  Array.isArray(value) || value instanceof ValueMap || value instanceof ValueSet;

/** Java's, for strings, small whole numbers and lists of them. */
function hashCode(value: Value, depth = 0): number {
  if (!Array.isArray(value)) return hashOf(value);
  return value.reduce<number>((hash, item) => (Math.imul(hash, 31) + hashCode(item, deeper(depth))) | 0, 1);
}

export const objectMethods = methodTable((_value): _value is Value => true, {
  ...loopingMethods,
  toString: (self: Value) => (isContainer(self) ? groovyText(self) : textOf(self)),
  inspect: inspected,
  equals: (self, [other = null]) => (isContainer(self) ? areEqual(self, other) : equivalent(self, other)),
  is: (self, [other = null]) => self === other,
  compareTo: (self, [other]) => compareValues(self, given(other)),
  hashCode: (self) => hashCode(self),
  getClass: (self) => classNamed(self === null ? 'NullObject' : classNameOf(self)),
  asBoolean: isTrue,
  asType: (self, [type]) => coerce(self, instance(JavaClass, 'a class', type).simpleName),
  isCase: (self, [value = null]) => isCase(self, value),
  with(self, args) {
    const result = callOnDelegate(closure(args.at(-1)), self);
    return args[0] === true ? self : result;
  },
  tap(self, [action]) {
    callOnDelegate(closure(action), self);
    return self;
  },
});

export const booleanMethods = methodTable((value) => typeof value === 'boolean', {
  and: (self, [other = null]) => self && isTrue(other),
  or: (self, [other = null]) => self || isTrue(other),
  xor: (self, [other = null]) => self !== isTrue(other),
  implies: (self, [other = null]) => !self || isTrue(other),
  booleanValue: (self) => self,
  toBoolean: (self) => self,
});

export const classMethods = methodTable((value) => value instanceof JavaClass, {
  getName: (self) => self.qualifiedName,
  getCanonicalName: (self) => self.qualifiedName,
  getSimpleName: (self) => self.simpleName,
  isInstance: (self, [value = null]) => isInstance(value, self.simpleName),
});

export const exceptionMethods = methodTable((value) => value instanceof JavaException, {
  getMessage: (self) => self.message,
  getLocalizedMessage: (self) => self.message,
  getCause: (self) => self.cause,
  getStackTrace: () => [],
  printStackTrace(self, _, { host }) {
    host.warn(String(self));
    return null;
  },
});

const exceptionClass = (name: string): ClassDefinition => ({
  name,
  construct: ([message = null, cause = message instanceof JavaException ? message : null]) =>
    new JavaException(name, message === null ? null : textOf(message), cause),
});

class PlainObject extends ValueObject {
  get typeName(): string {
    return 'Object';
  }

  toString(): string {
    return `${qualifiedName('Object')}@${this.hash().toString(16)}`;
  }
}

export const objectClasses: ClassDefinition[] = [
  ...EXCEPTION_NAMES.map(exceptionClass),
  { name: 'Object', construct: () => new PlainObject() },
  {
    name: 'Expando',
    construct: ([properties]) => ValueMap.of(properties instanceof ValueMap ? properties : []),
  },
  {
    name: 'Objects',
    methods: {
      equals: ([a = null, b = null]) => equivalent(a, b),
      hash: (values) => hashCode(values),
      isNull: ([value = null]) => value === null,
      nonNull: ([value = null]) => value !== null,
      requireNonNull([value = null, message = 'the value is null']) {
        if (value === null) throw failure('NullPointerException', textOf(message));
        return value;
      },
    },
  },
];
