import { resolve } from 'node:path';
import type { Source } from '../../grammar/span.ts';
import type { Language } from '../../grammar/tree.ts';
import { readBytes, withFile } from '../formats/file-errors.ts';
import { decodeScript } from '../formats/source-text.ts';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import { counted, durationText } from '../render/quantities.ts';
import { sourceOn } from '../script/gremlin/graph-methods.ts';
import type { Host } from '../script/host.ts';
import { Interpreter } from '../script/interpreter.ts';
import type { NetworkAccess } from '../script/remote/network-access.ts';
import { remoteTargetOf } from '../script/remote/sources.ts';
import { Cancelled, Exited, GremshError, QueryError } from '../values/errors.ts';
import { checkInterrupt } from '../values/interrupt.ts';
import type { Value } from '../values/value.ts';
import { adviceOn } from './advice/habits.ts';
import { remarkOnNothing, unreadQuery } from './advice/no-results.ts';
import { COMMANDS, parseCommand } from './commands/index.ts';
import { Display } from './display.ts';
import { ExitStatus } from './exit-status.ts';
import { expandHome } from './folders.ts';
import { OpenedGraph } from './opened-graph.ts';
import type { Output } from './output.ts';
import { Plugins } from './plugins/plugins.ts';
import { Preferences } from './preferences.ts';
import { Remotes } from './remote/remotes.ts';
import { Results } from './results.ts';
import { ScriptInput } from './script-input.ts';
import { Serving } from './serving/serving.ts';
import { graphIn, UndoLog } from './undo-log.ts';
import type { User } from './user.ts';

export interface ShellOptions {
  readonly language: Language;
  readonly keepGoing: boolean;
  /** Follow each error with its JavaScript stack. */
  readonly showsTraces?: boolean;
}

const DEEPEST_LOAD = 50;
/** The idiom for a statement that prints nothing. */
const MUTED = /;\s*\[\]\s*;?\s*$/;

/** One user's state. It runs statements and prints what they give. */
export class Shell {
  readonly preferences = new Preferences();
  readonly results = new Results(this);
  readonly serving = new Serving(this);
  readonly display: Display;
  readonly interpreter: Interpreter;
  readonly undoLog: UndoLog;
  readonly remotes: Remotes;
  readonly plugins = new Plugins(this);
  readonly host: Host & NetworkAccess;

  status: number = ExitStatus.ok;
  /** Set once `:exit` or `System.exit` has ended the run. */
  chosenStatus: number | undefined = undefined;
  /** False in the scripts of `-e` and `-i`, whose results are neither iterated nor printed. */
  showsResults = true;
  opened: OpenedGraph | undefined = undefined;
  /** What `:edit`, `:pretty` and `:display` work on. */
  lastStatement = '';
  lastValue: Value = null;
  lastError: unknown = undefined;

  private isHalted = false;
  private depth = 0;

  constructor(
    output: Output,
    readonly options: ShellOptions,
    readonly user?: User,
  ) {
    const display = new Display(output, this.preferences);
    this.display = display;
    this.remotes = new Remotes(this);
    this.host = {
      print: (text) => display.print(text),
      printError: (text) => display.printError(text),
      warn: (message, span) => display.warn(message, span),
      hint: (message) => display.hint(message),
      openServer: (settings) => this.remotes.openServer(settings),
      resolveFile: (name) => resolve(expandHome(name)),
      process: { environment: process.env, exit: (status) => this.exit(status) },
    };
    this.interpreter = new Interpreter(this.host, options.language);
    this.undoLog = new UndoLog(this.interpreter.variables);
  }

  get hasExited(): boolean {
    return this.chosenStatus !== undefined;
  }

  /** Whether a script should go no further. */
  get mustStop(): boolean {
    return this.hasExited || this.isHalted;
  }

  /** The graph behind `g`, or failing that the one in `graph`. */
  get graph(): TinkerGraph {
    const { variables } = this.interpreter;
    const graph = graphIn(variables.get('g') ?? variables.get('graph'));
    if (graph) return graph;

    if (remoteTargetOf(variables.get('g')))
      throw new QueryError("g is a server's graph, and this needs a local one", {
        hint: ':pull g.V() copies it into the local graph, and :disconnect makes that g again',
      });
    throw new QueryError('g is not a graph in this process', {
      hint: ':open FILE or :sample NAME gives it one',
    });
  }

  useGraph(graph: TinkerGraph | OpenedGraph): void {
    const opened = graph instanceof TinkerGraph ? new OpenedGraph(graph) : graph;
    this.opened = opened;
    this.interpreter.variables.set('graph', opened.graph).set('g', sourceOn(opened.graph, this.host));
    this.undoLog.clear();
  }

  /** Ends the run, unless the user would rather keep unsaved changes. At a prompt, failures have been dealt with. */
  leave(status: number = this.user ? ExitStatus.ok : this.status): void {
    if (this.opened?.mayBeLeft(this, 'Leave') ?? true) this.chosenStatus = status;
  }

  /** Lets statements run again after a failure. */
  resume(): void {
    this.isHalted = false;
  }

  /** Does some work, and reports its failure if it has one. */
  attempt(work: () => void): void {
    try {
      work();
      this.display.recording?.flush();
    } catch (error) {
      if (!(error instanceof Exited)) this.report(error);
    }
    this.display.flush();
  }

  /** Runs a statement or a command. */
  run(source: Source): void {
    this.attempt(() => {
      checkInterrupt();
      this.undoLog.trimJournals();
      const call = parseCommand(source.text, this.plugins.commands);
      if (this.depth === 0 && call?.command.name !== ':record') this.display.recordInput(source.text);

      const work = call ? () => call.command.run(this, call.argument) : () => this.runStatement(source);
      const isUndoable = this.depth === 0 && this.showsResults && (!call || call.command.runsStatements);
      if (isUndoable) this.undoLog.record(source.text, work);
      else work();
    });
  }

  runText(text: string, file?: string): void {
    const input = new ScriptInput(this, file);
    input.addText(text);
    input.end();
  }

  runBytes(bytes: Buffer, file: string): void {
    this.runText(
      withFile('read', file, () => decodeScript(bytes)),
      file,
    );
  }

  runFile(file: string): void {
    this.runBytes(readBytes(file), file);
  }

  /** Runs statements on behalf of a command. Together they count as one for `:undo`. */
  nested(run: () => void): void {
    if (this.depth === DEEPEST_LOAD)
      throw new QueryError(`scripts load each other more than ${DEEPEST_LOAD} deep`, {
        hint: 'does one load itself?',
      });

    this.depth++;
    try {
      run();
    } finally {
      this.depth--;
    }
  }

  /** The value of a command's argument. */
  evaluate(text: string): Value {
    return this.interpreter.evaluate({ text, firstLine: 1 });
  }

  /** Shows what a command gives, as a statement's results would be. */
  answer(value: Value): void {
    if (this.showsResults) this.results.show(value);
  }

  private report(error: unknown): void {
    const isCancelled = error instanceof Cancelled;
    this.status = isCancelled ? ExitStatus.interrupted : ExitStatus.failed;
    this.isHalted = isCancelled || !this.options.keepGoing;
    this.lastError = error;

    const commands = [...COMMANDS, ...this.plugins.commands].map(({ name }) => name);
    if (error instanceof GremshError) error.hint = adviceOn(error, commands) ?? error.hint;
    this.display.error(error, this.options.showsTraces);
  }

  private exit(status: number): never {
    this.leave(status);
    throw new Exited(status);
  }

  private runStatement(source: Source): void {
    if (this.depth === 0) this.lastStatement = source.text;

    const started = performance.now();
    const value = this.remotes.console
      ? this.remotes.console.submit(source.text)
      : this.interpreter.evaluate(source, { discardResult: !this.showsResults });
    this.lastValue = value;
    if (!this.showsResults) return;

    const isMuted = Array.isArray(value) && value.length === 0 && MUTED.test(source.text.slice(-20));
    const query = this.user && this.depth === 0 ? unreadQuery(value) : undefined;
    const count = isMuted ? 0 : this.results.show(value);
    if (query) remarkOnNothing(this, query, count);
    if (this.preferences.get('timer'))
      this.display.note(`${counted(count, 'result')} in ${durationText(performance.now() - started)}`);
  }
}
