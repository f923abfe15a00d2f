import { JavaClass } from './classes.ts';

const TRAVERSAL = 'process.traversal.strategy';
const COMPUTER = 'process.computer.traversal.strategy';

/** Those that are not listed are optimisations. */
const STRATEGIES_BY_PACKAGE = {
  [`${TRAVERSAL}.decoration`]: 'Connective ElementId Event HaltedTraverser Options Partition Seed Subgraph',
  [`${TRAVERSAL}.finalization`]: 'MatchAlgorithm Profile ReferenceElement',
  [`${TRAVERSAL}.verification`]:
    'ComputerVerification EdgeLabelVerification LambdaRestriction ReadOnly ReservedKeysVerification StandardVerification',
  [`${COMPUTER}.decoration`]: 'VertexProgram',
  [`${COMPUTER}.finalization`]: 'ComputerFinalization',
  [`${COMPUTER}.optimization`]: 'GraphFilter MessagePassingReduction',
  [`${COMPUTER}.verification`]: 'VertexProgramRestriction',
  'tinkergraph.process.traversal.strategy.optimization': 'TinkerGraphCount TinkerGraphStep',
};

/** The class by which a Java server knows a strategy. */
export function strategyClass(name: string): JavaClass {
  const [javaPackage] = Object.entries(STRATEGIES_BY_PACKAGE).find(([, names]) =>
    names.split(' ').includes(name.replace(/Strategy$/, '')),
  ) ?? [`${TRAVERSAL}.optimization`];

  return new JavaClass(name, `org.apache.tinkerpop.gremlin.${javaPackage}.${name}`);
}

export function classNamed(qualifiedName: string): JavaClass {
  return new JavaClass(qualifiedName.slice(qualifiedName.lastIndexOf('.') + 1), qualifiedName);
}
