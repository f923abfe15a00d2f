/** Checks users against a credentials graph: `user` vertices with a `username` and a bcrypt `password`. */
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { bcrypt } from '../script/gremlin/credentials.ts';
import { nodeCrypto } from '../values/crypto.ts';
import { QueryError } from '../values/errors.ts';
import { Refusal } from './refusal.ts';

const BCRYPT_HASH = /^\$2[aby]\$\d\d\$[./A-Za-z\d]{53}$/;

export class Login {
  private readonly hashes = new Map<string, string>();
  /** A digest of each user's last good password. HTTP sends it with every request, and bcrypt is slow on purpose. */
  private readonly accepted = new Map<string, string>();
  private readonly pepper = nodeCrypto().randomBytes(32);

  constructor(credentials: TinkerGraph) {
    for (const vertex of credentials.vertices()) {
      const [name, hash] = ['username', 'password'].map((key) => vertex.properties([key])[0]?.value);
      if (vertex.label !== 'user' || typeof name !== 'string') continue;

      if (typeof hash !== 'string' || !BCRYPT_HASH.test(hash))
        throw new QueryError(`the password of the user ${name} is not a bcrypt hash`, { hint: HOW_TO_ADD });
      if (this.hashes.has(name)) throw new QueryError(`the credentials have two users named ${name}`);
      this.hashes.set(name, hash);
    }

    if (this.hashes.size === 0) throw new QueryError('the credentials have no users', { hint: HOW_TO_ADD });
  }

  /** The user's name, from the base64 of SASL PLAIN: who to act for, the name and the password. */
  userOfSasl(message: string): string {
    const parts = Buffer.from(message, 'base64').toString().split('\0');
    return this.check(parts.at(-2) ?? '', parts.at(-1) ?? '');
  }

  /** The user's name, from an Authorization header. */
  userOfBasic(header: string | undefined): string {
    const [, encoded] = /^Basic +(\S+)$/i.exec(header ?? '') ?? [];
    if (!encoded) throw new Refusal('login', 'this server needs a user and password');

    const [name, ...password] = Buffer.from(encoded, 'base64').toString().split(':');
    return this.check(name, password.join(':'));
  }

  private check(name: string, password: string): string {
    const digest = nodeCrypto().createHmac('sha256', this.pepper).update(password).digest('base64');
    if (this.accepted.get(name) === digest) return name;

    // An unknown name takes as long as a known one.
    const [anyHash] = this.hashes.values();
    const isRight = bcrypt().compareSync(password, this.hashes.get(name) ?? anyHash) && this.hashes.has(name);
    if (!isRight) throw new Refusal('login', 'Username and/or password are incorrect');

    this.accepted.set(name, digest);
    return name;
  }
}

const HOW_TO_ADD = "add users with traversal(CredentialTraversalSource).with(graph).user('name', 'password')";
