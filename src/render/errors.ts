/** The one printer of errors and warnings. Every line but the first is indented, whatever it holds. */
import type { Span } from '../../grammar/span.ts';
import { GremshError } from '../values/errors.ts';
import { graphemes, inert, oneLine, truncate, widthOf, wrap } from './cells.ts';
import type { Look } from './look.ts';
import type { Style } from './theme.ts';

const INDENT = '  ';
const WIDEST_EXCERPT = 120;

type Problem = Pick<GremshError, 'message' | 'span' | 'hint'>;

const visible = (text: string) => inert(text).replaceAll('\t', '    ');

function ending(text: string, width: number): string {
  const backwards = (each: string) => graphemes(each).reverse().join('');
  return backwards(truncate(backwards(text.slice(-4 * WIDEST_EXCERPT)), width));
}

/** The line and its underline. A line that is too long is cut down to the part around the fault. */
function underlined(line: string, start: number, end: number, width: number, style: Style): string[] {
  const fault = visible(line.slice(start, end));
  const after = visible(line.slice(end, end + 4 * WIDEST_EXCERPT));
  const roomBefore = Math.max(Math.floor(width / 2), width - widthOf(fault + after) - 1);
  const before = ending(visible(line.slice(0, start)), roomBefore);

  const room = width - widthOf(before);
  const marks = '^'.repeat(Math.max(1, Math.min(widthOf(fault), room)));
  return [before + truncate(fault + after, room), ' '.repeat(widthOf(before)) + style(marks)];
}

function excerpt({ source, start, end }: Span, look: Look, style: Style): string[] {
  const linesBefore = source.text.slice(0, start).split('\n');
  const before = linesBefore.at(-1) ?? '';
  const line = before + source.text.slice(start).split(/\r?\n/, 1)[0];

  const file = source.file ? `${oneLine(source.file)}, ` : '';
  const place = `at ${file}line ${source.firstLine + linesBefore.length - 1}, column ${[...before].length + 1}`;
  const width = Math.min(look.columns - INDENT.length, WIDEST_EXCERPT);
  return [
    look.theme.info(place),
    ...underlined(line, before.length, before.length + end - start, width, style),
  ];
}

function problemText(kind: 'error' | 'warning', { message, span, hint }: Problem, look: Look): string {
  const linesOf = (text: string) =>
    inert(text)
      .split('\n')
      .flatMap((line) => wrap(line, look.columns - INDENT.length));

  const style = look.theme[kind];
  const [first, ...more] = linesOf(`${kind}: ${message}`);
  const details = [...more, ...(span ? excerpt(span, look, style) : []), ...(hint ? linesOf(hint) : [])];
  return [first.replace(`${kind}:`, style), ...details.map((line) => INDENT + line)].join('\n');
}

/** JavaScript's own limits are not bugs, though they arrive as JavaScript errors. */
function problemOf(error: unknown): Problem {
  if (error instanceof GremshError) return error;

  const message = error instanceof Error ? error.message : String(error);
  if (/call stack size/.test(message)) {
    return {
      message: 'this is nested too deeply to run',
      hint: 'look for a function that calls itself without end, or a collection that holds itself',
    };
  }
  if (/Invalid (string|array|typed array) length|allocation failed|maximum size|too big/.test(message))
    return { message: 'a value grew too large to hold' };

  return { message: `a bug in gremsh: ${message}`, hint: ':trace shows where; please report it' };
}

export function errorText(error: unknown, look: Look): string {
  return problemText('error', problemOf(error), look);
}

export function warningText(message: string, span: Span | undefined, look: Look): string {
  return problemText('warning', { message, span }, look);
}

/** The stacks of an error and its causes, for a bug report. */
export function traceText(error: unknown): string {
  if (!(error instanceof Error)) return inert(String(error));

  const stack = inert(error.stack ?? error.message);
  return error.cause === undefined ? stack : `${stack}\ncaused by ${traceText(error.cause)}`;
}
