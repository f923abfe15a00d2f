import { oneLine } from '../../render/cells.ts';
import { counted, durationText } from '../../render/quantities.ts';
import type { LogEntry, ServerOptions } from '../../server/options.ts';
import { type RunningServer, startServer } from '../../server/server.ts';
import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import type { Shell } from '../shell.ts';
import { graphIn } from '../undo-log.ts';
import type { ServeFlags } from './flags.ts';
import { settingsOf } from './settings.ts';

const THIS_MACHINE = /^(localhost|127\.[\d.]+|0\.0\.0\.0|\[::1?\])$/;

function logLine({ gremlin, bindings, milliseconds, results, failure }: LogEntry): string {
  const clock = new Date().toTimeString().slice(0, 8);
  const outcome = failure === undefined ? counted(results, 'result') : `failed: ${failure}`;
  const remarks = [durationText(milliseconds), outcome, ...(bindings ? [`with ${bindings}`] : [])];
  return oneLine(`${clock}  ${gremlin}  // ${remarks.join(', ')}`);
}

const withGraphs = (variables: ReadonlyMap<string, Value>) =>
  new Map([...variables].filter(([, value]) => graphIn(value)));

/** A shell's own server. It runs in the shell's thread, so it answers between statements. */
export class Serving {
  server: RunningServer | undefined = undefined;
  /** Sockets open only once the thread is idle, so whoever runs the shell waits for this before going on. */
  starting: Promise<void> | undefined = undefined;

  private shared: ReadonlyMap<string, Value> = new Map();

  constructor(private readonly shell: Shell) {}

  start(flags: ServeFlags, more: Partial<ServerOptions> = {}): void {
    const { shell } = this;
    const { display } = shell;
    if (this.server || this.starting)
      throw new QueryError('the server is running', { hint: ':serve stop ends it' });

    this.shared = withGraphs(more.variables ?? shell.interpreter.variables);
    if (this.shared.size === 0)
      throw new QueryError('there is no graph in this process to serve', {
        hint: ':pull copies one from a server',
      });

    const log = (entry: LogEntry) => {
      display.print(`${logLine(entry)}\n`);
      display.flush();
    };
    const options: ServerOptions = {
      ...settingsOf(flags, shell),
      ...more,
      variables: this.shared,
      onRequest: flags.log ? log : undefined,
      // An undo would take back a client's writes along with the user's own.
      onWrite: () => shell.undoLog.clear(),
    };

    this.starting = startServer(options)
      .then((server) => shell.attempt(() => this.announce(server, options)))
      .catch((error) =>
        shell.attempt(() => {
          throw error;
        }),
      )
      .finally(() => {
        this.starting = undefined;
      });
  }

  stop(): void {
    if (!this.server) throw new QueryError('the server is not running', { hint: ':serve starts it' });

    void this.server.close();
    this.server = undefined;
  }

  /** Call it after a statement, which may have given `g` another graph. */
  followVariables(): void {
    const now = this.server && withGraphs(this.shell.interpreter.variables);
    const isSame =
      now?.size === this.shared.size && [...now].every(([name, value]) => this.shared.get(name) === value);
    if (!now || isSame) return;

    this.shared = now;
    this.server?.share(now);
  }

  /** The statement would wait for the server, and the server for the statement. */
  refuseOwnAddress(url: string): void {
    const { hostname, port } = new URL(url);
    if (Number(port) !== this.server?.port || !THIS_MACHINE.test(hostname)) return;

    throw new QueryError('this shell cannot connect to its own server', {
      hint: 'its graphs are right here; connect from another terminal',
    });
  }

  private announce(server: RunningServer, { credentials, tls, isReadOnly }: ServerOptions): void {
    const { display } = this.shell;
    this.server = server;

    if (server.isExposed && !credentials)
      display.warn(
        `anyone who can reach this machine can ${isReadOnly ? 'read' : 'read and change'} the graph, with no login; --credentials asks for one`,
      );
    else if (server.isExposed && !tls)
      display.warn('passwords cross the network unencrypted; --cert turns on TLS');

    display.print(`listening on ${server.url}\n`);
    if (server.aliases.join() !== 'g') display.tell(`The aliases are ${server.aliases.join(', ')}.`);
  }
}
