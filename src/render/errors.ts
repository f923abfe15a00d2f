import type { Span } from '../../grammar/span.ts';
import { GremshError } from '../values/errors.ts';

function excerpt({ source, start, end }: Span): string[] {
  const lineStart = start === 0 ? 0 : source.text.lastIndexOf('\n', start - 1) + 1;
  const [text] = source.text.slice(lineStart).split('\n', 1);
  const line = source.firstLine + source.text.slice(0, lineStart).split('\n').length - 1;
  const column = start - lineStart;
  const width = Math.max(1, Math.min(end - start, text.length - column));

  return [
    `  at ${source.file ? `${source.file}, ` : ''}line ${line}, column ${column + 1}`,
    `  ${text}`,
    `  ${' '.repeat(column)}${'^'.repeat(width)}`,
  ];
}

export function errorText(error: unknown): string {
  if (!(error instanceof GremshError))
    return `error: a bug in gremsh: ${error instanceof Error ? error.message : error}`;

  const hint = error.hint?.split('\n').map((line) => `  ${line}`) ?? [];
  return [`error: ${error.message}`, ...(error.span ? excerpt(error.span) : []), ...hint].join('\n');
}
