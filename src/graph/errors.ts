import type { Element } from '../values/elements.ts';
import { illegalState, QueryError } from '../values/errors.ts';
import { textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';

export function alreadyRemoved(element: Element): QueryError {
  return illegalState(`${element} has been removed from the graph`);
}

export function idTaken(kind: 'Vertex' | 'Edge', id: Value): QueryError {
  return new QueryError(`${kind} with id already exists: ${textOf(id)}`);
}
