import { Binary } from '../values/binary.ts';
import { QueryError } from '../values/errors.ts';
import { tickLater } from '../values/interrupt.ts';
import { ValueMap } from '../values/map.ts';
import { ValueSet } from '../values/set.ts';
import { Tree } from '../values/tree.ts';
import type { Value } from '../values/value.ts';

const MOST_MEMBERS = 2_000_000;
const MOST_DEPTH = 256;
const BYTES_PER_MEMBER = 256;

/** A value that can be changed in place without the original's changing. Most values cannot, and are their own copy. */
export function privateCopy(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;

  if (Array.isArray(value)) {
    tickLater(value.length);
    return value.map(privateCopy);
  }
  if (value instanceof Binary) {
    tickLater(Math.ceil(value.bytes.length / BYTES_PER_MEMBER));
    return new Binary(Buffer.from(value.bytes), value.type);
  }
  if (value instanceof ValueSet) {
    tickLater(value.size);
    return new ValueSet(value.items().map(privateCopy));
  }
  if (!(value instanceof ValueMap)) return value;

  tickLater(value.size);
  const copy = value instanceof Tree ? new Tree() : new ValueMap();
  for (const [key, member] of value) copy.set(privateCopy(key), privateCopy(member));
  return copy;
}

function copiedMembers(value: Value): readonly Value[] {
  if (Array.isArray(value)) return value;
  if (value instanceof ValueSet) return value.items();
  return value instanceof ValueMap ? [...value].flat() : [];
}

const tooLarge = (limit: string) => new QueryError(`a served graph cannot keep a value that ${limit}`);

/** A rollback makes copies and cannot be stopped, so what would take too long, or for ever, is refused on its way in. */
export function checkCopyable(whole: Value): void {
  if (typeof whole !== 'object') return;
  let members = 0;

  const visit = (value: Value, depth: number): void => {
    const inside = copiedMembers(value);
    members += value instanceof Binary ? value.bytes.length / BYTES_PER_MEMBER : inside.length;

    if (depth > MOST_DEPTH) throw tooLarge(`holds itself, or is nested more than ${MOST_DEPTH} deep`);
    if (members > MOST_MEMBERS) throw tooLarge(`has more than ${MOST_MEMBERS.toLocaleString('en')} members`);
    for (const member of inside) if (typeof member === 'object') visit(member, depth + 1);
  };
  visit(whole, 0);
}
