/** Everything that scripts can name. */

import type { Value } from '../../values/value.ts';
import { FILE_CLASSES, FILE_CONSTANTS, FILE_FUNCTIONS, FILE_TABLES } from '../files/index.ts';
import { GREMLIN_CLASSES, GREMLIN_CONSTANTS, GREMLIN_FUNCTIONS, GREMLIN_TABLES } from '../gremlin/index.ts';
import type { ClassDefinition, MethodTable, StaticMethod } from '../methods.ts';
import { REMOTE_CLASSES, REMOTE_FUNCTIONS, REMOTE_TABLES } from '../remote/index.ts';
import { KNOWN_CLASSES } from '../runtime/packages.ts';
import { translationClasses, translationTables } from '../translators/gremlin-translator.ts';
import { scriptTranslatorClasses, scriptTranslatorTables } from '../translators/script-translators.ts';
import { bigIntegerMethods, decimalMethods } from './big-numbers.ts';
import { bindingMethods } from './binding.ts';
import { binaryMethods, byteClasses, encodedTextMethods } from './bytes.ts';
import { characterClass, characterMethods } from './characters.ts';
import { closureMethods } from './closures.ts';
import { collectionClasses } from './collection-classes.ts';
import { combiningMethods } from './combinations.ts';
import { counterClasses, counterMethods } from './counters.ts';
import { dateClasses, dateFormatMethods, dateMethods, zoneMethods } from './dates.ts';
import { decimalFormatClass, decimalFormatMethods } from './decimal-format.ts';
import { durationClasses, durationMethods, timeUnitMethods } from './durations.ts';
import { fileClasses, fileMethods } from './files.ts';
import { iteratorMethods } from './iterators.ts';
import { jsonBuilderMethods, jsonClasses, slurperMethods } from './json.ts';
import { metered } from './limits.ts';
import { listMethods, positionMethods } from './lists.ts';
import { entryMethods, mapMethods, sortedMapMethods } from './maps.ts';
import { mathClass } from './math.ts';
import { numberClasses } from './number-classes.ts';
import { numberMethods } from './numbers.ts';
import { booleanMethods, classMethods, exceptionMethods, objectClasses, objectMethods } from './objects.ts';
import { matcherMethods, patternClasses, patternMethods, textSearchMethods } from './patterns.ts';
import { priorityQueueClass, priorityQueueMethods } from './priority-queue.ts';
import { randomClasses, randomMethods, uuidMethods } from './random.ts';
import { rangeMethods } from './ranges.ts';
import { readerMethods } from './readers.ts';
import { reshapingMethods } from './reshaping.ts';
import { sequenceMethods } from './sequences.ts';
import { setMethods, sortedSetMethods } from './sets.ts';
import { streamClasses, streamMethods, streamSourceMethods } from './streams.ts';
import { appendingMethods, builderClasses, builderMethods } from './string-builder.ts';
import { stringClass, stringMethods } from './strings.ts';
import { systemClasses, systemFunctions, writerMethods } from './system.ts';
import { chronoUnitMethods, timeClasses, timeMethods } from './times.ts';

/** The more special a table, the earlier it comes. */
export const GROOVY_TABLES: readonly MethodTable[] = [
  stringMethods,
  textSearchMethods,
  encodedTextMethods,
  appendingMethods,
  builderMethods,
  characterMethods,

  decimalMethods,
  bigIntegerMethods,
  numberMethods,
  decimalFormatMethods,
  booleanMethods,
  counterMethods,

  streamMethods,
  sortedMapMethods,
  mapMethods,
  entryMethods,
  listMethods,
  positionMethods,
  sortedSetMethods,
  setMethods,
  rangeMethods,
  iteratorMethods,
  matcherMethods,
  priorityQueueMethods,
  streamSourceMethods,
  combiningMethods,
  reshapingMethods,
  sequenceMethods,

  dateMethods,
  timeMethods,
  durationMethods,
  dateFormatMethods,
  zoneMethods,
  chronoUnitMethods,
  timeUnitMethods,

  fileMethods,
  readerMethods,
  writerMethods,
  binaryMethods,
  slurperMethods,
  jsonBuilderMethods,

  closureMethods,
  patternMethods,
  randomMethods,
  uuidMethods,
  classMethods,
  exceptionMethods,
  bindingMethods,
  objectMethods,
].map(metered);

/** A value has the methods of every table that matches it; the first with a name wins. */
export const METHOD_TABLES: readonly MethodTable[] = [
  ...GREMLIN_TABLES,
  ...REMOTE_TABLES,
  ...scriptTranslatorTables,
  ...translationTables,
  ...FILE_TABLES,
  ...GROOVY_TABLES,
];

/** Of two definitions with one name, the later counts. */
const DEFINITIONS: ClassDefinition[] = [
  ...KNOWN_CLASSES.map((name) => ({ name })),
  ...[stringClass, characterClass, mathClass, priorityQueueClass, decimalFormatClass],
  ...streamClasses,
  ...objectClasses,
  ...numberClasses,
  ...builderClasses,
  ...patternClasses,
  ...collectionClasses,
  ...counterClasses,
  ...randomClasses,
  ...dateClasses,
  ...timeClasses,
  ...durationClasses,
  ...systemClasses,
  ...fileClasses,
  ...byteClasses,
  ...jsonClasses,
  ...FILE_CLASSES,
  ...GREMLIN_CLASSES,
  ...REMOTE_CLASSES,
  ...scriptTranslatorClasses,
  ...translationClasses,
];

export const CLASSES: ReadonlyMap<string, ClassDefinition> = new Map(
  DEFINITIONS.map((definition) => [definition.name, definition]),
);

export const FUNCTIONS: ReadonlyMap<string, StaticMethod> = new Map(
  Object.entries({ ...systemFunctions, ...FILE_FUNCTIONS, ...GREMLIN_FUNCTIONS, ...REMOTE_FUNCTIONS }),
);

export const CONSTANTS: ReadonlyMap<string, Value> = new Map(
  Object.entries({ ...FILE_CONSTANTS, ...GREMLIN_CONSTANTS }),
);
