import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import { Collection, type Value } from '../../values/value.ts';
import { Range } from './range.ts';

function format(value: Value, plain: (value: Value) => string): string {
  if (value instanceof ValueMap) {
    const inner = (part: Value) => (part === value ? '(this Map)' : format(part, plain));
    return value.size === 0
      ? '[:]'
      : `[${Array.from(value, ([key, item]) => `${inner(key)}:${inner(item)}`).join(', ')}]`;
  }

  if (Array.isArray(value) || (value instanceof Collection && !(value instanceof Range))) {
    return `[${Array.from(value, (item) => (item === value ? '(this Collection)' : format(item, plain))).join(', ')}]`;
  }
  return plain(value);
}

/** What `println` shows. It differs from Java's text in its maps: `[a:1]`. */
export function groovyText(value: Value): string {
  return typeof value === 'object' ? format(value, textOf) : textOf(value);
}

/** Inside a string, a range is spelled out. */
export const interpolated = (value: Value) => groovyText(value instanceof Range ? [...value] : value);

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\', "'": "\\'" };

/** The same with strings in quotes, as `inspect()` gives it. */
export function inspected(value: Value): string {
  return format(value, (part) =>
    typeof part === 'string' ? `'${part.replace(/[\n\t\r\\']/g, (char) => ESCAPES[char])}'` : textOf(part),
  );
}
