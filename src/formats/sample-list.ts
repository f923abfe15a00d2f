/** Apart from samples.ts, so that the command line can know the names without loading the readers. */
import type { GraphSettings } from '../graph/tinker-graph.ts';
import type { Value } from '../values/value.ts';

export interface Sample {
  readonly name: string;
  readonly factoryMethod: string;
  readonly file: string;
  /** What graph files cannot hold. */
  readonly settings?: Partial<GraphSettings>;
  readonly variables?: Record<string, Value>;
}

export const SAMPLES: readonly Sample[] = [
  { name: 'modern', factoryMethod: 'createModern', file: 'modern.json' },
  {
    name: 'classic',
    factoryMethod: 'createClassic',
    file: 'classic.json',
    settings: { propertyIds: 'INTEGER', firstId: 12 },
  },
  {
    name: 'crew',
    factoryMethod: 'createTheCrew',
    file: 'crew.json',
    settings: { defaultCardinality: 'list', firstId: 27 },
    variables: {
      creator: 'marko',
      lastModified: 2014,
      comment: 'this graph was created to provide examples and test coverage for tinkerpop3 api advances',
    },
  },
  {
    name: 'kitchen-sink',
    factoryMethod: 'createKitchenSink',
    file: 'kitchen-sink.json',
    settings: { firstId: 3 },
  },
  { name: 'grateful-dead', factoryMethod: 'createGratefulDead', file: 'grateful-dead.json.gz' },
  { name: 'air-routes', factoryMethod: 'createAirRoutes', file: 'air-routes.json.gz' },
];

export function findSample(name: string): Sample | undefined {
  return SAMPLES.find((sample) => sample.name === name);
}
