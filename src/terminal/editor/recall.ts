/** The ways to bring back what was typed before. Entries are oldest first. */

/** Up and Down. With something typed, they visit only the entries that start with it. */
export class HistoryWalk {
  private position: number;

  constructor(
    private readonly entries: readonly string[],
    private readonly typed: string,
  ) {
    this.position = entries.length;
  }

  /** The next text that differs from the one shown, if there is one. */
  step(direction: -1 | 1, shown: string): string | undefined {
    for (let at = this.position + direction; at >= 0 && at <= this.entries.length; at += direction) {
      const entry = this.entries[at] ?? this.typed;
      if (entry === shown || !entry.startsWith(this.typed)) continue;

      this.position = at;
      return entry;
    }
    return undefined;
  }
}

/** Ctrl-R. */
export class HistorySearch {
  query = '';
  /** Counts back through the distinct matches. */
  private skipped = 0;
  private matches: string[] = [];

  constructor(private readonly entries: readonly string[]) {}

  get match(): string | undefined {
    return this.matches[this.skipped];
  }

  /** Where the query is in the match. */
  get offset(): number {
    return this.match?.toLowerCase().indexOf(this.query.toLowerCase()) ?? 0;
  }

  look(query: string): void {
    const wanted = query.toLowerCase();
    const found = query === '' ? [] : this.entries.filter((entry) => entry.toLowerCase().includes(wanted));

    this.query = query;
    this.matches = [...new Set(found.reverse())];
    this.skipped = 0;
  }

  step(direction: -1 | 1): void {
    this.skipped = Math.max(0, Math.min(this.skipped - direction, this.matches.length - 1));
  }
}

/** The rest of the newest entry that starts with the text. */
export function suggestionFor(text: string, entries: readonly string[]): string {
  if (text.trim() === '') return '';

  const entry = entries.findLast((each) => each.length > text.length && each.startsWith(text));
  return entry?.slice(text.length) ?? '';
}
