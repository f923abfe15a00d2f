import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { sourceOn } from '../../script/gremlin/graph-methods.ts';
import { Traversal, TraversalSource } from '../../script/gremlin/traversal.ts';
import { QueryError } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import { choiceOf } from '../commands/command.ts';
import type { Remote } from '../remote/remote.ts';
import type { Shell } from '../shell.ts';
import { graphIn } from '../undo-log.ts';
import { animate } from './animation.ts';
import { type Frame, Recording, VisualTarget } from './recording.ts';
import { GephiSettings, SETTING_NAMES } from './settings.ts';
import { Workspace } from './workspace.ts';

const CONFIG_USAGE =
  ':remote config [host <host>|port <port>|workspace <name>|stepDelay <ms>|startRGBColor <0.0,0.0,0.0>|' +
  'colorToFade [r|g|b]|colorFadeRate <0.0>|sizeDecrementRate <0.0>|startSize <0.0>|visualTraversal <graph>|help]';

/** `:remote connect tinkerpop.gephi`. Its scripts run here, and what they give is drawn there. */
export class GephiRemote implements Remote {
  readonly settings = new GephiSettings();

  private readonly workspace = new Workspace(this.settings);
  /** A traversal runs only once, but can be shown again. */
  private readonly played = new WeakMap<Traversal, readonly Frame[]>();
  private recording: Recording | undefined = undefined;

  /** Nothing is sent until `:>`. */
  constructor(
    private readonly shell: Shell,
    words: string[],
  ) {
    const order = ['workspace', 'host', 'port'] as const;
    if (words.length > order.length)
      throw new QueryError(':remote connect tinkerpop.gephi takes at most a workspace, a host and a port');
    for (const [position, word] of words.entries()) this.settings.set(order[position], word);
  }

  configure([word = '', ...values]: string[]): Value {
    const name = choiceOf(':remote config', word, [...SETTING_NAMES, 'visualTraversal', 'help']);
    if (name === 'help') return CONFIG_USAGE;

    if (name === 'visualTraversal') this.defineVisualSource(values);
    else this.settings.set(name, values.join(' '));
    return String(this.settings);
  }

  /** What it gives is shown after the script's own results. The Gremlin Console has null and false there. */
  submit(script: string): Value {
    if (script === 'clear') {
      this.workspace.clear();
      this.shell.display.print('Gephi workspace cleared\n');
      return null;
    }

    const { results, frames } = this.record(script);
    const graph = Array.isArray(results) && results.length === 1 ? results[0] : results;

    if (graph instanceof TinkerGraph) this.workspace.show(graph);
    else if (frames.length > 0) animate(frames, this.workspace, this.settings);
    else
      this.shell.display.hint(
        'Gephi draws a graph, or the vertices that a traversal of vg reaches; :remote config visualTraversal graph makes vg',
      );

    this.shell.answer(results);
    return false;
  }

  toString(): string {
    return `Gephi - [${this.settings.workspace}]`;
  }

  private record(script: string): { results: Value; frames: readonly Frame[] } {
    const recording = new Recording();
    this.recording = recording;

    try {
      const value = this.shell.evaluate(script);
      if (!(value instanceof Traversal)) return { results: value, frames: recording.frames };

      const results = value.toList();
      const frames = this.played.get(value) ?? recording.frames;
      this.played.set(value, frames);
      return { results, frames };
    } finally {
      this.recording = undefined;
    }
  }

  private defineVisualSource([graphName = 'graph', sourceName = 'vg']: string[]): void {
    const { interpreter, host } = this.shell;
    const graph = graphIn(interpreter.variables.get(graphName));
    if (!graph) {
      throw new QueryError(`${graphName} is not a graph in this process`, {
        hint: "for a server's graph, :pull it or take a subgraph() first",
      });
    }

    const target = new VisualTarget(sourceOn(graph, host).target, () => this.recording);
    interpreter.variables.set(sourceName, new TraversalSource(target));
  }
}
