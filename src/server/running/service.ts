import { toReferences } from '../../engine/strategies/finalization/reference-element.ts';
import { durationText } from '../../render/quantities.ts';
import { TimedOut } from '../../values/errors.ts';
import { tick, withinMillis } from '../../values/interrupt.ts';
import type { Value } from '../../values/value.ts';
import type { Limits, ServerOptions } from '../options.ts';
import { Refusal, refusalOf } from '../refusal.ts';
import { AnswerFloor } from './answer-floor.ts';
import { Evaluator } from './evaluator.ts';
import type { Job } from './job.ts';
import { requestText } from './log-entry.ts';
import { Lull } from './lull.ts';
import { Sandbox } from './sandbox.ts';
import { Sessions } from './sessions.ts';
import { Party, SharedGraphs } from './shared-graphs.ts';

/** A kept plan holds its last arguments. After this much work the plans go, so they hold no more than it can make. */
const PLAN_LIFE_MILLIS = 1000;

/** Takes a request's results one by one, and makes its answer of them. */
export interface Collector<Answer> {
  /** It sends results as they print, and so elements without their properties. */
  readonly sendsText?: boolean;
  add(result: Value): void;
  finish(warnings: readonly string[]): Answer;
}

/** Runs requests, one at a time. Nothing here knows a protocol or a socket. */
export class Service {
  readonly sessions: Sessions;
  evaluator: Evaluator;

  private readonly sandbox: Sandbox;
  private graphs: SharedGraphs;
  private millisOfPlans = 0;
  private readonly lull = new Lull();

  constructor(
    private readonly options: ServerOptions,
    readonly limits: Limits,
  ) {
    this.sandbox = new Sandbox(options.folder, options.isReadOnly ?? false);
    this.sessions = new Sessions(limits.sessions, ({ party }) => {
      this.graphs.forget(party);
      this.lull.interrupt();
    });
    [this.evaluator, this.graphs] = this.offer(options.variables);
  }

  /** The whole answer is made before the commit, so a request that fails at any point has changed nothing. */
  run<Answer>(job: Job, collector: Collector<Answer>): Answer {
    const { graphs, options } = this;
    const logged = options.onRequest && requestText(job);
    const started = performance.now();
    const allowed = Math.min(job.timeoutMillis || Number.POSITIVE_INFINITY, this.limits.timeoutMillis);
    let count = 0;
    let refusal: Refusal | undefined;

    const work = () => {
      const floor = new AnswerFloor(this.limits.answerBytes, !job.wantsReferences && !collector.sendsText);
      let previous: Value | undefined;

      for (const result of this.evaluator.results(job)) {
        // Bytecode's run of one result is sent once.
        if (typeof job.gremlin === 'string' || !Object.is(result, previous)) floor.add(result);
        else tick();

        previous = result;
        collector.add(job.wantsReferences ? toReferences(result) : result);
        count++;
      }
      return collector.finish(this.sandbox.takeWarnings());
    };

    graphs.settleProcess();
    const { commitCount } = graphs;
    try {
      const commits = !job.session || job.isManaged;
      return graphs.turn(job.session?.party ?? new Party(), commits, () => withinMillis(allowed, work));
    } catch (error) {
      this.sandbox.takeWarnings();
      refusal = error instanceof TimedOut ? tooSlow(allowed, error) : refusalOf(error);
      throw refusal;
    } finally {
      if (graphs.commitCount !== commitCount) options.onWrite?.();

      const milliseconds = performance.now() - started;
      if (logged) options.onRequest?.({ ...logged, milliseconds, results: count, failure: refusal?.message });
      this.millisOfPlans += milliseconds;
      this.lull.interrupt();
      this.tidy();
    }
  }

  /** Called on a timer. */
  sweep(sinceLastCall: number): void {
    this.sessions.endIdle(sinceLastCall);
    this.tidy();

    if (this.options.ownsGraphs && this.lull.isTimeToCollect(sinceLastCall)) {
      this.evaluator.forgetPlans();
      this.lull.collect();
    }
  }

  /** Serves other graphs from now on. The sessions end, as their variables are about the old ones. */
  share(variables: ReadonlyMap<string, Value>): void {
    this.close();
    [this.evaluator, this.graphs] = this.offer(variables);
  }

  close(): void {
    this.sessions.endWhere(() => true);
    this.graphs.close();
  }

  /** Lets go of what past requests have left behind. */
  private tidy(): void {
    if (this.millisOfPlans > PLAN_LIFE_MILLIS) {
      this.evaluator.forgetPlans();
      this.millisOfPlans = 0;
    }
    if (this.sessions.size === 0 && !this.evaluator.mayHoldElements) this.graphs.tidy();
  }

  private offer(variables: ReadonlyMap<string, Value>): [Evaluator, SharedGraphs] {
    const { functions = '', isReadOnly = false, ownsGraphs = false } = this.options;
    const evaluator = new Evaluator(variables, functions, this.sandbox);
    return [evaluator, new SharedGraphs(evaluator.graphs, isReadOnly, ownsGraphs)];
  }
}

function tooSlow(millis: number, cause: TimedOut): Refusal {
  const message = `A timeout occurred: evaluation exceeded the 'evaluationTimeout' of ${durationText(millis)}`;
  return new Refusal('timeout', message, cause);
}
