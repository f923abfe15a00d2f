import type { Described } from './catalog.ts';

export interface Candidate extends Described {
  /** What replaces the typed part. */
  readonly text: string;
}

export const word = (name: string, note = ''): Candidate => ({ name, note, text: name });
export const call = (name: string, note = ''): Candidate => ({ name, note, text: `${name}(` });

/** Those that start with what was typed; failing that, in any case; failing that, those that hold it. */
function testsFor(typed: string): ((item: Described) => boolean)[] {
  const lowered = typed.toLowerCase();
  return [
    ({ name }) => name.startsWith(typed),
    ({ name }) => name.toLowerCase().startsWith(lowered),
    ({ name }) => typed.length > 1 && name.toLowerCase().includes(lowered),
  ];
}

/** The best matches, from the first group that has any. What is typed in full comes first. */
export function matching<Named extends Described>(typed: string, ...groups: (readonly Named[])[]): Named[] {
  for (const test of testsFor(typed)) {
    const found = groups.find((group) => group.some(test))?.filter(test);
    if (!found) continue;

    const byName = new Map<string, Named>();
    for (const item of found) if (!byName.has(item.name)) byName.set(item.name, item);

    const exact = byName.get(typed);
    byName.delete(typed);
    return exact ? [exact, ...byName.values()] : [...byName.values()];
  }
  return [];
}
