/** Java and C# choose between overloads by type, so some arguments must say theirs. */
import type { Value } from '../../values/value.ts';

export type NullType = 'string' | 'map' | 'object';

const TAKES_TEXT = /^(?:hasLabel|hasKey|concat|conjoin|call)$/;
const TAKES_OBJECTS = /^(?:hasValue|hasId|is|inject|withSack)$/;

/** The type that a null in this place has, if it could be taken for another. */
export function typeOfNull(step: string, position: number, args: readonly Value[]): NullType | undefined {
  const isLast = position === args.length - 1;

  if (step === 'mergeV' || step === 'mergeE' || (step === 'option' && position === 1)) return 'map';
  if (step === 'property' && args.length === 1) return 'map';
  if (step === 'has') return isLast && position > 0 ? 'object' : 'string';
  if (step === 'withSideEffect' && position === 1) return 'object';
  if (position > 0) return undefined;
  if (TAKES_TEXT.test(step)) return 'string';
  return isLast && TAKES_OBJECTS.test(step) ? 'object' : undefined;
}
