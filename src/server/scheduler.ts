/** After this long, the sockets are looked at again before anything more runs. */
const ROUND_MILLIS = 10;

/** A client with requests that wait for their turn. */
export interface Waiter {
  /** Whether it has a request, and can take an answer. */
  readonly isReady: boolean;
  runNext(): void;
  /** Called around a round's requests, so that their answers leave in one write. */
  hold(): void;
  release(): void;
}

/** Gives the clients turns, so that one who sends slow requests delays each of the others by one of them at most. */
export class Scheduler {
  private readonly line = new Set<Waiter>();
  /** The one whose request took a whole round. It joins the line behind whoever arrived meanwhile. */
  private slow: Waiter | undefined = undefined;
  private isDue = false;

  notify(waiter: Waiter): void {
    if (waiter !== this.slow) this.line.add(waiter);
    this.plan();
  }

  private plan(): void {
    if (this.isDue) return;

    this.isDue = true;
    setImmediate(() => this.round());
  }

  private round(): void {
    const { line, slow } = this;
    let now = performance.now();
    const end = now + ROUND_MILLIS;
    const held = new Set<Waiter>();
    this.isDue = false;
    this.slow = undefined;

    // A new connection needs a few passes of the event loop to shake hands, so a slow client sits those out.
    if (slow) setTimeout(() => this.notify(slow), ROUND_MILLIS);

    for (const waiter of line) {
      line.delete(waiter);
      if (!waiter.isReady) continue;

      if (!held.has(waiter)) waiter.hold();
      held.add(waiter);
      waiter.runNext();

      const started = now;
      now = performance.now();
      if (now - started < ROUND_MILLIS) line.add(waiter);
      else this.slow = waiter;

      if (now >= end) {
        this.plan();
        break;
      }
    }
    for (const waiter of held) waiter.release();
  }
}
