import { LocalTarget } from '../../engine/local-target.ts';
import { openSample, SAMPLES } from '../../formats/samples.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import type { Host } from '../host.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { TraversalSource } from './traversal.ts';

export function sourceOn(graph: TinkerGraph, host: Host): TraversalSource {
  return new TraversalSource(new LocalTarget(graph, host));
}

export const graphMethods = methodTable((value) => value instanceof TinkerGraph, {
  traversal: (self, _, { host }) => sourceOn(self, host),
});

export const graphClasses: ClassDefinition[] = [
  { name: 'TinkerGraph', methods: { open: () => new TinkerGraph() } },
  {
    name: 'TinkerFactory',
    methods: Object.fromEntries(SAMPLES.map((sample) => [sample.factoryMethod, () => openSample(sample)])),
  },
];
