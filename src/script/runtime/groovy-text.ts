import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import { Collection, type Value } from '../../values/value.ts';
import { joined } from '../library/long-text.ts';
import { Range } from './range.ts';
import { listOf } from './sequences.ts';

function format(value: Value, plain: (value: Value) => string): string {
  if (value instanceof ValueMap) {
    const inner = (part: Value) => (part === value ? '(this Map)' : format(part, plain));
    const entryText = ([key, item]: [Value, Value]) => `${inner(key)}:${inner(item)}`;
    return value.size === 0 ? '[:]' : `[${joined(value, entryText, ', ')}]`;
  }

  if (Array.isArray(value) || (value instanceof Collection && !(value instanceof Range))) {
    const itemText = (item: Value) => (item === value ? '(this Collection)' : format(item, plain));
    return `[${joined(value, itemText, ', ')}]`;
  }
  return plain(value);
}

/** What `println` shows. It differs from Java's text in its maps: `[a:1]`. */
export function groovyText(value: Value): string {
  return typeof value === 'object' ? format(value, textOf) : textOf(value);
}

/** Inside a string, a range is spelled out. */
export const interpolated = (value: Value) => groovyText(value instanceof Range ? listOf(value) : value);

const ESCAPES: Record<string, string> = { '\n': '\\n', '\t': '\\t', '\r': '\\r', '\\': '\\\\', "'": "\\'" };

/** The same with strings in quotes, as `inspect()` gives it. */
export function inspected(value: Value): string {
  return format(value, (part) =>
    typeof part === 'string' ? `'${part.replace(/[\n\t\r\\']/g, (char) => ESCAPES[char])}'` : textOf(part),
  );
}
