/** Bytecode with parameters in the places where it has been seen to vary. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { Comparison, Connective, isPredicate } from '../../bytecode/predicate.ts';
import { CardinalityValue, T, Token } from '../../bytecode/tokens.ts';
import { Vertex } from '../../values/elements.ts';
import { equivalent } from '../../values/equivalence.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import { Parameter } from './parameter.ts';

type Steps = readonly Instruction[];

const isData = (arg: Value) =>
  typeof arg !== 'object' ||
  !(arg === null || arg instanceof Bytecode || arg instanceof Token || arg instanceof CardinalityValue);

/** Whether an argument is one that no builder and no default strategy looks into, so that any other would do. */
function mayVary({ name, args }: Instruction, at: number): boolean {
  const arg = args[at];
  const isLast = at === args.length - 1;

  switch (name) {
    case 'V':
    case 'E':
    case 'addV':
    case 'addE':
      return isData(arg);
    case 'has':
    case 'property':
      return at > 0 && isLast && (typeof args[at - 1] === 'string' || args[at - 1] === T.id) && isData(arg);
    case 'hasId':
      return args.length === 1 && (typeof arg !== 'object' || isPredicate(arg));
    case 'from':
    case 'to':
      return arg instanceof Vertex;
    case 'mergeV':
    case 'mergeE':
      return arg instanceof ValueMap;
    case 'option':
      return at === 1 && isLast && arg instanceof ValueMap;
    default:
      return false;
  }
}

/** Lists, maps and closures are never the same twice, as they may have changed in between. */
function isSameConstant(a: Value, b: Value): boolean {
  if (typeof a !== 'object' || a === null || a instanceof Token) return a === b;
  if (a instanceof Comparison)
    return b instanceof Comparison && a.relation === b.relation && isSameConstant(a.operand, b.operand);
  if (a instanceof Connective) {
    const isAlike = b instanceof Connective && a.operator === b.operator && a.parts.length === b.parts.length;
    return isAlike && a.parts.every((part, at) => isSameConstant(part, b.parts[at]));
  }
  return isNumeric(a) && equivalent(a, b);
}

/** The same text was run, so errors will point at the right place. */
const isSameCall = (a: Instruction, b: Instruction) =>
  a.span === b.span && a.name === b.name && a.args.length === b.args.length;

/** Whether the steps fit the template; if so, `parameters` holds their arguments. */
export function fits(template: Steps, steps: Steps, parameters: Value[]): boolean {
  if (template.length !== steps.length) return false;

  for (let turn = 0; turn < steps.length; turn++) {
    const known = template[turn];
    const step = steps[turn];
    if (!isSameCall(known, step)) return false;

    for (let at = 0; at < step.args.length; at++) {
      const expected = known.args[at];
      const arg = step.args[at];

      if (typeof expected !== 'object') {
        if (expected !== arg) return false;
      } else if (expected instanceof Parameter) {
        if (!mayVary(step, at)) return false;
        parameters[expected.position] = arg;
      } else if (expected instanceof Bytecode) {
        if (!(arg instanceof Bytecode && fits(expected.steps, arg.steps, parameters))) return false;
      } else if (!isSameConstant(expected, arg)) {
        return false;
      }
    }
  }
  return true;
}

/** The steps, with a parameter wherever they differ from the earlier template and may. */
export function generalise(earlier: Steps, steps: Steps, parameters: Value[]): Steps {
  return steps.map((step, turn) => {
    const known = earlier[turn];
    if (!known || !isSameCall(known, step)) return step;

    const args = step.args.map((arg, at) => {
      const expected = known.args[at];
      if (arg instanceof Bytecode && expected instanceof Bytecode)
        return new Bytecode(arg.sources, generalise(expected.steps, arg.steps, parameters));
      return !isSameConstant(expected, arg) && mayVary(step, at)
        ? new Parameter(parameters.push(arg) - 1)
        : arg;
    });
    return { ...step, args };
  });
}
