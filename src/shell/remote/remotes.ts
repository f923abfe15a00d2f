import { RemoteTarget } from '../../remote/remote-target.ts';
import { Server } from '../../remote/server.ts';
import { type ConnectionSettings, usesTls } from '../../remote/settings.ts';
import { TraversalSource } from '../../script/gremlin/traversal.ts';
import { remoteTargetOf } from '../../script/remote/sources.ts';
import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import type { Shell } from '../shell.ts';
import type { Remote } from './remote.ts';
import { ServerRemote } from './server-remote.ts';

const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

/** A shell's connections to servers. */
export class Remotes {
  readonly all: Remote[] = [];
  position = 0;
  /** Set by `:remote console`. */
  isConsole = false;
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

  /** The server that every statement goes to, if there is one. */
  get console(): ServerRemote | undefined {
    const remote = this.all[this.position];
    return this.isConsole && remote instanceof ServerRemote ? remote : undefined;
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
    this.connected = { remote: this.add(new ServerRemote(client, variables)), target, g: variables.get('g') };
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

  add<Added extends Remote>(remote: Added): Added {
    this.position = this.all.push(remote) - 1;
    return remote;
  }

  remove(remote: Remote): void {
    const { current, connected } = this;
    this.all.splice(this.all.indexOf(remote), 1);
    this.position = Math.max(0, remote === current ? this.position - 1 : this.all.indexOf(current));
    if (remote === current) this.isConsole = false;
    if (!(remote instanceof ServerRemote)) return;

    if (remote === connected?.remote) {
      const { variables } = this.shell.interpreter;
      const g = variables.get('g');
      if (remoteTargetOf(g)?.client.server === remote.client.server) variables.set('g', connected.g ?? null);
      this.connected = undefined;
    }

    remote.client.close();
    const { server } = remote.client;
    if (!this.all.some((other) => other instanceof ServerRemote && other.client.server === server))
      server.close();
  }

  /** Rolls back what is uncommitted, and ends the sessions. */
  close(): void {
    for (const server of this.servers) server.close();
  }
}
