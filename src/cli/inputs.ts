/** Tells the command line's inputs apart: a sample, graph files and scripts. */
import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { formatOfName } from '../formats/graph-files.ts';
import { filesBehind } from '../formats/read-graph.ts';
import { findSample, SAMPLES, type Sample } from '../formats/samples.ts';
import { similarFileHint, withFile } from '../shell/files.ts';
import { FileError, QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';

export interface Inputs {
  readonly sample: Sample | undefined;
  readonly graphFiles: readonly string[];
  readonly scripts: readonly string[];
  /** A `-` asks for standard input to run after the rest. */
  readonly wantsStandardInput: boolean;
}

const SCRIPT_NAME = /\.(groovy|gremlin|grem|gvy|gy|gsh)$/i;
/** XML, JSON, gzip, Gryo, or the header of a CSV file, after any byte-order mark. */
const GRAPH_START = /^(ï»¿)?\s*(<|\{\s*"|.\x8b|gio|"?(~?id|~?from|source)"?\s*[,;\t])/i;

function isGraphFile(path: string): boolean {
  if (formatOfName(path) || statSync(path).isDirectory()) return true;
  // A pipe can be read only once, so it is not peeked into.
  if (SCRIPT_NAME.test(path) || !statSync(path).isFile()) return false;

  return withFile('read', path, () => {
    const head = Buffer.alloc(64);
    const file = openSync(path, 'r');
    readSync(file, head);
    closeSync(file);
    return GRAPH_START.test(head.toString('latin1'));
  });
}

function missing(input: string): FileError {
  if (/[./\\]/.test(input))
    return new FileError(`there is no file ${input}`, { hint: similarFileHint(input) });

  const names = SAMPLES.map(({ name }) => name);
  const hint = didYouMean(input, names) ?? similarFileHint(input) ?? `the samples are ${names.join(', ')}`;
  return new FileError(`there is no sample or file ${input}`, { hint });
}

export function sortInputs(inputs: readonly string[]): Inputs {
  const samples = inputs.flatMap((input) => findSample(input) ?? []);
  if (samples.length > 1)
    throw new QueryError(`choose one sample, not ${samples.map(({ name }) => name).join(' and ')}`);

  const files = inputs.filter((input) => !findSample(input) && input !== '-');
  for (const file of files)
    if (!existsSync(file) && !filesBehind(file).every(existsSync)) throw missing(file);

  const graphFiles = files.filter(isGraphFile);
  const scripts = files.filter((file) => !graphFiles.includes(file));
  return { sample: samples[0], graphFiles, scripts, wantsStandardInput: inputs.includes('-') };
}
