import { add, compareNumbers } from '../../../values/arithmetic.ts';
import { tick } from '../../../values/interrupt.ts';
import type { Numeric } from '../../../values/numbers.ts';
import { type Links, slotCount } from './links.ts';
import { Arrivals, type Goal, type RouteFinder } from './routes.ts';

interface Candidate {
  readonly vertex: number;
  readonly distance: Numeric;
}

const isNearer = (a: Candidate, b: Candidate) => compareNumbers(a.distance, b.distance) < 0;

/** A binary heap. */
class NearestFirst {
  private readonly items: Candidate[] = [];

  add(item: Candidate): void {
    const { items } = this;
    let at = items.length;
    for (; at > 0 && isNearer(item, items[(at - 1) >> 1]); at = (at - 1) >> 1)
      items[at] = items[(at - 1) >> 1];
    items[at] = item;
  }

  take(): Candidate | undefined {
    const { items } = this;
    const [nearest] = items;
    const moved = items.pop();
    if (moved === undefined || items.length === 0) return moved;

    let at = 0;
    for (let child = 1; child < items.length; child = 2 * at + 1) {
      if (child + 1 < items.length && isNearer(items[child + 1], items[child])) child++;
      if (!isNearer(items[child], moved)) break;

      items[at] = items[child];
      at = child;
    }
    items[at] = moved;
    return nearest;
  }
}

/**
 * Dijkstra's search, for lengths that are not negative. Distances keep the type of their lengths, as that decides
 * which routes tie: 0.1 + 0.2 is 0.3 in decimals, but not in doubles.
 * @param lengths by edge
 */
export function leastDistance(links: Links, lengths: readonly Numeric[], goal: Goal): RouteFinder {
  const { starts, targets, edges } = links;
  const arrivals = new Arrivals(links);
  const distances = new Array<Numeric>(slotCount(links)).fill(0);

  return (source) => {
    const found: number[] = [];
    const queue = new NearestFirst();
    let farthest = goal.maxDistance;

    arrivals.beginAt(source);
    distances[source] = 0;
    queue.add({ vertex: source, distance: 0 });

    for (let next = queue.take(); next !== undefined; next = queue.take()) {
      const { vertex, distance } = next;
      if (farthest !== undefined && compareNumbers(distance, farthest) > 0) break;
      if (distance !== distances[vertex]) continue;

      // Vertices as far away as the last target may still lead to it, by links of length zero.
      if (goal.isTarget[vertex] === 1 && found.push(vertex) === goal.targetCount) farthest = distance;

      const end = starts[vertex + 1];
      tick(1 + end - starts[vertex]);

      for (let link = starts[vertex]; link < end; link++) {
        const target = targets[link];
        const total = add(distance, lengths[edges[link]]);
        const difference = arrivals.has(target) ? compareNumbers(total, distances[target]) : -1;

        if (difference < 0) {
          arrivals.clear(target);
          distances[target] = total;
          queue.add({ vertex: target, distance: total });
        }
        if (difference <= 0) arrivals.add(vertex, link);
      }
    }
    return arrivals.routesTo(found);
  };
}
