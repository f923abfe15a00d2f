import type { Language } from '../../../grammar/tree.ts';
import type { Interpreter } from '../../script/interpreter.ts';
import { Refusal } from '../refusal.ts';
import { Party } from './shared-graphs.ts';

/** What lasts from one of a client's requests to the next: variables, and open transactions. */
export class Session {
  readonly party = new Party();
  readonly interpreters = new Map<Language, Interpreter>();
  unusedMillis = 0;

  /** @param owner the connection, or over HTTP the user, that alone may use it */
  constructor(
    readonly id: string,
    readonly owner: unknown,
    readonly idleMillis: number,
  ) {}
}

export class Sessions {
  private readonly byId = new Map<string, Session>();

  constructor(
    private readonly most: number,
    private readonly onEnd: (session: Session) => void,
  ) {}

  get size(): number {
    return this.byId.size;
  }

  find(id: string, owner: unknown): Session | undefined {
    const session = this.byId.get(id);
    if (session && session.owner !== owner)
      throw new Refusal('session', `the session ${id} belongs to another connection or user`);

    if (session) session.unusedMillis = 0;
    return session;
  }

  start(id: string, owner: unknown, idleMillis: number): Session {
    if (this.byId.size >= this.most)
      throw new Refusal(
        'busy',
        `the server has its limit of ${this.most} open sessions; close one, or try later`,
      );

    const session = new Session(id, owner, idleMillis);
    this.byId.set(id, session);
    return session;
  }

  /** What it has not committed is rolled back. */
  end(session: Session): void {
    if (this.byId.delete(session.id)) this.onEnd(session);
  }

  endWhere(test: (session: Session) => boolean): void {
    for (const session of this.byId.values()) if (test(session)) this.end(session);
  }

  /** Called on a timer. Time in which the server was too busy to listen does not count against a session. */
  endIdle(sinceLastCall: number): void {
    this.endWhere(({ unusedMillis, idleMillis }) => unusedMillis >= idleMillis);
    for (const session of this.byId.values()) session.unusedMillis += sinceLastCall;
  }
}
