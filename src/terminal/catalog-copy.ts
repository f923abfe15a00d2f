import { setTimeout as sleep } from 'node:timers/promises';
import { type Catalog, EMPTY_CATALOG } from '../shell/completion/catalog.ts';

const LONGEST_WAIT_MILLISECONDS = 2000;

/** The editor's copy of what can be completed. The shell sends its changes just after each prompt. */
export class CatalogCopy {
  current: Catalog = EMPTY_CATALOG;

  private updatesDue = 0;
  private onCaughtUp = () => {};

  expectUpdate(): void {
    this.updatesDue++;
  }

  update(changes: Partial<Catalog>): void {
    this.current = { ...this.current, ...changes };
    if (--this.updatesDue === 0) this.onCaughtUp();
  }

  /** For a Tab that was typed ahead, and would otherwise miss what the last statement added. */
  async caughtUp(): Promise<void> {
    if (this.updatesDue === 0) return;

    const arrival = new Promise<void>((resolve) => {
      this.onCaughtUp = resolve;
    });
    await Promise.race([arrival, sleep(LONGEST_WAIT_MILLISECONDS)]);
  }
}
