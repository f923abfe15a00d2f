/** Decides which line breaks end a statement. The parser and the gathering of lines both go by this. */
import { type IToken, type TokenType, tokenMatcher } from 'chevrotain';
import * as t from './tokens.ts';

const HEADERS = new Set([t.If, t.For, t.While, t.Switch, t.Try, t.Catch]);
const STATEMENT_ENDS = new Set([t.Return, t.Jump, t.Semicolon, t.Stray, t.OpenString, t.Unsupported]);
const CONTINUATIONS = new Set([t.Dot, t.OtherDot, t.Else, t.Catch, t.Finally, t.Question, t.Elvis, t.Colon]);
const TYPE_ARGUMENT_PART = /^(?:[A-Z]\w*|[?,.[\]]|extends|super|int|long|double|byte|java|util|lang)$/;
const LONGEST_TYPE_ARGUMENTS = 64;

interface OpenBracket {
  readonly token: IToken;
  /** Whether a body must follow it, as after `if (...)`. */
  readonly isHeader: boolean;
}

/** Follows tokens one by one, and knows at each point whether a statement could end there. */
export class Layout {
  readonly open: OpenBracket[] = [];
  private last: IToken | undefined;
  private beforeLast: IToken | undefined;
  private awaitsBody = false;
  /** For each `do` or `try` that still lacks its second half, how many brackets were open at it. */
  private readonly halves: { keyword: TokenType; depth: number }[] = [];

  /** Whether a line break here would end a statement, unless the next line continues it. */
  get mayBreak(): boolean {
    const { last, open } = this;
    if (!last || this.awaitsBody || this.halves.at(-1)?.depth === open.length) return false;
    if (open.length > 0 && open[open.length - 1].token.tokenType !== t.OpenBrace) return false;

    const endsImport = last.tokenType === t.Star && this.beforeLast?.tokenType === t.Dot;
    return t.endsValue(last) || STATEMENT_ENDS.has(last.tokenType) || endsImport;
  }

  get isComplete(): boolean {
    return !this.last || (this.open.length === 0 && this.mayBreak);
  }

  /** Whether a line that starts with `first` carries on a statement that looked complete. */
  isContinuedBy(first: IToken): boolean {
    if (first.tokenType === t.OpenBrace) return this.last?.tokenType === t.CloseParen;
    if (CONTINUATIONS.has(first.tokenType) || first.tokenType === t.Arrow) return true;
    return first.tokenType === t.Bar || (first.tokenType === t.OtherOperator && first.image !== '/');
  }

  add(token: IToken): void {
    const { tokenType } = token;
    this.awaitsBody = false;

    // After its block a `try` waits no longer, and one with resources needs no second half.
    const lastKind = this.last?.tokenType;
    if (lastKind === t.CloseBrace || (lastKind === t.Try && tokenType === t.OpenParen))
      this.closesHalf(t.Try);

    if (t.opensBracket(token)) {
      this.open.push({ token, isHeader: tokenType === t.OpenParen && this.opensHeader() });
    } else if (t.closesBracket(token)) {
      this.awaitsBody = this.open.pop()?.isHeader ?? false;
    } else if (tokenType === t.Do || tokenType === t.Try) {
      this.halves.push({ keyword: tokenType, depth: this.open.length });
    }

    this.beforeLast = this.last;
    this.last = token;
  }

  private opensHeader(): boolean {
    const kind = this.last?.tokenType;
    if (kind === t.While && this.closesHalf(t.Do)) return false;
    return kind === t.Name ? this.beforeLast?.tokenType === t.Def : kind !== undefined && HEADERS.has(kind);
  }

  private closesHalf(keyword: TokenType): boolean {
    const half = this.halves.at(-1);
    const closes = half?.keyword === keyword && half.depth === this.open.length;
    if (closes) this.halves.pop();
    return closes;
  }
}

/** How many tokens from `start` make type arguments, as in `List<String>`. They mean nothing at run time. */
function typeArgumentsAt(tokens: readonly IToken[], start: number): number {
  if (tokens[start].image !== '<' || !/^[A-Z]/.test(tokens[start - 1]?.image ?? '')) return 0;

  let depth = 0;
  for (const [count, { image }] of tokens.slice(start, start + LONGEST_TYPE_ARGUMENTS).entries()) {
    if (image === '<') depth++;
    else if (/^>+$/.test(image)) depth -= image.length;
    else if (!TYPE_ARGUMENT_PART.test(image)) return 0;

    if (depth <= 0) return depth === 0 ? count + 1 : 0;
  }
  return 0;
}

/** The tokens that the parser reads: no comments or type arguments, and only the line breaks that count. */
export function significantTokens(tokens: readonly IToken[], layout: Layout): IToken[] {
  const kept: IToken[] = [];
  let lineBreak: IToken | undefined;

  for (let i = 0; i < tokens.length; i++) {
    const token = tokens[i];
    const skipped = typeArgumentsAt(tokens, i);

    if (skipped > 0) {
      i += skipped - 1;
    } else if (token.tokenType === t.Newline) {
      lineBreak ??= token;
    } else if (token.tokenType !== t.Comment) {
      const follows = kept.length > 0 && tokenMatcher(kept[kept.length - 1], t.Separator);
      if (lineBreak && !follows && layout.mayBreak && !layout.isContinuedBy(token)) {
        kept.push(t.retype(lineBreak, t.LineEnd));
      }
      lineBreak = undefined;
      layout.add(token);
      kept.push(token);
    }
  }
  return kept;
}
