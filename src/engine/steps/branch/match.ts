import { ValueMap } from '../../../values/map.ts';
import { type Detail, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import { allSteps } from '../../plan/walk.ts';
import type { Context, LocalChild } from '../../runtime/context.ts';
import { lastLabelled, type PathNode } from '../../runtime/path-node.ts';
import { type Pull, SpreadStream, type Stream, TransformStream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { resolveInfix } from '../filter/infix.ts';
import { ConnectiveStep, NotStep } from '../filter/logic.ts';
import { WherePredicateStep } from '../filter/where.ts';
import {
  leadingLabel,
  splitEndLabel,
  WhereTraversalStep,
  whereTraversal,
} from '../filter/where-traversal.ts';
import { TraversalFlatMapStep } from '../map/mappings.ts';
import { BarrierStep } from '../reduce/barrier.ts';
import { endLabelOf, MatchEndStep, MatchStartStep, startLabelOf } from './match-pattern.ts';
import { matchAll, matchEach } from './match-search.ts';

const unique = (labels: readonly (string | undefined)[]) =>
  [...new Set(labels)].filter((label) => label !== undefined);

/** The labels that a pattern sets out from. */
export function startsOf(pattern: Plan): readonly string[] {
  const [first] = pattern;
  if (first instanceof MatchStep) return first.starts;
  if (first instanceof WhereTraversalStep) return first.startLabels;
  return unique([first instanceof WherePredicateStep ? first.startLabel : startLabelOf(pattern)]);
}

function endsOf(pattern: Plan): readonly string[] {
  const [first] = pattern;
  return unique([...(first instanceof MatchStep ? first.ends : []), endLabelOf(pattern)]);
}

/** Its children are the patterns. It streams. */
export class MatchStep extends Step {
  readonly starts: readonly string[];
  readonly ends: readonly string[];
  /** The label that an incoming traverser gets, unless it already has one that a pattern starts from. */
  readonly startLabel: string | undefined;
  /** Whether to take the patterns as written, rather than those that only filter first. */
  readonly isGreedy: boolean = false;

  constructor(
    readonly operator: 'and' | 'or',
    patterns: readonly Plan[],
  ) {
    super(patterns);
    this.starts = unique(patterns.flatMap(startsOf));
    this.ends = unique(patterns.flatMap(endsOf));

    const unbound = this.starts.find((label) => !this.ends.includes(label));
    this.startLabel = unbound ?? this.starts.find((label) => this.orderFrom([label])) ?? this.starts[0];
  }

  get name(): string {
    return 'MatchStep';
  }

  override get reads(): readonly string[] {
    return [...this.starts, ...this.ends];
  }

  protected override details(): readonly Detail[] {
    return [this.operator.toUpperCase(), this.isGreedy ? 'greedy' : undefined, this.children];
  }

  open(input: Stream, context: Context): Stream {
    const patterns = this.children.map((pattern) => context.localChild(pattern));
    const variables = unique(this.reads);
    const startLabels = unique([this.startLabel]);
    const orders = new Map<string, readonly LocalChild[]>();

    const search = (incoming: Traverser): Pull => {
      const hasStart = this.starts.some((label) => lastLabelled(incoming.path, label) !== undefined);
      const start = hasStart ? incoming : incoming.labelled(startLabels);
      if (this.operator === 'or') return matchEach(patterns, start);

      const bound = variables.filter((label) => lastLabelled(start.path, label) !== undefined);
      const key = bound.join('\n');
      if (!orders.has(key))
        orders.set(
          key,
          this.requireOrder(bound).map((index) => patterns[index]),
        );
      return matchAll(orders.get(key) ?? [], start);
    };

    const matches = new SpreadStream(input, search, this.span);
    return new TransformStream(matches, (match) =>
      match.movedTo(bindings(match.path, variables, new ValueMap())),
    );
  }

  /** The labels that must be bound before a pattern can run. */
  private needsOf(pattern: Plan): readonly string[] {
    const [first] = pattern;
    if (first instanceof MatchStep)
      return unique([first.startLabel, ...first.starts.filter((label) => !first.ends.includes(label))]);

    const read = allSteps(pattern).flatMap((step) => (step instanceof MatchEndStep ? [] : step.reads));
    const ownLabels = allSteps(pattern).flatMap((step) =>
      step instanceof MatchStep ? step.reads : step.labels,
    );
    return unique([
      ...startsOf(pattern),
      ...read.filter((label) => this.ends.includes(label) && !ownLabels.includes(label)),
    ]);
  }

  /** An order in which the patterns can run, given these labels, if there is one. */
  private orderFrom(given: readonly string[]): number[] | undefined {
    const bound = new Set(given);
    const order: number[] = [];
    let waiting = this.children.map((pattern, index) => ({
      index,
      needs: this.needsOf(pattern),
      ends: endsOf(pattern),
    }));

    while (waiting.length > 0) {
      const ready = waiting.filter(({ needs }) => needs.every((label) => bound.has(label)));
      const filter = this.isGreedy
        ? undefined
        : ready.find(({ ends }) => ends.every((label) => bound.has(label)));
      const next = filter ?? ready[0];
      if (!next) return undefined;

      order.push(next.index);
      for (const label of next.ends) bound.add(label);
      waiting = waiting.filter((other) => other !== next);
    }
    return order;
  }

  private requireOrder(bound: readonly string[]): number[] {
    const order = this.orderFrom(bound);
    if (order) return order;

    const hint = `every pattern must start from ${bound.map((label) => `'${label}'`).join(' or ')}, or from where another one ends`;
    throw this.failure('the patterns of match() are unsolvable', hint, 'IllegalStateException');
  }
}

function bindings(node: PathNode | null, variables: readonly string[], map: ValueMap): ValueMap {
  if (node === null) return map;

  bindings(node.parent, variables, map);
  for (const label of node.labels) {
    if (variables.includes(label)) map.set(label, node.value);
  }
  return map;
}

function patternStart(plan: Plan): Step {
  const [first] = plan;
  const label = leadingLabel(plan);
  const { origin, labels } = first;

  if (label !== undefined) return new MatchStartStep(label).with({ origin });
  if (first instanceof ConnectiveStep)
    return new MatchStep(first.operator, first.children.map(toPattern)).with({ origin, labels });
  if (first instanceof WherePredicateStep || first instanceof WhereTraversalStep) return first;

  const negation = first instanceof NotStep ? whereTraversal([first]) : undefined;
  if (negation instanceof WhereTraversalStep) return negation.with({ origin });
  throw first.failure('each pattern of match() must start with one label', "begin it with as('a')");
}

function toPattern(written: Plan): Plan {
  const plan = resolveInfix(written);
  const [[start, ...body], endLabel] = splitEndLabel([patternStart(plan), ...plan.slice(1)], 'match');

  // A step such as count() starts a new path, which would lose the labels bound so far.
  const isIsolated = body.some((step) => step.traits & Trait.barrier && !(step instanceof BarrierStep));
  const steps = [start, ...(isIsolated ? [new TraversalFlatMapStep(body)] : body)];
  return endLabel === undefined ? steps : [...steps, new MatchEndStep(endLabel)];
}

export const matchSteps: StepBuilders = {
  match: (call) => new MatchStep('and', call.plans().map(toPattern)),
};
