import { Pop } from '../../../bytecode/tokens.ts';
import { QueryError } from '../../../values/errors.ts';
import { isIntegral } from '../../../values/numbers.ts';
import { Path } from '../../../values/path.ts';
import { ValueSet } from '../../../values/set.ts';
import { didYouMean } from '../../../values/suggest.ts';
import type { Value } from '../../../values/value.ts';
import { type CallSite, methodTable } from '../../methods.ts';
import {
  expectClosure,
  expectInteger,
  expectString,
  expectStrings,
  expectToken,
  expectValue,
} from '../expect.ts';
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
export function pathPart(path: Path, args: Value[], site: CallSite): Value {
  if (isIntegral(args[0])) return objectAt(path, expectInteger(args[0], site));

  const pop = args.length > 1 ? expectToken('Pop', args[0], site) : Pop.mixed;
  const label = expectString(args.at(-1), site);
  const objects = path.labelled(label);
  if (pop === Pop.all || (pop === Pop.mixed && objects.length > 1)) return objects;

  if (objects.length === 0) throw noSuchLabel(path, label);
  return objects[pop === Pop.first ? 0 : objects.length - 1];
}

function subPath(path: Path, [from = null, to = null]: Value[], site: CallSite): Path {
  const positionOf = (given: Value) => {
    const label = expectString(given, site);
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
function extend({ objects, labels }: Path, args: Value[], site: CallSite): Path {
  const added = expectStrings(args.slice(-1), site);
  if (args.length > 1) return new Path([...objects, expectValue(args[0], site)], [...labels, added]);

  const last = labels.length - 1;
  return new Path(
    [...objects],
    labels.map((own, position) => (position === last ? [...new Set([...own, ...added])] : own)),
  );
}

/** Without these labels, and without the objects that are left with none. */
function retract(path: Path, args: Value[], site: CallSite): Path {
  const dropped = expectStrings(args, site);
  const labels = path.labels.map((own) => own.filter((label) => !dropped.includes(label)));
  const isKept = (_: unknown, position: number) => labels[position].length > 0;
  return new Path(path.objects.filter(isKept), labels.filter(isKept));
}

function forEach(path: Path, [consumer]: Value[], site: CallSite): void {
  const visit = expectClosure(consumer, site);
  for (const [position, object] of path.objects.entries())
    visit.call(visit.arity === 2 ? [object, new ValueSet(path.labels[position])] : [object]);
}

export const pathMethods = methodTable((value) => value instanceof Path, {
  get: pathPart,
  getAt: (self, args, site) =>
    typeof args[0] === 'number' && args[0] < 0
      ? objectAt(self, self.size + args[0])
      : pathPart(self, args, site),
  head: (self) => objectAt(self, self.size - 1),
  objects: (self) => [...self.objects],
  labels: (self) => self.labels.map((labels) => new ValueSet(labels)),
  hasLabel: (self, [label], site) => self.labelled(expectString(label, site)).length > 0,
  size: (self) => self.size,
  isEmpty: (self) => self.size === 0,
  isSimple: (self) => new ValueSet(self.objects).size === self.size,
  clone: (self) => self.slice(0, self.size),
  subPath,
  extend,
  retract,
  forEach: action(forEach),
});
