/** Everything that scripts can name. */
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { GREMLIN_CLASSES, GREMLIN_CONSTANTS, GREMLIN_FUNCTIONS, GREMLIN_TABLES } from '../gremlin/index.ts';
import type { ClassDefinition, MethodTable, StaticMethod } from '../methods.ts';

const println: StaticMethod = ([value = ''], { host }) => {
  host.print(`${textOf(value)}\n`);
  return null;
};

/** A value has the methods of every table that matches it; the first with a name wins. */
export const METHOD_TABLES: readonly MethodTable[] = GREMLIN_TABLES;

export const CLASSES: ReadonlyMap<string, ClassDefinition> = new Map(
  GREMLIN_CLASSES.map((definition) => [definition.name, definition]),
);

export const FUNCTIONS: ReadonlyMap<string, StaticMethod> = new Map(
  Object.entries({ ...GREMLIN_FUNCTIONS, println }),
);

export const CONSTANTS: ReadonlyMap<string, Value> = new Map(Object.entries(GREMLIN_CONSTANTS));
