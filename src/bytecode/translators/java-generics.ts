/** Java's type inference refuses some traversals that run. A raw `(Traversal)` in the right place gets them past it. */
import { typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Bytecode, type Instruction } from '../bytecode.ts';
import { STEPS } from '../signatures.ts';

/** Java infers the result of these from where it is wanted, but only at the end of a chain. */
const INFERRED =
  /^(?:branch|cap|choose|coalesce|flatMap|index|local|map|max|mean|min|optional|sack|select|sum|unfold|union|value|values)$/;

/** These want a child that gives strings or maps, which few chains are known to give. */
const WANTS_ONE_TYPE = /^(?:addE|addV|call|concat|select)$/;

const OBJECT = 'Object';

function resultOf({ name, args }: Instruction): string {
  if (INFERRED.test(name)) return OBJECT;
  return name === 'constant' ? typeNameOf(args[0]) : (STEPS.get(name)?.flow.split(' -> ')[1] ?? OBJECT);
}

/** The type that a chain ends with, as far as Java can tell. */
const typeAfter = (steps: readonly Instruction[]) =>
  steps.map(resultOf).findLast((type) => type !== 'same') ?? OBJECT;

/** The type of a child's results, or nothing if it takes on whichever is wanted. */
function fixedType({ steps }: Bytecode): string | undefined {
  const last = steps.at(-1);
  if (!last) return undefined;
  if (INFERRED.test(last.name)) return fixedTypes(last.args)[0];

  return steps.length === 1 && resultOf(last) === 'same' && last.name !== 'inject'
    ? undefined
    : typeAfter(steps);
}

const fixedTypes = (args: readonly Value[]): string[] =>
  args.flatMap((arg) => (arg instanceof Bytecode && fixedType(arg)) || []);

export function needsRawArguments(
  { name, args }: Instruction,
  position: number,
  steps: readonly Instruction[],
): boolean {
  if (WANTS_ONE_TYPE.test(name)) return true;
  // An Operator joins two Objects, so fold() takes one only where its input is no more than that.
  if (name === 'fold') return position > 0 && !INFERRED.test(steps[position - 1].name);
  if (name !== 'repeat' && name !== 'coalesce') return false;

  const types = fixedTypes(args);
  if (name === 'coalesce') return new Set(types).size > 1;

  // The only step of a chain takes its input from its child. One that others follow takes an Object.
  const input = steps.length === 1 ? 'vertex' : typeAfter(steps.slice(0, position));
  return types.some((type) => type !== 'vertex' || type !== input);
}
