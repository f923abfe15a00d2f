import { isToken, Pop, type TokenOf } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { KeyTable } from '../../../values/key-table.ts';
import { ValueMap } from '../../../values/map.ts';
import type { Value } from '../../../values/value.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import { lookUp } from '../../runtime/scope.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { TraversalMapStep } from './mappings.ts';

function selector(pop: TokenOf<'Pop'>, by: Plan | undefined, context: Context) {
  const modulate = context.valueMapper(by);

  return (traverser: Traverser, key: Value) => {
    const value = lookUp(traverser, key, context.run, pop);
    return value === undefined || value === null ? value : modulate(value);
  };
}

/** `select('a')` gives the value, and `select('a', 'b')` a map. A traverser that lacks one of them is dropped. */
export class SelectStep extends MapStep {
  constructor(
    readonly pop: TokenOf<'Pop'>,
    readonly keys: readonly string[],
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return this.keys.length === 1 ? 'SelectOneStep' : 'SelectStep';
  }

  /** Only a full path tells two visits to one object from one visit that was labelled twice. */
  override get traits(): number {
    return this.pop === Pop.all || this.pop === Pop.mixed ? Trait.path : 0;
  }

  override get reads(): readonly string[] {
    return this.keys;
  }

  protected override details(): readonly Detail[] {
    return this.keys.length === 1 ? [this.pop, this.keys[0], this.by.at(-1)] : [this.pop, this.keys, this.by];
  }

  mapper(context: Context): Mapper {
    const { keys, by } = this;
    if (keys.length === 1) {
      const select = selector(this.pop, by.at(-1), context);
      return (traverser) => select(traverser, keys[0]);
    }

    const selectors = keys.map((_, turn) => selector(this.pop, by[turn % by.length], context));
    const table = new KeyTable();
    const positions = keys.map((key) => table.intern(key));

    return (traverser) => {
      const values: Value[] = [];
      for (let turn = 0; turn < keys.length; turn++) {
        const value = selectors[turn](traverser, keys[turn]);
        if (value === undefined) return undefined;
        values[positions[turn]] = value;
      }
      return new ValueMap(table, values);
    };
  }
}

/** `select(traversal)`, whose key is known only as it runs. */
export class TraversalSelectStep extends MapStep {
  constructor(
    private readonly pop: TokenOf<'Pop'>,
    key: Plan,
    by: readonly Plan[],
  ) {
    super([key], by);
  }

  get name(): string {
    return 'TraversalSelectStep';
  }

  override get traits(): number {
    return Trait.path;
  }

  protected override details(): readonly Detail[] {
    return [this.pop, ...this.children, this.by.at(-1)];
  }

  mapper(context: Context): Mapper {
    const keyOf = context.mapper(this.children[0]);
    const select = selector(this.pop, this.by.at(-1), context);

    return (traverser) => {
      const key = keyOf(traverser);
      return key === undefined ? undefined : select(traverser, key);
    };
  }
}

/** A key whose `by()` has no result is left out of the map. */
export class ProjectStep extends MapStep {
  constructor(
    readonly keys: readonly string[],
    by: readonly Plan[],
  ) {
    super([], by);
  }

  get name(): string {
    return 'ProjectStep';
  }

  override get isProductive(): boolean {
    return true;
  }

  protected override details(): readonly Detail[] {
    return [this.keys, this.by];
  }

  mapper(context: Context): Mapper {
    const { keys, by } = this;
    const mappers = keys.map((_, turn) => context.mapper(by[turn % by.length]));
    const table = new KeyTable([...keys]);

    return (traverser) => {
      const values = mappers.map((map) => map(traverser));
      if (values.every((value) => value !== undefined)) return new ValueMap(table, values);

      const map = new ValueMap();
      for (const [turn, value] of values.entries()) {
        if (value !== undefined) map.set(keys[turn], value);
      }
      return map;
    };
  }
}

function select(call: StepCall) {
  const [first] = call.args;
  if (isToken(first, 'Column')) return new TraversalMapStep(call.projection(first));

  const pop = isToken(first, 'Pop') ? first : Pop.last;
  const [key] = call.plans();
  return key ? new TraversalSelectStep(pop, key, call.by()) : new SelectStep(pop, call.strings(), call.by());
}

function project(call: StepCall) {
  const keys = call.strings();
  const repeated = keys.find((key, at) => keys.indexOf(key) !== at);
  if (repeated !== undefined) throw new QueryError(`project() has the key '${repeated}' twice`);
  return new ProjectStep(keys, call.by());
}

export const selectSteps: StepBuilders = { select, project };
