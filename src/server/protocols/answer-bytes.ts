import { Cancelled } from '../../values/errors.ts';
import type { Context } from '../context.ts';
import { MEGABYTE } from '../options.ts';
import { answerTooLarge, messageOf, Refusal } from '../refusal.ts';

/** Unread answers may add up to this many of the largest. */
const LARGEST_AT_ONCE = 4;
/** An answer this small is never put off. */
const SMALL_BYTES = MEGABYTE;

/** The encoded pieces of one answer, which is kept within the limits. */
export class AnswerBytes {
  readonly pieces: Buffer[] = [];
  private size = 0;
  private rehearsed = 0;
  private unsentElsewhere: number | undefined = undefined;

  constructor(private readonly context: Context) {}

  add(encode: () => Buffer): void {
    const piece = encoded(encode);
    this.pieces.push(piece);
    this.size += piece.length;
    this.rehearsed = 0;

    const { answerBytes } = this.context.service.limits;
    if (this.size > answerBytes) throw answerTooLarge(answerBytes);
    if (this.size <= SMALL_BYTES) return;

    this.unsentElsewhere ??= this.context.unsentBytes();
    if (this.size + this.unsentElsewhere > LARGEST_AT_ONCE * answerBytes)
      throw new Refusal('busy', 'too many large answers are waiting to be read; try later');
  }

  /** Checks a part of the next piece, which is too large to be made unchecked. */
  rehearse(encode: () => Buffer): void {
    const { answerBytes } = this.context.service.limits;
    this.rehearsed += encoded(encode).length;
    if (this.size + this.rehearsed > answerBytes) throw answerTooLarge(answerBytes);
  }
}

function encoded(encode: () => Buffer): Buffer {
  try {
    return encode();
  } catch (error) {
    if (error instanceof Cancelled) throw error;

    const cause = messageOf(error).replace('sent to this server', 'sent in this format');
    throw new Refusal('unwritable', `Error during serialization: ${cause}`, error);
  }
}
