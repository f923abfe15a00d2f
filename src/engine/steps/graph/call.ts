import type { Service } from '../../../graph/services.ts';
import { ValueMap } from '../../../values/map.ts';
import { didYouMean } from '../../../values/suggest.ts';
import type { Value } from '../../../values/value.ts';
import { operandValues } from '../../plan/operands.ts';
import { type Detail, type Plan, Step, Trait } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { LambdaTraverser } from '../../runtime/lambda-traverser.ts';
import { BatchStream, forEachIn, movedToEach, SpreadStream, type Stream } from '../../runtime/stream.ts';
import { ORIGIN, type Traverser } from '../../runtime/traverser.ts';
import { DIRECTORY, servicesOf } from './built-in-services.ts';

/** Its children give the parameters: first whole maps, then one value for each of `optionKeys`. */
export class CallStep extends Step {
  constructor(
    private readonly serviceName: string,
    private readonly optionKeys: readonly string[],
    parameters: readonly Plan[],
  ) {
    super(parameters);
  }

  get name(): string {
    return 'CallStep';
  }

  override get traits(): number {
    return Trait.lambda;
  }

  protected override details(): readonly Detail[] {
    return [this.serviceName, ...this.children];
  }

  open(input: Stream, context: Context): Stream {
    const services = servicesOf(context.run.graph);
    const service = services.get(this.serviceName);
    if (!service) {
      const hint =
        didYouMean(this.serviceName, services.keys()) ?? `there are ${[...services.keys()].join(', ')}`;
      throw this.failure(`there is no service '${this.serviceName}'`, hint);
    }

    const evaluate = operandValues(this.children, context, this);
    const parametersFor = (traverser: Traverser) => this.parameterMap(evaluate(traverser));
    const callOn = (traverser: Traverser) =>
      this.callOnce(service, traverser, parametersFor(traverser), context);
    if (service.streaming || !service.barrier)
      return new SpreadStream(input, (each) => movedToEach(each, callOn(each)), this.span);

    return new BatchStream(
      input,
      () => {
        const all: Traverser[] = [];
        forEachIn(input, (traverser) => all.push(traverser));
        if (all.length === 0) return [];

        const views = all.map((traverser) => new LambdaTraverser(traverser, context.run));
        const results =
          all[0].value === ORIGIN ? callOn(all[0]) : service.barrier?.(views, parametersFor(all[0]));
        return Array.from(results ?? [], (value) => context.spawn(value));
      },
      this.span,
    );
  }

  private callOnce(
    service: Service,
    traverser: Traverser,
    parameters: ValueMap,
    { run }: Context,
  ): Iterable<Value> {
    const isStart = traverser.value === ORIGIN;
    const results = isStart
      ? service.start?.(parameters)
      : service.streaming?.(new LambdaTraverser(traverser, run), parameters);
    if (results) return results;
    throw this.failure(
      `the service '${this.serviceName}' ${isStart ? 'cannot' : 'can only'} start a traversal`,
    );
  }

  private parameterMap(values: Value[]): ValueMap {
    const mapCount = values.length - this.optionKeys.length;
    const maps = values.slice(0, mapCount).filter((map) => map !== null);
    const entries = maps.flatMap((map) => {
      if (map instanceof ValueMap) return [...map];
      throw this.needs('a map of parameters', map);
    });
    return ValueMap.of([
      ...entries,
      ...this.optionKeys.map((key, index): [Value, Value] => [key, values[mapCount + index]]),
    ]);
  }
}

export const callSteps: StepBuilders = {
  call(call) {
    const options = call.options();
    const parameters = [...call.args.slice(1), ...options.values()].map((arg) => call.operand(arg));
    return new CallStep(call.strings()[0] ?? DIRECTORY, [...options.keys()], parameters);
  },
};
