/** The part of the scripts' library that reads and writes graph files. */
import type { Value } from '../../values/value.ts';
import type { ClassDefinition, MethodTable, StaticMethod } from '../methods.ts';
import { extensionMethods, formatBuilderMethods, formatClasses, formatFunctions } from './format-objects.ts';
import { graphFactoryClass } from './graph-factory.ts';
import { graphIoTables } from './graph-io.ts';
import { mapperTables } from './mappers.ts';
import { Storage, storageMethods } from './storage.ts';
import { streamClasses, streamTables } from './streams.ts';

/** They come before Groovy's tables, as they give files their streams. */
export const FILE_TABLES: readonly MethodTable[] = [
  ...graphIoTables,
  ...mapperTables,
  ...streamTables,
  formatBuilderMethods,
  extensionMethods,
  storageMethods,
];

export const FILE_CLASSES: readonly ClassDefinition[] = [
  ...formatClasses,
  ...streamClasses,
  graphFactoryClass,
];
export const FILE_FUNCTIONS: Record<string, StaticMethod> = formatFunctions;
export const FILE_CONSTANTS: Record<string, Value> = { fs: new Storage() };
