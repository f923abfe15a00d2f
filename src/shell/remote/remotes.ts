import type { Client } from '../../remote/client.ts';
import { RemoteTarget } from '../../remote/remote-target.ts';
import { Server } from '../../remote/server.ts';
import { type ConnectionSettings, usesTls } from '../../remote/settings.ts';
import { TraversalSource } from '../../script/gremlin/traversal.ts';
import { addressesOf } from '../../script/remote/cluster.ts';
import { RESULT } from '../../script/remote/results.ts';
import { remoteTargetOf } from '../../script/remote/sources.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { long } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import type { Shell } from '../shell.ts';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** Where `:>` sends scripts: one entry of `:remote list`. */
export class Remote {
  /** In place of the connection's own. */
  aliases: ValueMap | undefined = undefined;
  timeoutMillis = 0;

  constructor(readonly client: Client) {}

  get sessionText(): string {
    const { session } = this.client;
    return session ? `-[${session.id}]` : '';
  }

  toString(): string {
    return `Gremlin Server - [${addressesOf(this.client.server)}]${this.sessionText}`;
  }
}

/** A shell's connections to servers. */
export class Remotes {
  readonly all: Remote[] = [];
  position = 0;
  /** Whether every statement goes to the current remote, as after `:remote console`. */
  sendsEverything = false;
  /** A run with no prompt may still have a terminal to ask for a password at. */
  askSecret: ((prompt: string) => string | undefined) | undefined;

  private readonly servers = new Set<Server>();
  /** What `:connect` made, and the `g` that it took the place of. */
  private connected: { remote: Remote; target: RemoteTarget; g: Value | undefined } | undefined = undefined;

  constructor(private readonly shell: Shell) {
    const { user } = shell;
    this.askSecret = user && ((prompt) => user.askSecret(prompt));
  }

  get current(): Remote {
    const remote = this.all[this.position];
    if (remote) return remote;
    throw new QueryError('there is no remote', {
      hint: ':connect URL or :remote connect tinkerpop.server FILE adds one',
    });
  }

  /** The server behind `g`, or failing that the one of `:connect`. */
  get target(): RemoteTarget | undefined {
    return remoteTargetOf(this.shell.interpreter.variables.get('g')) ?? this.connected?.target;
  }

  openServer(settings: ConnectionSettings): Server {
    const { display, serving } = this.shell;
    serving.refuseOwnAddress(settings.url);
    if (settings.user && !usesTls(settings.url) && !LOOPBACK.test(new URL(settings.url).hostname))
      display.warn(`the password goes to ${settings.url} unencrypted, as it does not use TLS`);

    const server = new Server(settings, {
      note: (message) => display.note(message),
      askPassword: (prompt) => this.askSecret?.(prompt),
    });
    this.servers.add(server);
    return server;
  }

  /** Makes `g` the server's graph. If that fails, everything stays as it was. */
  connect(settings: ConnectionSettings): void {
    const server = this.openServer(settings).connect();
    const client = server.client(settings.session ? 'manual' : undefined).open();
    const { variables } = this.shell.interpreter;

    if (this.connected) this.disconnect();
    const target = new RemoteTarget(client);
    this.connected = { remote: this.add(client), target, g: variables.get('g') };
    variables.set('g', new TraversalSource(target));

    if (settings.session && server.link.terms.vendor.name === 'neptune')
      this.shell.display.note(
        "note: Neptune commits a session's scripts when it closes, and one failure rolls them all back",
      );
  }

  disconnect(): void {
    if (!this.connected)
      throw new QueryError('there is no connection to close', { hint: ':connect URL makes one' });
    this.remove(this.connected.remote);
  }

  add(client: Client): Remote {
    const remote = new Remote(client);
    this.position = this.all.push(remote) - 1;
    return remote;
  }

  remove(remote: Remote): void {
    const { current, connected } = this;
    this.all.splice(this.all.indexOf(remote), 1);
    this.position = Math.max(0, remote === current ? this.position - 1 : this.all.indexOf(current));
    if (remote === current) this.sendsEverything = false;

    if (remote === connected?.remote) {
      const { variables } = this.shell.interpreter;
      const g = variables.get('g');
      if (remoteTargetOf(g)?.client.server === remote.client.server) variables.set('g', connected.g ?? null);
      this.connected = undefined;
    }

    remote.client.close();
    if (!this.all.some(({ client }) => client.server === remote.client.server)) remote.client.server.close();
  }

  /** Runs a script on the current remote, and keeps its results in the variable `result`. */
  submit(script: string): Value[] {
    const { client, aliases, timeoutMillis } = this.current;
    const options = ValueMap.of(timeoutMillis > 0 ? [['evaluationTimeout', long(timeoutMillis)]] : []);

    const results = client.submit(script, { aliases, options }).toList();
    this.shell.interpreter.variables.set(
      'result',
      results.map((value) => RESULT.wrap(value)),
    );
    return results;
  }

  /** Rolls back what is uncommitted, and ends the sessions. */
  close(): void {
    for (const server of this.servers) server.close();
  }
}
