/** Runs the examples of a page of the manual, in order, in one folder. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text as textOf } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { wordsOf } from '../../src/shell/commands/command.ts';
import { folderWith, start } from '../support/program.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const USUAL_PORT = '8182';

/** The command of each line that starts with the prompt, and the lines that it should print. */
function exchangesIn(block: string, prompt: string) {
  return `\n${block}`
    .split(`\n${prompt}`)
    .slice(1)
    .map((exchange) => {
      const [command, ...lines] = exchange.trimEnd().split('\n');
      return { command, expected: lines.join('\n') };
    });
}

class Page {
  examples = 0;

  private readonly folder = folderWith();
  private readonly files = new Map<string, string>();
  /** That of the last server which the page started. Until then, nothing is sent anywhere. */
  private port: string | undefined;

  constructor() {
    symlinkSync(join(ROOT, 'node_modules'), join(this.folder, 'node_modules'), 'junction');
  }

  /** A block whose first line is a comment with a file's name is that file. A `console` block is run. */
  async read(language: string, block: string) {
    const [, name] = /^(?:\/\/|#) ([\w-]+\.\w+)/.exec(block) ?? [];
    if (name) this.files.set(name, block);
    if (language !== 'console') return;

    for (const { command, expected } of exchangesIn(block, '$ ')) {
      const printed = await this.run(wordsOf(command));
      expect(printed.trimEnd().replaceAll(this.port ?? USUAL_PORT, USUAL_PORT), command).toBe(expected);
      this.examples++;
    }
  }

  private withPort(text: string) {
    if (!this.port && text.includes(USUAL_PORT)) throw new Error('an example needs a server before it');
    return text.replaceAll(USUAL_PORT, this.port);
  }

  private async run([program, ...words]: string[]) {
    const args = words.map((word) => this.withPort(word));
    for (const name of args.filter((arg) => this.files.has(arg)))
      writeFileSync(join(this.folder, name), this.withPort(this.files.get(name)));

    if (program === 'curl') return curl(args);
    if (program === 'node') return textOf(spawn(process.execPath, args, { cwd: this.folder }).stdout);
    if (program !== 'gremsh') throw new Error(`an example runs ${program}`);
    if (args[0] === 'serve') return this.serve(args);

    const { child, ended } = start(args, this.folder);
    child.stdin.end();
    const { out, err } = await ended;
    return out + err;
  }

  private async serve(args: string[]) {
    const { child, ended } = start([...args, '--port', '0'], this.folder);
    const [line] = await Promise.race([
      once(createInterface(child.stdout), 'line'),
      ended.then(({ err }) => [err]),
    ]);
    this.port = /:(\d+)\//.exec(line)?.[1];
    return line;
  }
}

/** As much of curl as the examples use. */
async function curl(args: string[]) {
  const after = (flag) => args.filter((_, at) => args[at - 1] === flag);
  const headers = [
    ...after('-H').map((header) => header.split(': ')),
    ...after('-u').map((login) => ['authorization', `Basic ${btoa(login)}`]),
  ];
  return (await fetch(args.at(-1), { method: 'POST', headers, body: after('-d')[0] })).text();
}

/** Gives the number of examples that it ran. */
export async function runExamples(path: string) {
  const page = new Page();
  for (const [, language, block] of readFileSync(join(ROOT, path), 'utf8').matchAll(
    /^```(\w*)\n(.*?)^```/gms,
  ))
    await page.read(language, block);
  return page.examples;
}
