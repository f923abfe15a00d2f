import { ValueMap } from '../values/map.ts';
import { iterableItems } from '../values/members.ts';
import { textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';

/** A value as the Gremlin Console shows it: lists and maps in square brackets, with no spaces. */
export function consoleText(value: Value): string {
  if (value instanceof ValueMap) {
    return `[${Array.from(value, ([key, item]) => `${consoleText(key)}:${consoleText(item)}`).join(',')}]`;
  }

  const items = iterableItems(value);
  return items ? `[${items.map(consoleText).join(',')}]` : textOf(value);
}
