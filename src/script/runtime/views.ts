/** Removing through these removes from the collection that they came from, as in Java. */
import { illegalState } from '../../values/errors.ts';
import { MapEntry, type ValueMap } from '../../values/map.ts';
import { ValueSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import { ItemIterator } from './sequences.ts';

/** A map's keys or entries. */
export class MapView extends ValueSet {
  constructor(
    private readonly map: ValueMap,
    members: Iterable<Value>,
    private readonly holds: 'keys' | 'entries',
  ) {
    super(members);
  }

  override delete(member: Value): boolean {
    if (!super.delete(member)) return false;

    this.map.delete(this.holds === 'entries' && member instanceof MapEntry ? member.key : member);
    return true;
  }
}

/** The iterator of a list or a set. */
export class RemovingIterator extends ItemIterator {
  private last: Value | undefined = undefined;
  private position = -1;

  constructor(private readonly owner: Value[] | ValueSet) {
    super([...owner]);
  }

  override poll(): Value | undefined {
    this.position++;
    this.last = super.poll();
    return this.last;
  }

  remove(): void {
    if (this.last === undefined) throw illegalState('remove() must follow next()');

    if (Array.isArray(this.owner)) this.owner.splice(this.position--, 1);
    else this.owner.delete(this.last);
    this.last = undefined;
  }
}
