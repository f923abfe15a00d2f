import { parse } from '../../grammar/parser.ts';
import type { Source } from '../../grammar/span.ts';
import type { Language, Statement } from '../../grammar/tree.ts';
import { blame, QueryError } from '../values/errors.ts';
import type { Value } from '../values/value.ts';
import { compileProgram } from './compiler/routines.ts';
import type { Session } from './compiler/scope.ts';
import { Extensions } from './extensions/extensions.ts';
import type { Host } from './host.ts';
import { Imports } from './imports.ts';
import { fromExhaustion } from './runtime/exceptions.ts';
import { Variables } from './variables.ts';

export interface EvaluateOptions {
  /** Nobody will iterate the last value, so a traversal left there is dropped like any other. */
  readonly discardResult?: boolean;
}

export function statementsOf(source: Source, language: Language): readonly Statement[] {
  const parsed = parse(source, language);
  if (parsed.kind === 'error') throw new QueryError(parsed.message, { span: parsed.span, hint: parsed.hint });
  return parsed.statements;
}

/** Compiles the syntax tree to closures and runs them, keeping the variables from one text to the next. */
export class Interpreter {
  readonly variables = new Variables();
  readonly imports = new Imports();
  readonly extensions = new Extensions(this.variables);
  private readonly session: Session;

  constructor(host: Host, language: Language = 'groovy') {
    const { variables, imports, extensions } = this;
    this.session = { host, language, variables, imports, extensions };
  }

  /** The value of the last statement. A traversal comes back without having been run. */
  evaluate(source: Source, options?: EvaluateOptions): Value {
    return this.execute(statementsOf(source, this.session.language), options);
  }

  execute(statements: readonly Statement[], options?: EvaluateOptions): Value {
    return this.compile(statements, options)();
  }

  /** Gives a function that runs the statements, with the variables as they then are. */
  compile(statements: readonly Statement[], { discardResult = false }: EvaluateOptions = {}): () => Value {
    const program = blaming(statements, () => compileProgram(statements, this.session));
    return () => blaming(statements, () => (discardResult ? program.run([]) : program.call([])));
  }
}

function blaming<Result>(statements: readonly Statement[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw blame(fromExhaustion(error), statements.length === 1 ? statements[0].span : undefined);
  }
}
