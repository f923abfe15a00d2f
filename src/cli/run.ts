import { fstatSync, writeSync } from 'node:fs';
import { ExitStatus } from '../shell/exit-status.ts';
import { terminalSize } from '../terminal/size.ts';
import { readCommandLine } from './flags.ts';
import type { Reply, Request, Terminals } from './messages.ts';
import type { ShellThread } from './shell-thread.ts';

/** Input that is this late counts as not ready. */
const PAUSE_MILLISECONDS = 50;
/** How long a statement gets to stop by itself after Ctrl-C. */
const GRACE_MILLISECONDS = 1000;

/** Looks at the descriptors first, as making Node's streams costs start-up time. */
function findTerminals(): Terminals {
  const isDevice = (descriptor: number) => fstatSync(descriptor).isCharacterDevice();
  const output = isDevice(1) && process.stdout.isTTY === true;

  return {
    input: output && isDevice(0) && process.stdin.isTTY === true,
    output,
    error: isDevice(2) && process.stderr.isTTY === true,
  };
}

/** Gives a function that ends the arrangement. */
function stopOnInterrupt(thread: ShellThread, isWaitingForInput: () => boolean): () => void {
  const stop = () => {
    if (isWaitingForInput()) process.exit(ExitStatus.interrupted);

    thread.interrupt();
    // A worker that is stuck in a system call would keep process.exit() waiting too.
    setTimeout(() => process.kill(process.pid, 'SIGINT'), GRACE_MILLISECONDS);
  };
  process.once('SIGINT', stop);
  return () => process.off('SIGINT', stop);
}

/** A signal is how a server is meant to end. A second one does not wait for a graph to be saved. */
async function serveUntilStopped(thread: ShellThread): Promise<number> {
  await new Promise<void>((resolve) => {
    const stop = () => {
      process.off('SIGINT', stop).off('SIGTERM', stop);
      resolve();
    };
    process.on('SIGINT', stop).on('SIGTERM', stop);
  });

  thread.interrupt();
  return (await thread.send({ kind: 'stop serving' })).status;
}

async function runWithoutPrompt(thread: ShellThread): Promise<number> {
  let isWaiting = false;
  const leaveInterrupts = stopOnInterrupt(thread, () => isWaiting);

  let reply: Reply = await thread.send({ kind: 'run inputs' });
  let chunks: AsyncIterator<Buffer, undefined> | undefined;

  while (reply.next === 'standard input') {
    chunks ??= process.stdin[Symbol.asyncIterator]();
    const arriving = chunks.next();
    if (!fstatSync(0).isFile() && (await isLate(arriving)))
      reply = await thread.send({ kind: 'input paused' });
    if (reply.next !== 'standard input') break;

    isWaiting = true;
    const { value: bytes } = await arriving;
    isWaiting = false;
    reply = await thread.send(bytes ? { kind: 'input', bytes } : { kind: 'input ended' });
  }
  if (reply.next !== 'clients') return reply.status;

  const stopped = serveUntilStopped(thread);
  leaveInterrupts();
  return stopped;
}

function isLate(arriving: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve, reject) => {
    // On a busy machine the timer may be due before waiting input has been polled for.
    const timer = setTimeout(() => setImmediate(resolve, true), PAUSE_MILLISECONDS);
    arriving.then(() => resolve(false), reject).finally(() => clearTimeout(timer));
  });
}

async function runAtPrompt(thread: ShellThread, first: Reply): Promise<number> {
  const { Prompt } = await import('../terminal/prompt.ts');
  let { status } = first;

  const send = async (request: Request) => {
    const reply = await thread.send(request);
    status = reply.status;
    return reply.prompt;
  };
  const prompt = new Prompt({
    start: () => send({ kind: 'run inputs' }),
    run: (text) => send({ kind: 'typed', text }),
    interrupt: () => thread.interrupt(),
  });

  thread.listener = prompt;
  await prompt.run(first.prompt);
  return status;
}

/** Does what the command line asks, and gives the exit status. */
export async function run(thread: ShellThread, words: readonly string[]): Promise<number> {
  const invocation = readCommandLine(words);
  const terminals = findTerminals();

  if (terminals.output || terminals.error) {
    const stream = terminals.output ? process.stdout : process.stderr;
    const report = () => thread.resize(...terminalSize(stream));
    stream.on('resize', report);
    report();
  }

  try {
    const reply = await thread.send({ kind: 'start', invocation, terminals });
    if (reply.status !== ExitStatus.ok) return reply.status;
    return await (reply.next === 'prompt' ? runAtPrompt(thread, reply) : runWithoutPrompt(thread));
  } catch (error) {
    writeSync(2, `error: ${error instanceof Error ? error.message : error}\n`);
    return ExitStatus.failed;
  }
}
