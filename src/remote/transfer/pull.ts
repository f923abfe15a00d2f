/** Fetches elements in full. Results cannot be relied on for that, as many servers send only an id and a label. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { within } from '../../bytecode/predicate.ts';
import { Direction, T } from '../../bytecode/tokens.ts';
import { graphOf } from '../../graph/copy.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { DetachedEdge, DetachedVertex, DetachedVertexProperty } from '../../values/detached.ts';
import { Edge, Property, Vertex } from '../../values/elements.ts';
import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { iterableItems, unfolded } from '../../values/members.ts';
import { ValueSet } from '../../values/set.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { chain, inGroups, projection, step } from '../chain.ts';
import type { RemoteTarget } from '../remote-target.ts';
import { entriesIn, field } from '../untyped.ts';

const IDS_PER_REQUEST = 500;

/** The ids of the vertices and edges that some results hold, at any depth. */
export class Selection {
  readonly vertices = new ValueSet();
  readonly edges = new ValueSet();

  add(value: Value): this {
    tick();
    if (value instanceof Vertex) this.vertices.add(value.id);
    else if (value instanceof Edge) this.edges.add(value.id);
    else if (value instanceof TinkerGraph) this.add([...value.vertices(), ...value.edges()]);
    else if (value instanceof MapEntry) this.add([value.key, value.value]);
    else if (!(value instanceof ValueMap)) for (const member of iterableItems(value) ?? []) this.add(member);
    else if (value.has(T.id))
      (value.has(Direction.OUT) ? this.edges : this.vertices).add(value.get(T.id) ?? null);
    else this.add(value.entries());
    return this;
  }
}

const propertiesIn = (map: Value) => entriesIn(map).map(([key, value]) => new Property(key, value));

function vertexFrom(row: Value): Vertex {
  const properties = unfolded(field(row, 'properties')).map(
    (one) =>
      new DetachedVertexProperty(
        null,
        textOf(field(one, 'key')),
        field(one, 'value'),
        undefined,
        propertiesIn(field(one, 'meta')),
      ),
  );
  return new DetachedVertex(field(row, 'id'), textOf(field(row, 'label')), properties);
}

function edgeFrom(row: Value): Edge {
  const [from, to] = ['from', 'to'].map((end) => new DetachedVertex(field(row, end), 'vertex'));
  return new DetachedEdge(
    field(row, 'id'),
    textOf(field(row, 'label')),
    from,
    to,
    propertiesIn(field(row, 'properties')),
  );
}

export interface PullOptions {
  /** The options of the traversal that chose the elements, whose strategies then apply here too. */
  readonly sources: readonly Instruction[];
  readonly withEdgesAmongVertices: boolean;
  onProgress?(share: number): void;
}

/** A new graph of the selected elements, and of the vertices at the ends of the edges. */
export function pull(target: RemoteTarget, selection: Selection, options: PullOptions): TinkerGraph {
  const fetch = (start: 'V' | 'E', ids: ValueSet, rest: Instruction[]) =>
    inGroups(ids.items(), IDS_PER_REQUEST).flatMap((group, position, groups) => {
      options.onProgress?.(position / groups.length);
      return target
        .start(new Bytecode(options.sources, [step(start, ...group), ...rest]), { isQuiet: true })
        .toList();
    });

  const identity = { id: [step('id')], label: [step('label')] };
  const edgeRow = projection({
    ...identity,
    from: [step('outV'), step('id')],
    to: [step('inV'), step('id')],
    properties: [step('valueMap')],
  });
  const hasMeta = target.client.server.link.terms.vendor.name !== 'neptune';
  const propertyRow = projection({
    key: [step('key')],
    value: [step('value')],
    ...(hasMeta && { meta: [step('valueMap')] }),
  });
  const vertexRow = projection({
    ...identity,
    properties: [step('properties'), ...propertyRow, step('fold')],
  });

  const edges = fetch('E', selection.edges, edgeRow).map(edgeFrom);
  const ids = new ValueSet([
    ...selection.vertices,
    ...edges.flatMap((edge) => [edge.outVertex.id, edge.inVertex.id]),
  ]);

  if (options.withEdgesAmongVertices) {
    // With few vertices the server can leave the other edges out; with many, the list would outweigh them.
    const toOurs = step('where', chain(step('inV'), step('hasId', within([...ids]))));
    const filter = ids.size <= IDS_PER_REQUEST ? [toOurs] : [];

    for (const edge of fetch('V', ids, [step('outE'), ...filter, ...edgeRow]).map(edgeFrom)) {
      if (ids.has(edge.inVertex.id) && !selection.edges.has(edge.id)) edges.push(edge);
    }
  }
  return graphOf(fetch('V', ids, vertexRow).map(vertexFrom), edges);
}
