import { iterableItems } from '../../../values/members.ts';
import { capitalised, describe } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { operandValues } from '../../plan/operands.ts';
import { type Mapper, MapStep, ValueStep } from '../../plan/shapes.ts';
import type { Step } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';

/** A step on strings, which leaves null alone. With `local`, it works on each member of a list. */
function stringStep(call: StepCall, change: (text: string) => Value): Step {
  const { name, isLocal } = call;
  const title = `${capitalised(name)}${isLocal ? 'Local' : 'Global'}Step`;
  const rule = isLocal
    ? `The ${name}(local) step can only take string or list of strings`
    : `The ${name}() step can only take string as argument`;

  const convert = (value: Value, step: Step) => {
    if (value === null || typeof value === 'string') return value === null ? null : change(value);

    const hint =
      !isLocal && Array.isArray(value)
        ? `use ${name}(local) for each member of a list`
        : 'convert it with asString()';
    throw step.failure(`${rule}, encountered ${describe(value)}`, hint);
  };
  if (!isLocal) return new ValueStep(title, convert, call.scopedArgs);
  return new ValueStep(
    title,
    (value, step) => iterableItems(value)?.map((item) => convert(item, step)) ?? convert(value, step),
    call.scopedArgs,
  );
}

/** Separators that follow one another count as one, and one at the start is ignored. */
function split(text: string, separator: Value): Value {
  if (separator === '') return text.split('');

  const pieces = text.split(typeof separator === 'string' ? separator : /\s+/);
  const endsWithSeparator = typeof separator === 'string' && text.endsWith(separator);
  return [...pieces.filter((piece) => piece !== ''), ...(endsWithSeparator ? [''] : [])];
}

function replace(text: string, [old, replacement]: readonly Value[]): string {
  if (typeof old !== 'string' || typeof replacement !== 'string' || old === '') return text;
  return text.replaceAll(old, () => replacement);
}

function reverse(value: Value): Value {
  if (typeof value === 'string') return [...value].reverse().join('');
  return iterableItems(value)?.toReversed() ?? value;
}

/** Nulls are skipped; the result is null only if every part is. */
class ConcatStep extends MapStep {
  get name(): string {
    return 'ConcatStep';
  }

  override get isProductive(): boolean {
    return true;
  }

  mapper(context: Context): Mapper {
    const appended = operandValues(this.children, context, this);

    return (traverser) => {
      const parts = [traverser.value, ...appended(traverser)].filter((part) => part !== null);
      const stray = parts.find((part) => typeof part !== 'string');
      if (stray !== undefined) {
        throw this.failure(
          `String concat() can only take string as argument, encountered ${describe(stray)}`,
          'convert it with asString()',
        );
      }
      return parts.length === 0 ? null : parts.join('');
    };
  }
}

export const stringSteps: StepBuilders = {
  length: (call) => stringStep(call, (text) => text.length),
  toLower: (call) => stringStep(call, (text) => text.toLowerCase()),
  toUpper: (call) => stringStep(call, (text) => text.toUpperCase()),
  trim: (call) => stringStep(call, (text) => text.trim()),
  lTrim: (call) => stringStep(call, (text) => text.trimStart()),
  rTrim: (call) => stringStep(call, (text) => text.trimEnd()),
  replace: (call) => stringStep(call, (text) => replace(text, call.scopedArgs)),
  split: (call) => stringStep(call, (text) => split(text, call.scopedArgs[0])),
  reverse: () => new ValueStep('ReverseStep', reverse),
  concat: (call) => new ConcatStep(call.args.map((arg) => call.operand(arg))),

  substring(call) {
    const [start, end] = call.numbers();
    return stringStep(call, (text) => text.slice(start, end));
  },
};
