import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { Edge } from '../../values/elements.ts';
import { Cancelled, GremshError, QueryError } from '../../values/errors.ts';
import { checkInterrupt, sleep } from '../../values/interrupt.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Answer } from '../answer.ts';
import { chain, inGroups, step } from '../chain.ts';
import { RemoteError } from '../errors.ts';
import { silence } from '../network-faults.ts';
import type { RemoteTarget } from '../remote-target.ts';
import { field } from '../untyped.ts';
import { Account } from './account.ts';
import { type Batch, BatchWriter, type Kind } from './batches.ts';

const MOST_IN_FLIGHT = 4;
const IDS_PER_LOOKUP = 1000;
/** How long batches that are on their way get to land after Ctrl-C. */
const LANDING_MILLIS = 900;
const REFUSES_IDS = /user.supplied (vertex |edge )?id/i;

export interface PushOptions {
  readonly keepsIds: boolean;
  onProgress?(share: number): void;
}

interface Flight {
  readonly batch: Batch;
  readonly answer: Answer;
  /** The ids of the vertices that its edges touch. */
  readonly touched: ReadonlySet<string>;
}

/** Copies a local graph to a server. If it stops, its error tells what was written. */
export class Push {
  readonly account: Account;
  readonly writer: BatchWriter;

  private readonly flights: Flight[] = [];
  private readonly knownNames = new Set<string>();

  constructor(
    private readonly target: RemoteTarget,
    private readonly graph: TinkerGraph,
    private readonly options: PushOptions,
  ) {
    target.client.checkMayWrite({ what: ':push' });
    this.account = new Account({ vertices: graph.vertexTable.size, edges: graph.edgeTable.size });
    this.writer = new BatchWriter(graph, target.client.server.link, options.keepsIds);
  }

  run(): void {
    if (this.options.keepsIds) this.checkIdsAreFree();

    try {
      for (const kind of ['vertices', 'edges'] as const) {
        for (const batch of this.writer.batches(kind)) this.send(batch);
        this.landAll();
      }
    } catch (error) {
      if (!(error instanceof GremshError)) throw error;

      this.landTheRest(error instanceof Cancelled);
      error.hint = this.account.lines().join('\n');
      throw error;
    } finally {
      this.target.writesSent++;
    }
  }

  private checkIdsAreFree(): void {
    for (const kind of ['vertices', 'edges'] as const) {
      const ids = [...this.graph[kind]()].map((element) => this.writer.keptId(element));

      for (const group of inGroups(ids, IDS_PER_LOOKUP)) {
        const taken = this.existing(kind, group);
        if (!taken) break;
        if (taken.length === 0) continue;

        throw new QueryError(
          `the server already has ${kind === 'edges' ? 'an edge' : 'a vertex'} with the id ${taken[0]}`,
          {
            hint: 'nothing was written; :push --new-ids lets the server choose the ids',
          },
        );
      }
    }
  }

  /** Those of the ids that the server has, or nothing if it will not say. */
  private existing(kind: Kind, ids: readonly Value[]): string[] | undefined {
    try {
      const lookup = chain(step(kind === 'edges' ? 'E' : 'V', ...ids), step('id'));
      return this.target.start(lookup, { isQuiet: true }).toList().map(textOf);
    } catch (error) {
      if (error instanceof RemoteError) return undefined;
      throw error;
    }
  }

  /**
   * Batches overlap only where they cannot collide: two that add edges to one vertex conflict in a transactional
   * graph and lose edges in a plain TinkerGraph, and two that bring the same new key race for JanusGraph's schema.
   */
  private send(batch: Batch): void {
    const ends = batch.elements.flatMap((element) =>
      element instanceof Edge ? [element.outVertex, element.inVertex] : [],
    );
    const touched = new Set(ends.map(({ id }) => textOf(id)));
    const collides = (flight: Flight) => [...touched].some((id) => flight.touched.has(id));
    const goesAlone = this.bringsNewNames(batch);

    const traversal = this.writer.traversalFor(batch);
    while (this.flights.length >= (goesAlone ? 1 : MOST_IN_FLIGHT) || this.flights.some(collides))
      this.landFirst();

    checkInterrupt();
    this.flights.push({ batch, touched, answer: this.target.start(traversal, { isQuiet: true }) });
    if (goesAlone) this.landAll();
  }

  private bringsNewNames({ kind, elements }: Batch): boolean {
    const { size } = this.knownNames;
    for (const element of elements) {
      this.knownNames.add(`${kind} ${element.label}`);
      for (const { key } of element.properties()) this.knownNames.add(key);
    }
    return this.knownNames.size > size;
  }

  private landAll(): void {
    while (this.flights.length > 0) this.landFirst();
  }

  /** It waits outside the answer, so that Ctrl-C leaves the batch on its way rather than cutting it off. */
  private landFirst(): void {
    const { url, requestTimeout } = this.target.client.server.settings;
    const { batch, answer } = this.flights[0];

    for (const since = Date.now(); !answer.hasArrived(); sleep(1)) {
      if (requestTimeout && Date.now() - since > 2 * requestTimeout) throw silence(url, 2 * requestTimeout);
    }
    this.flights.shift();

    try {
      this.record(batch, answer.toList());
    } catch (error) {
      if (!this.dropsIdsAfter(error, batch)) {
        this.recordFailure(batch, error);
        throw error;
      }
      this.flights.unshift({
        batch,
        touched: new Set(),
        answer: this.target.start(this.writer.traversalFor(batch), { isQuiet: true }),
      });
    }
  }

  /** A server that chooses its own ids refuses the very first element, so nothing has been written. */
  private dropsIdsAfter(error: unknown, { kind, start }: Batch): boolean {
    const { keepsIds } = this.writer;
    if (start > 0 || !keepsIds[kind] || !(error instanceof RemoteError && REFUSES_IDS.test(error.message)))
      return false;

    keepsIds[kind] = false;
    keepsIds.edges = false;
    return true;
  }

  private record(batch: Batch, [result = null]: Value[]): void {
    const { kind, elements } = batch;
    const ids = elements.map((_, position) => field(result, `v${position}`));
    const isWhole = kind === 'edges' ? textOf(result) === String(elements.length) : !ids.includes(null);
    if (!isWhole) throw new RemoteError('refused', `the server did not add all of a batch of ${kind}`);

    if (kind === 'vertices' && !this.writer.keepsIds.vertices) {
      for (const [position, { id }] of elements.entries()) this.writer.givenIds.set(id, ids[position]);
    }
    this.account.record(batch, 'written');
    this.options.onProgress?.(this.account.share);
  }

  /** A graph with no transactions keeps the part of a batch before the failure. By their ids, it can be asked which. */
  private recordFailure(batch: Batch, error: unknown): void {
    const { kind, start, elements } = batch;
    const ids = elements.map((element) => this.writer.keptId(element));
    const mayAsk = this.writer.keepsIds[kind] && error instanceof RemoteError && !error.leavesOutcomeUnknown;
    const found = mayAsk ? this.existing(kind, ids) : undefined;

    if (!found) this.account.record(batch, 'in doubt');
    for (const [position, element] of elements.entries()) {
      if (found?.includes(textOf(ids[position])))
        this.account.record({ kind, start: start + position, elements: [element] }, 'written');
    }
  }

  private landTheRest(isInterrupted: boolean): void {
    const until = Date.now() + (isInterrupted ? LANDING_MILLIS : 10 * LANDING_MILLIS);

    for (const { batch, answer } of this.flights.splice(0)) {
      try {
        while (!answer.hasArrived() && Date.now() < until) sleep(1, () => {});
        if (!answer.hasArrived()) answer.abandon();
        this.record(batch, answer.toList());
      } catch (error) {
        if (!(error instanceof GremshError)) throw error;
        this.recordFailure(batch, isInterrupted || Date.now() >= until ? undefined : error);
      }
    }
  }
}
