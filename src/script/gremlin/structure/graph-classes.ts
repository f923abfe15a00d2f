/** The classes by which scripts open graphs and name the kinds of element. */
import { JavaClass } from '../../../bytecode/classes.ts';
import { openSample, SAMPLES, type Sample } from '../../../formats/samples.ts';
import { EmptyGraph } from '../../../graph/empty-graph.ts';
import { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { TinkerTransactionGraph } from '../../../graph/transaction-graph.ts';
import type { Element } from '../../../values/elements.ts';
import { tick } from '../../../values/interrupt.ts';
import { ValueMap } from '../../../values/map.ts';
import type { Value } from '../../../values/value.ts';
import { loadPersisted } from '../../files/persistence.ts';
import { text } from '../../library/arguments.ts';
import type { ClassDefinition, StaticMethod } from '../../methods.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';
import { aGraph } from '../arguments.ts';
import { action, enumClass, tokensOf } from '../tables.ts';
import { Configuration } from './configuration.ts';
import { ID_MANAGER_NAMES, KEY_CONSTANTS, openGraph } from './graph-settings.ts';
import { EMPTY_PROPERTY, EMPTY_VERTEX_PROPERTY } from './property-methods.ts';

const GRAPH_KINDS = { TinkerGraph, TinkerTransactionGraph };

function graphClass([name, Kind]: [string, typeof TinkerGraph]): ClassDefinition {
  const open: StaticMethod = ([configuration], { host }) => {
    if (configuration === undefined) return new Kind();
    if (configuration instanceof ValueMap)
      return loadPersisted(openGraph(Kind, new Configuration(configuration)), host);
    if (configuration instanceof Configuration) return loadPersisted(openGraph(Kind, configuration), host);
    throw new WrongArgument('a configuration', configuration);
  };
  return { name, constants: KEY_CONSTANTS, methods: { open } };
}

const entriesOf = (element: Element) =>
  element.properties().map(({ key, value }): [string, Value] => [key, value]);

/** Adds a sample's elements, with their ids, to a graph that has settings of its own. */
function generate(sample: Sample, graph: TinkerGraph): void {
  const original = openSample(sample);

  graph.atomically(() => {
    const copies = Array.from(original.vertices(), (vertex) => {
      const copy = graph.addVertex(vertex.label, vertex.id);
      for (const property of vertex.properties())
        copy.setProperty(property.key, property.value, {
          cardinality: 'list',
          id: property.id,
          meta: entriesOf(property),
        });
      return copy;
    });

    for (const edge of original.edges()) {
      tick();
      const [from, to] = [copies[edge.outVertex.slot], copies[edge.inVertex.slot]];
      const copy = graph.addEdge(edge.label, from, to, edge.id);
      for (const [key, value] of entriesOf(edge)) copy.setProperty(key, value);
    }
  });
  for (const [key, value] of original.variables) graph.variables.set(key, value);
}

const factoryMethods = Object.fromEntries(
  SAMPLES.flatMap((sample): [string, StaticMethod][] => [
    [sample.factoryMethod, () => openSample(sample)],
    [
      sample.factoryMethod.replace('create', 'generate'),
      action(([graph]) => generate(sample, aGraph(graph))),
    ],
  ]),
);

const hiddenKeyMethods: Record<string, StaticMethod> = {
  hide: ([key]) => text(key).replace(/^~?/, '~'),
  unHide: ([key]) => text(key).replace(/^~/, ''),
  isHidden: ([key]) => text(key).startsWith('~'),
};

export const graphClasses: ClassDefinition[] = [
  ...Object.entries(GRAPH_KINDS).map(graphClass),
  { name: 'EmptyGraph', methods: { instance: () => new EmptyGraph() } },
  { name: 'TinkerFactory', methods: factoryMethods },
  enumClass('DefaultIdManager', tokensOf('DefaultIdManager', ID_MANAGER_NAMES)),
  { name: 'Graph', constants: { GRAPH: 'gremlin.graph' } },
  { name: 'Hidden', methods: hiddenKeyMethods },
  { name: 'Element' },
  { name: 'Vertex', constants: { DEFAULT_LABEL: 'vertex' } },
  { name: 'Edge', constants: { DEFAULT_LABEL: 'edge' } },
  { name: 'VertexProperty', methods: { empty: () => EMPTY_VERTEX_PROPERTY } },
  { name: 'Property', methods: { empty: () => EMPTY_PROPERTY } },
];

/** TinkerPop's answer lists the Java test suites that a graph class signs up for, and ours signs up for none. */
export const describeGraph: StaticMethod = ([type]) => {
  if (!(type instanceof JavaClass) || !Object.hasOwn(GRAPH_KINDS, type.simpleName))
    throw new WrongArgument('the class TinkerGraph or TinkerTransactionGraph', type);

  return [
    '',
    `IMPLEMENTATION - ${type.simpleName}, the in-memory graph of gremsh`,
    'TINKERPOP TEST SUITE',
    "- It is not written in Java, so it opts in to none of TinkerPop's Java suites",
    '- graph.features() lists what it supports',
  ].join('\n');
};
