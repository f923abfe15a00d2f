/** From what a plugin's module exports to the steps, functions, services and commands that it adds. */

import { runInNewContext } from 'node:vm';
import type { Service } from '../../graph/services.ts';
import { oneLine } from '../../render/cells.ts';
import { isAnonymous } from '../../script/extensions/custom-steps.ts';
import type { Additions } from '../../script/extensions/extensions.ts';
import { sourceMethods } from '../../script/gremlin/process/source-methods.ts';
import { traversalMethods } from '../../script/gremlin/process/traversal-methods.ts';
import type { Traversal } from '../../script/gremlin/traversal.ts';
import { FUNCTIONS } from '../../script/library/index.ts';
import type { CallSite } from '../../script/methods.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Command } from '../commands/command.ts';
import { findCommand } from '../commands/index.ts';
import { apiFor } from './api.ts';
import { isIterable } from './bridge.ts';
import type { Guest } from './guest.ts';
import { loadModule } from './modules.ts';

export interface Definition extends Additions {
  readonly commands: readonly Command[];
}

interface Entry {
  readonly name: string;
  readonly help: string;
  readonly usage: string;
  readonly parameters: object;
  run(...args: unknown[]): unknown;
}

const LOAD_MILLIS = 10_000;

/** For each kind of thing that a plugin can add: whether gremsh has one of that name already. */
const IS_TAKEN = {
  steps: (name: string) => traversalMethods.methods.has(name) || FUNCTIONS.has(name),
  startSteps: (name: string) => sourceMethods.methods.has(name),
  functions: (name: string) => FUNCTIONS.has(name),
  commands: (name: string) => findCommand(`:${name}`) !== undefined,
  services: () => false,
};
type Kind = keyof typeof IS_TAKEN;

const NAME_PATTERNS: Partial<Record<Kind, RegExp>> = { commands: /^[a-z][\w-]*$/i, services: /./ };

function entriesOf(exported: Record<string, unknown>, kind: Kind, guest: Guest): Entry[] {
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

function invoke(guest: Guest, { name, usage, run }: Entry, args: Value[], site?: CallSite): Value {
  // JavaScript would go on with `undefined`, and the step would quietly find nothing.
  if (site && args.length < run.length)
    throw new QueryError(`${name}() needs more arguments`, {
      hint: usage && `write it as ${name}(${usage})`,
    });

  const { toPlugin, fromPlugin } = guest.bridge;
  return guest.enter(() => fromPlugin(run(...args.map(toPlugin))), site?.span);
}

/** A step may add to the traversal that it is given, or give back the steps to add. */
function stepOf(guest: Guest, entry: Entry) {
  return (self: Traversal, args: Value[], site: CallSite): Value => {
    const result = invoke(guest, entry, [self, ...args], site);
    return result !== self && isAnonymous(result) ? self.addStepsOf(result) : (result ?? self);
  };
}

function commandOf(guest: Guest, entry: Entry): Command {
  return {
    name: `:${entry.name}`,
    usage: entry.usage,
    summary: entry.help.replace(/\.$/, ''),
    runsStatements: true,
    run(shell, argument) {
      const result = invoke(guest, entry, [argument]);
      if (result !== null) shell.answer(result);
    },
  };
}

function serviceOf(guest: Guest, entry: Entry): Service {
  const { toPlugin, fromPlugin } = guest.bridge;

  function* results(parameters: ValueMap, input: Value[]): Iterable<Value> {
    const iterator = guest.enter(() => {
      const given = Object.fromEntries(
        Array.from(parameters, ([key, item]) => [textOf(key), toPlugin(item)]),
      );
      const answer = entry.run(given, ...input.map(toPlugin));
      const isSeveral = isIterable(answer) && !(answer instanceof Map);
      return (isSeveral ? answer : answer === undefined ? [] : [answer])[Symbol.iterator]();
    });
    const next = () => {
      const { done, value } = iterator.next();
      return done ? undefined : fromPlugin(value);
    };
    for (let result = guest.enter(next); result !== undefined; result = guest.enter(next)) yield result;
  }

  return {
    parameters: ValueMap.of(Object.entries(entry.parameters).map(([key, meaning]) => [key, `${meaning}`])),
    start: (parameters) => results(parameters, []),
    streaming: ({ value }, parameters) => results(parameters, [value]),
  };
}

function exportedBy(path: string, guest: Guest): Record<string, unknown> {
  const module = loadModule(path);
  const exported = typeof module === 'function' ? module(apiFor(guest)) : module;
  if (exported instanceof Promise) guest.bridge.fromPlugin(exported);

  const kinds = Object.keys(IS_TAKEN);
  if (kinds.some((kind) => Object(exported)[kind])) return exported;
  throw new Error(`it is not a gremsh plugin, as it exports none of ${kinds.join(', ')}`);
}

/** @param timeout keeps a plugin that never finishes loading from keeping gremsh from starting */
export function readDefinition(path: string, guest: Guest, timeout = LOAD_MILLIS): Definition {
  return guest.enter(() => {
    const exported = runInNewContext('load()', { load: () => exportedBy(path, guest) }, { timeout });
    const entries = (kind: Kind) => entriesOf(exported, kind, guest);
    const table = <Run>(kind: Kind, runOf: (entry: Entry) => Run) =>
      new Map(entries(kind).map((entry) => [entry.name, { ...entry, run: runOf(entry) }]));

    return {
      steps: table('steps', (entry) => stepOf(guest, entry)),
      startSteps: table(
        'startSteps',
        (entry) => (self: Value, args: Value[], site: CallSite) =>
          invoke(guest, entry, [self, ...args], site),
      ),
      functions: table(
        'functions',
        (entry) => (args: Value[], site: CallSite) => invoke(guest, entry, args, site),
      ),
      services: new Map(entries('services').map((entry) => [entry.name, serviceOf(guest, entry)])),
      commands: entries('commands').map((entry) => commandOf(guest, entry)),
    };
  });
}
