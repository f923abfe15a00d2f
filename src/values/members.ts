import { ValueMap } from './map.ts';
import { checkItemCount } from './memory.ts';
import { Path } from './path.ts';
import { Collection, type Value } from './value.ts';

/** The members of a list, set or other collection; `undefined` for anything else. */
export function collectionItems(value: Value): readonly Value[] | undefined {
  if (Array.isArray(value)) return value;
  if (!(value instanceof Collection)) return undefined;

  checkItemCount(value.size);
  return [...value];
}

/** The members of what Java calls an Iterable: a collection or a path. */
export function iterableItems(value: Value): readonly Value[] | undefined {
  return value instanceof Path ? value.objects : collectionItems(value);
}

/** What `unfold()` makes of a value: its members, a map's entries, or the value alone. */
export function unfolded(value: Value): readonly Value[] {
  return value instanceof ValueMap ? value.entries() : (iterableItems(value) ?? [value]);
}
