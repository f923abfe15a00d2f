/** Every step and source option, declared once in steps/. Argument checking, completion and help all read this. */

import { COMPUTER_STEPS } from './steps/computer.ts';
import type { Declaration, Declarations } from './steps/declaration.ts';
import { FILTER_STEPS } from './steps/filter.ts';
import { GRAPH_STEPS } from './steps/graph.ts';
import { MAP_STEPS } from './steps/map.ts';
import { MODULATOR_STEPS } from './steps/modulator.ts';
import { REDUCE_STEPS } from './steps/reduce.ts';
import { OPTIONS_OF_SOURCE } from './steps/source-options.ts';
import { VALUE_STEPS } from './steps/value.ts';
import { WRITE_STEPS } from './steps/write.ts';

/** As much as it takes to check a call. */
export interface Signature {
  readonly forms: readonly string[];
  readonly help: string;
}

export type StepSignature = Declaration & Required<Pick<Declaration, 'forms' | 'flow'>>;

function table(...groups: Declarations[]): ReadonlyMap<string, StepSignature> {
  const declared = groups.flatMap((group) => Object.entries(group));
  return new Map(
    declared.map(([name, declaration]) => [name, { forms: [''], flow: 'any -> same', ...declaration }]),
  );
}

export const STEPS = table(
  GRAPH_STEPS,
  FILTER_STEPS,
  MAP_STEPS,
  REDUCE_STEPS,
  WRITE_STEPS,
  VALUE_STEPS,
  COMPUTER_STEPS,
  MODULATOR_STEPS,
);

export const SOURCE_OPTIONS = table(OPTIONS_OF_SOURCE);

/** The steps that a traversal source can begin with. */
export const START_STEPS: ReadonlySet<string> = new Set([
  'V',
  'E',
  'addV',
  'addE',
  'mergeV',
  'mergeE',
  'inject',
  'union',
  'call',
  'io',
]);

/** The steps that change the graph. */
export const WRITING_STEPS: ReadonlySet<string> = new Set([
  'addV',
  'addE',
  'mergeV',
  'mergeE',
  'property',
  'drop',
  'read',
]);
