import { textOf } from '../../values/text.ts';
import type { Batch, Kind } from './batches.ts';

export type Fate = 'written' | 'in doubt';

interface Run {
  readonly kind: Kind;
  readonly fate: Fate;
  readonly start: number;
  readonly firstId: string;
  end: number;
  lastId: string;
}

/** What became of each element of a push. Those that it does not mention were not written. */
export class Account {
  private readonly runs: Run[] = [];

  constructor(readonly totals: Record<Kind, number>) {}

  record({ kind, start, elements }: Batch, fate: Fate): void {
    const [firstId, lastId] = [elements[0], elements[elements.length - 1]].map(({ id }) => textOf(id));
    const end = start + elements.length;

    const before = this.runs.find((run) => run.kind === kind && run.fate === fate && run.end === start);
    if (before) Object.assign(before, { end, lastId });
    else this.runs.push({ kind, fate, start, end, firstId, lastId });
  }

  count(kind: Kind, fate: Fate = 'written'): number {
    const runs = this.runs.filter((run) => run.kind === kind && run.fate === fate);
    return runs.reduce((sum, { start, end }) => sum + end - start, 0);
  }

  get share(): number {
    return (this.count('vertices') + this.count('edges')) / (this.totals.vertices + this.totals.edges);
  }

  /** A line for the totals, then one for each run of elements, numbered in the order of the local graph. */
  lines(): string[] {
    const [vertices, edges] = (['vertices', 'edges'] as const).map(
      (kind) => `${this.count(kind)} of ${this.totals[kind]} ${kind}`,
    );
    const runs = this.runs.map(
      ({ fate, kind, start, end, firstId, lastId }) =>
        `${fate}: ${kind} ${start + 1} to ${end} (local ids ${firstId} to ${lastId})`,
    );
    return [
      `${vertices} and ${edges} were written`,
      ...runs,
      ...(runs.length > 0 ? ['nothing else was written'] : []),
    ];
  }
}
