/** What `:view` draws, as plain data that goes into the page. */
import { Edge, type Element, type Vertex } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { consoleText } from '../gremlin-format.ts';
import { propertiesOf } from '../rows.ts';

/** Beyond these a layout takes seconds, and shows little. */
export const MOST_NODES = 250;
export const MOST_LINKS = 750;
const LONGEST_TEXT = 2000;

export interface Item {
  readonly id: string;
  readonly label: string;
  readonly properties: readonly (readonly [string, string])[];
}

/** Its ends are positions in the list of nodes. */
export interface Link extends Item {
  readonly from: number;
  readonly to: number;
}

function itemOf(element: Element): Item {
  const shown = (value: Value) => consoleText(value).slice(0, LONGEST_TEXT);
  const properties = propertiesOf(element).map(([key, value]) => [key, shown(value)] as const);
  return { id: textOf(element.id), label: element.label, properties };
}

export class Picture {
  readonly nodes: Item[] = [];
  readonly links: Link[] = [];
  /** Whether something was left out for lack of room. */
  isCut = false;

  /** The position of each vertex or plain value in `nodes`. */
  private readonly positions = new ValueMap();
  private readonly linked = new ValueMap();

  has(object: Value): boolean {
    return this.positions.has(object);
  }

  /** The vertices and plain values that are drawn. */
  objects(): Value[] {
    return [...this.positions.keys()];
  }

  addVertex(vertex: Vertex): number | undefined {
    return this.addNode(vertex, () => itemOf(vertex));
  }

  /** A stop on a path that is no vertex, such as a name that `by()` gave. */
  addValue(value: Value): number | undefined {
    return this.addNode(value, () => ({
      id: consoleText(value).slice(0, LONGEST_TEXT),
      label: 'value',
      properties: [],
    }));
  }

  addEdge(edge: Edge): void {
    this.addLink(edge, () => [this.addVertex(edge.outVertex), this.addVertex(edge.inVertex)]);
  }

  /** An arrow with no edge behind it. */
  addArrow(from: number | undefined, to: number | undefined): void {
    this.addLink(`${from} ${to}`, () => [from, to]);
  }

  private addNode(object: Value, describe: () => Item): number | undefined {
    const position = this.positions.get(object);
    if (typeof position === 'number') return position;
    if (!this.hasRoom(this.nodes, MOST_NODES)) return undefined;

    this.positions.set(object, this.nodes.length);
    return this.nodes.push(describe()) - 1;
  }

  private addLink(key: Edge | string, addEnds: () => (number | undefined)[]): void {
    if (this.linked.has(key) || !this.hasRoom(this.links, MOST_LINKS)) return;

    const [from, to] = addEnds();
    if (from === undefined || to === undefined) return;

    this.linked.set(key, true);
    this.links.push({
      ...(key instanceof Edge ? itemOf(key) : { id: '', label: '', properties: [] }),
      from,
      to,
    });
  }

  private hasRoom(items: readonly Item[], most: number): boolean {
    this.isCut ||= items.length >= most;
    return items.length < most;
  }
}
