import type { Value } from '../values/value.ts';
import { NO_BYTES, withRoom } from './arrays.ts';
import { Column } from './column.ts';
import { IdIndex } from './id-index.ts';
import { privateCopy } from './private-copy.ts';

/** The id of each slot, and the slot of each id. */
export class ElementIds {
  private readonly column = new Column();
  private readonly index = new IdIndex();

  /** For an id that is kept as its number alone, the position of its prefix in `prefixes`, plus one. */
  private prefixCodes = NO_BYTES;
  private readonly prefixes: string[] = [];

  /** @param savesStrings whether to spell ids such as 'e7' out only when asked; edges are many, and seldom asked */
  constructor(private readonly savesStrings: boolean) {}

  get(slot: number): Value {
    const stored = this.column.get(slot) ?? null;
    const code = slot < this.prefixCodes.length ? this.prefixCodes[slot] : 0;
    return code === 0 ? stored : `${this.prefixes[code - 1]}${stored}`;
  }

  /** The slot that most recently got this id, or -1. */
  slotOf(id: Value): number {
    return this.index.get(id);
  }

  guardValues(isGuarded: boolean): void {
    this.column.isGuarded = isGuarded;
  }

  set(slot: number, id: Value): void {
    const series = this.index.set(this.column.isGuarded ? privateCopy(id) : id, slot);
    if (!series || !this.savesStrings || typeof id !== 'string') {
      this.column.set(slot, id);
      return;
    }

    this.prefixCodes = withRoom(this.prefixCodes, slot + 1);
    this.prefixCodes[slot] = this.prefixes.indexOf(series.prefix) + 1 || this.prefixes.push(series.prefix);
    this.column.set(slot, this.index.number);
  }
}
