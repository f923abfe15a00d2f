/** Text to tokens. It never fails: what makes no sense becomes a token that says so. */
import { createToken, type IToken, Lexer, type TokenType } from 'chevrotain';
import { NESTING_LIMIT } from './problem.ts';
import { type Quote, quoteAt, type ScannedString, scanString } from './strings.ts';
import * as t from './tokens.ts';
import type { Language } from './tree.ts';

const KEY_STARTS = new Set([t.OpenBracket, t.OpenParen, t.Comma]);

/** Whether a slash after these tokens, which have no kinds yet, divides. Otherwise it opens a string. */
function slashDivides(before: IToken[]): boolean {
  const last = before.findLast(({ tokenType }) => tokenType !== t.Comment);
  if (!last || last.tokenType === t.Newline) return false;
  if (last.tokenType === t.Punctuation) return /^(?:[)\]}]|\+\+|--)$/.test(last.image);
  return !/^(?:case|return|assert|in|else|print|println)$/.test(last.image);
}

function quotedToken(language: Language): TokenType {
  const exec = (text: string, offset: number, before: IToken[]) => {
    const quote = quoteAt(text, offset, language);
    if (!quote || (quote.open === '/' && slashDivides(before))) return null;

    const scanned = scanString(text, offset, quote);
    if (quote.open === '/' && !scanned.isClosed) return null;
    return Object.assign([text.slice(offset, scanned.end)] as [string], { payload: { quote, scanned } });
  };
  return createToken({ name: 'Quoted', pattern: { exec }, line_breaks: true, start_chars_hint: [...`'"/$`] });
}

const lexers = new Map<Language, Lexer>();

function lexerFor(language: Language): Lexer {
  let lexer = lexers.get(language);
  if (!lexer) {
    const kinds = [t.Space, t.Newline, t.Comment, t.OpenComment, quotedToken(language)];
    kinds.push(t.Name, t.NumberText, t.Punctuation);

    lexer = new Lexer(kinds, { positionTracking: 'onlyOffset', skipValidations: true });
    lexers.set(language, lexer);
  }
  return lexer;
}

function rawTokens(text: string, language: Language): IToken[] {
  const { tokens, errors } = lexerFor(language).tokenize(text);
  if (errors.length === 0) return tokens;

  const strays = errors.map(({ offset, length }) =>
    t.makeToken(t.Stray, text.slice(offset, offset + length), offset),
  );
  return tokens.concat(strays).sort((a, b) => a.startOffset - b.startOffset);
}

/** Keywords are names after a dot, as map keys, and as the steps `in(` and `as(`. */
function servesAsName(keyword: TokenType, previous: IToken | undefined, next: IToken | undefined): boolean {
  if (previous?.tokenType === t.Dot || previous?.tokenType === t.OtherDot) return true;
  if (keyword === t.In || keyword === t.As) return !t.endsValue(previous);
  return next?.image === ':' && previous !== undefined && KEY_STARTS.has(previous.tokenType);
}

class Scanner {
  readonly tokens: IToken[] = [];
  private previous: IToken | undefined;

  constructor(private readonly language: Language) {}

  scan(text: string, offset: number, depth: number): void {
    const found = rawTokens(text, this.language);

    for (let i = 0; i < found.length; i++) {
      const token = found[i];
      if (token.payload) {
        this.addString(text, token, offset, depth);
        continue;
      }

      const kind = t.KIND_OF_TEXT.get(token.image);
      const isName = kind && token.tokenType === t.Name && servesAsName(kind, this.previous, found[i + 1]);
      token.startOffset += offset;
      this.add(kind && !isName ? t.retype(token, kind) : token);
    }
  }

  private add(token: IToken): void {
    this.tokens.push(token);
    if (token.tokenType !== t.Newline && token.tokenType !== t.Comment) this.previous = token;
  }

  /** An interpolated string becomes its quotes, its text and the tokens of the code in it. */
  private addString(text: string, token: IToken, offset: number, depth: number): void {
    const { quote, scanned }: { quote: Quote; scanned: ScannedString } = token.payload;
    let at = token.startOffset;
    const addUpTo = (end: number, kind: TokenType) => {
      const piece = t.makeToken(kind, text.slice(at, end), offset + at);
      piece.payload = quote;
      if (end > at) this.add(piece);
      at = end;
    };

    if (!scanned.isClosed || scanned.holes.length === 0 || depth > NESTING_LIMIT) {
      addUpTo(scanned.end, scanned.isClosed ? t.StringText : t.OpenString);
      return;
    }

    addUpTo(at + quote.open.length, t.TemplateStart);
    for (const [start, end] of scanned.holes) {
      addUpTo(start, t.TemplateText);
      addUpTo(start + 1, t.Dollar);
      this.scan(text.slice(at, end), offset + at, depth + 1);
      at = end;
    }
    addUpTo(scanned.end - quote.close.length, t.TemplateText);
    addUpTo(scanned.end, t.TemplateEnd);
  }
}

/** Every token, comments and line breaks included. The pieces of a string carry its `Quote` as payload. */
export function tokenize(text: string, language: Language): IToken[] {
  const scanner = new Scanner(language);
  scanner.scan(text, 0, 0);
  return scanner.tokens;
}
