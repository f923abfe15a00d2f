import { oneLine, padding, truncate, widest } from '../../render/cells.ts';
import { grouped } from '../../render/quantities.ts';
import type { Theme } from '../../render/theme.ts';
import type { Completion } from '../../shell/completion/complete.ts';

const MOST_ROWS = 8;
const WIDEST_NAME = 40;

/** The candidates under the statement. None is chosen until Tab or an arrow is pressed again. */
export class Menu {
  private chosen = -1;

  constructor(readonly completion: Completion) {}

  get hasChoice(): boolean {
    return this.chosen >= 0;
  }

  /** Moves the choice, and returns the text that it inserts. */
  move(direction: -1 | 1): string {
    const { candidates } = this.completion;
    const from = !this.hasChoice && direction < 0 ? 0 : this.chosen;
    this.chosen = (from + direction + candidates.length) % candidates.length;
    return candidates[this.chosen].text;
  }

  /** `column` is where the word being completed starts. */
  rows(column: number, width: number, height: number, theme: Theme): string[] {
    const { candidates } = this.completion;
    const count = Math.min(candidates.length, MOST_ROWS, Math.max(1, height - 1));
    const top = Math.max(0, this.chosen - count + 1);
    const visible = candidates.slice(top, top + count);

    const nameWidth = Math.min(widest(visible.map(({ name }) => oneLine(name))), WIDEST_NAME, width - 3);
    const wanted = nameWidth + 3 + widest(visible.map(({ note }) => oneLine(note)));
    const margin = ' '.repeat(Math.max(0, Math.min(column - 1, width - wanted)));

    const rows = visible.map(({ name, note }, row) => {
      const shown = truncate(oneLine(name), nameWidth);
      const isChosen = top + row === this.chosen;
      const cell = `${isChosen ? '›' : ' '}${shown}${padding(shown, nameWidth)} `;
      const remark = truncate(oneLine(note), width - margin.length - nameWidth - 3);
      return `${margin}${isChosen ? theme.selection(cell) : cell} ${theme.info(remark)}`;
    });

    const left = candidates.length - top - count;
    return left > 0 ? [...rows, theme.info(truncate(`${margin} … ${grouped(left)} more`, width))] : rows;
  }
}
