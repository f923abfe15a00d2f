import { openSample } from '../formats/samples.ts';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import { ExitStatus } from '../shell/exit-status.ts';
import { settingsPath } from '../shell/folders.ts';
import { openFiles } from '../shell/opened-graph.ts';
import { promptStateOf } from '../shell/prompt-state.ts';
import { ScriptInput } from '../shell/script-input.ts';
import { SettingsFile } from '../shell/settings-file.ts';
import type { Shell } from '../shell/shell.ts';
import { splitDraft } from '../shell/typed-input.ts';
import { banner, openedSample } from '../shell/welcome.ts';
import type { Invocation, ScriptCall } from './flags.ts';
import type { Inputs } from './inputs.ts';
import type { Reply, Request } from './messages.ts';
import { ServeRun } from './serve.ts';

/** Whether the command line leaves it to the prompt or to standard input to say what to run. */
export function awaitsStatements(
  { staysOpen, scripts, commands, serve }: Invocation,
  inputs: Inputs,
): boolean {
  if (serve) return false;
  return (
    staysOpen || inputs.wantsStandardInput || scripts.length + commands.length + inputs.scripts.length === 0
  );
}

/** One run of the program, on the worker's side. */
export class Session {
  private readonly standardInput: ScriptInput;
  private readonly serveRun: ServeRun;
  private isOver = false;

  constructor(
    readonly shell: Shell,
    private readonly invocation: Invocation,
    private readonly inputs: Inputs,
  ) {
    this.standardInput = new ScriptInput(shell, 'standard input');
    this.serveRun = new ServeRun(shell);
  }

  handle(request: Request): void {
    const { shell } = this;
    shell.attempt(() => this.dispatch(request));
    if (!this.invocation.serve) shell.attempt(() => shell.serving.followVariables());
  }

  /** Where things stand. */
  reply(): Reply {
    const { shell } = this;
    if (shell.chosenStatus !== undefined)
      return { kind: 'reply', status: shell.chosenStatus, next: 'nowhere' };
    if (!shell.user) {
      const isServing = shell.serving.server && !shell.mustStop;
      const next = this.isOver || shell.mustStop ? (isServing ? 'clients' : 'nowhere') : 'standard input';
      return { kind: 'reply', status: shell.status, next };
    }

    // At a prompt, a failure has been seen and dealt with.
    if (this.isOver) return { kind: 'reply', status: shell.status, next: 'nowhere' };
    if (shell.hasExited) return { kind: 'reply', status: ExitStatus.ok, next: 'nowhere' };
    shell.resume();
    return { kind: 'reply', status: ExitStatus.ok, next: 'prompt', prompt: promptStateOf(shell) };
  }

  private dispatch(request: Request): void {
    switch (request.kind) {
      case 'start':
        this.applySettings();
        break;
      case 'run inputs':
        this.runInputs();
        break;
      case 'typed':
        this.runTyped(request.text);
        break;
      case 'input':
        this.standardInput.addBytes(request.bytes);
        break;
      case 'input paused':
        this.standardInput.pause();
        break;
      case 'input ended':
        this.isOver = true;
        this.standardInput.end();
        break;
      case 'stop serving':
        this.serveRun.stop();
        break;
    }
  }

  /** Saved preferences are for the prompt alone, so that a script prints the same for everyone. */
  private applySettings(): void {
    const { shell, invocation } = this;
    const { preferences, display } = shell;
    const file = new SettingsFile(settingsPath());
    if (shell.user) preferences.keepIn(file, (problem) => display.warn(problem));

    if (invocation.format) preferences.set('format', invocation.format);
    if (invocation.isVerbose) preferences.set('timer', 'true');
    if (process.env.GREMLIN_PROMPT !== undefined)
      preferences.set('result.prompt', process.env.GREMLIN_PROMPT);
    display.isQuiet = invocation.isQuiet;
  }

  private runInputs(): void {
    const { shell, invocation, inputs } = this;

    // A plugin's services would be open to clients, so a server has only those that its scripts ask for.
    if (!inputs.serve) shell.plugins.restore();

    // Nothing is worth running on a graph that failed to load.
    this.isOver = true;
    this.openGraph();
    if (inputs.server) shell.remotes.connect(inputs.server);
    this.isOver = !awaitsStatements(invocation, inputs);

    const steps = [
      ...invocation.scripts.map((script) => () => this.runQuietly(script)),
      ...inputs.scripts.map((file) => () => shell.runFile(file)),
      ...invocation.commands.map((text) => () => shell.runText(text)),
    ];
    for (const step of steps) {
      if (!shell.mustStop) shell.attempt(step);
      if (invocation.staysOpen && shell.status !== ExitStatus.interrupted) shell.resume();
    }

    if (inputs.serve && !shell.mustStop)
      this.serveRun.start(inputs.serve, [...invocation.scripts.map(({ file }) => file), ...inputs.scripts]);

    if (shell.user && !invocation.isQuiet && !shell.hasExited)
      shell.display.writeLines(banner(shell, invocation.version, inputs.sample));
  }

  private runTyped(text: string): void {
    const { shell } = this;
    shell.display.notePrompt();

    const split = splitDraft(text, shell.options.language);
    if (split) shell.lastStatement = split.draft;
    if (split?.command.startsWith(':d')) shell.user?.offer(split.draft);
    shell.runText(split?.command ?? text);
  }

  private openGraph(): void {
    const { sample, graphFiles } = this.inputs;
    if (graphFiles.length > 0)
      this.shell.useGraph(openFiles(this.shell, graphFiles, sample && openSample(sample)));
    else this.shell.useGraph(sample ? openedSample(sample) : new TinkerGraph());
  }

  private runQuietly({ file, args }: ScriptCall): void {
    const { shell } = this;
    shell.interpreter.variables.set('args', [...args]);
    shell.showsResults = false;

    try {
      shell.runFile(file);
    } finally {
      shell.showsResults = true;
    }
  }
}
