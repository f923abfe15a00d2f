/** Tells the command line's inputs apart: a sample, graph files, a server and scripts. */

import { closeSync, existsSync, openSync, readSync, statSync } from 'node:fs';
import { similarFileHint, withFile } from '../formats/file-errors.ts';
import { formatOfName } from '../formats/graph-files.ts';
import { filesBehind } from '../formats/read-graph.ts';
import { findSample, SAMPLES, type Sample } from '../formats/sample-list.ts';
import { type ConnectionSettings, isServerUrl } from '../remote/settings.ts';
import { flagName, flagsIn } from '../shell/flag-table.ts';
import { connectionFlagsIn } from '../shell/remote/flags.ts';
import { savedConnections, settingsFor } from '../shell/remote/named-connections.ts';
import { SERVE_FLAGS, type ServeFlags } from '../shell/serving/flags.ts';
import { FileError, QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';
import type { Invocation } from './flags.ts';
import { adviceOnInput } from './usage-advice.ts';

export interface Inputs {
  readonly sample: Sample | undefined;
  readonly graphFiles: readonly string[];
  readonly server: ConnectionSettings | undefined;
  /** The flags of `gremsh serve`. */
  readonly serve?: ServeFlags;
  readonly scripts: readonly string[];
  /** A `-` asks for standard input to run after the rest. */
  readonly wantsStandardInput: boolean;
}

const SCRIPT_NAME = /\.(groovy|gremlin|grem|gvy|gy|gsh)$/i;
/** No graph, but it is the graph reader that can say what to do with one. */
const SPREADSHEET_NAME = /\.(xls[xmb]?|ods|numbers|zip)$/i;
/** XML, JSON, gzip, Gryo, or the header of a CSV file, after any byte-order mark. */
const GRAPH_START = /^(ï»¿)?\s*(<|\{\s*"|.\x8b|gio|"?(~?id|~?from|source)"?\s*[,;\t])/i;

function isGraphFile(path: string): boolean {
  if (formatOfName(path) || SPREADSHEET_NAME.test(path) || statSync(path).isDirectory()) return true;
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
  const advice = adviceOnInput(input);
  if (advice) return new FileError(`there is no sample or file ${input}`, { hint: advice });

  if (/[./\\]/.test(input))
    return new FileError(`there is no file ${input}`, { hint: similarFileHint(input) });

  const names = SAMPLES.map(({ name }) => name);
  const hint = didYouMean(input, names) ?? similarFileHint(input) ?? `the samples are ${names.join(', ')}`;
  return new FileError(`there is no sample or file ${input}`, { hint });
}

/** A saved connection needs its `@` only where a sample or a file has its name. */
function namesServer(input: string): boolean {
  if (isServerUrl(input)) return true;
  if (input === '-' || findSample(input) || existsSync(input)) return false;
  return input.startsWith('@') || (!input.includes('/') && Object.hasOwn(savedConnections(), input));
}

function serverOf(
  places: readonly string[],
  options: Record<string, unknown>,
): ConnectionSettings | undefined {
  const flags = connectionFlagsIn(options);
  if (places.length > 1) throw new QueryError('choose one server');
  if (places.length === 1) return settingsFor(places[0], flags);

  const [stray] = Object.keys(flags);
  if (stray)
    throw new QueryError(`${flagName(stray)} is for a server`, {
      hint: 'give its URL, as in ws://host:8182/gremlin',
    });
  return undefined;
}

function sortInputs(words: readonly string[], connection: Record<string, unknown>): Inputs {
  const places = words.filter(namesServer);
  const server = serverOf(places, connection);
  const inputs = words.filter((word) => !places.includes(word));

  const samples = inputs.flatMap((input) => findSample(input) ?? []);
  if (samples.length > 1)
    throw new QueryError(`choose one sample, not ${samples.map(({ name }) => name).join(' and ')}`);

  const files = inputs.filter((input) => !findSample(input) && input !== '-');
  for (const file of files)
    if (!existsSync(file) && !filesBehind(file).every(existsSync)) throw missing(file);

  const graphFiles = files.filter(isGraphFile);
  const scripts = files.filter((file) => !graphFiles.includes(file));
  return { sample: samples[0], graphFiles, server, scripts, wantsStandardInput: inputs.includes('-') };
}

export function inputsOf({ inputs, connection, serve }: Invocation): Inputs {
  const sorted = sortInputs(inputs, connection);
  if (!serve) return sorted;

  if (sorted.server)
    throw new QueryError('gremsh serve takes a sample or graph files, not a server', {
      hint: '--host and --port say where it listens',
    });
  return { ...sorted, serve: flagsIn<ServeFlags>(SERVE_FLAGS, serve) };
}
