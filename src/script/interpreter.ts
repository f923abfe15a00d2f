import { parse } from '../../grammar/parser.ts';
import type { Source } from '../../grammar/span.ts';
import type { Language } from '../../grammar/tree.ts';
import { blame, QueryError } from '../values/errors.ts';
import type { Value } from '../values/value.ts';
import { compileProgram } from './compiler/routines.ts';
import type { Session } from './compiler/scope.ts';
import type { Host } from './host.ts';
import { Imports } from './imports.ts';
import { fromExhaustion } from './runtime/exceptions.ts';
import { Variables } from './variables.ts';

export interface EvaluateOptions {
  /** Nobody will iterate the last value, so a traversal left there is dropped like any other. */
  readonly discardResult?: boolean;
}

/** Compiles the syntax tree to closures and runs them, keeping the variables from one text to the next. */
export class Interpreter {
  readonly variables = new Variables();
  readonly imports = new Imports();
  private readonly session: Session;

  constructor(host: Host, language: Language = 'groovy') {
    this.session = { host, language, variables: this.variables, imports: this.imports };
  }

  /** The value of the last statement. A traversal comes back without having been run. */
  evaluate(source: Source, { discardResult = false }: EvaluateOptions = {}): Value {
    const parsed = parse(source, this.session.language);
    if (parsed.kind === 'error')
      throw new QueryError(parsed.message, { span: parsed.span, hint: parsed.hint });

    try {
      const program = compileProgram(parsed.statements, this.session);
      return discardResult ? program.run([]) : program.call([]);
    } catch (error) {
      throw blame(
        fromExhaustion(error),
        parsed.statements.length === 1 ? parsed.statements[0].span : undefined,
      );
    }
  }
}
