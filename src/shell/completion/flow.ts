/** Follows a chain of steps to tell what comes out of it: which kind of thing, and with which labels. */
import { STEPS, type StepSignature } from '../../bytecode/signatures.ts';
import type { LabelSummary, Schema } from '../schema/schema.ts';
import type { Call, Level } from './position.ts';

export interface Flow {
  /** One of the kinds in the table of steps. */
  readonly kind: string;
  /** The labels that the elements may have, when fewer than all. */
  readonly labels?: readonly string[];
  /** The key that the values came from. */
  readonly key?: string;
  /** The last step that is no modulator, and what went into it. */
  readonly last?: { readonly name: string; readonly input: Flow };
}

const ANYTHING: Flow = { kind: 'any' };
/** A property's value may be any of these, but is never an element. */
const VALUE_KINDS = ['string', 'number', 'date', 'list', 'map'];
const KINDS_OF_TYPES: Record<string, string | undefined> = {
  String: 'string',
  ...Object.fromEntries(['Integer', 'Long', 'Float', 'Double'].map((type) => [type, 'number'])),
};

/** The steps that a modulator may follow, or nothing for other steps. */
export function modulated({ flow }: StepSignature): string[] | undefined {
  return flow.startsWith('after ') ? flow.split(' ').slice(1) : undefined;
}

/** How well a step suits what comes before it: 2 if it is made for that, 1 if it takes anything, 0 if it fails. */
export function fitOf(signature: StepSignature, { kind, last }: Flow): number {
  const follows = modulated(signature);
  if (follows) return last && follows.includes(last.name) ? 3 : 0;

  const takes = signature.flow.split(' -> ')[0].split(' ');
  if (takes.includes('nothing')) return 0;
  if (takes.includes(kind) || (kind === 'value' && takes.some((each) => VALUE_KINDS.includes(each))))
    return 2;
  return takes.includes('any') || kind === 'any' ? 1 : 0;
}

/** The labels in the schema that the flow may hold. */
export function labelsIn({ kind, labels }: Flow, { vertices, edges }: Schema): LabelSummary[] {
  const all = kind === 'vertex' ? vertices : kind === 'edge' ? edges : [...vertices, ...edges];
  return all.filter(({ label }) => !labels || labels.includes(label));
}

/** The edge labels that a step such as `out` or `inE` can follow from the flow, with the labels they lead to. */
export function edgesFrom({ labels }: Flow, step: string, { edges }: Schema) {
  const isHere = (label: string) => !labels || labels.includes(label);

  return edges.flatMap((summary) => {
    const forwards = step.startsWith('in') ? [] : summary.joins.filter(({ from }) => isHere(from));
    const backwards = step.startsWith('out') ? [] : summary.joins.filter(({ to }) => isHere(to));
    const ends = [...forwards.map(({ to }) => to), ...backwards.map(({ from }) => from)];
    return ends.length > 0 ? { summary, ends } : [];
  });
}

function narrowed(input: Flow, { name, args }: Call, schema: Schema): Partial<Flow> {
  const named = args.filter((arg) => arg !== undefined);
  if (name === 'has' && args.length === 3 && args[0] !== undefined) return { labels: [args[0]] };
  if ((name === 'hasLabel' || name === 'addV' || name === 'addE') && named.length > 0)
    return { labels: named };

  if (name === 'values' && named.length === 1) {
    const keys = labelsIn(input, schema).flatMap((summary) =>
      summary.keys.filter(({ key }) => key === named[0]),
    );
    const [kind, ...others] = new Set(keys.flatMap(({ types }) => types.map((type) => KINDS_OF_TYPES[type])));
    return { key: named[0], labels: input.labels, kind: (others.length === 0 && kind) || 'value' };
  }

  if (/^(out|in|both)E?$/.test(name)) {
    const edges = edgesFrom(input, name, schema).filter(
      ({ summary }) => named.length === 0 || named.includes(summary.label),
    );
    const labels = edges.flatMap(({ summary, ends }) => (name.endsWith('E') ? summary.label : ends));
    return { labels: labels.length > 0 ? labels : undefined };
  }

  if (name !== 'inV' && name !== 'outV') return {};
  const joins = labelsIn({ ...input, kind: 'edge' }, schema).flatMap((summary) => summary.joins);
  return joins.length > 0 ? { labels: joins.map(({ from, to }) => (name === 'inV' ? to : from)) } : {};
}

function through(input: Flow, call: Call, schema: Schema): Flow {
  const signature = STEPS.get(call.name);
  if (!signature) return ANYTHING;
  if (modulated(signature) || call.name === 'as') return input;

  const gives = signature.flow.split(' -> ')[1];
  const isSideEffect =
    signature.forms[0].includes('sideEffect') && call.args[0] !== undefined && call.name !== 'cap';
  const output = gives === 'same' || isSideEffect ? input : { kind: gives };
  return { ...output, ...narrowed(input, call, schema), last: { name: call.name, input } };
}

/** What reaches the cursor. A child traversal starts with what its step is given. */
export function flowAt(levels: readonly Level[], schema: Schema): Flow {
  return levels.reduce((outer: Flow, { call, chain }) => {
    const signature = call && STEPS.get(call.name);
    const given = signature && modulated(signature) ? (outer.last?.input ?? outer) : outer;
    const start = chain?.head === undefined || chain.head === '__' ? { ...given, last: undefined } : ANYTHING;
    return (chain?.calls ?? []).reduce((flow, step) => through(flow, step, schema), start);
  }, ANYTHING);
}
