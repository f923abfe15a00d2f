/** The Emacs keys that only move in the text or change it. */
import type { TextBuffer } from './text-buffer.ts';

type Place = (buffer: TextBuffer) => number;

function table<Action>(rows: Record<string, Action>): ReadonlyMap<string, Action> {
  return new Map(
    Object.entries(rows).flatMap(([keys, action]) => keys.split(' ').map((key) => [key, action] as const)),
  );
}

export const MOVES = table<Place>({
  'left ctrl-b': (buffer) => buffer.left,
  'right ctrl-f': (buffer) => buffer.right,
  'alt-b alt-left ctrl-left': (buffer) => buffer.wordLeft,
  'alt-f alt-right ctrl-right': (buffer) => buffer.wordRight,
  'home ctrl-a': (buffer) => buffer.lineStart(),
  'end ctrl-e': (buffer) => buffer.lineEnd(),
  'alt-< ctrl-home': () => 0,
  'alt-> ctrl-end': (buffer) => buffer.text.length,
});

/** These keep what they remove for Ctrl-Y. */
export const CUTS = table<Place>({
  'ctrl-u': (buffer) => buffer.lineStart(),
  'ctrl-k': (buffer) => Math.max(buffer.lineEnd(), buffer.right),
  'ctrl-w': (buffer) => buffer.chunkLeft,
  'alt-backspace': (buffer) => buffer.wordLeft,
  'alt-d ctrl-delete': (buffer) => buffer.wordRight,
});

const recased = (change: (word: string) => string) => (buffer: TextBuffer) =>
  buffer.insert(change(buffer.replace(buffer.wordRight)));

export const CHANGES = table<(buffer: TextBuffer) => unknown>({
  backspace: (buffer) => buffer.replace(buffer.left),
  'delete ctrl-d': (buffer) => buffer.replace(buffer.right),
  'alt-enter': (buffer) => buffer.insert('\n'),
  'ctrl-t': (buffer) => buffer.transpose(),
  'alt-u': recased((word) => word.toUpperCase()),
  'alt-l': recased((word) => word.toLowerCase()),
  'alt-c': recased((word) => word.toLowerCase().replace(/\p{L}/u, (letter) => letter.toUpperCase())),
});

export const VERTICAL = table<-1 | 1>({ 'up ctrl-p': -1, 'down ctrl-n': 1 });
export const TABBING = table<-1 | 1>({ 'shift-tab': -1, tab: 1 });
