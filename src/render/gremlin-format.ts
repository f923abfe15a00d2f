import { isToken } from '../bytecode/tokens.ts';
import { Edge, Vertex } from '../values/elements.ts';
import { tick } from '../values/interrupt.ts';
import { ValueMap } from '../values/map.ts';
import { iterableItems } from '../values/members.ts';
import { isNumeric } from '../values/numbers.ts';
import { textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';
import { type Look, PIPE, safeFor } from './look.ts';
import { type Style, type Theme, unstyled } from './theme.ts';

export function styleFor(value: Value, theme: Theme): Style {
  if (typeof value === 'string') return theme.string;
  if (isNumeric(value)) return theme.number;
  if (value instanceof Vertex) return theme.vertex;
  if (value instanceof Edge) return theme.edge;
  return isToken(value, 'T') ? theme.T : unstyled;
}

/** A value as the Gremlin Console shows it: lists and maps in square brackets, with no spaces. */
export function consoleText(value: Value, look: Look = PIPE): string {
  tick();

  if (value instanceof ValueMap) {
    const keyText = (key: Value) => (typeof key === 'string' ? safeFor(look, key) : consoleText(key, look));
    return `[${Array.from(value, ([key, item]) => `${keyText(key)}:${consoleText(item, look)}`).join(',')}]`;
  }

  const items = iterableItems(value);
  if (items) return `[${items.map((item) => consoleText(item, look)).join(',')}]`;
  return look.isTerminal ? styleFor(value, look.theme)(safeFor(look, textOf(value))) : textOf(value);
}
