/** Runs a program's child traversals over the whole graph, to fill the arrays that the algorithms read. */
import type { Adjacency } from '../../graph/adjacency.ts';
import { NO_INTS, withRoom } from '../../graph/arrays.ts';
import { StoredEdge } from '../../graph/stored-edge.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { compareStrings } from '../../values/compare.ts';
import { QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { isNotANumber, isNumeric, type Numeric, toDouble } from '../../values/numbers.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Plan } from '../plan/step.ts';
import type { Context } from '../runtime/context.ts';
import { forEachIn } from '../runtime/stream.ts';
import { PropertiesStep } from '../steps/graph/properties.ts';
import { VertexStep } from '../steps/graph/vertex-step.ts';
import type { Links } from './algorithms/links.ts';

function vertexSlots({ vertexTable }: TinkerGraph): Int32Array {
  const slots = new Int32Array(vertexTable.size);
  for (let slot = 0, count = 0; slot < vertexTable.slots; slot++) {
    if (vertexTable.alive[slot] === 1) slots[count++] = slot;
  }
  return slots;
}

/** The vertices in the order of their ids as text, which is how the programs settle ties. */
export function inOrderOfIds(graph: TinkerGraph): Int32Array {
  const { slots, ids } = graph.vertexTable;
  const texts = Array.from({ length: slots }, (_, slot) => textOf(ids.get(slot)));

  const sorted = Array.from(vertexSlots(graph)).sort((a, b) => {
    tick();
    return compareStrings(texts[a], texts[b]);
  });
  return Int32Array.from(sorted);
}

/** By slot, one for the vertices for which the traversal has a result. With no traversal, for all. */
export function verticesPassing(filter: Plan, context: Context): Uint8Array {
  const { graph } = context.run;
  const passing = graph.vertexTable.alive.slice();
  if (filter.length === 0) return passing;

  const passes = context.test(filter);
  for (const vertex of graph.vertices()) {
    tick();
    if (!passes(context.spawn(vertex))) passing[vertex.slot] = 0;
  }
  return passing;
}

function wrongResult(plan: Plan, wanted: string, got: Value | undefined, from: Value, hint?: string) {
  const given = got === undefined ? 'nothing' : describe(got);
  return new QueryError(`this traversal must give ${wanted}, but gave ${given} for ${from}`, {
    span: plan.at(-1)?.span,
    hint,
    exception: 'IllegalStateException',
  });
}

/** The number that a traversal gives for each vertex, by slot. */
export function vertexNumbers(plan: Plan, context: Context): Float64Array {
  const { graph } = context.run;
  const numberOf = context.valueMapper(plan);
  const numbers = new Float64Array(graph.vertexTable.slots);

  for (const vertex of graph.vertices()) {
    tick();
    const number = numberOf(vertex);
    if (!isNumeric(number)) throw wrongResult(plan, 'a number', number, vertex);
    numbers[vertex.slot] = toDouble(number);
  }
  return numbers;
}

function edgeReader(plan: Plan, context: Context): (edge: number) => Value | undefined {
  const { graph } = context.run;
  const [step] = plan;

  if (
    plan.length === 1 &&
    step instanceof PropertiesStep &&
    step.gives === 'value' &&
    step.keys.length === 1
  ) {
    const column = graph.edgeTable.columns.get(step.keys[0]);
    return (edge) => column?.get(edge);
  }

  const read = context.valueMapper(plan);
  return (edge) => read(graph.edgeAt(edge));
}

/** The number that a traversal gives for each linked edge, by slot. Where it gives nothing, that is zero. */
export function edgeLengths(plan: Plan, { edges }: Links, context: Context): Numeric[] {
  const { graph } = context.run;
  const read = edgeReader(plan, context);
  const isLinked = new Uint8Array(graph.edgeTable.slots);
  for (let link = 0; link < edges.length; link++) isLinked[edges[link]] = 1;

  const lengths = new Array<Numeric>(isLinked.length).fill(0);
  for (let edge = 0; edge < isLinked.length; edge++) {
    tick();
    if (isLinked[edge] === 0) continue;

    const length = read(edge) ?? 0;
    if (!isNumeric(length) || isNotANumber(length))
      throw wrongResult(plan, 'a number', length, graph.edgeAt(edge));
    lengths[edge] = length;
  }
  return lengths;
}

function copiedLinks(lanes: readonly Adjacency[], graph: TinkerGraph): Links {
  const { slots } = graph.vertexTable;
  const starts = new Int32Array(slots + 1);
  for (let vertex = 0; vertex < slots; vertex++) {
    starts[vertex + 1] = starts[vertex];
    for (const lane of lanes) starts[vertex + 1] += lane.degree(vertex);
  }

  const targets = new Int32Array(starts[slots]);
  const edges = new Int32Array(starts[slots]);
  const free = starts.slice();

  for (const lane of lanes) {
    for (let vertex = 0; vertex < slots; vertex++) {
      const degree = lane.degree(vertex);
      tick(1 + degree);

      for (let at = 0; at < degree; at++) {
        targets[free[vertex] + at] = lane.neighbours[lane.starts[vertex] + at];
        edges[free[vertex] + at] = lane.edges[lane.starts[vertex] + at];
      }
      free[vertex] += degree;
    }
  }
  return { vertices: vertexSlots(graph), starts, targets, edges };
}

function traversedLinks(plan: Plan, context: Context): Links {
  const { graph } = context.run;
  const { outVertices, inVertices } = graph.edgeTable;
  const child = context.localChild(plan);
  const starts = new Int32Array(graph.vertexTable.slots + 1);
  let targets = NO_INTS;
  let edges = NO_INTS;
  let size = 0;

  for (let slot = 0; slot < graph.vertexTable.slots; starts[++slot] = size) {
    tick();
    if (graph.vertexTable.alive[slot] === 0) continue;

    const vertex = graph.vertexAt(slot);
    forEachIn(child.runOn(context.spawn(vertex)), ({ value, bulk }) => {
      if (!(value instanceof StoredEdge) || value.graph !== graph)
        throw wrongResult(plan, 'edges', value, vertex, "as outE('knows') does");

      const far = inVertices[value.slot] === slot ? outVertices[value.slot] : inVertices[value.slot];
      targets = withRoom(targets, size + bulk).fill(far, size, size + bulk);
      edges = withRoom(edges, size + bulk).fill(value.slot, size, size + bulk);
      size += bulk;
    });
  }
  return {
    vertices: vertexSlots(graph),
    starts,
    targets: targets.subarray(0, size),
    edges: edges.subarray(0, size),
  };
}

/** The edges that a traversal gives from each vertex. A lone `outE()` or its like is read from the adjacency. */
export function linksAlong(plan: Plan, context: Context): Links {
  const { graph } = context.run;
  const [step] = plan;

  return plan.length === 1 && step instanceof VertexStep && step.gives === 'edge'
    ? copiedLinks(step.laneFinder()(graph), graph)
    : traversedLinks(plan, context);
}
