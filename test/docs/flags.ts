import { gremsh } from '../support/program.ts';

const helps = new Map<string, Promise<{ out: string }>>();

/** The flags that `gremsh --help` lists, or with 'serve', those of the server. */
export async function flagsOf(...words: string[]) {
  if (!helps.has(words.join())) helps.set(words.join(), gremsh([...words, '--help']));

  const { out } = await helps.get(words.join());
  return out.match(/^ {2}(-\w, )?--[\w-]+/gm).flatMap((names) => names.trim().split(', '));
}
