import { BulkedValue } from '../../formats/wire/bulked-value.ts';
import type { MessageCodec } from '../../formats/wire/messages.ts';
import { ValueMap } from '../../values/map.ts';
import { checkItemCount } from '../../values/memory.ts';
import type { Value } from '../../values/value.ts';
import type { Context } from '../context.ts';
import type { Collector } from '../running/service.ts';
import { AnswerBytes } from './answer-bytes.ts';
import { Success } from './statuses.ts';

/** A batch longer than this is measured as it grows, this many results at a time. */
const LONG_BATCH = 32_768;

export interface BatchOptions {
  readonly id: string;
  readonly codec: MessageCodec;
  readonly size: number;
  /** Bytecode is answered with traversers, and a run of one result is then a single traverser. */
  readonly asTraversers: boolean;
  /** HTTP has a body to send even for no results. */
  readonly hasEmptyStatus: boolean;
}

/** Makes the messages of TinkerPop 3 that carry an answer. */
export class Batches implements Collector<readonly Buffer[]> {
  private readonly bytes: AnswerBytes;
  private batch: Value[] = [];
  private bulks: number[] = [];

  constructor(
    private readonly context: Context,
    private readonly options: BatchOptions,
  ) {
    this.bytes = new AnswerBytes(context);
  }

  get sendsText(): boolean {
    return /^text\/|-stringd$/.test(this.options.codec.mimeType);
  }

  add(result: Value): void {
    const last = this.batch.length - 1;
    if (this.options.asTraversers && last >= 0 && Object.is(result, this.batch[last])) {
      this.bulks[last]++;
      return;
    }

    if (this.batch.length >= this.options.size) this.encode(Success.partial, new ValueMap());
    else if (last > 0 && this.batch.length % LONG_BATCH === 0)
      this.bytes.rehearse(() => this.message(Success.partial, new ValueMap(), this.batch.slice(-LONG_BATCH)));

    checkItemCount(this.batch.push(result));
    this.bulks.push(1);
  }

  finish(warnings: readonly string[]): readonly Buffer[] {
    const attributes = new ValueMap();
    if (this.options.hasEmptyStatus) attributes.set('host', `/${this.context.connection.address}`);
    if (warnings.length > 0) attributes.set('warnings', [...warnings]);

    const isEmpty = this.batch.length === 0 && this.options.hasEmptyStatus;
    this.encode(isEmpty ? Success.empty : Success.last, attributes);
    return this.bytes.pieces;
  }

  private encode(code: number, attributes: ValueMap): void {
    const { batch, bulks } = this;
    const { asTraversers } = this.options;
    const items = asTraversers ? batch.map((result, i) => new BulkedValue(result, bulks[i])) : batch;
    const data = code === Success.empty ? null : items;

    this.bytes.add(() => this.message(code, attributes, data));
    this.batch = [];
    this.bulks = [];
  }

  private message(code: number, attributes: ValueMap, data: Value): Buffer {
    const { id, codec } = this.options;
    return codec.writeResponse({ id, code, message: '', attributes, data });
  }
}
