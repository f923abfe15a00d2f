import { T } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { describe } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';
import { spread } from '../arguments.ts';

/** What the `key, value, key, value...` at the end of `addVertex()`, `addEdge()` and `property()` say. */
export interface KeyValues {
  id?: Value;
  label?: string;
  readonly properties: [key: string, value: Value][];
}

export function readKeyValues(args: readonly Value[]): KeyValues {
  const items = spread(args);
  if (items.length % 2 === 1) {
    const last = items[items.length - 1];
    throw new QueryError(`keys and values come in pairs, and ${describe(last)} is left over`, {
      hint: last instanceof ValueMap ? "write them out, as in 'name', 'marko', 'age', 29" : undefined,
    });
  }

  const read: KeyValues = { properties: [] };
  for (let position = 0; position < items.length; position += 2) {
    const key = items[position];
    const value = items[position + 1];

    if (typeof key === 'string') read.properties.push([key, value]);
    else if (key === T.id) read.id = value;
    else if (key !== T.label) throw new WrongArgument('a string, T.id or T.label as each key', key);
    else if (typeof value === 'string') read.label = value;
    else throw new WrongArgument('a string as the label', value);
  }
  return read;
}
