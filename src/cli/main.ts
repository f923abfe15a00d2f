import { ShellThread } from './shell-thread.ts';

// The worker takes longest to load, so it starts before anything else is so much as imported.
const thread = new ShellThread();

const { run } = await import('./run.ts');
process.exit(await run(thread, process.argv.slice(2)));
