import { Command, Option } from 'commander';
import type { Language } from '../../grammar/tree.ts';
import manifest from '../../package.json' with { type: 'json' };
import { findSample } from '../formats/samples.ts';
import { runPrompt } from '../terminal/prompt.ts';
import type { Request } from './messages.ts';
import { ShellThread } from './shell-thread.ts';

interface Flags {
  readonly command?: string;
  readonly keepGoing?: boolean;
  readonly language: Language;
}

async function* standardInput(): AsyncGenerator<Request> {
  let partial = '';
  for await (const chunk of process.stdin.setEncoding('utf8')) {
    const lines = (partial + chunk).split(/\r?\n/);
    partial = lines.pop() ?? '';
    yield { kind: 'lines', lines, typed: false };
  }
  yield { kind: 'lines', lines: [partial], typed: false };
  yield { kind: 'end of input' };
}

async function run(inputs: string[], flags: Flags): Promise<void> {
  const thread = new ShellThread({ language: flags.language, keepGoing: flags.keepGoing ?? false });
  const requests = inputs.map(
    (input): Request => (findSample(input) ? { kind: 'sample', name: input } : { kind: 'file', path: input }),
  );
  if (flags.command !== undefined) requests.push({ kind: 'text', text: flags.command });

  const sendAll = async (all: Iterable<Request> | AsyncIterable<Request>) => {
    for await (const request of all) {
      const { status, mustStop } = await thread.send(request);
      process.exitCode = status;
      if (mustStop) process.exit();
    }
  };

  process.on('SIGINT', () => process.exit(130));
  await sendAll(requests);
  if (requests.some(({ kind }) => kind !== 'sample')) process.exit();

  if (!process.stdin.isTTY) {
    await sendAll(standardInput());
    process.exit();
  }

  await runPrompt({
    async submit(line) {
      const reply = await thread.send({ kind: 'lines', lines: [line], typed: true });
      return reply.hasExited ? undefined : reply.pendingLines;
    },
    interrupt: () => thread.interrupt(),
    abandon: () => void thread.send({ kind: 'drop pending lines' }),
  });
  process.exit(0);
}

await new Command('gremsh')
  .description('A Gremlin console with no JVM')
  .version(manifest.version)
  .argument('[inputs...]', "a sample's name, and scripts to run on it")
  .option('-c, --command <text>', 'run these statements')
  .option('--keep-going', 'go on after a failed statement')
  .addOption(
    new Option('--language <name>', 'how to read literals')
      .choices(['groovy', 'gremlin-lang'])
      .default('groovy'),
  )
  .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? 0 : 2))
  .action(run)
  .parseAsync();
