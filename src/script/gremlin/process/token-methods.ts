/** Gremlin's enums: their constants, by class and by bare name, and what each can do. */
import { columnOf } from '../../../bytecode/columns.ts';
import { IO, WithOptions } from '../../../bytecode/options.ts';
import {
  Cardinality,
  CardinalityValue,
  Direction,
  ENUMS,
  GType,
  isToken,
  Order,
  T,
  Token,
} from '../../../bytecode/tokens.ts';
import { reducerOf } from '../../../engine/runtime/operators.ts';
import { order } from '../../../values/compare.ts';
import { Element, isProperty } from '../../../values/elements.ts';
import type { Value } from '../../../values/value.ts';
import { given } from '../../library/arguments.ts';
import { type ClassDefinition, type Method, methodTable, type StaticMethod } from '../../methods.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';
import { enumClass, memberFor } from '../tables.ts';
import { OLD_ORDERS } from './old-spellings.ts';

function partOf(token: Token, whole: Value): Value | undefined {
  if (isToken(token, 'Column')) return columnOf(whole, token);

  if (token === T.id || token === T.label) {
    if (whole instanceof Element) return token === T.id ? whole.id : whole.label;
  } else if (token.type === 'T' && isProperty(whole)) {
    return token === T.key ? whole.key : whole.value;
  }
  return undefined;
}

function apply(self: Token, [first, second]: Value[]): Value {
  if (isToken(self, 'Operator')) return reducerOf(self)(given(first), given(second));

  const part = partOf(self, given(first));
  if (part === undefined) throw new WrongArgument(`something that has ${self.name}`, first);
  return part;
}

/** A method that only the constants of one enum have. All tokens share a class, and so a table. */
function only(type: string, method: Method<Token>): Method<Token> {
  return (self, args, site) => {
    if (self.type !== type) throw new WrongArgument(`a constant of ${type} to be called on`, self);
    return method(self, args, site);
  };
}

const ORDER_SIGNS = [0, 1, -1];

export const tokenMethods = methodTable((value) => value instanceof Token, {
  name: (self) => self.name,
  getName: (self) => self.name,
  ordinal: (self) => self.ordinal,
  apply,
  getAccessor: only('T', (self) => `~${self.name}`),
  opposite: only('Direction', (self) => [Direction.IN, Direction.OUT, Direction.BOTH][self.ordinal]),
  reversed: only('Order', (self) => [Order.shuffle, Order.desc, Order.asc][self.ordinal]),
  compare: only('Order', (self, [a, b]) => {
    const difference = order(given(a), given(b));
    return (ORDER_SIGNS[self.ordinal] * Math.sign(difference)) | 0;
  }),
});

/** `list('red')`, for the map of a `mergeV()` or `property()`. */
export const cardinalityFunctions = memberFor(
  Object.entries(Cardinality),
  (_, token): StaticMethod =>
    ([value]) =>
      new CardinalityValue(token, given(value)),
);

const fromAccessor: StaticMethod = ([accessor]) => {
  const token = Object.values(T).find(({ name }) => accessor === `~${name}`);
  if (!token) throw new WrongArgument("an accessor such as '~id'", accessor);
  return token;
};

const DIRECTION_ALIASES = { from: Direction.OUT, to: Direction.IN };

const EXTRAS: Record<string, Omit<ClassDefinition, 'name'>> = {
  T: { methods: { fromString: fromAccessor } },
  Direction: { constants: DIRECTION_ALIASES },
  Order: { constants: OLD_ORDERS },
  Cardinality: { methods: cardinalityFunctions },
};

export const tokenClasses: ClassDefinition[] = [
  ...Object.entries(ENUMS).map(([name, tokens]) => {
    const plain = enumClass(name, tokens);
    const { constants, methods } = EXTRAS[name] ?? {};
    return { ...plain, constants: { ...tokens, ...constants }, methods: { ...plain.methods, ...methods } };
  }),
  { name: 'SackFunctions' },
  { name: 'TraversalOptionParent' },
  { name: 'WithOptions', constants: WithOptions },
  { name: 'IO', constants: IO },
];

/** No two enums share a name. `UUID` alone is left out: bare, it is the class. */
export const tokenConstants: Record<string, Value> = {
  ...Object.fromEntries(
    Object.values(ENUMS).flatMap((tokens) =>
      Object.entries(tokens).filter(([, token]) => token !== GType.UUID),
    ),
  ),
  ...DIRECTION_ALIASES,
  ...OLD_ORDERS,
};
