import { QueryError } from '../../values/errors.ts';
import { type Command, wordsOf } from '../commands/command.ts';
import { flagName, readWords } from '../flag-table.ts';
import type { Shell } from '../shell.ts';
import { SERVE_FLAGS, type ServeFlags } from './flags.ts';

function serve({ serving, display }: Shell, argument: string): void {
  if (argument === 'stop') {
    serving.stop();
    display.tell('The server has stopped');
    return;
  }
  if (argument === '' && serving.server) {
    display.print(`listening on ${serving.server.url}\n`);
    return;
  }

  const { flags, others } = readWords<ServeFlags>(':serve', SERVE_FLAGS, wordsOf(argument));
  const port = /^\d+$/.test(others[0]) ? Number(others.shift()) : flags.port;
  if (others.length > 0)
    throw new QueryError(`:serve does not know '${others[0]}'`, { hint: 'it takes a port, flags, or stop' });
  serving.start({ ...flags, port });
}

export const serveCommand: Command = {
  name: ':serve',
  usage: '[PORT|stop]',
  summary: 'Share the graph with drivers, as a Gremlin server',
  details:
    'Clients are answered between your statements, and every traversal source in a variable is an alias. ' +
    `It takes the flags that gremsh serve --help explains: ${Object.keys(SERVE_FLAGS).map(flagName).join(', ')}.`,
  takes: ['stop', ...Object.keys(SERVE_FLAGS).map(flagName)],
  run: serve,
};
