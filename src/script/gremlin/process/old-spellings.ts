/** Steps as TinkerPop wrote them before 3.8, rewritten so that bytecode knows only the present ones. */
import { checkArguments } from '../../../bytecode/arguments.ts';
import { Bytecode, type Instruction } from '../../../bytecode/bytecode.ts';
import type { Signature } from '../../../bytecode/signatures.ts';
import { isToken, Order, Scope, Token } from '../../../bytecode/tokens.ts';
import type { Value } from '../../../values/value.ts';
import type { CallSite } from '../../methods.ts';
import { Traversal } from '../traversal.ts';
import { toArgument } from './instructions.ts';

export type AddStep = (self: Traversal, args: Value[], site: CallSite) => Traversal;

export const OLD_ORDERS = {
  incr: new Token('Order', 'incr', Order.asc.ordinal),
  decr: new Token('Order', 'decr', Order.desc.ordinal),
};

const STORE: Signature = { forms: ['sideEffect: string'], help: '' };

/** The `local(aggregate())` steps that were written flat, so that their `by()` comes from outside. */
const lazyAggregates = new WeakSet<Instruction>();

function lazyAggregate(steps: Instruction[]): Instruction {
  const step = { name: 'local', args: [new Bytecode([], steps)], span: steps[0].span };
  lazyAggregates.add(step);
  return step;
}

function advise({ host }: CallSite, old: string, present: string): void {
  host.hint(`TinkerPop 3.8 writes ${old} as ${present}; a server of that version needs the new form`);
}

function addLazyAggregate(self: Traversal, args: Value[], { name, span }: CallSite): Traversal {
  return self.addStep(lazyAggregate([{ name: 'aggregate', args: checkArguments(name, STORE, args), span }]));
}

export const store: AddStep = (self, args, site) => {
  advise(site, "store('x')", "local(aggregate('x'))");
  return addLazyAggregate(self, args, site);
};

/** Moves a `by()` that was just added into the lazy aggregate that it follows, if it follows one. */
function tuckIntoAggregate({ steps }: Traversal): void {
  let position = steps.length - 2;
  while (position > 0 && steps[position].name === 'as') position--;
  if (position < 0 || steps[position].name !== 'local' || !lazyAggregates.has(steps[position])) return;

  const [child] = steps[position].args;
  if (child instanceof Bytecode) steps[position] = lazyAggregate([...child.steps, ...steps.splice(-1)]);
}

/** For each step that had other forms: given how it is added now, how to add it in any form. */
export const OLD_FORMS: Readonly<Record<string, (present: AddStep) => AddStep>> = {
  aggregate: (present) => (self, args, site) => {
    const [scope] = args;
    if (!isToken(scope, 'Scope')) return present(self, args, site);

    const isLazy = scope === Scope.local;
    advise(site, `aggregate(${scope}, 'x')`, isLazy ? "local(aggregate('x'))" : "aggregate('x')");
    return (isLazy ? addLazyAggregate : present)(self, args.slice(1), site);
  },

  by: (present) => (self, args, site) => {
    const last = args.at(-1);
    const isOld = last === OLD_ORDERS.incr || last === OLD_ORDERS.decr;
    if (isOld) advise(site, 'incr and decr', 'asc and desc');

    present(self, isOld ? args.with(-1, last === OLD_ORDERS.incr ? Order.asc : Order.desc) : args, site);
    tuckIntoAggregate(self);
    return self;
  },

  has: (present) => (self, args, site) => {
    const [key, test] = args;
    if (args.length !== 2 || !(test instanceof Traversal)) return present(self, args, site);
    if (typeof key !== 'string' && !isToken(key, 'T')) return present(self, args, site);

    // This reads as a comparison, but it would have kept every element with the key. In 3.8 it keeps none.
    if (test.steps.length === 1 && test.steps[0].name === 'constant') {
      site.host.hint("has() does not compare with a traversal's result: write has('key', value)");
      return present(self, args, site);
    }

    advise(site, "has('key', traversal)", "filter(values('key').traversal)");
    const { span } = site;
    const read = typeof key === 'string' ? { name: 'values', args: [key] } : { name: key.name, args: [] };
    const child = toArgument(new Traversal(test.source, [{ ...read, span }, ...test.steps]));
    return self.addStep({ name: 'filter', args: [child], span });
  },

  none: (present) => (self, args, site) => {
    if (args.length > 0) return present(self, args, site);

    advise(site, 'none()', 'discard()');
    return self.addStep({ name: 'discard', args, span: site.span });
  },
};
