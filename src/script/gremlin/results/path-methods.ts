import { Pop } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { isIntegral } from '../../../values/numbers.ts';
import { Path } from '../../../values/path.ts';
import { ValueSet } from '../../../values/set.ts';
import { didYouMean } from '../../../values/suggest.ts';
import type { Value } from '../../../values/value.ts';
import { closure, given, integer, text } from '../../library/arguments.ts';
import { methodTable } from '../../methods.ts';
import { aToken, texts } from '../arguments.ts';
import { action } from '../tables.ts';

function noSuchLabel(path: Path, label: string): QueryError {
  return new QueryError(`the path has no step labelled '${label}'`, {
    hint: didYouMean(label, path.labels.flat()),
  });
}

function objectAt(path: Path, position: number): Value {
  if (position >= 0 && position < path.size) return path.objects[position];
  throw new QueryError(`a path of ${path.size} objects has no position ${position}`, {
    exception: 'IndexOutOfBoundsException',
  });
}

/** The object at a position, or those with a label, of which a Pop may pick one. */
export function pathPart(path: Path, args: Value[]): Value {
  if (isIntegral(args[0])) return objectAt(path, integer(args[0]));

  const pop = args.length > 1 ? aToken('Pop', args[0]) : Pop.mixed;
  const label = text(args.at(-1));
  const objects = path.labelled(label);
  if (pop === Pop.all || (pop === Pop.mixed && objects.length > 1)) return objects;

  if (objects.length === 0) throw noSuchLabel(path, label);
  return objects[pop === Pop.first ? 0 : objects.length - 1];
}

function subPath(path: Path, [from = null, to = null]: Value[]): Path {
  const positionOf = (wanted: Value) => {
    const label = text(wanted);
    const position = path.labels.findLastIndex((labels) => labels.includes(label));
    if (position < 0) throw noSuchLabel(path, label);
    return position;
  };

  const start = from === null ? 0 : positionOf(from);
  const end = to === null ? path.size : positionOf(to) + 1;
  if (start >= end && path.size > 0) throw new QueryError(`'${from}' comes after '${to}' in the path`);
  return path.slice(start, end);
}

/** With an object and its labels, a path one longer; with labels alone, it adds them to the last object. */
function extend({ objects, labels }: Path, args: Value[]): Path {
  const added = texts(args.slice(-1));
  if (args.length > 1) return new Path([...objects, given(args[0])], [...labels, added]);

  const last = labels.length - 1;
  return new Path(
    [...objects],
    labels.map((own, position) => (position === last ? [...new Set([...own, ...added])] : own)),
  );
}

/** Without these labels, and without the objects that are left with none. */
function retract(path: Path, args: Value[]): Path {
  const dropped = new Set(texts(args));
  const labels = path.labels.map((own) => own.filter((label) => !dropped.has(label)));
  const isKept = (_: unknown, position: number) => labels[position].length > 0;
  return new Path(path.objects.filter(isKept), labels.filter(isKept));
}

function forEach(path: Path, [consumer]: Value[]): void {
  const visit = closure(consumer);
  for (const [position, object] of path.objects.entries())
    visit.call(visit.arity === 2 ? [object, new ValueSet(path.labels[position])] : [object]);
}

export const pathMethods = methodTable((value) => value instanceof Path, {
  get: pathPart,
  getAt: (self, args) =>
    typeof args[0] === 'number' && args[0] < 0 ? objectAt(self, self.size + args[0]) : pathPart(self, args),
  head: (self) => objectAt(self, self.size - 1),
  objects: (self) => [...self.objects],
  labels: (self) => self.labels.map((labels) => new ValueSet(labels)),
  hasLabel: (self, [label]) => self.labelled(text(label)).length > 0,
  size: (self) => self.size,
  isEmpty: (self) => self.size === 0,
  isSimple: (self) => new ValueSet(self.objects).size === self.size,
  clone: (self) => self.slice(0, self.size),
  subPath,
  extend,
  retract,
  forEach: action(forEach),
});
