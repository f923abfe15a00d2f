import { compileSparql } from '../../bytecode/sparql/compile.ts';
import { Traversal, type TraversalSource } from '../gremlin/traversal.ts';
import { text } from '../library/arguments.ts';
import type { Method } from '../methods.ts';

/** The query is compiled at once, so targets, translators and explain() see only ordinary steps. */
export const sparql: Method<TraversalSource> = (source, [query], { span }) =>
  new Traversal(
    source,
    compileSparql(text(query)).map((step) => ({ ...step, span })),
  );
