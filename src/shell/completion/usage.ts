/** The line under the statement that shows how the step or command being typed is written. */
import { truncate } from '../../render/cells.ts';
import type { Look } from '../../render/look.ts';
import type { Catalog } from './catalog.ts';
import { commandIn } from './complete.ts';
import { parametersAt, parametersOf, signatureOf } from './forms.ts';
import { type Call, positionOf } from './position.ts';

/** The step at the cursor is looked for only this far back, so that a key costs the same in any paste. */
const FARTHEST = 10_000;
const GAP = '   ';

function stepUsage({ name, args }: Call, { theme, columns }: Look): string[] {
  const { forms = [], help = '' } = signatureOf(name) ?? {};
  const position = args.length - 1;
  const possible = forms.filter((form) => parametersAt(form, position).length > 0);

  const line = (hasTypes: boolean, mark: (parameter: string) => string) =>
    (possible.length > 0 ? possible : forms).map((form) => {
      const current = parametersAt(form, position);
      const parameters = parametersOf(form).map((parameter) => {
        const text = hasTypes ? parameter.replaceAll('?', '') : parameter.replace(/: [\w|?]+/, '');
        return current.includes(parameter) ? mark(text) : text;
      });
      return `${name}(${parameters.join(', ')})`;
    });

  // The types, and then the sentence, are shown as far as there is room.
  const plain = (hasTypes: boolean) => line(hasTypes, String).join(GAP);
  const hasTypes = plain(true).length <= columns;
  const room = columns - plain(hasTypes).length - GAP.length;
  if (room < -GAP.length) return [theme.info(truncate(plain(false), columns))];

  const parts = line(hasTypes, theme.heading);
  return [theme.info([...parts, ...(room >= 24 ? [truncate(help, room)] : [])].join(GAP))];
}

/** No line, or one. */
export function usageLine(before: string, catalog: Catalog, look: Look): string[] {
  const { command, argumentStart = 0 } = commandIn(before, catalog) ?? {};
  const holdsCode = !command || (command.takes === 'statement' && argumentStart < before.length);
  if (!holdsCode)
    return [look.theme.info(truncate(`${command.name} ${command.usage}${GAP}${command.note}`, look.columns))];
  if (before.length > FARTHEST) return [];

  const { levels } = positionOf(before.slice(argumentStart));
  const customFor = ({ name }: Call) => catalog.custom.find((each) => each.name === name);
  const call = levels.findLast(({ call }) => call && (signatureOf(call.name) ?? customFor(call)))?.call;
  if (!call) return [];

  const custom = signatureOf(call.name) ? undefined : customFor(call);
  if (!custom) return stepUsage(call, look);
  return [look.theme.info(truncate(`${custom.name}(${custom.usage})${GAP}${custom.note}`, look.columns))];
}
