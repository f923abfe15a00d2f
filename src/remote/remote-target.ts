import { Bytecode, instructionText } from '../bytecode/bytecode.ts';
import type { Results, Target } from '../bytecode/target.ts';
import { DateTime, JavaDate } from '../values/dates.ts';
import type { ValueMap } from '../values/map.ts';
import { Explanation } from '../values/reports.ts';
import { listText, textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { type Answer, NO_SIDE_EFFECTS } from './answer.ts';
import type { Client, SubmitOptions } from './client.ts';
import { checkSupport, lacking, TextReport } from './vendors/vendor.ts';
import { blocking, type Task } from './waiting.ts';
import { type Rewrite, rewritten } from './walk.ts';
import { findWrite } from './writes.ts';

const FOR_OLDER_SERVERS: Rewrite = {
  instruction: (step) => (step.name === 'discard' ? { ...step, name: 'none' } : step),
  leaf: (value) =>
    value instanceof DateTime && value.offsetSeconds === 0 && value.extraNanos === 0
      ? new JavaDate(value.epochMillis)
      : value,
};

type Source = Pick<Results, 'next' | 'toList' | 'discard' | 'abandon'>;

function listed(values: Value[]): Source {
  return { next: () => values.shift(), toList: () => values.splice(0), discard() {}, abandon() {} };
}

/** Nothing is sent until a result is asked for, and by then it is known whether any is wanted. */
class RemoteResults implements Results {
  readonly sideEffects = NO_SIDE_EFFECTS;
  private source: Source | undefined = undefined;

  constructor(private readonly start: (wantsResults: boolean) => Source) {}

  next(): Value | undefined {
    return this.started(true).next();
  }

  toList(): Value[] {
    return this.started(true).toList();
  }

  discard(): void {
    this.started(false).discard();
  }

  abandon(): void {
    this.source?.abandon();
  }

  private started(wantsResults: boolean): Source {
    this.source ??= this.start(wantsResults);
    return this.source;
  }
}

/** Runs bytecode on a server. */
export class RemoteTarget implements Target {
  /** Rises with each write that is sent from here. */
  writesSent = 0;

  /** @param aliases in place of the connection's own */
  constructor(
    readonly client: Client,
    private readonly aliases?: ValueMap,
  ) {}

  run(bytecode: Bytecode): Results {
    return new RemoteResults((wantsResults) => {
      if (findWrite(bytecode)) this.writesSent++;
      const profile = blocking(this.vendorsProfile(bytecode));
      if (profile) return listed([profile]);
      return wantsResults ? this.start(bytecode) : this.startForEffects(bytecode);
    });
  }

  /** Sends it now, without waiting for the answer. */
  start(bytecode: Bytecode, options?: SubmitOptions, ending?: string): Answer {
    return this.client.traverse(this.adapted(bytecode), { aliases: this.aliases, ...options }, ending);
  }

  /** The same graph, outside any session, for requests that must not wait their turn. */
  aside(): RemoteTarget {
    return new RemoteTarget(this.client.server.client(), this.aliases);
  }

  checkHasTransactions(): void {
    const { terms, sendsBytecode } = this.client.server.link;
    const { vendor } = terms;
    if (vendor.name === 'cosmos') throw lacking(vendor, ['transactions']);
    if (vendor.name === 'neptune' && !sendsBytecode)
      throw lacking(vendor, ['g.tx() in scripts', 'connect with wss://, and without --scripts']);
  }

  /** The same graph, in a new transaction. */
  inTransaction(): RemoteTarget {
    return new RemoteTarget(this.client.server.client('transaction').open(), this.aliases);
  }

  endTransaction(outcome: 'commit' | 'rollback'): void {
    this.client.endTransaction(outcome, { aliases: this.aliases }).discard();
  }

  /** Ends its session if it has one, and otherwise closes the server's sockets. */
  close(): void {
    if (this.client.session) this.client.close();
    else this.client.server.close();
  }

  explain(bytecode: Bytecode): Explanation {
    return blocking(this.explaining(bytecode));
  }

  *explaining(bytecode: Bytecode): Task<Explanation> {
    const { terms, route, translator } = this.client.server.link;
    const { vendor } = terms;
    if (vendor.name === 'cosmos')
      throw lacking(vendor, ['explain()', 'executionProfile() runs the traversal and times it']);
    if (vendor.report)
      return yield* vendor.report(route, 'explain', translator.translate(this.adapted(bytecode)));

    const results = yield* this.start(bytecode, {}, '.explain()').listing();
    return results[0] instanceof Explanation ? results[0] : new TextReport(results.map(textOf).join('\n'));
  }

  /** Only the server knows its plan, so these are the steps as written. */
  describe({ steps }: Bytecode): string {
    return listText(steps.map(instructionText));
  }

  toString(): string {
    const { url, alias } = this.client.server.settings;
    const place = alias && alias !== 'g' ? `${url}#${alias}` : url;
    return this.client.session?.kind === 'transaction' ? `${place} tx` : place;
  }

  private adapted(bytecode: Bytecode): Bytecode {
    const { vendor, isBefore38 } = this.client.server.link.terms;
    checkSupport(vendor, bytecode);
    return isBefore38 ? rewritten(bytecode, FOR_OLDER_SERVERS) : bytecode;
  }

  /** The server keeps the results to itself, as `iterate()` asks. */
  startForEffects(bytecode: Bytecode): Answer {
    const { sendsBytecode, terms } = this.client.server.link;
    const { sources, steps } = bytecode;

    if (terms.vendor.name === 'cosmos' || steps[0]?.name === 'io') return this.start(bytecode);
    if (!sendsBytecode) return this.start(bytecode, {}, '.iterate()');
    return this.start(new Bytecode(sources, [...steps, { name: 'discard', args: [] }]));
  }

  /** The profile that a traversal asks for, where the service has an endpoint of its own for that. */
  *vendorsProfile(bytecode: Bytecode): Task<Explanation | undefined> {
    const { terms, route, translator } = this.client.server.link;
    const last = bytecode.steps.at(-1);
    // The endpoint is outside any session, and would commit what it runs.
    if (!terms.vendor.report || last?.name !== 'profile' || last.args.length > 0 || this.client.session)
      return undefined;

    this.client.checkMayWrite(findWrite(bytecode));
    const profiled = new Bytecode(bytecode.sources, bytecode.steps.slice(0, -1));
    return yield* terms.vendor.report(route, 'profile', translator.translate(this.adapted(profiled)));
  }
}
