import { Bytecode } from '../bytecode/bytecode.ts';
import type { Results } from '../bytecode/target.ts';
import { BulkedValue } from '../formats/graphson/bulked-value.ts';
import { Cancelled, illegalState } from '../values/errors.ts';
import { sleep, tick } from '../values/interrupt.ts';
import type { ValueMap } from '../values/map.ts';
import type { SideEffects } from '../values/traverser.ts';
import type { Value } from '../values/value.ts';
import { RemoteError } from './errors.ts';
import { missingStepIn } from './refusals.ts';
import type { Reply, Request } from './transports/transport.ts';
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
    const list: Value[] = [];
    this.guarded(() => {
      for (let value = this.next(); value !== undefined; value = this.next()) {
        tick();
        list.push(value);
      }
    });
    return list;
  }

  discard(): void {
    this.repeatsLeft = 0;
    while (this.fetch());
  }

  abandon(): void {
    if (!this.reply.hasArrived()) this.asker.onCancel(this.request);
    this.reply.abandon();
  }

  /** A write is read to its end at once: the server commits only then, and may yet fail. */
  private fetch(): boolean {
    if (this.failure) throw this.failure;

    const batches: (readonly Value[])[] = [];
    this.guarded(() => {
      while (!this.isComplete && (batches.length === 0 || this.request.mayWrite)) batches.push(this.read());
    });

    this.batch = batches.length === 1 ? batches[0] : batches.flat();
    this.position = 0;
    return batches.length > 0;
  }

  private read(): readonly Value[] {
    for (;;) {
      try {
        const batch = this.reply.read();
        this.hasResults ||= Boolean(batch?.length);
        if (batch) return batch;

        this.isComplete = true;
        this.asker.onEnd(this.attributes);
        return [];
      } catch (error) {
        if (!(error instanceof RemoteError)) throw error;
        this.retryOrThrow(error);
      }
    }
  }

  private retryOrThrow(error: RemoteError): void {
    const pause = this.pauseBeforeRetry(error);
    if (pause === undefined) {
      if (error.failure === 'silent') this.asker.onCancel(this.request);
      this.failure = this.explained(error);
      throw error;
    }

    sleep(pause);
    this.retries++;
    this.reply = this.asker.send(this.request);
  }

  private pauseBeforeRetry({ failure, retry }: RemoteError): number | undefined {
    const { mayWrite } = this.request;
    if (!this.asker.mayRetry || this.hasResults || this.retries >= MOST_RETRIES) return undefined;

    // An idle socket may have died unnoticed, which a read can simply get over.
    if (failure === 'lost') return mayWrite || this.retries > 0 ? undefined : 0;
    if (!retry || (mayWrite && !retry.evenWrites)) return undefined;

    const pause = retry.afterMillis ?? FIRST_PAUSE_MILLIS * 2 ** this.retries * (0.5 + Math.random());
    return pause <= LONGEST_PAUSE_MILLIS ? pause : undefined;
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
  private guarded(work: () => void): void {
    try {
      work();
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
