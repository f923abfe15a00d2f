/** Lays the statement out in the rows of the screen. */
import { graphemes, inert, widthOf } from '../../render/cells.ts';
import { type Style, type Theme, unstyled } from '../../render/theme.ts';
import { continuation } from '../terminal.ts';
import type { Stretch } from './highlight.ts';

/** Styled rows, and the cursor among them. */
export interface Frame {
  readonly rows: readonly string[];
  readonly cursorRow: number;
  readonly cursorColumn: number;
}

export interface Content {
  readonly prompt: string;
  readonly text: string;
  readonly cursor: number;
  readonly stretches: readonly Stretch[];
  /** Grey text after the end. */
  readonly suggestion: string;
}

const TAB = '    ';

class Rows {
  readonly finished: string[] = [];
  column = 0;

  private row = '';
  private run = '';
  private style = unstyled;

  constructor(private readonly width: number) {}

  makeRoom(cells: number): void {
    if (this.column + cells > this.width) this.endRow();
  }

  add(grapheme: string, style: Style): void {
    const cells = widthOf(grapheme);
    this.makeRoom(cells);
    if (style !== this.style) this.endRun();

    this.style = style;
    this.run += grapheme;
    this.column += cells;
  }

  addAll(text: string, style: Style): void {
    for (const grapheme of graphemes(text)) this.add(grapheme, style);
  }

  endRow(): void {
    this.endRun();
    this.finished.push(this.row);
    this.row = '';
    this.column = 0;
  }

  private endRun(): void {
    if (this.run !== '') this.row += this.style(this.run);
    this.run = '';
  }
}

export function layOut(
  { prompt, text, cursor, stretches, suggestion }: Content,
  width: number,
  theme: Theme,
): Frame {
  const rows = new Rows(width);
  rows.addAll(`${prompt} `, theme['input.prompt']);

  let [cursorRow, cursorColumn] = [0, 0];
  const placeCursor = (next: string) => {
    rows.makeRoom(next === '\n' ? 0 : widthOf(next));
    [cursorRow, cursorColumn] = [rows.finished.length, rows.column];
  };

  let line = 0;
  let offset = 0;
  let stretch = 0;

  for (const grapheme of [...graphemes(text), ...graphemes(suggestion)]) {
    if (offset <= cursor && cursor < offset + grapheme.length) placeCursor(grapheme);
    while (stretches[stretch]?.end <= offset) stretch++;

    const role =
      offset >= text.length ? 'info' : stretches[stretch]?.start <= offset && stretches[stretch].role;
    const shown = grapheme === '\t' ? TAB : inert(grapheme);
    offset += grapheme.length;

    if (grapheme === '\n') {
      rows.endRow();
      rows.addAll(`${continuation(prompt, ++line)} `, theme.info);
    } else if (shown === grapheme) {
      rows.add(grapheme, role ? theme[role] : unstyled);
    } else {
      rows.addAll(shown, theme.warning);
    }
  }

  if (cursor >= offset) placeCursor('');
  rows.endRow();
  return { rows: rows.finished, cursorRow, cursorColumn };
}

/** The part of a frame around its cursor that fits in a height. */
export function cropped(frame: Frame, height: number): Frame {
  const centred = frame.cursorRow - Math.floor(height / 2);
  const top = Math.max(0, Math.min(centred, frame.rows.length - height));
  return { ...frame, rows: frame.rows.slice(top, top + height), cursorRow: frame.cursorRow - top };
}
