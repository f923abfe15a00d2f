/** Makes a plugin's entries into steps, functions, services and commands. */

import { runInNewContext } from 'node:vm';
import type { Service } from '../../graph/services.ts';
import { isAnonymous } from '../../script/extensions/custom-steps.ts';
import type { Additions } from '../../script/extensions/extensions.ts';
import type { Traversal } from '../../script/gremlin/traversal.ts';
import type { CallSite } from '../../script/methods.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Command } from '../commands/command.ts';
import { isIterable } from './bridge.ts';
import { type Entry, entriesOf, exportedBy, type Kind } from './entries.ts';
import type { Guest } from './guest.ts';

export interface Definition extends Additions {
  readonly commands: readonly Command[];
}

const LOAD_MILLIS = 10_000;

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

/** A service may give several results, one, or none. A map counts as one. */
function resultsIn(answer: unknown): Iterable<unknown> {
  if (isIterable(answer) && !(answer instanceof Map)) return answer;
  return answer === undefined ? [] : [answer];
}

function serviceOf(guest: Guest, entry: Entry): Service {
  const { toPlugin, fromPlugin } = guest.bridge;

  function* results(parameters: ValueMap, input: Value[]): Iterable<Value> {
    const iterator = guest.enter(() => {
      const given = Object.fromEntries(
        Array.from(parameters, ([key, item]) => [textOf(key), toPlugin(item)]),
      );
      const answer = entry.run(given, ...input.map(toPlugin));
      return resultsIn(answer)[Symbol.iterator]();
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
