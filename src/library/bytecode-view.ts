import type { Bytecode, Instruction } from '../bytecode/bytecode.ts';
import { GroovyTranslator } from '../bytecode/translators/groovy.ts';
import { GremshError } from '../values/errors.ts';
import type * as Api from './api/values.ts';
import { Wrapper } from './inner.ts';
import { toResults } from './results.ts';

export function gremlinOf(bytecode: Bytecode, source = 'g'): string {
  try {
    return new GroovyTranslator().translate(bytecode, source);
  } catch (error) {
    // Not every value has a literal.
    if (error instanceof GremshError) return bytecode.toString();
    throw error;
  }
}

const shown = ({ name, args }: Instruction): Api.Instruction => ({ name, args: toResults(args) });

export class BytecodeView extends Wrapper<Bytecode> implements Api.Bytecode {
  readonly sources: readonly Api.Instruction[];
  readonly steps: readonly Api.Instruction[];
  readonly #text: () => string;

  constructor(bytecode: Bytecode, source?: string) {
    super(bytecode);
    this.sources = bytecode.sources.map(shown);
    this.steps = bytecode.steps.map(shown);
    this.#text = () => gremlinOf(bytecode, source);
  }

  override toString(): string {
    return this.#text();
  }
}
