/** What the writers of GraphSON and Gryo share, as both list a vertex's edges by label and its properties by key. */
import type { Side } from '../graph/adjacency.ts';

export const BOTH_SIDES: readonly Side[] = ['in', 'out'];

export function groupedBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups];
}
