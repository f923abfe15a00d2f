import { NO_BYTES, withRoom } from '../../graph/arrays.ts';
import { idTaken } from '../../graph/errors.ts';
import { IdIndex } from '../../graph/id-index.ts';
import type { Loader } from './loader.ts';
import type { EdgeRecord, Star } from './records.ts';

const OUT = 1;
const IN = 2;

/**
 * Loads a file that lists each edge under both of its vertices, or under only one of them. The first mention
 * of an edge is the one that counts.
 */
export class StarLoader {
  private readonly queuePositions = new IdIndex();
  /** The sides from which each waiting edge has been mentioned. */
  private sides = NO_BYTES;
  /** Edges with no id cannot be matched up, so only one side's are taken. */
  private sideWithoutIds: number | undefined = undefined;

  constructor(private readonly loader: Loader) {}

  add(star: Star, place: number): void {
    const { loader } = this;
    loader.sortsEdges = true;
    loader.addProperties(loader.addVertex(star.label, star.id), star.properties);

    for (const edge of star.outEdges) this.mention(edge, OUT, place);
    for (const edge of star.inEdges) this.mention(edge, IN, place);
  }

  private mention(edge: EdgeRecord, side: number, place: number): void {
    const { waiting } = this.loader;

    if (edge.id === undefined) {
      this.sideWithoutIds ??= side;
      if (side === this.sideWithoutIds) waiting.push(edge, place);
      return;
    }

    let position = this.queuePositions.get(edge.id);
    if (position < 0) {
      position = waiting.size;
      waiting.push(edge, place);
      this.queuePositions.set(edge.id, position);
      this.sides = withRoom(this.sides, position + 1);
    }

    if (this.sides[position] & side) throw idTaken('Edge', edge.id);
    this.sides[position] |= side;
    this.loader.listed[side === OUT ? 'out' : 'in'].push(position);
  }
}
