import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Source } from '../../grammar/span.ts';
import type { Language } from '../../grammar/tree.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { errorText } from '../render/errors.ts';
import { consoleText } from '../render/gremlin-format.ts';
import { sourceOn } from '../script/gremlin/graph-methods.ts';
import type { Host } from '../script/host.ts';
import { Interpreter } from '../script/interpreter.ts';
import { ValueIterator } from '../script/iterator.ts';
import { Cancelled, FileError } from '../values/errors.ts';
import { unfolded } from '../values/members.ts';
import { findCommand } from './commands/index.ts';
import type { Output } from './output.ts';
import { StatementReader } from './statement-reader.ts';

export interface ShellOptions {
  readonly language: Language;
  readonly keepGoing: boolean;
}

export const ExitStatus = { ok: 0, failed: 1, usage: 2, interrupted: 130 } as const;

/** One user's state. It runs statements and prints what they give. */
export class Shell {
  readonly interpreter: Interpreter;
  status: number = ExitStatus.ok;
  hasExited = false;

  private readonly host: Host;
  private graph: TinkerGraph | undefined;

  constructor(
    readonly output: Output,
    private readonly options: ShellOptions,
  ) {
    this.host = {
      print: (text) => output.write(text),
      warn: (message) => output.writeError(`warning: ${message}\n`),
      hint() {},
      resolveFile: (name) => resolve(name),
    };
    this.interpreter = new Interpreter(this.host, options.language);
  }

  /** Whether a script should go no further. */
  get mustStop(): boolean {
    if (this.hasExited || this.status === ExitStatus.interrupted) return true;
    return this.status === ExitStatus.failed && !this.options.keepGoing;
  }

  useGraph(graph: TinkerGraph): void {
    this.graph = graph;
    this.interpreter.variables.set('graph', graph).set('g', sourceOn(graph, this.host));
  }

  exit(): void {
    this.hasExited = true;
  }

  /** Runs a statement or a command, and reports its failure if it has one. */
  run(source: Source): void {
    this.attempt(() => {
      const [, command, argument] = /^\s*(:\S+)\s*(.*?)\s*$/s.exec(source.text) ?? [];
      if (command) findCommand(command).run(this, argument);
      else this.evaluate(source);
    });
  }

  attempt(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.status = error instanceof Cancelled ? ExitStatus.interrupted : ExitStatus.failed;
      this.output.writeError(`${errorText(error)}\n`);
    }
    this.output.flush();
  }

  runText(text: string, file?: string): void {
    const reader = new StatementReader(file);
    for (const line of text.split(/\r?\n/)) {
      const source = reader.push(line);
      if (source) this.run(source);
      if (this.mustStop) return;
    }

    const rest = reader.finish();
    if (rest) this.run(rest);
  }

  runFile(file: string): void {
    let text: string;
    try {
      text = readFileSync(file, 'utf8');
    } catch (cause) {
      throw new FileError(`cannot read ${file}`, { cause });
    }
    this.runText(text, file);
  }

  private evaluate(source: Source): void {
    this.graph?.journal.trim();

    const value = this.interpreter.evaluate(source);
    for (const result of value instanceof ValueIterator ? value : unfolded(value)) {
      this.output.write(`==>${consoleText(result)}\n`);
    }
  }
}
