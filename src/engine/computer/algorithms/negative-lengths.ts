import { add, compareNumbers } from '../../../values/arithmetic.ts';
import { tick } from '../../../values/interrupt.ts';
import type { Numeric } from '../../../values/numbers.ts';
import type { Links } from './links.ts';
import type { Goal, Route, RouteFinder } from './routes.ts';

/** A route, by its last link. */
interface Walk {
  readonly vertex: number;
  readonly distance: Numeric;
  readonly link: number;
  readonly previous: Walk | null;
}

function visits(walk: Walk | null, vertex: number): boolean {
  for (let stop = walk; stop !== null; stop = stop.previous) {
    tick();
    if (stop.vertex === vertex) return true;
  }
  return false;
}

function routeOf(walk: Walk): Route {
  const route: number[] = [];
  for (let stop = walk; stop.previous !== null; stop = stop.previous) route.push(stop.link);
  return route.reverse();
}

/**
 * The search for when some lengths are negative. Round by round, it extends each route that was as short as any
 * when it was found, and never back to a vertex on it. That is exact unless a cycle has a negative length; then
 * the problem is NP-hard, and the routes are the shortest that this way of searching meets.
 */
export function withNegativeLengths(links: Links, lengths: readonly Numeric[], goal: Goal): RouteFinder {
  const { starts, targets, edges } = links;

  function extend(walk: Walk, best: Map<number, Walk[]>, extended: Walk[]): void {
    for (let link = starts[walk.vertex]; link < starts[walk.vertex + 1]; link++) {
      const vertex = targets[link];
      if (visits(walk, vertex)) continue;

      const longer = { vertex, distance: add(walk.distance, lengths[edges[link]]), link, previous: walk };
      const known = best.get(vertex);
      const difference = known ? compareNumbers(longer.distance, known[0].distance) : -1;

      if (difference < 0) best.set(vertex, [longer]);
      else if (difference === 0) known?.push(longer);
      if (difference <= 0) extended.push(longer);
    }
  }

  const isWanted = ({ vertex, distance }: Walk) =>
    goal.isTarget[vertex] === 1 &&
    (goal.maxDistance === undefined || compareNumbers(distance, goal.maxDistance) <= 0);

  return (source) => {
    let round: Walk[] = [{ vertex: source, distance: 0, link: -1, previous: null }];
    const best = new Map([[source, round]]);

    while (round.length > 0) {
      const extended: Walk[] = [];
      for (const walk of round) extend(walk, best, extended);
      round = extended;
    }

    const found = [...best.values()].flat().filter(isWanted);
    return found.sort((a, b) => a.vertex - b.vertex).map(routeOf);
  };
}
