/** The thread in which statements run, synchronously. */
import { parentPort, workerData } from 'node:worker_threads';
import { findSample, openSample } from '../formats/samples.ts';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import { ExitStatus, Shell } from '../shell/shell.ts';
import { StatementReader } from '../shell/statement-reader.ts';
import { watchInterruptFlag } from '../values/interrupt.ts';
import type { Reply, Request, WorkerSetup } from './messages.ts';
import { StreamOutput } from './stream-output.ts';

const setup: WorkerSetup = workerData;
watchInterruptFlag(setup.interruptFlag);

const shell = new Shell(new StreamOutput(), setup.options);
const reader = new StatementReader();
shell.useGraph(new TinkerGraph());

function handle(request: Request): void {
  switch (request.kind) {
    case 'sample': {
      const sample = findSample(request.name);
      if (sample) shell.useGraph(openSample(sample));
      break;
    }
    case 'text':
      shell.runText(request.text);
      break;
    case 'file':
      shell.runFile(request.path);
      break;
    case 'lines':
      if (request.typed) shell.status = ExitStatus.ok;
      for (const line of request.lines) {
        const source = shell.mustStop ? undefined : reader.push(line);
        if (source) shell.run(source);
      }
      break;
    case 'end of input': {
      const rest = reader.finish();
      if (rest) shell.run(rest);
      break;
    }
    case 'drop pending lines':
      reader.finish();
      break;
  }
}

parentPort?.on('message', (request: Request) => {
  shell.attempt(() => handle(request));

  const { status, mustStop, hasExited } = shell;
  parentPort?.postMessage({ status, mustStop, hasExited, pendingLines: reader.pendingLines } satisfies Reply);
});
