/** The thread in which statements run, synchronously. */

import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { errorText } from '../render/errors.ts';
import { PIPE } from '../render/look.ts';
import type { Catalog } from '../shell/completion/catalog.ts';
import { CatalogKeeper } from '../shell/completion/catalog-keeper.ts';
import { ExitStatus } from '../shell/exit-status.ts';
import type { Screen } from '../shell/output.ts';
import { Shell } from '../shell/shell.ts';
import { readSecret } from '../terminal/secret.ts';
import { watchInterruptFlag } from '../values/interrupt.ts';
import type { Invocation } from './flags.ts';
import { type Inputs, inputsOf } from './inputs.ts';
import { Cell, type Request, type Terminals, type WorkerMessage, type WorkerSetup } from './messages.ts';
import { awaitsStatements, Session } from './session.ts';
import { StreamOutput } from './stream-output.ts';
import { TerminalLink } from './terminal-link.ts';

const setup: WorkerSetup = workerData;
const port = parentPort as MessagePort;
const send = (message: WorkerMessage) => port.postMessage(message);

function screenOf(hasColour: boolean): Screen {
  return {
    hasColour,
    get columns() {
      return Atomics.load(setup.cells, Cell.columns);
    },
    get rows() {
      return Atomics.load(setup.cells, Cell.rows);
    },
  };
}

function checkedInputs(invocation: Invocation): Inputs {
  try {
    return inputsOf(invocation);
  } catch (error) {
    new StreamOutput(undefined, undefined).writeError(`${errorText(error, PIPE)}\n`);
    return process.exit(ExitStatus.usage);
  }
}

function startSession(invocation: Invocation, terminals: Terminals): Session {
  const inputs = checkedInputs(invocation);
  const screen = screenOf(invocation.wantsColour);
  const screens = [terminals.output ? screen : undefined, terminals.error ? screen : undefined] as const;

  const hasPrompt = terminals.input && awaitsStatements(invocation, inputs);
  const link = hasPrompt ? new TerminalLink(port, setup, ...screens) : undefined;
  const shell = new Shell(link ?? new StreamOutput(...screens), invocation, link);
  if (!link && (terminals.error || terminals.input)) shell.remotes.askSecret = readSecret;
  return new Session(shell, invocation, inputs);
}

watchInterruptFlag(setup.cells.subarray(Cell.interrupt));

const catalogs = new CatalogKeeper();
let session: Session;

/** The prompt is already back, and the user typing, while this is gathered. */
function catalogChanges(): Partial<Catalog> {
  try {
    return catalogs.changes(session.shell);
  } catch (error) {
    // Completion goes on with what it had.
    session.shell.lastError ??= error;
    return {};
  }
}

const SAMPLE_POLL_MILLISECONDS = 25;
const SERVING_POLL_MILLISECONDS = 250;
let sampleTimer: NodeJS.Timeout | undefined;

/** Keeps the schema coming while the user types, from a server or from clients' writes. No statement waits for it. */
function followSample(): void {
  const { isSampling, schema } = catalogs.advance(session.shell);
  if (schema) send({ kind: 'schema', schema });
  if (isSampling) sampleTimer = setTimeout(followSample, SAMPLE_POLL_MILLISECONDS);
  else if (session.shell.serving.server) sampleTimer = setTimeout(followSample, SERVING_POLL_MILLISECONDS);
}

port.on('message', async (request: Request) => {
  if (request.kind === 'start') session = startSession(request.invocation, request.terminals);

  // The flag has stopped the client's request that was running.
  if (request.kind === 'stop serving') Atomics.store(setup.cells, Cell.interrupt, 0);

  clearTimeout(sampleTimer);
  session.handle(request);
  await session.shell.serving.starting;

  const reply = session.reply();
  if (reply.next === 'nowhere') session.shell.remotes.close();

  const isBackAtPrompt = reply.prompt && request.kind !== 'start';
  if (isBackAtPrompt) Atomics.store(setup.cells, Cell.interrupt, 0);

  send(reply);
  if (!isBackAtPrompt) return;

  send({ kind: 'catalog', catalog: catalogChanges() });
  followSample();
});
