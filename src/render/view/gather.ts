/** Finds what can be drawn in results. */
import { Direction, T } from '../../bytecode/tokens.ts';
import { StoredVertex } from '../../graph/stored-vertex.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { DetachedEdge, DetachedVertex, DetachedVertexProperty } from '../../values/detached.ts';
import { Edge, Property, Vertex } from '../../values/elements.ts';
import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { Path } from '../../values/path.ts';
import { textOf } from '../../values/text.ts';
import { Tree } from '../../values/tree.ts';
import type { Value } from '../../values/value.ts';
import { MOST_LINKS, MOST_NODES, Picture } from './picture.ts';

/** How many of a vertex's edges are followed when only part of a graph fits. */
const FAN_OUT = 6;

/** The element that a result of `elementMap()` describes. */
function describedBy(map: Value | undefined): Vertex | Edge | undefined {
  if (!(map instanceof ValueMap) || !map.has(T.id) || !map.has(T.label)) return undefined;

  const [id, label] = [map.get(T.id) ?? null, textOf(map.get(T.label) ?? null)];
  const entries = [...map].filter((entry): entry is [string, Value] => typeof entry[0] === 'string');
  const [from, to] = [describedBy(map.get(Direction.OUT)), describedBy(map.get(Direction.IN))];

  return from instanceof Vertex && to instanceof Vertex
    ? new DetachedEdge(
        id,
        label,
        from,
        to,
        entries.map(([key, value]) => new Property(key, value)),
      )
    : new DetachedVertex(
        id,
        label,
        entries.map(([key, value]) => new DetachedVertexProperty(null, key, value)),
      );
}

class Gatherer {
  readonly picture = new Picture();
  private hasRoutes = false;

  add(value: Value): void {
    tick();
    const object = describedBy(value) ?? value;

    if (object instanceof Vertex) this.picture.addVertex(object);
    else if (object instanceof Edge) this.addStep(undefined, object);
    else if (object instanceof TinkerGraph) this.addGraph(object);
    else if (object instanceof Path) this.addPath(object);
    else if (object instanceof Tree) this.addTree(undefined, object);
    else if (object instanceof MapEntry) this.add([object.key, object.value]);
    else if (object instanceof ValueMap) this.add(object.entries());
    else for (const member of collectionItems(object) ?? []) this.add(member);
  }

  /** Vertices alone say little, so the edges between them are drawn too, unless the result has its own. */
  finish(): Picture {
    if (!this.hasRoutes) this.addEdgesAmongVertices();
    return this.picture;
  }

  private addEdgesAmongVertices(): void {
    const { picture } = this;
    const vertices = picture.objects().filter((object) => object instanceof StoredVertex);
    const edges = vertices.map((vertex) => vertex.edges('out').filter((edge) => picture.has(edge.inVertex)));

    // In turns, so that when there are too many, each vertex keeps some.
    for (let turn = 0; turn <= MOST_LINKS; turn++) {
      for (const own of edges) if (turn < own.length) picture.addEdge(own[turn]);
    }
  }

  private addPath({ objects }: Path): void {
    for (const [position, object] of objects.entries()) this.addStep(objects[position - 1], object);
  }

  private addTree(parent: Value | undefined, tree: Tree): void {
    for (const [object, below] of tree.branches()) {
      this.addStep(parent, object);
      this.addTree(object, below);
    }
  }

  private addStep(before: Value | undefined, after: Value): void {
    const { picture } = this;
    const [from, to] = [describedBy(before) ?? before, describedBy(after) ?? after];
    const nodeOf = (object: Value) =>
      object instanceof Vertex ? picture.addVertex(object) : picture.addValue(object);
    this.hasRoutes = true;

    if (to instanceof Edge) picture.addEdge(to);
    else if (from === undefined || from instanceof Edge) nodeOf(to);
    else if (!this.addEdgesBetween(from, to)) picture.addArrow(nodeOf(from), nodeOf(to));
  }

  private addEdgesBetween(from: Value, to: Value): boolean {
    if (!(from instanceof StoredVertex && to instanceof StoredVertex)) return false;

    const leading = (tail: StoredVertex, head: StoredVertex) =>
      tail.edges('out').filter((edge) => edge.inVertex === head);
    const forwards = leading(from, to);
    const edges = forwards.length > 0 ? forwards : leading(to, from);
    for (const edge of edges) this.picture.addEdge(edge);
    return edges.length > 0;
  }

  /** All of a graph that fits; of a larger one, connected pieces that spread from its first vertices. */
  private addGraph(graph: TinkerGraph): void {
    const { picture } = this;
    this.hasRoutes = true;

    if (graph.vertexTable.size <= MOST_NODES) {
      for (const vertex of graph.vertices()) picture.addVertex(vertex);
      this.addEdgesAmongVertices();
      return;
    }

    for (const first of graph.vertices()) {
      if (picture.isCut) break;
      if (!picture.has(first)) this.spreadFrom(first);
    }
  }

  /** Follows only edges that lead somewhere new, as all of them together would be a tangle. */
  private spreadFrom(first: StoredVertex): void {
    const { picture } = this;
    const reached = [first];
    picture.addVertex(first);

    for (const vertex of reached) {
      const enough = reached.length + FAN_OUT;
      for (const edge of [...vertex.edges('out'), ...vertex.edges('in')]) {
        const other = edge.outVertex === vertex ? edge.inVertex : edge.outVertex;
        if (picture.isCut || reached.length === enough) break;
        if (picture.has(other)) continue;

        picture.addEdge(edge);
        reached.push(other);
      }
      if (picture.isCut) return;
    }
  }
}

export function pictureOf(results: readonly Value[]): Picture {
  const gatherer = new Gatherer();
  for (const result of results) gatherer.add(result);
  return gatherer.finish();
}
