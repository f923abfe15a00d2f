import { Bytecode } from '../bytecode/bytecode.ts';
import type { Results } from '../bytecode/target.ts';
import { BulkedValue } from '../formats/wire/bulked-value.ts';
import { Cancelled, illegalState } from '../values/errors.ts';
import { tick } from '../values/interrupt.ts';
import type { ValueMap } from '../values/map.ts';
import { checkItemCount } from '../values/memory.ts';
import type { SideEffects } from '../values/traverser.ts';
import type { Value } from '../values/value.ts';
import { RemoteError } from './errors.ts';
import { missingStepIn } from './refusals.ts';
import type { Reply, Request } from './transports/transport.ts';
import { blocking, pause, type Task } from './waiting.ts';
import { instructionsIn } from './walk.ts';

const MOST_RETRIES = 5;
const FIRST_PAUSE_MILLIS = 100;
const LONGEST_PAUSE_MILLIS = 60_000;

function unavailable(): never {
  throw illegalState(
    "a remote traversal's side effects stay on the server",
    "end it with cap('key') to get one",
  );
}

export const NO_SIDE_EFFECTS: SideEffects = {
  keys: () => [],
  get: unavailable,
  set: unavailable,
  register: unavailable,
  add: unavailable,
};

/** What an answer needs of whoever asked. */
export interface Asker {
  send(request: Request): Reply;
  /** In a session, a failure may undo earlier requests too, so none is repeated. */
  readonly mayRetry: boolean;
  revive(result: Value): Value;
  onEnd(attributes: ValueMap): void;
  onCancel(request: Request): void;
}

/** The results of one request, taken from the server no faster than they are used. */
export class Answer implements Results {
  readonly sideEffects = NO_SIDE_EFFECTS;

  private reply: Reply;
  private batch: readonly Value[] = [];
  private position = 0;
  private current: Value = null;
  private repeatsLeft = 0;

  private retries = 0;
  private hasResults = false;
  private isComplete = false;
  private failure: RemoteError | undefined = undefined;

  constructor(
    private readonly asker: Asker,
    private readonly request: Request,
  ) {
    this.reply = asker.send(request);
  }

  get attributes(): ValueMap {
    return this.reply.attributes;
  }

  /** Whether all of it is here, or as much as is held of an answer that nobody reads. */
  hasArrived(): boolean {
    return this.isComplete || this.reply.hasArrived() || this.reply.isStalled;
  }

  /** Whether `next()` has its answer at hand. */
  get isReady(): boolean {
    return this.repeatsLeft > 0 || this.position < this.batch.length || this.isComplete;
  }

  *gettingReady(): Task<void> {
    while (!this.isReady) yield* this.fetching();
  }

  *listing(): Task<Value[]> {
    const list: Value[] = [];
    for (;;) {
      if (!this.isReady) yield* this.gettingReady();
      const value = this.next();
      if (value === undefined) return list;

      tick();
      checkItemCount(list.push(value));
    }
  }

  *discarding(): Task<void> {
    this.repeatsLeft = 0;
    while (yield* this.fetching());
  }

  next(): Value | undefined {
    while (this.repeatsLeft === 0) {
      while (this.position === this.batch.length) {
        if (!this.fetch()) return undefined;
      }

      const result = this.batch[this.position++];
      this.current = this.asker.revive(result instanceof BulkedValue ? result.value : result);
      this.repeatsLeft = result instanceof BulkedValue ? result.bulk : 1;
    }

    this.repeatsLeft--;
    return this.current;
  }

  toList(): Value[] {
    return this.guarded(() => blocking(this.listing()));
  }

  discard(): void {
    this.guarded(() => blocking(this.discarding()));
  }

  abandon(): void {
    if (!this.reply.hasArrived()) this.asker.onCancel(this.request);
    this.reply.abandon();
  }

  private fetch(): boolean {
    return this.guarded(() => blocking(this.fetching()));
  }

  /** A write is read to its end at once: the server commits only then, and may yet fail. */
  private *fetching(): Task<boolean> {
    if (this.failure) throw this.failure;

    const batches: (readonly Value[])[] = [];
    while (!this.isComplete && (batches.length === 0 || this.request.mayWrite))
      batches.push(yield* this.read());

    this.batch = batches.length === 1 ? batches[0] : batches.flat();
    this.position = 0;
    return batches.length > 0;
  }

  private *read(): Task<readonly Value[]> {
    for (;;) {
      try {
        yield this.reply;
        const batch = this.reply.read();
        this.hasResults ||= Boolean(batch?.length);
        if (batch) return batch;

        this.isComplete = true;
        this.asker.onEnd(this.attributes);
        return [];
      } catch (error) {
        if (!(error instanceof RemoteError)) throw error;
        yield* this.retryOrThrow(error);
      }
    }
  }

  private *retryOrThrow(error: RemoteError): Task<void> {
    const millis = this.pauseBeforeRetry(error);
    if (millis === undefined) {
      if (error.failure === 'silent') this.asker.onCancel(this.request);
      this.failure = this.explained(error);
      throw error;
    }

    yield pause(millis);
    this.retries++;
    this.reply = this.asker.send(this.request);
  }

  private pauseBeforeRetry({ failure, retry }: RemoteError): number | undefined {
    const { mayWrite } = this.request;
    if (!this.asker.mayRetry || this.hasResults || this.retries >= MOST_RETRIES) return undefined;

    // An idle socket may have died unnoticed, which a read can simply get over.
    if (failure === 'lost') return mayWrite || this.retries > 0 ? undefined : 0;
    if (!retry || (mayWrite && !retry.evenWrites)) return undefined;

    const millis = retry.afterMillis ?? FIRST_PAUSE_MILLIS * 2 ** this.retries * (0.5 + Math.random());
    return millis <= LONGEST_PAUSE_MILLIS ? millis : undefined;
  }

  private explained(error: RemoteError): RemoteError {
    const { gremlin, mayWrite } = this.request;
    const step = missingStepIn(error.message);
    if (gremlin instanceof Bytecode)
      error.span ??= [...instructionsIn(gremlin)].find(({ name }) => name === step)?.span;

    if (mayWrite && error.leavesOutcomeUnknown)
      return error.advise(
        'the write may or may not have been made, and was not sent again: check before you repeat it',
      );
    if (mayWrite && error.retry && !error.retry.evenWrites)
      return error.advise('the write may be partly made, and was not sent again: check before you repeat it');
    return error;
  }

  /** Stops the server too, if Ctrl-C stops the work. */
  private guarded<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof Cancelled) || this.isComplete || this.failure) throw error;

      const cost = this.reply.abort();
      this.asker.onCancel(this.request);
      this.failure = new RemoteError('refused', 'this traversal was interrupted', { hint: cost });

      const doubt = this.request.mayWrite ? 'the write may or may not have been made' : undefined;
      throw cost || doubt ? new Cancelled(`${error.message}; ${cost ?? doubt}`) : error;
    }
  }
}
