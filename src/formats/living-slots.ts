import type { ElementTable } from '../graph/element-table.ts';
import { tick } from '../values/interrupt.ts';

/** The slots of the elements that have not been removed, for writers that need no handles. */
export function* livingSlots(table: ElementTable): Generator<number> {
  for (let slot = 0; slot < table.slots; slot++) {
    tick();
    if (table.alive[slot] === 1) yield slot;
  }
}
