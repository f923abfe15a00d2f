/** From a call in a script to an instruction in bytecode. */
import type { Span } from '../../../../grammar/span.ts';
import { checkArguments } from '../../../bytecode/arguments.ts';
import type { Instruction } from '../../../bytecode/bytecode.ts';
import type { Signature } from '../../../bytecode/signatures.ts';
import { isVerbatim } from '../../../bytecode/translators/verbatim.ts';
import { illegalState } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import type { Value } from '../../../values/value.ts';
import { Traversal } from '../traversal.ts';

const isTraversal = (value: Value) => value instanceof Traversal;

function asChild(value: Value): Value {
  if (!(value instanceof Traversal)) return value;
  if (!value.source) return value.bytecode;

  throw illegalState(
    'a child traversal cannot start from g',
    'start it with __ instead, as in __.V(1), or run it first with next() or toList()',
  );
}

/** An argument as bytecode holds it. A collection with no traversals stays the same object, to be filled. */
export function toArgument(value: Value): Value {
  if (typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.some(isTraversal) ? value.map(asChild) : value;

  if (value instanceof ValueMap && value.values().some(isTraversal))
    return ValueMap.of(Array.from(value, ([key, member]) => [key, asChild(member)]));
  return asChild(value);
}

export function instruction(name: string, signature: Signature, args: Value[], span: Span): Instruction {
  const given = args.map(toArgument);
  // In a traversal that is only being translated, a variable may have no value, and so no type to check.
  return { name, args: given.some(isVerbatim) ? given : checkArguments(name, signature, given), span };
}
