/** Java's type inference refuses some traversals that run. A raw `(Traversal)` in the right place gets them past it. */
import { typeNameOf } from '../../values/text.ts';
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
  if (!last || INFERRED.test(last.name)) return undefined;
  return steps.length === 1 && resultOf(last) === 'same' && last.name !== 'inject'
    ? undefined
    : typeAfter(steps);
}

export function needsRawChildren(
  { name, args }: Instruction,
  position: number,
  steps: readonly Instruction[],
): boolean {
  if (WANTS_ONE_TYPE.test(name)) return true;
  if (name !== 'repeat' && name !== 'coalesce') return false;

  const types = args.flatMap((arg) => (arg instanceof Bytecode && fixedType(arg)) || []);
  if (name === 'coalesce') return new Set(types).size > 1;
  return (
    position > 0 && types.some((type) => type !== 'vertex' || typeAfter(steps.slice(0, position)) !== type)
  );
}
