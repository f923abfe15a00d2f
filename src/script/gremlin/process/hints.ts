/** What to say when a traversal or its source lacks a method: mostly, how TinkerPop 2's Gremlin is written now. */
import { START_STEPS, STEPS } from '../../../bytecode/signatures.ts';
import { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { own } from '../../methods.ts';
import type { Traversal } from '../traversal.ts';

const OLD_STEPS = {
  _: 'identity()',
  addInE: 'addE(label).from(vertex)',
  addOutE: 'addE(label).to(vertex)',
  back: "select('label')",
  copySplit: 'union(a, b)',
  enablePath: 'g.withPath()',
  except: "where(without('x'))",
  exhaustMerge: 'union(a, b)',
  fairMerge: 'union(a, b)',
  gather: 'fold()',
  ifThenElse: 'choose(test, then, otherwise)',
  interval: 'has(key, between(low, high))',
  linkIn: 'addE(label).from(vertex)',
  linkOut: 'addE(label).to(vertex)',
  loop: 'repeat(out()).times(2), or repeat(out()).until(test)',
  mapKeys: 'select(keys)',
  mapValues: 'select(values)',
  orderMap: 'order(local).by(values)',
  random: 'coin(probability)',
  remove: 'drop()',
  retain: "where(within('x'))",
  scatter: 'unfold()',
  shuffle: 'order().by(shuffle)',
  table: "select('a', 'b')",
  transform: 'map(traversal)',
};

const OLD_STARTS = {
  addEdge: 'g.addE(label).from(a).to(b)',
  addVertex: 'g.addV(label)',
  commit: 'g.tx().commit()',
  createKeyIndex: 'graph.createIndex(key, Vertex)',
  e: 'g.E(id)',
  getEdge: 'g.E(id)',
  getEdges: 'g.E()',
  getVertex: 'g.V(id)',
  getVertices: 'g.V()',
  idx: 'g.V().has(key, value)',
  loadGraphML: 'g.io(file).read()',
  loadGraphSON: 'g.io(file).read()',
  rollback: 'g.tx().rollback()',
  saveGraphML: 'g.io(file).write()',
  saveGraphSON: 'g.io(file).write()',
  shutdown: 'graph.close()',
  v: 'g.V(id)',
};

const GRAPH_METHODS = ['createIndex', 'edges', 'features', 'variables', 'vertices'];

function fromOldGremlin(name: string, spellings: Record<string, string>): string | undefined {
  const present = own(spellings, name);
  return present && `${name}() is from an older Gremlin; now write ${present}`;
}

/** TinkerPop 2 read a property, and the sugar plugin still does, as `g.V().name`. */
function fromData(graph: TinkerGraph, name: string): string | undefined {
  const { vertexTable, edgeTable } = graph;
  if (vertexTable.columns.has(name) || edgeTable.columns.has(name))
    return `read a property with values('${name}')`;
  return edgeTable.labels.find(name) >= 0 ? `follow edges with out('${name}')` : undefined;
}

export function traversalHint({ source }: Traversal, name: string): string | undefined {
  const graph = source?.target.graph;
  return (
    fromOldGremlin(name, OLD_STEPS) ?? (graph instanceof TinkerGraph ? fromData(graph, name) : undefined)
  );
}

export function sourceHint(name: string): string | undefined {
  if (STEPS.has(name)) return `a traversal starts with V() or E(), as in g.V().${name}()`;
  if (GRAPH_METHODS.includes(name)) return `that is a method of the graph: g.getGraph().${name}()`;
  return fromOldGremlin(name, OLD_STARTS);
}

/** For a step that was called on the graph. */
export function graphHint(name: string): string | undefined {
  if (START_STEPS.has(name)) return `traversals start from a source: graph.traversal().${name}()`;
  return fromOldGremlin(name, OLD_STARTS);
}
