/** The part of the scripts' library that is about Gremlin and graphs. */

import { isPredicate } from '../../bytecode/predicate.ts';
import type { Value } from '../../values/value.ts';
import { COMPUTER_CLASSES, COMPUTER_TABLES } from '../computer/index.ts';
import { sugarClasses } from '../extensions/sugar.ts';
import type { ClassDefinition, MethodTable, StaticMethod } from '../methods.ts';
import { credentialMethods } from './credentials.ts';
import { graphMethods } from './graph-methods.ts';
import { bindingsMethods, helperClasses } from './helper-classes.ts';
import { bytecodeMethods, instructionMethods } from './process/bytecode-methods.ts';
import { listenerClasses } from './process/listeners.ts';
import { literalConstants, literalFunctions } from './process/literals.ts';
import {
  connectiveMethods,
  predicateClasses,
  predicateFunctions,
  predicateMethods,
} from './process/predicate-methods.ts';
import { sideEffectMethods } from './process/side-effect-methods.ts';
import {
  anonymousSourceMethods,
  graphSourceMethods,
  sourceClasses,
  sourceFunctions,
  sourceMethods,
} from './process/source-methods.ts';
import { anonymousSteps } from './process/steps.ts';
import { builderMethods, strategyClasses, strategyMethods } from './process/strategies.ts';
import { cardinalityFunctions, tokenClasses, tokenConstants, tokenMethods } from './process/token-methods.ts';
import { traversalMethods } from './process/traversal-methods.ts';
import { bulkSetClass, bulkSetMethods } from './results/bulk-set-methods.ts';
import { optionalClass, optionalMethods } from './results/optional.ts';
import { pathMethods } from './results/path-methods.ts';
import {
  explanationMethods,
  metricsClass,
  metricsMethods,
  traversalMetricsMethods,
} from './results/report-methods.ts';
import { traverserMethods } from './results/traverser-methods.ts';
import { treeClass, treeMethods } from './results/tree-methods.ts';
import { configurationClasses, configurationMethods } from './structure/configuration.ts';
import { edgeMethods, elementMethods, vertexMethods } from './structure/element-methods.ts';
import { featureListMethods, featureSetMethods } from './structure/feature-methods.ts';
import { describeGraph, graphClasses } from './structure/graph-classes.ts';
import { emptyPropertyMethods, propertyMethods } from './structure/property-methods.ts';
import { registryMethods, serviceClasses, serviceFactoryMethods } from './structure/service-methods.ts';
import { transactionClasses, transactionMethods } from './structure/transaction-methods.ts';
import { variableMethods } from './structure/variable-methods.ts';

/** Where a value matches two, the more special table comes first. */
export const GREMLIN_TABLES: readonly MethodTable[] = [
  traversalMethods,
  sourceMethods,
  traverserMethods,
  vertexMethods,
  edgeMethods,
  propertyMethods,
  elementMethods,
  emptyPropertyMethods,
  connectiveMethods,
  predicateMethods,
  tokenMethods,
  pathMethods,
  treeMethods,
  bulkSetMethods,
  optionalMethods,
  graphSourceMethods,
  graphMethods,
  variableMethods,
  featureListMethods,
  featureSetMethods,
  configurationMethods,
  transactionMethods,
  registryMethods,
  serviceFactoryMethods,
  anonymousSourceMethods,
  ...COMPUTER_TABLES,
  builderMethods,
  strategyMethods,
  sideEffectMethods,
  bytecodeMethods,
  instructionMethods,
  explanationMethods,
  traversalMetricsMethods,
  metricsMethods,
  bindingsMethods,
  credentialMethods,
];

export const GREMLIN_CLASSES: readonly ClassDefinition[] = [
  { name: '__', methods: anonymousSteps },
  ...sourceClasses,
  ...predicateClasses,
  ...tokenClasses,
  ...strategyClasses,
  ...COMPUTER_CLASSES,
  ...listenerClasses,
  ...helperClasses,
  ...graphClasses,
  ...configurationClasses,
  ...transactionClasses,
  ...serviceClasses,
  ...sugarClasses,
  optionalClass,
  treeClass,
  metricsClass,
  bulkSetClass,
];

export const GREMLIN_FUNCTIONS: Record<string, StaticMethod> = {
  ...anonymousSteps,
  ...predicateFunctions,
  ...cardinalityFunctions,
  ...literalFunctions,
  ...sourceFunctions,
  not: (args, site) => (isPredicate(args[0]) ? predicateFunctions : anonymousSteps).not(args, site),
  describeGraph,
};

export const GREMLIN_CONSTANTS: Record<string, Value> = { ...tokenConstants, ...literalConstants };
