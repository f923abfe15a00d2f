/** Reads and checks what a plugin's module exports. */
import { oneLine } from '../../render/cells.ts';
import { sourceMethods } from '../../script/gremlin/process/source-methods.ts';
import { traversalMethods } from '../../script/gremlin/process/traversal-methods.ts';
import { FUNCTIONS } from '../../script/library/index.ts';
import { findCommand } from '../commands/index.ts';
import { apiFor } from './api.ts';
import type { Guest } from './guest.ts';
import { loadModule } from './modules.ts';

/** One step, function, command or service, as its author wrote it. */
export interface Entry {
  readonly name: string;
  readonly help: string;
  readonly usage: string;
  readonly parameters: object;
  run(...args: unknown[]): unknown;
}

/** For each kind of thing that a plugin can add: whether gremsh has one of that name already. */
const IS_TAKEN = {
  steps: (name: string) => traversalMethods.methods.has(name) || FUNCTIONS.has(name),
  startSteps: (name: string) => sourceMethods.methods.has(name),
  functions: (name: string) => FUNCTIONS.has(name),
  commands: (name: string) => findCommand(`:${name}`) !== undefined,
  services: () => false,
};
export type Kind = keyof typeof IS_TAKEN;

const NAME_PATTERNS: Partial<Record<Kind, RegExp>> = { commands: /^[a-z][\w-]*$/i, services: /./ };

export function entriesOf(exported: Record<string, unknown>, kind: Kind, guest: Guest): Entry[] {
  return Object.entries(exported[kind] ?? {}).flatMap(([name, given]) => {
    const {
      run,
      help,
      usage = '',
      parameters = {},
    } = typeof given === 'function' ? { run: given } : Object(given);
    if (typeof run !== 'function') throw new Error(`${kind}.${name} is no function, and has no run()`);
    if (!(NAME_PATTERNS[kind] ?? /^[a-z_]\w*$/i).test(name))
      throw new Error(`'${name}' cannot be a name in ${kind}`);

    // A later gremsh may have taken the name, and the rest of the plugin should go on working.
    if (IS_TAKEN[kind](name)) {
      guest.shell.display.warn(`${kind}.${name} of the plugin ${guest.name} is left out: gremsh has its own`);
      return [];
    }
    return {
      name,
      run,
      parameters,
      usage: oneLine(`${usage}`),
      help: oneLine(`${help ?? `From the plugin ${guest.name}.`}`),
    };
  });
}

export function exportedBy(path: string, guest: Guest): Record<string, unknown> {
  const module = loadModule(path);
  const exported = typeof module === 'function' ? module(apiFor(guest)) : module;
  if (exported instanceof Promise) guest.bridge.fromPlugin(exported);

  const kinds = Object.keys(IS_TAKEN);
  if (kinds.some((kind) => Object(exported)[kind])) return exported;
  throw new Error(`it is not a gremsh plugin, as it exports none of ${kinds.join(', ')}`);
}
