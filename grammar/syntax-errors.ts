/** Says, in a user's terms, why the tokens do not parse. */
import { EOF, type IRecognitionException, type IToken } from 'chevrotain';
import { Layout, significantTokens } from './layout.ts';
import { MAP_HINT, SyntaxProblem } from './problem.ts';
import type { Quote } from './strings.ts';
import * as t from './tokens.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '?[': ']', '{': '}' };
const TYPOGRAPHIC_QUOTES = /[\u2018-\u201f\u00ab\u00bb\u2032\u2033\u00b4]/;
const UNSUPPORTED: Record<string, string> = {
  class: 'class declarations',
  abstract: 'class declarations',
  interface: 'interface declarations',
  trait: 'trait declarations',
  record: 'record declarations',
  enum: 'enum declarations',
  package: 'package declarations',
  synchronized: 'synchronized blocks',
  '@': 'annotations',
};

function problemAt(token: IToken, message: string, hint?: string, incomplete = false): SyntaxProblem {
  return new SyntaxProblem(message, token.startOffset, t.endOf(token), hint, incomplete);
}

function strayCharacter(token: IToken): SyntaxProblem {
  const [image] = token.image;
  if (TYPOGRAPHIC_QUOTES.test(image)) {
    return problemAt(token, `${image} is a typographic quote`, `use the plain quotes ' or " instead`);
  }

  const code = `U+${image.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  if (/[\p{C}\p{Z}]/u.test(image)) return problemAt(token, `unexpected invisible character ${code}`);
  if (/\p{Pd}|\u2212/u.test(image))
    return problemAt(token, `${image} is a typographic dash`, 'use a plain - instead');

  const hint = { '#': 'a comment starts with //', '`': `a string goes between ' or "` }[image];
  return problemAt(token, `unexpected character ${image}`, hint);
}

function unclosedString(token: IToken): SyntaxProblem {
  const quote: Quote = token.payload;
  const typographic = TYPOGRAPHIC_QUOTES.exec(token.image)?.[0];
  const hint = typographic
    ? `${typographic} is a typographic quote; end the string with a plain ${quote.close}`
    : `end it with ${quote.close}`;
  const start = token.startOffset;
  return new SyntaxProblem(
    'this string is never closed',
    start,
    start + quote.open.length,
    hint,
    quote.spansLines,
  );
}

/** The first token that is wrong wherever it stands. */
export function findBadToken(tokens: readonly IToken[]): SyntaxProblem | undefined {
  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const { tokenType, image, startOffset } = token;

    if (tokenType === t.Stray) {
      const continuesLine = image === '\\' && i === tokens.length - 1;
      return continuesLine
        ? problemAt(token, 'the statement is not finished', undefined, true)
        : strayCharacter(token);
    }
    if (tokenType === t.OpenString) return unclosedString(token);
    if (tokenType === t.OpenComment) {
      return new SyntaxProblem(
        'this comment is never closed',
        startOffset,
        startOffset + 2,
        'end it with */',
        true,
      );
    }

    const declaresType = (image === 'trait' || image === 'record') && tokens[i + 1]?.tokenType === t.Name;
    if (tokenType === t.Unsupported || tokenType === t.At || declaresType) {
      return problemAt(
        token,
        `${UNSUPPORTED[image]} are not supported`,
        'gremsh runs the Groovy of scripts: variables, functions and closures',
      );
    }
  }
  return undefined;
}

function innermostOpen(tokens: readonly IToken[]): IToken | undefined {
  const layout = new Layout();
  significantTokens(tokens, layout);
  return layout.open.at(-1)?.token;
}

function hintFor(token: IToken, previous: IToken | undefined, open: IToken | undefined): string | undefined {
  if (open?.image === '{' && token.tokenType === t.Comma) {
    return 'braces make a closure in Groovy; for a set, write [1, 2] as Set';
  }
  if (open?.image === '{' && (token.tokenType === t.Colon || previous?.tokenType === t.Colon))
    return MAP_HINT;
  if (token.tokenType === t.Name && previous?.tokenType === t.CloseParen)
    return 'is a dot missing before it?';
  if (t.isWord(token) && token.tokenType !== t.Literal) return `${token.image} is a keyword`;
  if (open && open.image !== '{' && t.endsValue(previous))
    return `is a comma or a ${CLOSERS[open.image]} missing before it?`;
  return undefined;
}

export function explainFailure(
  { token, message }: IRecognitionException,
  tokens: readonly IToken[],
): SyntaxProblem {
  const position = token.tokenType === EOF ? tokens.length : tokens.indexOf(token);
  const open = innermostOpen(tokens.slice(0, position));
  const previous = tokens[position - 1];

  if (token.tokenType === EOF) {
    if (open)
      return problemAt(open, `this ${open.image} is never closed`, `add a ${CLOSERS[open.image]}`, true);
    return problemAt(previous, `the statement is not finished after ${previous.image}`, undefined, true);
  }

  if (t.closesBracket(token)) {
    if (!open) return problemAt(token, `this ${token.image} has no opening bracket`);

    const wanted = CLOSERS[open.image];
    if (wanted !== token.image)
      return problemAt(
        token,
        `this ${token.image} cannot close the ${open.image} before it`,
        `is a ${wanted} missing?`,
      );
  }

  const found = token.tokenType === t.LineEnd ? 'end of line' : token.image.split('\n')[0].slice(0, 40);
  return problemAt(
    token,
    `unexpected ${found}`,
    hintFor(token, previous, open) ?? (message ? `expected ${message}` : undefined),
  );
}
