import { ShellThread } from './shell-thread.ts';

// The worker takes longest to load, so it starts before anything else is so much as imported.
const thread = new ShellThread();

import('./run.ts').then(async ({ run }) => process.exit(await run(thread, process.argv.slice(2))));
