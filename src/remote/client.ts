import { Bytecode } from '../bytecode/bytecode.ts';
import { optionsOf } from '../bytecode/wire.ts';
import { recogniseExplanation } from '../formats/graphbinary/reports.ts';
import { randomUUID } from '../values/crypto.ts';
import { GremshError, QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { unfolded } from '../values/members.ts';
import { isNumeric, long, toDouble } from '../values/numbers.ts';
import { textOf } from '../values/text.ts';
import { Answer, type Asker } from './answer.ts';
import { printable } from './errors.ts';
import type { Link } from './link.ts';
import type { Server } from './server.ts';
import type { Request, SessionOptions, Transport } from './transports/transport.ts';
import { lacking } from './vendors/vendor.ts';
import { awaiting, blocking, type Task } from './waiting.ts';
import { findWrite, findWriteInScript, type PossibleWrite } from './writes.ts';

/** The keys of `g.with()` that are for the server rather than for the traversal. */
const REQUEST_OPTIONS = ['evaluationTimeout', 'batchSize', 'materializeProperties', 'userAgent'];

/** How much later than the server we give up, so that its own, better message comes first. */
const GRACE_MILLIS = 2000;
const ROLLBACK_MILLIS = 1000;

export interface SubmitOptions {
  readonly bindings?: ValueMap;
  readonly aliases?: ValueMap;
  /** By the names in REQUEST_OPTIONS. */
  readonly options?: ValueMap;
  /** Say nothing of its cost or its warnings, as the user did not type it. */
  readonly isQuiet?: boolean;
}

/** Sends requests to a server, either each on its own or all in one session. */
export class Client {
  private sessionTransport: Transport | undefined = undefined;
  /** The last request that may have left something to roll back. */
  private lastChange: Request | undefined = undefined;

  constructor(
    readonly server: Server,
    readonly session?: SessionOptions,
  ) {}

  /** Finds out now whether the server has sessions of this kind. */
  open(): this {
    this.transportOf(this.server.link);
    return this;
  }

  /** After this, no request of its session has to wait before it is sent. */
  *beginning(given: SubmitOptions): Task<void> {
    const first = { ...this.requestFor('', given), mayWrite: false };
    yield* this.transportOf(this.server.link).beginning?.(first) ?? [];
  }

  submit(script: string, options: SubmitOptions = {}): Answer {
    return this.ask(script, findWriteInScript(script), options);
  }

  /** @param ending a terminal method to send after it, which makes it go as a script */
  traverse(bytecode: Bytecode, given: SubmitOptions = {}, ending = ''): Answer {
    const { link } = this.server;
    const write = ending === '.explain()' ? undefined : findWrite(bytecode);
    this.checkMayWrite(write);

    const gremlin = link.sendsBytecode && !ending ? bytecode : link.translator.translate(bytecode) + ending;
    const options = ValueMap.of([...optionsOf(bytecode.sources), ...(given.options ?? [])]);
    return this.ask(gremlin, write, { ...given, options });
  }

  endTransaction(outcome: 'commit' | 'rollback', given: SubmitOptions): Answer {
    const bytecode = new Bytecode([{ name: 'tx', args: [outcome] }], []);
    const gremlin = this.server.link.sendsBytecode ? bytecode : `g.tx().${outcome}()`;
    const mayWrite = outcome === 'commit';
    this.lastChange = undefined;
    return new Answer(this.asker(true), { ...this.requestFor(gremlin, given), mayWrite });
  }

  checkMayWrite(write: PossibleWrite | undefined): void {
    if (!write || !this.server.settings.readOnly) return;

    throw new QueryError(`the connection is read-only, and ${write.what} may write`, {
      span: write.span,
      hint: 'nothing was sent; to write, connect without --read-only',
      exception: 'VerificationException',
    });
  }

  /** Ends its session, if it has one. */
  close(): void {
    blocking(this.closing());
  }

  *closing(): Task<void> {
    if (this.needsRollback) yield* this.tryRollingBack();
    yield* this.sessionTransport?.closing?.() ?? [];
    this.sessionTransport?.close();
    this.server.forget(this);
  }

  /** A closed socket ends a session with no rollback. A plain session of Neptune's is meant to commit as it closes. */
  private get needsRollback(): boolean {
    if (!this.lastChange || !this.session) return false;
    const { kind } = this.session;
    return kind === 'transaction' || (kind === 'manual' && this.server.link.terms.vendor.name !== 'neptune');
  }

  private *tryRollingBack(): Task<void> {
    try {
      const options = new ValueMap().set('evaluationTimeout', long(ROLLBACK_MILLIS));
      yield* this.endTransaction('rollback', { aliases: this.lastChange?.aliases, options }).discarding();
    } catch (error) {
      // The graph has no transactions or the connection is gone, and either way nothing is left to undo.
      if (!(error instanceof GremshError)) throw error;
    }
  }

  private ask(gremlin: string | Bytecode, write: PossibleWrite | undefined, options: SubmitOptions): Answer {
    this.checkMayWrite(write);

    const { vendor } = this.server.link.terms;
    const { mostScriptBytes = Number.POSITIVE_INFINITY } = vendor;
    if (typeof gremlin === 'string' && Buffer.byteLength(gremlin) > mostScriptBytes)
      throw lacking(vendor, [`scripts of more than ${mostScriptBytes / 1024} KB`, 'send it in parts']);
    if (vendor.name === 'neptune' && options.bindings?.size)
      throw lacking(vendor, ['bindings', 'write the values into the script']);

    const request = { ...this.requestFor(gremlin, options), mayWrite: write !== undefined };
    if (request.mayWrite || this.session?.kind === 'transaction') this.lastChange = request;
    return new Answer(this.asker(options.isQuiet ?? false), request);
  }

  private requestFor(gremlin: string | Bytecode, given: SubmitOptions): Omit<Request, 'mayWrite'> {
    const { alias, requestTimeout, batchSize, scriptLanguage } = this.server.settings;
    const options = new ValueMap();
    if (requestTimeout) options.set('evaluationTimeout', long(requestTimeout));
    if (batchSize) options.set('batchSize', batchSize);

    for (const [key, value] of given.options ?? []) {
      if (!REQUEST_OPTIONS.includes(textOf(key))) continue;
      options.set(key, key === 'batchSize' && isNumeric(value) ? toDouble(value) | 0 : value);
    }

    const timeout = options.get('evaluationTimeout');
    const limit = (isNumeric(timeout) && toDouble(timeout)) || Number.POSITIVE_INFINITY;
    return {
      id: randomUUID(),
      gremlin,
      language: scriptLanguage,
      bindings: given.bindings,
      aliases: given.aliases ?? ValueMap.of(alias ? [['g', alias]] : []),
      options,
      patienceMillis: limit + GRACE_MILLIS,
      isAwaited: this.server.host.awaits,
    };
  }

  private transportOf({ transport }: Link): Transport {
    if (!this.session) return transport;

    if (!this.sessionTransport) this.server.remember(this);
    this.sessionTransport ??= transport.openSession(this.session);
    return this.sessionTransport;
  }

  private asker(isQuiet: boolean): Asker {
    const { link, host } = this.server;
    const { vendor } = link.terms;
    const transport = this.transportOf(link);

    return {
      send: (request) => transport.send(request),
      mayRetry: !this.session,
      revive: vendor.revive ?? recogniseExplanation,
      onCancel({ id, isAwaited }) {
        const cancelling = vendor.cancel?.(link.route, id);
        if (cancelling) void (isAwaited ? awaiting : blocking)(cancelling);
      },
      onEnd(attributes) {
        const notes = [
          ...unfolded(attributes.get('warnings') ?? []).map(textOf),
          vendor.costOf?.(attributes),
        ];
        for (const note of notes) {
          if (note && !isQuiet) host.note(printable(note));
        }
      },
    };
  }
}
