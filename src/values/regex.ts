import { QueryError } from './errors.ts';

const LEADING_FLAGS = /^\(\?([imsu]+)\)/;
const QUOTED_OR_ESCAPE = /\\Q([\s\S]*?)(?:\\E|$)|\\[\s\S]/g;
const ANCHORS: Record<string, string> = { '\\A': '(?<![^])', '\\z': '(?![^])', '\\Z': '(?=\\n?(?![^]))' };

export function escapeRegex(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
}

/** Compiles a pattern in Java's dialect. */
export function javaRegex(pattern: string, extraFlags = ''): RegExp {
  const [prefix = '', inlineFlags = ''] = LEADING_FLAGS.exec(pattern) ?? [];
  const source = pattern
    .slice(prefix.length)
    .replace(QUOTED_OR_ESCAPE, (match, quoted?: string) =>
      quoted === undefined ? (ANCHORS[match] ?? match) : escapeRegex(quoted),
    );
  const flags = new Set(inlineFlags.replace('u', '') + extraFlags + (/\\p\{/i.test(source) ? 'u' : ''));

  try {
    return new RegExp(source, [...flags].join(''));
  } catch (error) {
    const reason = String(error).split(': ').at(-1);
    throw new QueryError(`the pattern '${pattern}' is not valid: ${reason}`, {
      exception: 'PatternSyntaxException',
    });
  }
}
