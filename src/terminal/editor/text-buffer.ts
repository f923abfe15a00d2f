import { graphemes, widthOf } from '../../render/cells.ts';

/** No character that a reader sees as one is longer than this. */
const LONGEST_GRAPHEME = 32;
const WORD = /[\p{L}\p{N}\p{M}_]/u;
const SPACE = /\s/;

/** The statement being typed, and the cursor in it. */
export class TextBuffer {
  text = '';
  cursor = 0;

  get before(): string {
    return this.text.slice(0, this.cursor);
  }

  get isAtEnd(): boolean {
    return this.cursor === this.text.length;
  }

  get left(): number {
    const near = this.text.slice(Math.max(0, this.cursor - LONGEST_GRAPHEME), this.cursor);
    return this.cursor - (graphemes(near).at(-1)?.length ?? 0);
  }

  get right(): number {
    return (
      this.cursor + (graphemes(this.text.slice(this.cursor, this.cursor + LONGEST_GRAPHEME))[0]?.length ?? 0)
    );
  }

  get wordLeft(): number {
    return this.wordFrom(-1, (character) => WORD.test(character));
  }

  get wordRight(): number {
    return this.wordFrom(1, (character) => WORD.test(character));
  }

  /** The start of the run of anything but space before the cursor. */
  get chunkLeft(): number {
    return this.wordFrom(-1, (character) => !SPACE.test(character));
  }

  lineStart(position = this.cursor): number {
    return position === 0 ? 0 : this.text.lastIndexOf('\n', position - 1) + 1;
  }

  lineEnd(position = this.cursor): number {
    const end = this.text.indexOf('\n', position);
    return end < 0 ? this.text.length : end;
  }

  set(text: string, cursor = text.length): void {
    this.text = text;
    this.cursor = cursor;
  }

  insert(text: string): void {
    this.replace(this.cursor, text);
  }

  /** Replaces what lies between the cursor and another position, and returns it. */
  replace(other: number, text = ''): string {
    const [start, end] = [Math.min(this.cursor, other), Math.max(this.cursor, other)];
    const removed = this.text.slice(start, end);
    this.set(this.text.slice(0, start) + text + this.text.slice(end), start + text.length);
    return removed;
  }

  /** Moves to the same column of the line above or below, if there is one. */
  moveLine(direction: -1 | 1): boolean {
    const neighbour = direction < 0 ? this.lineStart() - 1 : this.lineEnd() + 1;
    if (neighbour < 0 || neighbour > this.text.length) return false;

    let cellsLeft = widthOf(this.text.slice(this.lineStart(), this.cursor));
    this.cursor = this.lineStart(neighbour);
    for (const grapheme of graphemes(this.text.slice(this.cursor, this.lineEnd()))) {
      cellsLeft -= widthOf(grapheme);
      if (cellsLeft < 0) break;
      this.cursor += grapheme.length;
    }
    return true;
  }

  /** Swaps the characters around the cursor, or at the end of a line the two before it. */
  transpose(): void {
    if (this.cursor < this.lineEnd()) this.cursor = this.right;
    const second = this.replace(this.left);
    const first = this.replace(this.left);
    this.insert(second + first);
  }

  private wordFrom(direction: -1 | 1, isWord: (character: string) => boolean): number {
    let position = this.cursor;
    const next = () => this.text[direction < 0 ? position - 1 : position];

    while (next() !== undefined && !isWord(next())) position += direction;
    while (next() !== undefined && isWord(next())) position += direction;
    return position;
  }
}
