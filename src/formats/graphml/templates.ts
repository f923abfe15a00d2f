/**
 * A program writes its millions of elements from a handful of templates:
 *
 *   <edge id="…" source="…" target="…"><data key="labelE">…</data></edge>
 *
 * Once the scanner has parsed one element, another with the same markup and only plain text in the blanks must have
 * the same structure. So the markup is compared, eight bytes at a time, rather than parsed again. Whatever does not
 * match goes to the scanner as before.
 */

/** Bounds on what is learnt from a file whose elements are all different. */
const MOST_BRANCHES = 32;
const MOST_STEPS = 4096;
const LONGEST_ELEMENT = 8192;

const WORD_BYTES = 8;
const SPACE = 0x20;
const AMPERSAND = 0x26;
const APOSTROPHE = 0x27;
const LESS = 0x3c;
const GREATER = 0x3e;

/** Whether a blank may hold the byte: no markup, no reference and nothing that XML would normalise. */
function isPlain(byte: number, closer: number): boolean {
  return byte > APOSTROPHE ? byte !== LESS : byte >= SPACE && byte !== closer && byte !== AMPERSAND;
}

/** A value in an element: what it means, and where it lies in the stream. */
export interface Blank<Field> {
  readonly field: Field;
  readonly start: number;
  readonly end: number;
}

/** Some markup, and then a blank or the element's end. Templates that start alike share their first steps. */
class Step<Field> {
  readonly next: Step<Field>[] = [];
  readonly lines: number;
  /** The byte that ends the blank: the quote that opened it, or the '<' of the next tag. */
  readonly closer: number;
  readonly length: number;
  private readonly words: Float64Array;

  constructor(
    readonly markup: Buffer,
    readonly field: Field,
    readonly isLast: boolean,
  ) {
    this.length = markup.length;
    this.lines = markup.filter((byte) => byte === 0x0a).length;
    this.closer = markup[this.length - 1] === GREATER ? LESS : markup[this.length - 1];

    // The last word overlaps the one before it.
    const count = this.length < WORD_BYTES ? 0 : Math.ceil(this.length / WORD_BYTES);
    const offsetOf = (word: number) => Math.min(word * WORD_BYTES, this.length - WORD_BYTES);
    this.words = new Float64Array(count).map((_, word) => markup.readDoubleLE(offsetOf(word)));
  }

  /** Text is never NaN or zero as a double, so equal doubles are equal bytes. */
  isAt(bytes: Buffer, view: DataView, at: number): boolean {
    const { words } = this;
    const last = words.length - 1;
    if (last < 0) return this.isShortAt(bytes, at);

    // Steps that branch mostly differ at their ends, in the key.
    if (view.getFloat64(at + this.length - WORD_BYTES, true) !== words[last]) return false;
    for (let word = 0; word < last; word++) {
      if (view.getFloat64(at + word * WORD_BYTES, true) !== words[word]) return false;
    }
    return true;
  }

  private isShortAt(bytes: Buffer, at: number): boolean {
    for (let i = 0; i < this.length; i++) {
      if (bytes[at + i] !== this.markup[i]) return false;
    }
    return true;
  }
}

export class Templates<Field> {
  /** Of the latest match: each blank's field, and then the field that stands for the whole element. */
  readonly fields: Field[] = [];
  /** Where in `bytes` each blank starts and ends. */
  readonly bounds = new Int32Array(LONGEST_ELEMENT);
  bytes: Buffer = Buffer.alloc(0);
  blanks = 0;
  /** The line ends in the latest match, and how many of them come before its first blank. */
  lines = 0;
  leadingLines = 0;

  private readonly first: Step<Field>[] = [];
  private steps = 0;
  private view: DataView = new DataView(new ArrayBuffer(0));

  /** @param element its bytes, which start at `offset` in the stream */
  learn(element: Buffer, offset: number, blanks: readonly Blank<Field>[], whole: Field): void {
    if (element.length > LONGEST_ELEMENT || this.steps > MOST_STEPS) return;

    const end = offset + element.length;
    let branches = this.first;
    let from = 0;

    for (const blank of [
      ...blanks.toSorted((a, b) => a.start - b.start),
      { field: whole, start: end, end },
    ]) {
      const markup = element.subarray(from, blank.start - offset);
      const isLast = blank.start === end;

      let step = branches.find((known) => known.field === blank.field && known.markup.equals(markup));
      if (!step) {
        if (branches.length === MOST_BRANCHES) return;
        step = new Step(Buffer.from(markup), blank.field, isLast);
        branches.push(step);
        this.steps++;
      }
      branches = step.next;
      from = blank.end - offset;
    }
  }

  /** Where the element that starts here ends, or -1 if it fits no template. */
  match(bytes: Buffer, start: number): number {
    if (bytes !== this.bytes) this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.bytes = bytes;

    const { view, bounds, fields } = this;
    const limit = bytes.length;
    let branches = this.first;
    let at = start;
    let lines = 0;

    for (let blank = 0; ; blank++) {
      let step: Step<Field> | undefined;
      for (let i = 0; step === undefined && i < branches.length; i++) {
        if (at + branches[i].length < limit && branches[i].isAt(bytes, view, at)) step = branches[i];
      }
      if (step === undefined) return -1;

      at += step.length;
      lines += step.lines;
      fields[blank] = step.field;
      if (blank === 0) this.leadingLines = lines;

      if (step.isLast) {
        this.blanks = blank;
        this.lines = lines;
        return at;
      }

      const { closer } = step;
      bounds[2 * blank] = at;
      while (at < limit && isPlain(bytes[at], closer)) at++;
      bounds[2 * blank + 1] = at;
      branches = step.next;
    }
  }
}
