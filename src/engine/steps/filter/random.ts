/** A seed must pick what it picks in TinkerPop, so these steps draw their numbers in the same order. */
import { tick } from '../../../values/interrupt.ts';
import { JavaRandom } from '../../../values/java-random.ts';
import { ValueMap } from '../../../values/map.ts';
import { collectionItems } from '../../../values/members.ts';
import { double, isNumeric, toDouble } from '../../../values/numbers.ts';
import { FilterStep, type Mapper, MapStep, type Test } from '../../plan/shapes.ts';
import { type Detail, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { BatchStream, type Stream } from '../../runtime/stream.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export class CoinStep extends FilterStep {
  constructor(private readonly probability: number) {
    super();
  }

  get name(): string {
    return 'CoinStep';
  }

  override get traits(): number {
    return Trait.random;
  }

  protected override details(): readonly Detail[] {
    return [double(this.probability)];
  }

  test(): Test {
    const random = new JavaRandom(this.seed);
    return () => this.probability >= random.nextDouble();
  }
}

interface Candidate {
  readonly traverser: Traverser;
  readonly weight: number;
  left: number;
}

/** Walks the candidates, giving each walker in turn its chance against the weight that lies ahead. */
function draw(
  candidates: readonly Candidate[],
  totalWeight: number,
  random: JavaRandom,
): Candidate | undefined {
  let ahead = totalWeight;
  for (const candidate of candidates) {
    for (let walker = 0; walker < candidate.left; walker++, ahead -= candidate.weight) {
      tick();
      if (random.nextDouble() <= candidate.weight / ahead) return candidate;
    }
  }
  return undefined;
}

/** It drains its input. */
export class SampleStep extends Step {
  constructor(
    private readonly count: number,
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'SampleGlobalStep';
  }

  override get traits(): number {
    return Trait.barrier | Trait.random;
  }

  protected override details(): readonly Detail[] {
    return [this.count, ...this.by];
  }

  open(input: Stream, context: Context): Stream {
    const random = new JavaRandom(this.seed);
    const weightOf: Mapper = this.by.length > 0 ? context.mapper(this.by[0]) : () => 1;

    const candidateFor = (traverser: Traverser): Candidate[] => {
      const weight = weightOf(traverser);
      if (weight === undefined) return [];
      if (!isNumeric(weight) || !(toDouble(weight) >= 0))
        throw this.needs('weights that are numbers, none below zero', weight);
      return [{ traverser, weight: toDouble(weight), left: traverser.bulk }];
    };
    return new BatchStream(
      input,
      () => this.pick(context.gather(input).flatMap(candidateFor), random, context),
      this.span,
    );
  }

  private pick(candidates: Candidate[], random: JavaRandom, context: Context): Traverser[] {
    const total = (amount: (candidate: Candidate) => number) =>
      candidates.reduce((sum, each) => sum + amount(each), 0);
    if (total(({ left }) => left) <= this.count) return candidates.map(({ traverser }) => traverser);

    const totalWeight = total(({ weight, left }) => weight * left);
    const picked = context.newQueue();
    for (
      let wanted = Math.min(
        this.count,
        total(({ weight, left }) => (weight > 0 ? left : 0)),
      );
      wanted > 0;
    ) {
      const candidate = draw(candidates, totalWeight, random);
      if (!candidate) continue;

      candidate.left--;
      wanted--;
      picked.add(candidate.traverser.fork(1));
    }
    return picked.takeAll();
  }
}

export class SampleLocalStep extends MapStep {
  constructor(private readonly count: number) {
    super();
  }

  get name(): string {
    return 'SampleLocalStep';
  }

  override get traits(): number {
    return Trait.random;
  }

  protected override details(): readonly Detail[] {
    return [this.count];
  }

  mapper(): Mapper {
    const random = new JavaRandom(this.seed);
    const pick = <Item>(pool: Item[]) =>
      Array.from({ length: this.count }, () => pool.splice(random.nextInt(pool.length), 1)[0]);

    return ({ value }) => {
      if (value instanceof ValueMap) return value.size > this.count ? ValueMap.of(pick([...value])) : value;

      const items = collectionItems(value);
      return items && items.length > this.count ? pick([...items]) : value;
    };
  }
}

export const randomSteps: StepBuilders = {
  coin: (call) => new CoinStep(call.numbers()[0]),
  sample: (call) =>
    call.isLocal
      ? new SampleLocalStep(call.numbers()[0])
      : new SampleStep(call.numbers()[0], call.singleBy('Sample')),
};
