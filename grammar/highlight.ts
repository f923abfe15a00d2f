import type { IToken, TokenType } from 'chevrotain';
import { tokenize } from './lexer.ts';
import * as t from './tokens.ts';
import type { Language } from './tree.ts';

export type TokenKind =
  'name' | 'keyword' | 'string' | 'number' | 'comment' | 'operator' | 'bracket' | 'error';

export interface ClassifiedToken {
  readonly kind: TokenKind;
  readonly start: number;
  readonly end: number;
}

const KINDS = new Map<TokenType, TokenKind>([
  [t.Name, 'name'],
  [t.NumberText, 'number'],
  [t.Comment, 'comment'],
  [t.OpenComment, 'comment'],
  [t.StringText, 'string'],
  [t.OpenString, 'string'],
  [t.TemplateStart, 'string'],
  [t.TemplateText, 'string'],
  [t.TemplateEnd, 'string'],
  [t.Stray, 'error'],
]);

function kindOf(token: IToken): TokenKind {
  if (t.opensBracket(token) || t.closesBracket(token)) return 'bracket';
  return KINDS.get(token.tokenType) ?? (t.isWord(token) ? 'keyword' : 'operator');
}

/** The tokens of any text, in order and without the space between them. An unclosed string is still a string. */
export function classify(text: string, language: Language = 'groovy'): ClassifiedToken[] {
  return tokenize(text, language)
    .filter(({ tokenType }) => tokenType !== t.Newline)
    .map((token) => ({ kind: kindOf(token), start: token.startOffset, end: t.endOf(token) }));
}
