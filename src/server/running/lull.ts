import { bytesHeld, collectGarbage } from '../../values/memory.ts';
import { MEGABYTE } from '../options.ts';

const QUIET_MILLIS = 2000;
/** Less than this is not worth a pause. */
const WORTHWHILE_BYTES = 128 * MEGABYTE;

/** V8 collects as it allocates, so an idle server would keep for ever what its last large request took. */
export class Lull {
  private quietMillis = 0;
  private heldThen = bytesHeld();

  interrupt(): void {
    this.quietMillis = 0;
  }

  /** Called on a timer. It is true at most once between two requests. */
  isTimeToCollect(sinceLastCall: number): boolean {
    const wasQuiet = this.quietMillis >= QUIET_MILLIS;
    this.quietMillis += sinceLastCall;
    if (wasQuiet || this.quietMillis < QUIET_MILLIS) return false;

    return bytesHeld() > this.heldThen + WORTHWHILE_BYTES;
  }

  collect(): void {
    // The second frees the pages and buffers that the first found empty.
    collectGarbage();
    collectGarbage();
    this.heldThen = bytesHeld();
  }
}
