import { onTestFinished } from 'vitest';
import { readCommandLine } from '../../src/cli/flags.ts';
import { inputsOf } from '../../src/cli/inputs.ts';
import { awaitsStatements, Session } from '../../src/cli/session.ts';
import { Shell } from '../../src/shell/shell.ts';

const SCREEN = { columns: 120, rows: 40, hasColour: false };
const USER = { showProgress() {} };

/** A run of gremsh in the test's own thread. It is at a terminal if it has a prompt, and otherwise in a pipe. */
export class Run {
  private readonly session: Session;
  private printed = '';

  /** @param checkUrl sees each server before it is dialled */
  constructor(args: string[], checkUrl: (url: string) => void) {
    const invocation = readCommandLine(args);
    const inputs = inputsOf(invocation);
    const hasPrompt = awaitsStatements(invocation, inputs);

    const write = (text) => {
      this.printed += text;
    };
    const screen = hasPrompt ? SCREEN : undefined;
    const output = { write, writeError: write, flush() {}, screen, errorScreen: screen };
    const shell = new Shell(output, invocation, hasPrompt ? USER : undefined);

    const { remotes } = shell;
    const openServer = remotes.openServer.bind(remotes);
    remotes.openServer = (settings) => {
      for (const url of [settings.url, ...(settings.otherUrls ?? [])]) checkUrl(url);
      return openServer(settings);
    };
    onTestFinished(() => remotes.close());

    this.session = new Session(shell, invocation, inputs);
    this.session.handle({ kind: 'start', invocation });
    this.session.handle({ kind: 'run inputs' });
  }

  /** What was printed since the last look. */
  takePrinted() {
    const { printed } = this;
    this.printed = '';
    return printed;
  }

  get prompt() {
    return this.session.reply().prompt;
  }

  type(text: string) {
    this.session.handle({ kind: 'typed', text });
    return this.takePrinted();
  }
}
