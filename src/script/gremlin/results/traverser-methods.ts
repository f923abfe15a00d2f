import { long } from '../../../values/numbers.ts';
import { type SideEffects, TraverserView } from '../../../values/traverser.ts';
import type { Value } from '../../../values/value.ts';
import { text } from '../../library/arguments.ts';
import { methodTable } from '../../methods.ts';
import { SideEffectsView } from '../process/side-effect-methods.ts';
import { unsupported } from '../tables.ts';
import { pathPart } from './path-methods.ts';

function leftBehind(part: string): never {
  throw unsupported(`a result does not keep its ${part}`, `end the traversal with ${part}() to get it`);
}

/** What `nextTraverser()` gives. Targets hand out values, so a bulk of three comes as three of these. */
export class ResultTraverser extends TraverserView {
  readonly bulk = 1;

  constructor(
    readonly value: Value,
    readonly sideEffects: SideEffects,
  ) {
    super();
  }

  path(): never {
    return leftBehind('path');
  }

  loops(): number {
    return 0;
  }

  sack(): never {
    return leftBehind('sack');
  }

  setSack(): never {
    return leftBehind('sack');
  }
}

/** With no argument all of them, with a key its value, and with a key and a value it adds that. */
function sideEffects(self: TraverserView, [key, value]: Value[]): Value {
  if (key === undefined) return new SideEffectsView(self);
  if (value === undefined) return new SideEffectsView(self).get(text(key));

  self.sideEffects.add(text(key), value);
  return null;
}

function sack(self: TraverserView, args: Value[]): Value {
  if (args.length === 0) return self.sack();

  self.setSack(args[0]);
  return null;
}

export const traverserMethods = methodTable(
  (value) => value instanceof TraverserView,
  {
    get: (self) => self.value,
    bulk: (self) => long(self.bulk),
    path: (self, args) => (args.length === 0 ? self.path() : pathPart(self.path(), args)),
    loops: (self, [name]) => self.loops(name === undefined ? undefined : text(name)),
    sack,
    sideEffects,
    getSideEffects: (self) => new SideEffectsView(self),
    asAdmin: (self) => self,
  },
  () => "a step's closure is given a traverser: it.get() is the value, as in it.get().value('name')",
);
