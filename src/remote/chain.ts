import { Bytecode, type Instruction } from '../bytecode/bytecode.ts';
import type { Value } from '../values/value.ts';

export const step = (name: string, ...args: Value[]): Instruction => ({ name, args });

/** The traversals that this room sends of its own accord are written as `chain(step('V'), step('count'))`. */
export const chain = (...steps: Instruction[]) => new Bytecode([], steps);

/** `project()`, with each key's `by()`. */
export function projection(fields: Record<string, Instruction[]>): Instruction[] {
  const modulators = Object.values(fields).map((steps) => step('by', chain(...steps)));
  return [step('project', ...Object.keys(fields)), ...modulators];
}

export function inGroups<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}
