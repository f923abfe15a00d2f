import { instructionText } from '../../bytecode/bytecode.ts';
import { START_STEPS } from '../../bytecode/signatures.ts';
import { oneLine } from '../../render/cells.ts';
import { isAnonymous } from '../../script/extensions/custom-steps.ts';
import type { Addition, Extensions } from '../../script/extensions/extensions.ts';
import { Closure } from '../../script/runtime/closure.ts';
import type { Value } from '../../values/value.ts';
import type { CustomName } from '../completion/catalog.ts';

function ofPlugins(kind: CustomName['kind'], added: ReadonlyMap<string, Addition<unknown>>): CustomName[] {
  return Array.from(added, ([name, { help, usage }]) => ({ kind, name, note: help, usage }));
}

function ofUser(name: string, value: Value): CustomName[] {
  if (value instanceof Closure) {
    const { parameters, text } = value.routine;
    const note = text.startsWith('{') ? oneLine(text) : 'A function of this session.';
    return [{ kind: 'routine', name, note, usage: parameters.filter((each) => each !== 'it').join(', ') }];
  }
  if (name === '_' || !isAnonymous(value)) return [];

  const step = { name, note: oneLine(value.steps.map(instructionText).join('.')), usage: '' };
  const kinds = START_STEPS.has(value.steps[0]?.name)
    ? (['step', 'start step'] as const)
    : (['step'] as const);
  return kinds.map((kind) => ({ ...step, kind }));
}

/** What plugins and the user have added to the language, for `:help` and completion. */
export function customNames({ added, variables }: Extensions): CustomName[] {
  return [
    ...ofPlugins('start step', added.startSteps),
    ...ofPlugins('step', added.steps),
    ...ofPlugins('function', added.functions),
    ...[...variables.functions].flatMap(([name, [latest]]) => ofUser(name, latest)),
    ...[...variables].flatMap(([name, value]) => ofUser(name, value)),
  ];
}
