/** Shorthands for the steps that the compiler puts together. */
import type { Value } from '../../values/value.ts';
import { Bytecode, type Instruction } from '../bytecode.ts';
import { Comparison, type Relation } from '../predicate.ts';

export type Steps = readonly Instruction[];

export const step = (name: string, ...args: Value[]): Instruction => ({ name, args });

export const child = (steps: Steps) => new Bytecode([], steps.length > 0 ? steps : [step('identity')]);

/** A step whose arguments are all traversals. */
export const parent = (name: string, ...children: Steps[]) => step(name, ...children.map(child));

export const select = (label: string) => step('select', label);
export const constant = (value: Value) => step('constant', value);
export const is = (relation: Relation, operand: Value) => step('is', new Comparison(relation, operand));
export const where = (relation: Relation, label: string) => step('where', new Comparison(relation, label));

export const orElse = (steps: Steps, fallback: Value) => parent('coalesce', steps, [constant(fallback)]);

/** Lets no traverser through. */
export const never = () => parent('not', []);

/** A map with an entry for each column that has a value. */
export function project(columns: ReadonlyMap<string, Steps>): Steps {
  if (columns.size === 0) return [constant(0)];
  return [
    step('project', ...columns.keys()),
    ...Array.from(columns.values(), (steps) => parent('by', steps)),
  ];
}
