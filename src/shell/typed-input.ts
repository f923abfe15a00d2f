/** What is typed at the prompt: one buffer, which may hold several statements and commands. */
import type { Language } from '../../grammar/tree.ts';
import { StatementReader } from './statement-reader.ts';

/** A last line that acts on the lines above it, as it does in the Gremlin Console. */
const BUFFER_COMMAND = /\n\s*(:(?:clear|c|display|d|edit|e|pretty|exit|x|quit|q))\s*$/;

function isWhole(text: string, language: Language): boolean {
  const reader = new StatementReader(undefined, { language });
  for (const line of text.split('\n')) reader.push(line);
  reader.takeComplete();
  return reader.pendingLines === 0;
}

/** Whether Enter should run the text, rather than start another line. */
export function isReady(text: string, language: Language): boolean {
  return BUFFER_COMMAND.test(text) || isWhole(text, language);
}

/** A statement copied from a console's transcript, without its prompts and the results shown after it. */
export function withoutPrompts(pasted: string): string {
  if (!/^\s*gremlin(\[.*?\])?>/.test(pasted)) return pasted;

  const lines = pasted.split('\n').filter((line) => !line.startsWith('==>'));
  return lines.map((line) => line.replace(/^\s*(gremlin(\[.*?\])?|\.+\d+)> ?/, '')).join('\n');
}

/** Splits a command from the unfinished statement that it follows. */
export function splitDraft(text: string, language: Language): { draft: string; command: string } | undefined {
  const [, command] = BUFFER_COMMAND.exec(text) ?? [];
  const draft = text.replace(BUFFER_COMMAND, '');
  return command && !isWhole(draft, language) ? { draft, command } : undefined;
}
