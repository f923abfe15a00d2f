/** The history file has a JSON object on each line, `{"text": …, "time": …}`. Other fields and lines are kept. */

import { appendFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { replaceFiles } from '../formats/bytes/output.ts';
import { codeOf } from '../formats/file-errors.ts';
import { mayHoldSecret } from '../shell/secrets.ts';

const MOST_ENTRIES = 10_000;
const OWNER_ONLY = 0o600;

function textOf(line: string): string[] {
  try {
    const { text } = JSON.parse(line);
    return typeof text === 'string' ? [text] : [];
  } catch {
    return [];
  }
}

export class History {
  /** Oldest first. */
  entries: string[] = [];

  private needsLineBreak = false;

  constructor(
    private readonly path: string,
    private readonly onFailure: (error: unknown) => void,
  ) {
    this.attempt(() => this.load());
  }

  /** A secret can be recalled until gremsh ends, but is never written. */
  add(text: string): void {
    if (text.trim() === '' || text === this.entries.at(-1)) return;

    this.entries.push(text);
    if (mayHoldSecret(text)) return;

    this.attempt(() => {
      const line = JSON.stringify({ text, time: new Date().toISOString() });
      mkdirSync(dirname(this.path), { recursive: true, mode: 0o700 });
      appendFileSync(this.path, `${this.needsLineBreak ? '\n' : ''}${line}\n`, { mode: OWNER_ONLY });
      this.needsLineBreak = false;
    });
  }

  clear(): void {
    this.entries = [];
    this.attempt(() => rmSync(this.path, { force: true }));
  }

  private load(): void {
    const content = readFileSync(this.path, 'utf8');
    const lines = content.split('\n');
    const recent = lines.slice(-MOST_ENTRIES - 1);
    this.entries = recent.flatMap(textOf);
    this.needsLineBreak = lines.at(-1) !== '';

    if (lines.length > 2 * MOST_ENTRIES)
      replaceFiles([this.path], ([sink]) => sink(Buffer.from(recent.join('\n'))));
  }

  private attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') this.onFailure(error);
    }
  }
}
