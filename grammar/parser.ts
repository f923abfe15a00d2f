import { Layout, significantTokens } from './layout.ts';
import { tokenize } from './lexer.ts';
import { nestedTooDeeply, SyntaxProblem } from './problem.ts';
import type { Source } from './span.ts';
import { Grammar } from './statements.ts';
import { explainFailure, findBadToken } from './syntax-errors.ts';
import type { Language, ParseResult, Statement } from './tree.ts';

let grammar: Grammar | undefined;

function readStatements(source: Source, language: Language): Statement[] {
  const tokens = significantTokens(tokenize(source.text, language), new Layout());
  const badToken = findBadToken(tokens);
  if (badToken) throw badToken;

  grammar ??= new Grammar();
  const statements = grammar.read(tokens, source, language);
  if (grammar.errors.length > 0) throw explainFailure(grammar.errors[0], tokens);
  return statements;
}

export function parse(source: Source, language: Language = 'groovy'): ParseResult {
  try {
    return { kind: 'program', statements: readStatements(source, language) };
  } catch (error) {
    // A thread with a small stack runs out of it before the nesting limit.
    const problem = error instanceof RangeError ? nestedTooDeeply(0) : error;
    if (!(problem instanceof SyntaxProblem)) throw error;

    const { message, hint, start, end, incomplete } = problem;
    return { kind: 'error', message, hint, span: { source, start, end }, incomplete };
  }
}

/** Whether the text is the start of a statement that more lines may finish. */
export function isIncomplete(text: string, language: Language = 'groovy'): boolean {
  const result = parse({ text, firstLine: 1 }, language);
  return result.kind === 'error' && result.incomplete;
}
