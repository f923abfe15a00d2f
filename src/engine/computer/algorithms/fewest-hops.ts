import { tick } from '../../../values/interrupt.ts';
import { toDouble } from '../../../values/numbers.ts';
import { type Links, slotCount } from './links.ts';
import { Arrivals, type Goal, type RouteFinder } from './routes.ts';

/** A breadth-first search, which stops as soon as it has all of the targets. */
export function fewestHops(links: Links, { isTarget, targetCount, maxDistance }: Goal): RouteFinder {
  const { starts, targets } = links;
  const arrivals = new Arrivals(links);
  const depths = new Int32Array(slotCount(links));

  return (source) => {
    const found = isTarget[source] === 1 ? [source] : [];
    let mostHops = maxDistance === undefined ? Number.POSITIVE_INFINITY : toDouble(maxDistance);
    if (found.length === targetCount) mostHops = 0;

    arrivals.beginAt(source);
    depths[source] = 0;

    for (let head = 0; head < arrivals.size; head++) {
      const vertex = arrivals.reached[head];
      const depth = depths[vertex] + 1;
      if (depth > mostHops) break;

      const end = starts[vertex + 1];
      tick(1 + end - starts[vertex]);

      for (let link = starts[vertex]; link < end; link++) {
        const target = targets[link];
        if (!arrivals.has(target)) {
          arrivals.clear(target);
          depths[target] = depth;
          if (isTarget[target] === 1 && found.push(target) === targetCount) mostHops = depth;
        }
        if (depths[target] === depth) arrivals.add(vertex, link);
      }
    }
    return arrivals.routesTo(found);
  };
}
