/** The part of the scripts' library that is about servers. */
import type { ClassDefinition, MethodTable } from '../methods.ts';
import { clientClasses, clientTables } from './client.ts';
import { builderTable, clusterClasses } from './cluster.ts';
import { resultTables } from './results.ts';
import { connectionClass, sourceTables } from './sources.ts';
import { transactionTable } from './transaction.ts';
import { geoshapeTable, vendorClasses } from './vendor-names.ts';

export { vendorFunctions as REMOTE_FUNCTIONS } from './vendor-names.ts';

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
  ...vendorClasses,
];
