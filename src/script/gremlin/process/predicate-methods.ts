import { matcherOf } from '../../../bytecode/matcher.ts';
import {
  Comparison,
  Connective,
  CustomPredicate,
  connect,
  isPredicate,
  Negation,
  negate,
  PREDICATE_FORMS,
  type Predicate,
} from '../../../bytecode/predicate.ts';
import { Token } from '../../../bytecode/tokens.ts';
import type { Value } from '../../../values/value.ts';
import { closure, given } from '../../library/arguments.ts';
import { type ClassDefinition, methodTable, type StaticMethod } from '../../methods.ts';
import { expecting } from '../arguments.ts';
import { memberFor } from '../tables.ts';
import { Traversal } from '../traversal.ts';

const aPredicate = expecting('a predicate', isPredicate);

export const predicateFunctions = memberFor(
  PREDICATE_FORMS,
  (name, { make }): StaticMethod =>
    (args, { host }) => {
      if (args[0] instanceof Traversal)
        host.hint(`${name}() does not run the traversal that it is given: end that with next() or toList()`);
      return make(args);
    },
);

const customPredicate: StaticMethod = ([test, operand]) => new CustomPredicate(closure(test), given(operand));

function operandOf(predicate: Predicate): Value {
  if (predicate instanceof Negation) return operandOf(predicate.negated);
  return predicate instanceof Connective ? null : predicate.operand;
}

function relationOf(predicate: Predicate): Value {
  if (predicate instanceof CustomPredicate) return predicate.lambda;
  return predicate instanceof Comparison ? new Token('PBiPredicate', predicate.relation, 0) : null;
}

export const predicateMethods = methodTable((value) => isPredicate(value), {
  test: (self, [value]) => matcherOf(self)(given(value)),
  and: (self, [other]) => connect('and', self, aPredicate(other)),
  or: (self, [other]) => connect('or', self, aPredicate(other)),
  negate,
  clone: (self) => self,
  getValue: operandOf,
  getOriginalValue: operandOf,
  getBiPredicate: relationOf,
});

export const connectiveMethods = methodTable((value) => value instanceof Connective, {
  getPredicates: (self) => [...self.parts],
});

export const predicateClasses: ClassDefinition[] = ['P', 'TextP'].map((name) => ({
  name,
  construct: customPredicate,
  methods: { ...predicateFunctions, test: customPredicate },
}));
