/** The history file has a JSON object on each line, `{"text": …, "time": …}`. Other fields and lines are kept. */

import { appendFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { replaceFiles } from '../formats/bytes/output.ts';
import { codeOf } from '../formats/file-errors.ts';

const MOST_ENTRIES = 10_000;
const OWNER_ONLY = 0o600;

const SECRETS = [
  /passw(or)?d|passphrase|\bpwd\b|secret|credentials|(api|access|private)[-_]?key/i,
  /(auth|access|session|bearer)[-_]?token|\bbearer\s+\S/i,
  /:\/\/[^\s/@:]*:[^\s@]+@/,
  /\.(user|login|basic|auth\w*)\s*\([^,()]+,/,
];

/** Whether a statement may hold a password. It errs on the side of yes. */
const mayHoldSecret = (text: string) => SECRETS.some((pattern) => pattern.test(text));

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
