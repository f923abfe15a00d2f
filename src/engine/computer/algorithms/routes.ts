import { tick } from '../../../values/interrupt.ts';
import type { Numeric } from '../../../values/numbers.ts';
import { type Links, slotCount } from './links.ts';

/** The links that lead from a source to a target, in order. No vertex comes twice. */
export type Route = readonly number[];

/** All shortest routes from a source, target by target. Those of one source must be read before the next. */
export type RouteFinder = (source: number) => Iterable<Route>;

export interface Goal {
  readonly isTarget: Uint8Array;
  readonly targetCount: number;
  readonly maxDistance: Numeric | undefined;
}

const NONE = -1;

/** For each vertex that a search has reached, the links by which its shortest routes arrive. */
export class Arrivals {
  /** In the order in which they were reached. */
  readonly reached: Int32Array;
  size = 0;

  private readonly isReached: Uint8Array;
  private readonly isOnRoute: Uint8Array;
  private readonly first: Int32Array;
  private readonly last: Int32Array;
  /** By link: the next that arrives at the same vertex, and the vertex that it leaves. */
  private readonly next: Int32Array;
  private readonly sources: Int32Array;

  constructor(private readonly links: Links) {
    const slots = slotCount(links);
    this.reached = new Int32Array(slots);
    this.isReached = new Uint8Array(slots);
    this.isOnRoute = new Uint8Array(slots);
    this.first = new Int32Array(slots);
    this.last = new Int32Array(slots);
    this.next = new Int32Array(links.targets.length);
    this.sources = new Int32Array(links.targets.length);
  }

  /** Forgets the last search, at a cost that depends only on how far that got. */
  beginAt(source: number): void {
    while (this.size > 0) {
      const vertex = this.reached[--this.size];
      this.isReached[vertex] = 0;
      this.isOnRoute[vertex] = 0;
    }
    this.clear(source);
  }

  has(vertex: number): boolean {
    return this.isReached[vertex] === 1;
  }

  /** Counts the vertex as reached, and drops the links that had arrived at it. */
  clear(vertex: number): void {
    if (!this.has(vertex)) this.reached[this.size++] = vertex;
    this.isReached[vertex] = 1;
    this.first[vertex] = NONE;
  }

  add(source: number, link: number): void {
    const target = this.links.targets[link];
    if (this.first[target] === NONE) this.first[target] = link;
    else this.next[this.last[target]] = link;

    this.last[target] = link;
    this.next[link] = NONE;
    this.sources[link] = source;
  }

  /** The routes to each of these vertices, in the order of their slots. */
  *routesTo(targets: readonly number[]): Generator<Route> {
    for (const target of Int32Array.from(targets).sort()) {
      if (target === this.reached[0]) yield [];
      else yield* this.walkBack(target);
    }
  }

  /** A depth-first walk to the source. Links of length zero can form a cycle, which it must not go round. */
  private *walkBack(target: number): Generator<Route> {
    const { first, next, sources, isOnRoute } = this;
    const taken: number[] = [];
    let link = first[target];
    isOnRoute[target] = 1;

    while (link !== NONE || taken.length > 0) {
      tick();

      if (link === NONE) {
        link = taken[taken.length - 1];
        taken.pop();
        isOnRoute[sources[link]] = 0;
      } else if (sources[link] === this.reached[0]) {
        taken.push(link);
        yield taken.toReversed();
        taken.pop();
      } else if (isOnRoute[sources[link]] === 0) {
        taken.push(link);
        isOnRoute[sources[link]] = 1;
        link = first[sources[link]];
        continue;
      }
      link = next[link];
    }
    isOnRoute[target] = 0;
  }
}
