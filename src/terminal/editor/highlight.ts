import { type ClassifiedToken, classify, type TokenKind } from '../../../grammar/highlight.ts';
import type { Language } from '../../../grammar/tree.ts';
import { SOURCE_OPTIONS, STEPS } from '../../bytecode/signatures.ts';
import { ENUMS } from '../../bytecode/tokens.ts';
import type { Role } from '../../render/theme.ts';

/** A stretch of the text and how it is drawn. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  readonly role: Role;
}

/** A pasted script longer than this stays plain, so that keys stay quick. */
const LONGEST_HIGHLIGHTED = 30_000;
const COMMAND = /^[ \t]*:[^\s:]\S*/;
const PAIRS = ['()', '[]', '{}'];

const ROLE_OF_KIND: Partial<Record<TokenKind, Role>> = {
  keyword: 'keyword',
  string: 'string',
  number: 'number',
  comment: 'info',
  error: 'error',
};

const TOKEN_NAMES = new Set(
  Object.entries(ENUMS).flatMap(([type, members]) => [type, ...Object.keys(members)]),
);

function roleOf({ kind, start, end }: ClassifiedToken, text: string): Role | undefined {
  if (kind !== 'name' && kind !== 'keyword') return ROLE_OF_KIND[kind];

  const word = text.slice(start, end);
  const isCalled = /[({]/.test(text[end] ?? '');
  if (isCalled && (STEPS.has(word) || SOURCE_OPTIONS.has(word))) return 'step';
  return !isCalled && TOKEN_NAMES.has(word) ? 'T' : ROLE_OF_KIND[kind];
}

/** Marks the pair of brackets beside the cursor, and closing brackets that close nothing. */
function bracketRoles(
  tokens: readonly ClassifiedToken[],
  text: string,
  cursor: number,
): Map<ClassifiedToken, Role> {
  const roles = new Map<ClassifiedToken, Role>();
  const open: ClassifiedToken[] = [];
  let nearest: ClassifiedToken[] = [];

  for (const token of tokens.filter(({ kind }) => kind === 'bracket')) {
    const bracket = text[token.end - 1];
    const opener = open.at(-1);

    if (PAIRS.some((pair) => pair[0] === bracket)) {
      open.push(token);
    } else if (opener && PAIRS.includes(text[opener.end - 1] + bracket)) {
      open.pop();
      const isUnder = opener.start === cursor || token.start === cursor;
      if (isUnder || (token.end === cursor && nearest.length === 0)) nearest = [opener, token];
    } else {
      roles.set(token, 'error');
    }
  }

  for (const token of nearest) roles.set(token, 'bracket');
  return roles;
}

/** In order. With a cursor of -1 no pair of brackets is marked. */
export function highlight(text: string, cursor: number, language: Language): Stretch[] {
  if (text.length > LONGEST_HIGHLIGHTED) return [];

  const [command = ''] = COMMAND.exec(text) ?? [];
  const named: Stretch[] = command ? [{ start: 0, end: command.length, role: 'keyword' }] : [];
  const holdsNoCode = command !== '' && !text.includes('(');
  if (holdsNoCode) return named;

  const tokens = classify(' '.repeat(command.length) + text.slice(command.length), language);
  const brackets = bracketRoles(tokens, text, cursor);

  return named.concat(
    tokens.flatMap((token) => {
      const role = brackets.get(token) ?? roleOf(token, text);
      return role ? { start: token.start, end: token.end, role } : [];
    }),
  );
}
