import type { StepMetrics } from '../../values/reports.ts';
import type { Stream } from './stream.ts';
import type { Traverser } from './traverser.ts';

/** The measurements of one step, and below it those of its child traversals. */
export class Meter {
  count = 0;
  traversers = 0;
  /** With the time of the steps before it, as it pulls from them. */
  elapsed = 0;
  private readonly nested: Meter[] = [];

  constructor(
    private readonly name = '',
    private readonly previous?: Meter,
  ) {}

  addStep(name: string, previous: Meter | undefined): Meter {
    const meter = new Meter(name, previous);
    this.nested.push(meter);
    return meter;
  }

  /** Records work that began at `start`, for a step that does not run as a stream. */
  note(count: number, traversers: number, start: number): void {
    this.count += count;
    this.traversers += traversers;
    this.elapsed += performance.now() - start;
  }

  report(): StepMetrics[] {
    return this.nested.map((meter) => ({
      name: meter.name,
      count: meter.count,
      traversers: meter.traversers,
      milliseconds: Math.max(0, meter.elapsed - (meter.previous?.elapsed ?? 0)),
      nested: meter.report(),
    }));
  }
}

/** Wraps a step only under `profile()`, so other runs pay nothing for it. */
export class MeteredStream implements Stream {
  constructor(
    private readonly step: Stream,
    private readonly meter: Meter,
  ) {}

  next(): Traverser | null {
    const start = performance.now();
    const traverser = this.step.next();
    this.meter.elapsed += performance.now() - start;

    if (traverser !== null) {
      this.meter.count += traverser.bulk;
      this.meter.traversers++;
    }
    return traverser;
  }

  reset(): void {
    this.step.reset();
  }
}
