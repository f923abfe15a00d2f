/** Runs the examples of a page of the manual, in order, in one folder. docs/architecture.md says how to write one. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { symlinkSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { text as textOf } from 'node:stream/consumers';
import { onTestFinished, vi } from 'vitest';
import { wordsOf } from '../../src/shell/commands/command.ts';
import { folderWith, start } from '../support/program.ts';
import { blocksOf, exchangesIn, ROOT, read } from './manual.ts';
import { Run } from './run.ts';

/** In an example, this stands for the last server that the page started. */
const USUAL_ADDRESS = '127.0.0.1:8182';
const URLS = /\b(?:ws|http)s?:\/\/[^\s'"]+/g;
/** These dial or listen at an address of their own. */
const REACHES_OUT = /tinkerpop\.gephi|:serve\b|:(install|\+) (?!\.\/)/;

const NAMED = /^(?:\/\/|#) ([\w./-]+\.\w+).*\n/;

class Page {
  /** For each example, what the page says and what happened. */
  readonly outcomes = [];

  private readonly folder = folderWith();
  private readonly unusedFiles = new Set<string>();
  private address: string | undefined;
  private run: Run | undefined;

  constructor() {
    symlinkSync(join(ROOT, 'node_modules'), join(this.folder, 'node_modules'), 'junction');

    const before = process.cwd();
    process.chdir(this.folder);
    for (const kind of ['CONFIG', 'DATA', 'STATE']) vi.stubEnv(`XDG_${kind}_HOME`, this.folder);
    vi.stubEnv('GREMLIN_PROMPT', undefined);

    onTestFinished(() => {
      process.chdir(before);
      vi.unstubAllEnvs();
    });
  }

  async readBlock(language: string, text: string) {
    if (language === 'text') return;

    const [heading, name] = NAMED.exec(text) ?? [];
    if (name?.includes('/')) this.compareExcerpt(name, text.slice(heading.length));
    else if (name) this.addFile(name, text);
    else await this.runTranscript(text);
  }

  finish() {
    if (this.unusedFiles.size > 0) throw new Error(`no example uses ${[...this.unusedFiles]}`);
  }

  private compareExcerpt(path: string, expected: string) {
    const printed = read(path).includes(expected) ? expected : 'other lines';
    this.outcomes.push({ command: path, expected, printed });
  }

  private addFile(name: string, text: string) {
    writeFileSync(name, this.withAddress(text));
    this.unusedFiles.add(name);
  }

  private async runTranscript(text: string) {
    const exchanges = exchangesIn(text);
    this.run = undefined;

    // A transcript starts by showing the files that it needs. A later `cat` is of one that gremsh wrote.
    while (exchanges[0]?.command.startsWith('cat ')) {
      const { command, expected } = exchanges.shift();
      this.addFile(wordsOf(command)[1], `${expected}\n`);
    }

    for (const { prompt, command, expected } of exchanges) {
      for (const name of this.unusedFiles) if (command.includes(name)) this.unusedFiles.delete(name);

      const sent = this.withAddress(command);
      const printed = prompt === '$' ? await this.runProgram(wordsOf(sent)) : this.type(prompt, sent);
      this.outcomes.push({ command, expected, printed: this.asInManual(printed).trimEnd() });
    }
  }

  private type(prompt: string, statement: string) {
    if (!this.run) this.startRun(['modern']);

    const shown = this.asInManual(this.run.prompt.text);
    return shown === prompt ? this.run.type(statement) : `the prompt is ${shown}`;
  }

  private async runProgram([program, ...args]: string[]) {
    if (program === 'cat') return readFile(args[0], 'utf8');
    if (program === 'curl') return curl(args);
    if (program === 'node') return node(args);
    if (program !== 'gremsh') throw new Error(`an example runs ${program}`);

    return args[0] === 'serve' ? this.serve(args) : this.startRun(args);
  }

  private startRun(args: string[]) {
    this.run = new Run(args, (url) => this.checkUrl(url));
    return this.run.takePrinted();
  }

  /** A server is a process of its own, as a shell that waits for it blocks this thread. */
  private async serve(args: string[]) {
    const { child, ended } = start([...args, '--port', '0'], this.folder);
    const [line] = await Promise.race([
      once(createInterface(child.stdout), 'line'),
      ended.then(({ err }) => [err]),
    ]);
    this.address = /^listening on ws:\/\/(.+)\//.exec(line)?.[1];
    return line;
  }

  private withAddress(text: string) {
    if (REACHES_OUT.test(text)) throw new Error(`this belongs in a text block: ${text}`);

    const changed = text.replaceAll(USUAL_ADDRESS, this.address ?? USUAL_ADDRESS);
    for (const url of changed.match(URLS) ?? []) this.checkUrl(url);
    return changed;
  }

  private asInManual(text: string) {
    return text.replaceAll(this.address ?? USUAL_ADDRESS, USUAL_ADDRESS);
  }

  private checkUrl(url: string) {
    if (new URL(url).host !== this.address) throw new Error(`the page started no server at ${url}`);
  }
}

async function node(args: string[]) {
  const { stdout, stderr } = spawn(process.execPath, args);
  return (await Promise.all([textOf(stdout), textOf(stderr)])).join('');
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

export async function runExamples(markdown: string) {
  const page = new Page();
  for (const { language, text } of blocksOf(markdown)) await page.readBlock(language, text);

  page.finish();
  return page.outcomes;
}
