/** Makes the nodes that take more than an object literal. */
import type { IToken } from 'chevrotain';
import { MAP_HINT, SyntaxProblem } from './problem.ts';
import { joinSpans, type Span } from './span.ts';
import { type Quote, unescaped } from './strings.ts';
import * as t from './tokens.ts';
import type { ClosureLiteral, Entry, Expression, Item, Link, Statement, Term } from './tree.ts';

/** From loosest to tightest. `**` and the unary operators are tighter still. */
const LEVELS = [
  '||',
  '&&',
  '|',
  '^',
  '&',
  '=~ ==~',
  '== != === !== <=>',
  '< <= > >= in !in instanceof !instanceof as',
  '<< >> >>> .. ..< <.. <..<',
  '+ -',
  '* / %',
  '**',
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((level, rank) => level.split(' ').map((operator) => [operator, rank])),
);

/** Groups a flat run of operators by how tightly they bind. */
export function operation(head: Expression, flat: readonly Term[]): Expression {
  let next = 0;
  const rankOfNext = () => PRECEDENCE.get(flat[next]?.operator) ?? -1;

  function group(first: Expression, leastRank: number): Expression {
    const terms: Term[] = [];
    while (rankOfNext() >= leastRank) {
      const rank = rankOfNext();
      const term = flat[next++];
      terms.push(term.operand.kind === 'type' ? term : { ...term, operand: group(term.operand, rank + 1) });
    }

    const last = terms.at(-1);
    return last
      ? { kind: 'operation', head: first, terms, span: joinSpans(first.span, last.operand.span) }
      : first;
  }

  return group(head, 0);
}

export function assignable(target: Expression): Expression {
  const last = target.kind === 'chain' ? target.links.at(-1) : undefined;
  if (target.kind === 'name' || last?.kind === 'property' || last?.kind === 'index') return target;

  const { start, end } = target.span;
  throw new SyntaxProblem('only a variable, a property or a subscript can be assigned to', start, end);
}

export function prefixed(operator: string, operand: Expression, span: Span): Expression {
  if (operator === '++' || operator === '--') {
    return { kind: 'update', operator, target: assignable(operand), givesOldValue: false, span };
  }

  // The sign is part of the literal, or the least Integer would be a Long.
  const isLiteral = operator === '-' && operand.kind === 'number' && !operand.text.startsWith('-');
  return isLiteral
    ? { kind: 'number', text: `-${operand.text}`, span }
    : { kind: 'unary', operator, operand, span };
}

/** What stands between brackets: values, and entries with a colon. */
export interface Items {
  readonly plain: Item[];
  readonly entries: Entry[];
}

export function argumentsOf({ plain, entries }: Items, span: Span): Item[] {
  return entries.length > 0 ? [{ kind: 'map', entries, span }, ...plain] : plain;
}

export function listOrMap({ plain, entries }: Items, span: Span): Expression {
  if (entries.length === 0) return { kind: 'list', items: plain, span };
  if (plain.length === 0) return { kind: 'map', entries, span };

  const { start, end } = plain[0].span;
  throw new SyntaxProblem('this has no key, but the other items of the map have', start, end);
}

/** `list[1]` has the index 1, while `list[1, 2]` and `list[]` have a list. */
export function indexOf(items: Items, span: Span): Expression {
  const [only] = items.plain;
  const isSingle = items.plain.length === 1 && items.entries.length === 0;
  return isSingle && only.kind !== 'spread' ? only : listOrMap(items, span);
}

/** Gives `println` or `list.add` the arguments that follow it without brackets. */
export function command(callee: Expression, args: Item[], end: Span): Expression | undefined {
  const span = joinSpans(callee.span, end);
  if (callee.kind === 'name') return { kind: 'call', name: callee.name, args, span };

  if (callee.kind === 'assignment') {
    const value = command(callee.value, args, end);
    return value && { ...callee, value, span };
  }

  const last = callee.kind === 'chain' ? callee.links.at(-1) : undefined;
  if (callee.kind !== 'chain' || last?.kind !== 'property') return undefined;

  const call: Link = { ...last, kind: 'method', args, span: joinSpans(last.span, end) };
  return { ...callee, links: callee.links.with(-1, call), span };
}

export function takesBareArguments(callee: Expression): boolean {
  return command(callee, [], callee.span) !== undefined;
}

export function set({ plain, entries }: Items, span: Span): Expression {
  if (entries.length === 0) return { kind: 'set', items: plain, span };
  throw new SyntaxProblem('a set has no keys', span.start, span.end, MAP_HINT);
}

/** A bare name before a colon is a string. */
export function keyOf(key: Expression): Expression {
  return key.kind === 'name' ? { kind: 'constant', value: key.name, span: key.span } : key;
}

export function constructorArguments(items: Items, span: Span, next: IToken): Item[] {
  if (next.tokenType !== t.OpenBrace) return argumentsOf(items, span);
  throw new SyntaxProblem(
    'anonymous classes are not supported',
    span.start,
    t.endOf(next),
    'use a closure instead',
  );
}

/** The characters of a whole string, or of the text between interpolations. */
export function textOf({ image, startOffset, tokenType, payload }: IToken): string {
  const quote: Quote = payload;
  if (tokenType === t.TemplateText) return unescaped(image, startOffset, quote);
  return unescaped(
    image.slice(quote.open.length, -quote.close.length),
    startOffset + quote.open.length,
    quote,
  );
}

const SIMPLE_KINDS = new Set(['name', 'chain', 'call', 'operation', 'conditional']);
const isSimple = (node: Statement): node is Expression => SIMPLE_KINDS.has(node.kind);

/** What is inside `${...}`. Anything but one expression is run as a closure. */
export function valueOfBlock(closure: ClosureLiteral): Expression {
  const { body, span } = closure;
  if (body.length === 1 && isSimple(body[0])) return body[0];
  return {
    kind: 'chain',
    head: closure,
    links: [{ kind: 'method', access: 'plain', name: 'call', args: [], span }],
    span,
  };
}
