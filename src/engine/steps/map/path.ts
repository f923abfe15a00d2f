import { QueryError } from '../../../values/errors.ts';
import { KeyTable } from '../../../values/key-table.ts';
import { Path } from '../../../values/path.ts';
import type { Value } from '../../../values/value.ts';
import { FilterStep, type Mapper, MapStep, type Test } from '../../plan/shapes.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { toPath } from '../../runtime/path-node.ts';
import type { Traverser } from '../../runtime/traverser.ts';

/** The labels of `from()` and `to()`. */
interface Stretch {
  readonly from?: string;
  readonly to?: string;
}

function cut(path: Path, { from, to }: Stretch): Path {
  const positionOf = (label: string) => {
    const position = path.labels.findLastIndex((labels) => labels.includes(label));
    if (position < 0) throw new QueryError(`the path has no step labelled '${label}'`);
    return position;
  };

  const start = from === undefined ? 0 : positionOf(from);
  const end = to === undefined ? path.size - 1 : positionOf(to);
  if (start > end) throw new QueryError(`the step labelled '${from}' comes after the one labelled '${to}'`);
  return path.slice(start, end + 1);
}

/** The path that a step works on; nothing if a `by()` has no result for one of its stops. */
function pathReader(
  stretch: Stretch,
  by: readonly Plan[],
  context: Context,
): (traverser: Traverser) => Path | undefined {
  const modulators = by.map((plan) => context.valueMapper(plan));
  const isWhole = stretch.from === undefined && stretch.to === undefined;

  return (traverser) => {
    const path = isWhole ? toPath(traverser.path) : cut(toPath(traverser.path), stretch);
    if (modulators.length === 0) return path;

    const objects: Value[] = [];
    for (const object of path.objects) {
      const value = modulators[objects.length % modulators.length](object);
      if (value === undefined) return undefined;
      objects.push(value);
    }
    return new Path(objects, path.labels);
  };
}

export class PathStep extends MapStep {
  constructor(
    private readonly stretch: Stretch,
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'PathStep';
  }

  override get traits(): number {
    return Trait.path;
  }

  protected override details(): readonly Detail[] {
    return [this.stretch.from, this.stretch.to, this.by];
  }

  mapper(context: Context): Mapper {
    return pathReader(this.stretch, this.by, context);
  }
}

function areDistinct(objects: readonly Value[]): boolean {
  const seen = new KeyTable();
  return objects.every((object) => seen.add(object));
}

/** `simplePath()` and `cyclicPath()`. */
export class PathFilterStep extends FilterStep {
  constructor(
    private readonly keeps: 'simple' | 'cyclic',
    private readonly stretch: Stretch,
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'PathFilterStep';
  }

  override get traits(): number {
    return Trait.path;
  }

  protected override details(): readonly Detail[] {
    return [this.keeps, this.stretch.from, this.stretch.to, this.by];
  }

  test(context: Context): Test {
    const wantsSimple = this.keeps === 'simple';
    const { from, to } = this.stretch;
    if (this.by.length === 0 && from === undefined && to === undefined)
      return ({ path }) => (path?.isSimple() ?? true) === wantsSimple;

    const pathOf = pathReader(this.stretch, this.by, context);
    return (traverser) => {
      const path = pathOf(traverser);
      return path !== undefined && areDistinct(path.objects) === wantsSimple;
    };
  }
}

function stretchOf(call: StepCall): Stretch {
  const ends = call.take('from', 'to').map(({ name, args: [label], span }) => {
    if (typeof label !== 'string')
      throw new QueryError(`after ${call.name}(), ${name}() takes a step label`, { span });
    return [name, label];
  });
  return Object.fromEntries(ends);
}

export const pathSteps: StepBuilders = {
  path: (call) => new PathStep(stretchOf(call), call.by()),
  simplePath: (call) => new PathFilterStep('simple', stretchOf(call), call.by()),
  cyclicPath: (call) => new PathFilterStep('cyclic', stretchOf(call), call.by()),
};
