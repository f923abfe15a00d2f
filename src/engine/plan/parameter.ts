import { Comparison, Connective, type Predicate, toPredicate } from '../../bytecode/predicate.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import type { Context, Run } from '../runtime/context.ts';
import { type Mapper, MapStep } from './shapes.ts';

/** Stands in a reused plan for an argument that differs from run to run. */
export class Parameter extends ValueObject {
  constructor(readonly position: number) {
    super();
  }

  get typeName(): string {
    return 'Parameter';
  }

  toString(): string {
    return `$${this.position + 1}`;
  }
}

export function bindValue(value: Value, { parameters }: Run): Value {
  return typeof value === 'object' && value instanceof Parameter ? parameters[value.position] : value;
}

/** The test of a `has()` is planned as `eq(parameter)`, though the argument may be any predicate. */
export function bindPredicate(predicate: Predicate, run: Run): Predicate {
  if (predicate instanceof Comparison)
    return predicate.operand instanceof Parameter
      ? toPredicate(bindValue(predicate.operand, run))
      : predicate;
  if (!(predicate instanceof Connective)) return predicate;
  return new Connective(
    predicate.operator,
    predicate.parts.map((part) => bindPredicate(part, run)),
  );
}

export class ByParameter extends MapStep {
  constructor(readonly parameter: Parameter) {
    super();
  }

  get name(): string {
    return this.parameter.toString();
  }

  override get isInline(): boolean {
    return true;
  }

  mapper({ run }: Context): Mapper {
    const value = run.parameters[this.parameter.position];
    return () => value;
  }
}
