import type { Bytecode } from '../../bytecode/bytecode.ts';
import type { FileAccess } from '../../formats/graph-files.ts';
import type { Side } from '../../graph/adjacency.ts';
import type { EdgeTable } from '../../graph/edge-table.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { detailText, type Plan } from '../plan/step.ts';
import { allSteps } from '../plan/walk.ts';
import { type Context, plainContext } from '../runtime/context.ts';
import { PropertiesStep } from '../steps/graph/properties.ts';
import { VertexStep } from '../steps/graph/vertex-step.ts';
import { linksAlong, verticesPassing } from './from-graph.ts';
import { staysInStar } from './reach.ts';
import type { ComputerSettings } from './settings.ts';
import { EdgeView, GraphView, VertexView } from './view.ts';

const refusal = (message: string, plan: Plan, hint?: string) =>
  new QueryError(`${message}: ${detailText(plan)}`, { span: plan[0]?.span, hint });

function shownVertices(filter: Plan, context: Context): Uint8Array {
  if (allSteps(filter).some((step) => step instanceof VertexStep))
    throw refusal('The provided vertex filter traversal accesses incident edges', filter);
  return verticesPassing(filter, context);
}

function shownKeys(filter: Plan): readonly string[] | undefined {
  const [step] = filter;
  if (filter.length === 1 && step instanceof PropertiesStep)
    return step.keys.length > 0 ? step.keys : undefined;
  throw refusal(
    'a filter of vertex properties can only name keys',
    filter,
    "as in properties('name', 'age')",
  );
}

/** The edges that the filter gives from their source, and those that it gives from their target. */
function shownSides(filter: Plan, context: Context): Record<Side, Uint8Array> {
  if (!staysInStar(filter))
    throw refusal('The provided edge filter traversal accesses data on adjacent vertices', filter);

  const { slots, outVertices, inVertices } = context.run.graph.edgeTable;
  const { vertices, starts, edges } = linksAlong(filter, context);
  const shown = { out: new Uint8Array(slots), in: new Uint8Array(slots) };

  for (const vertex of vertices) {
    for (const edge of edges.subarray(starts[vertex], starts[vertex + 1])) {
      tick();
      if (outVertices[edge] === vertex) shown.out[edge] = 1;
      if (inVertices[edge] === vertex) shown.in[edge] = 1;
    }
  }
  return shown;
}

function edgeView(stored: EdgeTable, vertices: Uint8Array, sides?: Record<Side, Uint8Array>): EdgeView {
  const between = (edges: Uint8Array) =>
    edges
      .subarray(0, stored.slots)
      .map(
        (isShown, edge) => isShown & vertices[stored.outVertices[edge]] & vertices[stored.inVertices[edge]],
      );
  if (!sides) return new EdgeView(stored, between(stored.alive));

  const either = between(sides.out.map((isShown, edge) => isShown | sides.in[edge]));
  return new EdgeView(stored, either, {
    out: new EdgeView(stored, between(sides.out)),
    in: new EdgeView(stored, between(sides.in)),
  });
}

/**
 * The graph as a computer with these filters sees it. A hidden vertex takes its edges with it.
 * The filters themselves run on a view of the whole, so that they cannot write.
 */
export function viewOf(
  graph: TinkerGraph,
  files: FileAccess,
  { vertices, edges, vertexProperties }: ComputerSettings,
  plan: (filter: Bytecode) => Plan,
): GraphView {
  const { vertexTable, edgeTable } = graph;
  const keys = vertexProperties && shownKeys(plan(vertexProperties));
  const allEdges = new EdgeView(edgeTable, edgeTable.alive, { out: edgeTable, in: edgeTable });
  if (!vertices && !edges)
    return new GraphView(graph, new VertexView(vertexTable, undefined, keys), allEdges);

  const whole = plainContext(new GraphView(graph, new VertexView(vertexTable), allEdges), files);
  const vertexView = new VertexView(vertexTable, vertices && shownVertices(plan(vertices), whole), keys);
  const sides = edges && shownSides(plan(edges), whole);
  return new GraphView(graph, vertexView, edgeView(edgeTable, vertexView.alive, sides));
}
