/** `gremsh serve`, once its graph is loaded and its scripts have run. */

import { readBytes } from '../formats/file-errors.ts';
import { decodeScript } from '../formats/source-text.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { savePersisted } from '../script/files/persistence.ts';
import { statementsOf } from '../script/interpreter.ts';
import type { ServeFlags } from '../shell/serving/flags.ts';
import type { Shell } from '../shell/shell.ts';
import { graphIn } from '../shell/undo-log.ts';
import { ValueMap } from '../values/map.ts';
import { textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';

/** Gremlin Server's own scripts leave their names in a map: the variable `globals`, or their last value. */
function offeredBy({ interpreter, lastValue }: Shell): Map<string, Value> {
  const offered = new Map(interpreter.variables);

  for (const map of [offered.get('globals'), lastValue])
    if (map instanceof ValueMap) for (const [name, value] of map) offered.set(textOf(name), value);
  return offered;
}

/** Clients get the text of the functions and not the functions, which would act with the shell's rights. */
function functionsIn(file: string): string[] {
  // A colon command is no Groovy.
  const text = decodeScript(readBytes(file)).replace(/^[ \t]*:[a-z>].*/gm, '');
  return statementsOf({ text, firstLine: 1 }, 'groovy')
    .filter(({ kind }) => kind === 'function')
    .map(({ span }) => text.slice(span.start, span.end));
}

export class ServeRun {
  private graphs: TinkerGraph[] = [];

  constructor(private readonly shell: Shell) {}

  start(flags: ServeFlags, scripts: readonly string[]): void {
    const { shell } = this;
    const variables = offeredBy(shell);
    const hasFunctions = shell.interpreter.variables.functions.size > 0;

    this.graphs = [...new Set([...variables.values()].flatMap((value) => graphIn(value) ?? []))];
    shell.undoLog.clear();
    shell.serving.start(flags, {
      variables,
      functions: hasFunctions ? scripts.flatMap(functionsIn).join('\n') : '',
      ownsGraphs: true,
    });
  }

  /** A graph whose configuration names a file is saved there, as when Gremlin Server stops. */
  stop(): void {
    const { shell } = this;
    shell.serving.stop();
    for (const graph of this.graphs) shell.attempt(() => savePersisted(graph, shell.host));
  }
}
