/** Turns a local graph into traversals that add it to another, a few dozen elements in each. */
import type { Bytecode, Instruction } from '../../bytecode/bytecode.ts';
import { Cardinality, T } from '../../bytecode/tokens.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { VendorValue } from '../../values/carried.ts';
import { Edge, type Element, VertexProperty } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { chain, projection, step } from '../chain.ts';
import type { Link } from '../link.ts';

export type Kind = 'vertices' | 'edges';

export interface Batch {
  readonly kind: Kind;
  /** The position of its first element among those of its kind. */
  readonly start: number;
  readonly elements: readonly Element[];
}

/** A script is compiled into one Java method, which limits it long before any limit on its length does. */
const MOST_WEIGHT = { bytecode: 60_000, script: 12_000 };
const WEIGHT_OF_A_STEP = 60;

function weightOf(element: Element): number {
  const weights = element.properties().map(({ key, value }) => key.length + Buffer.byteLength(textOf(value)));
  return weights.reduce((sum, weight) => sum + weight + WEIGHT_OF_A_STEP, 5 * WEIGHT_OF_A_STEP);
}

function keysWithSeveralValues(graph: TinkerGraph): Set<string> {
  const keys = new Set<string>();
  for (const vertex of graph.vertices()) {
    const properties = vertex.properties();
    for (let i = 1; i < properties.length; i++) {
      if (properties[i].key === properties[i - 1].key) keys.add(properties[i].key);
    }
  }
  return keys;
}

export class BatchWriter {
  readonly keepsIds: Record<Kind, boolean>;
  /** The server's id for each vertex, where it chose them. */
  readonly givenIds = new ValueMap();
  private readonly listKeys: Set<string>;

  constructor(
    private readonly graph: TinkerGraph,
    private readonly link: Link,
    keepsIds: boolean,
  ) {
    this.keepsIds = { vertices: keepsIds, edges: keepsIds };
    this.listKeys = keysWithSeveralValues(graph);
  }

  *batches(kind: Kind): Generator<Batch> {
    const most = MOST_WEIGHT[this.link.sendsBytecode ? 'bytecode' : 'script'];
    let [start, weight] = [0, 0];
    let elements: Element[] = [];

    for (const element of this.graph[kind]()) {
      elements.push(element);
      weight += weightOf(element);
      if (weight < most) continue;

      yield { kind, start, elements };
      [start, weight, elements] = [start + elements.length, 0, []];
    }
    if (elements.length > 0) yield { kind, start, elements };
  }

  /** The id that an element has on the server if its own is kept. */
  keptId({ id }: Element): Value {
    return this.link.terms.vendor.hasOnlyStringIds || id instanceof VendorValue ? textOf(id) : id;
  }

  /** For vertices it gives a map from position to id, and for edges, a count. */
  traversalFor({ kind, elements }: Batch): Bytecode {
    const additions = elements.map((element) => this.addition(element, kind));
    if (kind === 'edges')
      return chain(
        step('inject', 0),
        step('union', ...additions.map((steps) => chain(...steps))),
        step('count'),
      );

    const byPosition = additions.map((steps, position) => [`v${position}`, [...steps, step('id')]]);
    return chain(step('inject', 0), ...projection(Object.fromEntries(byPosition)));
  }

  private addition(element: Element, kind: Kind): Instruction[] {
    const id = this.keepsIds[kind] ? [step('property', T.id, this.keptId(element))] : [];
    if (!(element instanceof Edge))
      return [step('addV', element.label), ...id, ...this.vertexProperties(element)];

    const find = (end: Element) => step('V', this.givenIds.get(end.id) ?? this.keptId(end));
    const properties = element.properties().map(({ key, value }) => step('property', key, value));
    return [
      find(element.outVertex),
      step('addE', element.label),
      step('to', chain(find(element.inVertex))),
      ...id,
      ...properties,
    ];
  }

  private vertexProperties(vertex: Element): Instruction[] {
    const several = this.link.terms.vendor.name === 'neptune' ? Cardinality.set : Cardinality.list;

    return vertex.properties().map((property) => {
      const { key, value } = property;
      const meta =
        property instanceof VertexProperty
          ? property.properties().flatMap((one) => [one.key, one.value])
          : [];
      return step('property', ...(this.listKeys.has(key) ? [several] : []), key, value, ...meta);
    });
  }
}
