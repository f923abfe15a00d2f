/** A method for each row of the table of signatures. */
import { checkArguments } from '../bytecode/arguments.ts';
import type { Instruction } from '../bytecode/bytecode.ts';
import type { StepSignature } from '../bytecode/signatures.ts';
import { GremshError } from '../values/errors.ts';
import type { Value } from '../values/value.ts';
import { toValues } from './arguments.ts';
import { FunctionLambda } from './lambda.ts';
import { spellingsOf } from './spellings.ts';

const takesAction = ({ forms }: StepSignature) => forms.some((form) => /^(action|consumer): /.test(form));

function argumentsOf(name: string, signature: StepSignature, given: unknown[]): Value[] {
  try {
    return toValues(given).map((arg) =>
      arg instanceof FunctionLambda && takesAction(signature) ? arg.forEffect : arg,
    );
  } catch (error) {
    if (error instanceof GremshError) error.message = `${name}(): ${error.message}`;
    throw error;
  }
}

export function defineSteps<Self>(
  holder: Self,
  signatures: Iterable<[string, StepSignature]>,
  add: (self: Self, instruction: Instruction) => unknown,
): void {
  for (const [name, signature] of signatures) {
    function method(this: Self, ...given: unknown[]) {
      return add(this, { name, args: checkArguments(name, signature, argumentsOf(name, signature, given)) });
    }

    for (const spelling of spellingsOf(name))
      Object.defineProperty(holder, spelling, { value: method, writable: true, configurable: true });
  }
}
