/** The part of the scripts' library that is about servers. */
import type { ClassDefinition, MethodTable } from '../methods.ts';
import { clientClasses, clientTables } from './client.ts';
import { builderTable, clusterClasses } from './cluster.ts';
import { geoshapeTable, janusClasses } from './janusgraph.ts';
import { resultTables } from './results.ts';
import { connectionClass, sourceTables } from './sources.ts';
import { transactionTable } from './transaction.ts';

export { janusFunctions as REMOTE_FUNCTIONS } from './janusgraph.ts';

export const REMOTE_TABLES: readonly MethodTable[] = [
  ...sourceTables,
  ...clientTables,
  ...resultTables,
  builderTable,
  transactionTable,
  geoshapeTable,
];

export const REMOTE_CLASSES: readonly ClassDefinition[] = [
  connectionClass,
  ...clusterClasses,
  ...clientClasses,
  ...janusClasses,
];
