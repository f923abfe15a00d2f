/** The choices that one token cannot settle. `peek(1)` is the next token. */
import { EOF, type IToken, type TokenType } from 'chevrotain';
import * as t from './tokens.ts';

export type Peek = (distance: number) => IToken;

const PRIMITIVES = new Set('boolean byte char short int long float double void var'.split(' '));
const OPERAND_STARTS = new Set([
  ...[t.Name, t.NumberText, t.StringText, t.TemplateStart, t.Literal],
  ...[t.New, t.OpenParen, t.Negation],
]);
const PARAMETER_PARTS = new Set([t.Name, t.Comma, t.Dot, t.Def, t.Ellipsis, t.OpenBracket, t.CloseBracket]);

/** A parameter list is no longer than this, which keeps looking ahead from taking quadratic time. */
const HORIZON = 200;

const is = (token: IToken, kind: TokenType) => token.tokenType === kind;

/** The distance of the token after a type that starts at `start`, or 0. As in Groovy, a class has a capital. */
function afterType(peek: Peek, start: number): number {
  let at = start;
  while (is(peek(at), t.Name) && is(peek(at + 1), t.Dot)) at += 2;

  const last = peek(at++);
  if (!is(last, t.Name) || !(PRIMITIVES.has(last.image) || /^[A-Z]/.test(last.image))) return 0;

  while (is(peek(at), t.OpenBracket) && is(peek(at + 1), t.CloseBracket)) at += 2;
  return at;
}

/** `String name`, or `int... rest`. */
export function startsTypedName(peek: Peek): boolean {
  const after = afterType(peek, 1);
  return after > 0 && (is(peek(after), t.Name) || is(peek(after), t.Ellipsis));
}

export function startsCast(peek: Peek): boolean {
  const after = is(peek(1), t.OpenParen) ? afterType(peek, 2) : 0;
  if (after === 0 || !is(peek(after), t.CloseParen)) return false;

  const next = peek(after + 1);
  if (is(next, t.Sign)) return PRIMITIVES.has(peek(2).image);
  return OPERAND_STARTS.has(next.tokenType) || is(next, t.OpenBracket) || is(next, t.OpenBrace);
}

/** The distance of the token after a bracketed list of names, or 0. */
function afterNames(peek: Peek): number {
  if (!is(peek(1), t.OpenParen)) return 0;

  let at = 2;
  while (at < HORIZON && PARAMETER_PARTS.has(peek(at).tokenType)) at++;
  return is(peek(at), t.CloseParen) ? at + 1 : 0;
}

/** After a closure, Groovy lets the dot go: `g.withSack{0}V()`. */
export function startsLink(peek: Peek): boolean {
  const next = peek(1).tokenType;
  if (next === t.Name) return is(peek(0), t.CloseBrace) && is(peek(2), t.OpenParen);
  return next !== t.StringText && next !== t.TemplateStart;
}

export function startsLambda(peek: Peek): boolean {
  const after = is(peek(1), t.Name) ? 2 : afterNames(peek);
  return after > 0 && is(peek(after), t.Arrow);
}

export function startsDestructuring(peek: Peek): boolean {
  const after = afterNames(peek);
  return after > 0 && is(peek(after), t.Equals);
}

/** Whether the inside of a closure starts with parameters and an arrow, or breaks off in a list of them. */
export function startsParameters(peek: Peek): boolean {
  let hasDefault = false;
  let isList = false;
  let depth = 0;

  for (let at = 1; at < HORIZON && depth >= 0; at++) {
    const token = peek(at);
    if ((depth === 0 && is(token, t.Arrow)) || (is(token, EOF) && !hasDefault && isList)) return true;

    isList ||= depth === 0 && is(token, t.Comma);
    hasDefault ||= is(token, t.Equals);
    if (!hasDefault && !PARAMETER_PARTS.has(token.tokenType)) return false;
    if (is(token, t.LineEnd) || is(token, t.Semicolon)) return false;
    depth += Number(t.opensBracket(token)) - Number(t.closesBracket(token));
  }
  return false;
}

/** Whether the inside of `for (` is `x in items` or `Type x : items`. */
export function startsForEach(peek: Peek): boolean {
  let at = 1;
  while (at < HORIZON && PARAMETER_PARTS.has(peek(at).tokenType)) at++;
  return is(peek(at), t.In) || is(peek(at), t.Colon);
}

/** `println 'hi'`: whether the next token can only be an argument of what came before it. */
export function startsBareArgument(peek: Peek): boolean {
  return OPERAND_STARTS.has(peek(1).tokenType);
}
