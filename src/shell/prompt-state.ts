import type { Language } from '../../grammar/tree.ts';
import { oneLine } from '../render/cells.ts';
import type { Colours } from '../render/theme.ts';
import { TraversalSource } from '../script/gremlin/traversal.ts';
import type { Value } from '../values/value.ts';
import type { Shell } from './shell.ts';
import { graphIn } from './undo-log.ts';

/** What the editor needs to know to read the next statement. */
export interface PromptState {
  /** Such as `gremlin>` or `gremlin[tx]>`. */
  readonly text: string;
  readonly colours: Colours | undefined;
  readonly language: Language;
}

function stateOf(g: Value | undefined): string | undefined {
  if (g instanceof TraversalSource && g.target.graph === undefined) return g.target.toString();

  return graphIn(g)?.transactions?.isOpen ? 'tx' : undefined;
}

export function promptStateOf({ interpreter, preferences, display, options, remotes }: Shell): PromptState {
  const state = remotes.console
    ? `:> ${remotes.console.client.server}`
    : stateOf(interpreter.variables.get('g') ?? interpreter.variables.get('graph'));
  const plain = preferences.get('input.prompt');

  return {
    text: oneLine(state === undefined ? plain : plain.replace(/>?$/, (end) => `[${state}]${end}`)),
    colours: display.hasColour ? preferences.colours : undefined,
    language: options.language,
  };
}
