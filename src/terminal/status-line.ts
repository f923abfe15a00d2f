import { oneLine, truncate } from '../render/cells.ts';
import { bar, durationText } from '../render/quantities.ts';
import type { Theme } from '../render/theme.ts';
import { terminalSize } from './size.ts';

const SHOWN_AFTER = 400;
const FRAME_MILLISECONDS = 100;
/** A statement that has not stopped this long after Ctrl-C is stuck in one call. */
const STUCK_AFTER = 2000;
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const BAR_WIDTH = 20;

/** The time that a statement has taken, and its progress if it tells of any. It makes way for output. */
export class StatusLine {
  progress: { task: string; share: number } | undefined = undefined;
  interruptedAt: number | undefined = undefined;

  private readonly startedAt = performance.now();
  private readonly timer = setInterval(() => this.draw(), FRAME_MILLISECONDS);
  private isShown = false;

  constructor(
    private readonly theme: Theme,
    private readonly hasFreeLine: () => boolean,
  ) {}

  erase(): void {
    if (this.isShown) process.stdout.write('\r\x1b[K');
    this.isShown = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.erase();
  }

  private draw(): void {
    const now = performance.now();
    const elapsed = now - this.startedAt;
    if (elapsed < SHOWN_AFTER || !this.hasFreeLine()) return;

    const isStuck = this.interruptedAt !== undefined && now - this.interruptedAt > STUCK_AFTER;
    const advice = isStuck ? 'it will not stop; Ctrl-\\ ends gremsh' : 'Ctrl-C stops it';
    const time = elapsed < 1000 ? `${(elapsed / 1000).toFixed(1)} s` : durationText(elapsed);
    const text = truncate(`${this.activity(elapsed)} ${time} · ${advice}`, terminalSize()[0] - 1);

    process.stdout.write(`\r${this.theme.info(text)}\x1b[K`);
    this.isShown = true;
  }

  private activity(elapsed: number): string {
    if (!this.progress) return SPINNER[Math.floor(elapsed / FRAME_MILLISECONDS) % SPINNER.length];

    const { task, share } = this.progress;
    return `${truncate(oneLine(task), 26)} ▕${bar(share, BAR_WIDTH)}▏${Math.floor(100 * share)}% ·`;
  }
}
