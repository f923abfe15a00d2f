/** The part of the scripts' library that is about Gremlin and graphs. */
import type { ClassDefinition, MethodTable } from '../methods.ts';
import { graphClasses, graphMethods } from './graph-methods.ts';
import { sourceMethods, traversalMethods } from './traversal-methods.ts';
import { gremlinClasses, gremlinConstants, gremlinFunctions, predicateMethods } from './vocabulary.ts';

export const GREMLIN_TABLES: readonly MethodTable[] = [
  traversalMethods,
  sourceMethods,
  predicateMethods,
  graphMethods,
];
export const GREMLIN_CLASSES: readonly ClassDefinition[] = [...gremlinClasses, ...graphClasses];
export const GREMLIN_FUNCTIONS = gremlinFunctions;
export const GREMLIN_CONSTANTS = gremlinConstants;
