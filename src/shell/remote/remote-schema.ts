import type { Answer } from '../../remote/answer.ts';
import type { RemoteTarget } from '../../remote/remote-target.ts';
import { GremshError } from '../../values/errors.ts';
import type { Schema, SchemaSource } from '../schema/schema.ts';
import { type Extent, type Sampling, sampleSchema, usesComputer } from './schema-sample.ts';

const FOR_COMPLETION: Extent = { counted: 10_000, perLabel: 200, timeoutMillis: 5000 };
const ON_REQUEST: Extent = { counted: 100_000, perLabel: 1000 };
const WHERE_READS_COST: Extent = { counted: 300, perLabel: 30 };

/** A run of writes is followed by one sample, not by one each. */
const LEAST_MILLIS_BETWEEN_SAMPLES = 3000;

const sources = new WeakMap<RemoteTarget, RemoteSchema>();

/** The sample for completion is taken in the background: asking for it never waits, and gives the latest. */
export class RemoteSchema implements SchemaSource {
  private latest: Schema = { vertices: [], edges: [] };
  private samplesTaken = 0;
  private lastStart = { writes: -1, at: Number.NEGATIVE_INFINITY };
  private running: { sampling: Sampling<Schema | undefined>; awaited?: Answer } | undefined = undefined;

  private constructor(private readonly target: RemoteTarget) {}

  static of(target: RemoteTarget): RemoteSchema {
    const source = sources.get(target) ?? new RemoteSchema(target);
    sources.set(target, source);
    return source;
  }

  get version(): number {
    return this.samplesTaken;
  }

  read(extent: 'sample' | 'everything'): Schema {
    if (extent === 'sample') return this.latest;

    const onComputer = runToEnd(usesComputer(this.target.aside()));
    return this.keep(runToEnd(sampleSchema(this.target, this.bounded(ON_REQUEST), onComputer)));
  }

  advance(): boolean {
    const { target, lastStart } = this;
    if (!target.client.server.isConnected) return false;

    if (!this.running && lastStart.writes !== target.writesSent) {
      if (Date.now() - lastStart.at < LEAST_MILLIS_BETWEEN_SAMPLES) return true;
      this.lastStart = { writes: target.writesSent, at: Date.now() };
      this.running = { sampling: this.sampleUnasked() };
    }

    try {
      while (this.running && this.running.awaited?.hasArrived() !== false) {
        const next = this.running.sampling.next();
        if (next.done && next.value) this.keep(next.value);
        this.running = next.done ? undefined : { ...this.running, awaited: next.value };
      }
    } catch (error) {
      // Completion goes on with what it had, and the user's own next request tells what is wrong.
      this.running = undefined;
      if (!(error instanceof GremshError)) throw error;
    }
    return this.running !== undefined || this.lastStart.writes !== target.writesSent;
  }

  /** On a graph computer even a small sample is a job over the whole graph, so only `:schema` takes one. */
  private *sampleUnasked(): Sampling<Schema | undefined> {
    const target = this.target.aside();
    if (yield* usesComputer(target)) return undefined;
    return yield* sampleSchema(target, this.bounded(FOR_COMPLETION), false);
  }

  private bounded(extent: Extent): Extent {
    return this.target.client.server.link.terms.vendor.isMetered ? WHERE_READS_COST : extent;
  }

  private keep(schema: Schema): Schema {
    this.latest = schema;
    this.samplesTaken++;
    return schema;
  }
}

function runToEnd<Outcome>(sampling: Sampling<Outcome>): Outcome {
  for (;;) {
    const next = sampling.next();
    if (next.done) return next.value;
  }
}
