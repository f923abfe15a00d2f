/** The first move of completion: what the text before the cursor is in the middle of. */
import { classify } from '../../../grammar/highlight.ts';

export interface Call {
  readonly name: string;
  /** The text of each argument that is a plain string. */
  readonly args: (string | undefined)[];
}

/** `g.V().out()` has the head `g` and two calls. `out().in()` has no head. */
export interface Chain {
  readonly head?: string;
  readonly calls: Call[];
}

/** The statement itself, or what is inside a bracket that is still open. */
export interface Level {
  /** The call whose arguments these are. The last of them is the one being typed. */
  readonly call?: Call;
  chain?: Chain;
}

export interface Position {
  /** Outermost first. */
  readonly levels: readonly Level[];
  /** The part of a word or string that has been typed, and where it starts. */
  readonly typed: string;
  readonly start: number;
  readonly place: 'member' | 'value' | 'string' | 'nowhere';
  readonly quote?: string;
  /** Every call that has been closed, at any level. */
  readonly finished: readonly Call[];
}

const LITERAL = '(literal)';
const CLOSED_STRING = /^(['"])((?:[^\\]|\\.)*)\1$/s;
const unescaped = (text: string) => text.replace(/\\(.)/gs, '$1');

class Scan {
  readonly levels: Level[] = [{}];
  readonly finished: Call[] = [];
  isAfterDot = false;
  /** The word just read, which a bracket would make a call. */
  private word: string | undefined = undefined;

  private get level(): Level {
    return this.levels[this.levels.length - 1];
  }

  readWord(word: string): void {
    if (!this.isAfterDot) this.level.chain = { head: word, calls: [] };
    this.word = word;
    this.isAfterDot = false;
  }

  readOther(text: string, isLiteral: boolean): void {
    const { level, word } = this;
    this.word = undefined;
    this.isAfterDot = text === '.' || text === '?.';

    if (/^\$?[([{]$/.test(text)) this.open(text === '[' ? undefined : word, text);
    else if (/^[)\]}]$/.test(text)) this.close();
    else if (!this.isAfterDot) level.chain = isLiteral ? { head: LITERAL, calls: [] } : undefined;

    if (text === ',') level.call?.args.push(undefined);
    const [, , content] = CLOSED_STRING.exec(text) ?? [];
    if (content !== undefined) level.call?.args.splice(-1, 1, unescaped(content));
  }

  private open(name: string | undefined, bracket: string): void {
    const { level } = this;
    const call = name === undefined ? undefined : { name, args: [undefined] };

    if (!call) level.chain = { head: LITERAL, calls: [] };
    else if (level.chain?.head === name && level.chain?.calls.length === 0) level.chain = { calls: [] };

    // A closure is a call's argument, but what is inside it is ordinary code.
    if (call && bracket === '{') level.chain?.calls.push(call);
    this.levels.push({ call: bracket === '(' ? call : undefined });
  }

  private close(): void {
    const call = this.levels.length > 1 ? this.levels.pop()?.call : undefined;
    if (!call) return;

    this.level.chain?.calls.push(call);
    this.finished.push(call);
  }
}

export function positionOf(before: string): Position {
  const tokens = classify(before);
  const touching = tokens.at(-1)?.end === before.length ? tokens.at(-1) : undefined;
  const last = before.slice(touching?.start ?? before.length);

  const isWord = touching?.kind === 'name' || touching?.kind === 'keyword';
  const openQuote =
    touching?.kind === 'string' && !CLOSED_STRING.test(last) ? /^['"]/.exec(last)?.[0] : undefined;
  if (isWord || openQuote) tokens.pop();

  const scan = new Scan();
  for (const { kind, start, end } of tokens) {
    if (kind === 'name' || kind === 'keyword') scan.readWord(before.slice(start, end));
    else if (kind !== 'comment')
      scan.readOther(before.slice(start, end), kind === 'string' || kind === 'number');
  }

  const { levels, finished } = scan;
  if (openQuote) {
    const start = before.length - last.length + 1;
    return { levels, finished, place: 'string', quote: openQuote, start, typed: unescaped(last.slice(1)) };
  }

  const typed = isWord ? last : '';
  const isAfterValue = touching !== undefined && !isWord && !/^[^\w'"/)\]}]+$/.test(last);
  const place = isAfterValue ? 'nowhere' : scan.isAfterDot ? 'member' : 'value';
  if (place === 'value') levels[levels.length - 1].chain = undefined;
  return { levels, finished, place, start: before.length - typed.length, typed };
}
