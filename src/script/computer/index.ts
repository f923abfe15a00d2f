/** The Java side of the graph computer. */
import { ConnectedComponent, PageRank, PeerPressure, ShortestPath } from '../../bytecode/options.ts';
import type { ClassDefinition, MethodTable } from '../methods.ts';
import { BUILDABLES } from './builders.ts';
import { computerClasses, computerMethods, graphComputerMethods } from './computers.ts';
import { computerFeatureMethods } from './features.ts';
import { resultTables } from './results.ts';

export const COMPUTER_TABLES: readonly MethodTable[] = [
  computerMethods,
  graphComputerMethods,
  computerFeatureMethods,
  ...resultTables,
  ...BUILDABLES.map(({ table }) => table),
];

export const COMPUTER_CLASSES: readonly ClassDefinition[] = [
  ...computerClasses,
  ...BUILDABLES.map(({ definition }) => definition),
  { name: 'PageRank', constants: PageRank },
  { name: 'PeerPressure', constants: PeerPressure },
  { name: 'ConnectedComponent', constants: ConnectedComponent },
  { name: 'ShortestPath', constants: ShortestPath },
];
