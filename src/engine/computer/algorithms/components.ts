import { tick } from '../../../values/interrupt.ts';
import { type Links, slotCount } from './links.ts';

/**
 * For each vertex, the first in `order` of those that reach it. Where links run both ways, that names its connected
 * component. The vertices take turns in that order, and each claims all that is still free.
 */
export function connectedComponents(links: Links, order: Int32Array) {
  const { starts, targets } = links;
  const components = new Int32Array(slotCount(links)).fill(-1);
  const depths = new Int32Array(components.length);
  const queue = new Int32Array(components.length);
  let deepest = 0;

  for (const first of order) {
    if (components[first] >= 0) continue;
    components[first] = first;
    queue[0] = first;

    for (let head = 0, size = 1; head < size; head++) {
      const vertex = queue[head];
      const end = starts[vertex + 1];
      tick(1 + end - starts[vertex]);
      deepest = Math.max(deepest, depths[vertex]);

      for (let link = starts[vertex]; link < end; link++) {
        const target = targets[link];
        if (components[target] >= 0) continue;

        components[target] = first;
        depths[target] = depths[vertex] + 1;
        queue[size++] = target;
      }
    }
  }

  // Passing ids from neighbour to neighbour would take a round for each hop, and one to see that all is quiet.
  return { components, rounds: targets.length === 0 ? 0 : deepest + 1 };
}
