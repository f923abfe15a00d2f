/** The rules for the maps that `mergeV()` and `mergeE()` take. */
import { CardinalityValue, Direction, isToken, Merge, T } from '../../../bytecode/tokens.ts';
import { checkName } from '../../../graph/names.ts';
import { equivalent } from '../../../values/equivalence.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { describe, textOf } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';

/** `mergeV`, `mergeE`, or `onMatch` for the map of that option, which holds only properties. */
export type MapUse = 'mergeV' | 'mergeE' | 'onMatch';

const TOKEN_KEYS: Record<MapUse, readonly Value[]> = {
  mergeV: [T.id, T.label],
  mergeE: [T.id, T.label, Direction.OUT, Direction.IN],
  onMatch: [],
};

function checkEntry(key: Value, value: Value, use: MapUse): void {
  const title = use === 'onMatch' ? 'option(onMatch)' : `${use}()`;
  if (use === 'mergeE' && value instanceof CardinalityValue)
    throw new QueryError("an edge's properties have no cardinality");

  if (typeof key === 'string') {
    checkName('Property key', key);
  } else if (!TOKEN_KEYS[use].includes(key)) {
    const allowed = ['strings', ...TOKEN_KEYS[use].map(textOf)].join(', ');
    throw new QueryError(`the keys for ${title} may be ${allowed}, but one is ${describe(key)}`);
  } else if (value === null) {
    throw new QueryError(`${title} does not allow null for ${key}`);
  } else if (key === T.label) {
    if (typeof value !== 'string') throw new QueryError(`a label must be a string, got ${describe(value)}`);
    checkName('Label', value);
  } else if (isToken(value, 'Merge') && value !== (key === Direction.OUT ? Merge.outV : Merge.inV)) {
    throw new QueryError(`Merge.${value} cannot stand for ${key}`, {
      hint: 'use Merge.outV for OUT, and Merge.inV for IN',
    });
  }
}

/** Null stands for an empty map. */
export function checkedMap(map: Value, use: MapUse): ValueMap {
  if (map === null) return new ValueMap();
  if (!(map instanceof ValueMap)) throw new QueryError(`${use} needs a map, got ${describe(map)}`);

  const values = map.values();
  for (const [position, key] of map.keys().entries()) checkEntry(key, values[position], use);
  return map;
}

export function checkNoOverrides(search: ValueMap, onCreate: ValueMap): void {
  for (const [key, value] of onCreate) {
    const searched = search.get(key);
    if (searched === undefined || equivalent(searched, value)) continue;
    throw new QueryError(
      `option(onCreate) cannot override values from merge() argument: (${textOf(key)}, ${textOf(value)})`,
    );
  }
}
