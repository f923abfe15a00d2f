import { MapEntry, ValueMap } from '../values/map.ts';
import { Path } from '../values/path.ts';
import { ValueSet } from '../values/set.ts';
import type { Value } from '../values/value.ts';
import { Column, type TokenOf } from './tokens.ts';

/** The keys or the values of a map, an entry or a path; nothing for any other value. */
export function columnOf(whole: Value, column: TokenOf<'Column'>): Value | undefined {
  const wantsKeys = column === Column.keys;
  if (whole instanceof MapEntry) return wantsKeys ? whole.key : whole.value;
  if (whole instanceof ValueMap) return wantsKeys ? new ValueSet(whole.keys()) : [...whole.values()];
  if (!(whole instanceof Path)) return undefined;

  return wantsKeys ? whole.labels.map((labels) => new ValueSet(labels)) : [...whole.objects];
}
