import { Binary } from '../values/binary.ts';
import { ValueMap } from '../values/map.ts';
import { ValueSet } from '../values/set.ts';
import { Tree } from '../values/tree.ts';
import type { Value } from '../values/value.ts';

/** A value that can be changed in place without the original's changing. Most values cannot, and are their own copy. */
export function privateCopy(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;

  if (Array.isArray(value)) return value.map(privateCopy);
  if (value instanceof ValueSet) return new ValueSet(value.items().map(privateCopy));
  if (value instanceof Binary) return new Binary(Buffer.from(value.bytes), value.type);
  if (!(value instanceof ValueMap)) return value;

  const copy = value instanceof Tree ? new Tree() : new ValueMap();
  for (const [key, member] of value) copy.set(privateCopy(key), privateCopy(member));
  return copy;
}
