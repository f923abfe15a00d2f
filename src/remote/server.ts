import { randomUUID } from '../values/crypto.ts';
import { Client } from './client.ts';
import { endpointOf } from './endpoint.ts';
import { printable, RemoteError } from './errors.ts';
import { type Handshake, shakeHands } from './handshake.ts';
import type { Link } from './link.ts';
import type { ConnectionSettings } from './settings.ts';
import type { Credentials, SessionOptions } from './transports/transport.ts';
import { blocking, type Task } from './waiting.ts';

/** What a connection needs of the program around it. */
export interface RemoteHost {
  note(message: string): void;
  /** Gives nothing if there is nobody to ask. */
  askPassword?(prompt: string): string | undefined;
  /** Its thread may not block, so it awaits each task. */
  readonly awaits?: boolean;
}

/** A Gremlin server, as far as we know it. Nothing is dialled until its link is asked for. */
export class Server {
  private handshake: Handshake | undefined = undefined;
  private credentials: Credentials | undefined = undefined;
  private readonly sessions = new Set<Client>();

  constructor(
    readonly settings: ConnectionSettings,
    readonly host: RemoteHost,
  ) {}

  get link(): Link {
    return (this.handshake ?? blocking(this.shakeHands())).link;
  }

  get isConnected(): boolean {
    return this.handshake !== undefined;
  }

  /** Connects now, and makes sure that `g` is there. */
  connect(): this {
    return blocking(this.connecting());
  }

  *connecting(): Task<this> {
    const { aliasFault } = yield* this.shakeHands();
    if (!aliasFault) return this;

    this.close();
    const { url, alias = 'g' } = this.settings;
    throw new RemoteError('alias', `${url} has no traversal source '${alias}'`, {
      hint: aliasFault.hint,
      cause: aliasFault,
    });
  }

  client(session?: SessionOptions['kind'], id: string = randomUUID()): Client {
    return new Client(this, session && { kind: session, id });
  }

  remember(session: Client): void {
    this.sessions.add(session);
  }

  forget(session: Client): void {
    this.sessions.delete(session);
  }

  /** It may be used again afterwards, which opens new sockets. */
  close(): void {
    for (const session of this.sessions) session.close();
    this.handshake?.link.transport.close();
  }

  toString(): string {
    return this.settings.url;
  }

  private *shakeHands(): Task<Handshake> {
    if (this.handshake) return this.handshake;

    const credentials = this.credentials ?? this.findCredentials();
    this.handshake = yield* this.tryInTurn(
      [this.settings.url, ...(this.settings.otherUrls ?? [])],
      credentials,
    );
    this.credentials = credentials;
    return this.handshake;
  }

  private *tryInTurn([url, ...others]: string[], credentials: Credentials | undefined): Task<Handshake> {
    const settings = { ...this.settings, url };
    const note = (message: string) => this.host.note(message);

    try {
      return yield* shakeHands(settings, { endpoint: endpointOf(settings), credentials, note });
    } catch (error) {
      if (others.length === 0 || !(error instanceof RemoteError) || error.failure !== 'unreachable')
        throw error;
      return yield* this.tryInTurn(others, credentials);
    }
  }

  private findCredentials(): Credentials | undefined {
    const { user, password: given, passwordEnv = 'GREMSH_PASSWORD' } = this.settings;
    if (!user) return undefined;

    const password =
      given ?? process.env[passwordEnv] ?? this.host.askPassword?.(`Password for ${printable(user)}: `);
    if (password !== undefined) return { user, password };
    throw new RemoteError('login', `there is no password for ${user}`, { hint: `set ${passwordEnv}` });
  }
}
