/** The strings that suit an argument: the graph's own labels, keys and values, and the statement's step labels. */
import { PREDICATE_FORMS } from '../../bytecode/predicate.ts';
import { counted } from '../../render/quantities.ts';
import type { LabelSummary, Schema } from '../schema/schema.ts';
import type { Described } from './catalog.ts';
import { edgesFrom, type Flow, flowAt, labelsIn } from './flow.ts';
import type { Call, Position } from './position.ts';

const EDGE_STEPS = /^((out|in|both)E?|toE)$/;
const KEY_STEPS = new Set([
  'values',
  'properties',
  'valueMap',
  'elementMap',
  'propertyMap',
  'hasNot',
  'hasKey',
  'by',
]);
const LABEL_USERS = new Set(['select', 'where', 'from', 'to', 'dedup', 'cap', 'as']);
const LABEL_MAKERS = new Set([
  'as',
  'project',
  'aggregate',
  'store',
  'group',
  'groupCount',
  'tree',
  'subgraph',
]);

function labelNames(labels: readonly LabelSummary[]): Described[] {
  return labels.map(({ label, count, joins }) => ({
    name: label,
    note:
      joins.length > 0
        ? `${counted(count, 'edge')}, ${joins[0].from} → ${joins[0].to}`
        : counted(count, 'vertex', 'vertices'),
  }));
}

function keyNames(labels: readonly LabelSummary[]): Described[] {
  return labels.flatMap(({ keys }) =>
    keys.map(({ key, types }) => ({ name: key, note: types.join(' or ') })),
  );
}

function valuesOf(labels: readonly LabelSummary[], wanted: string | undefined): Described[] {
  return labels.flatMap(({ label, keys }) => {
    const values = keys.find(({ key }) => key === wanted)?.values ?? [];
    return values.map((name) => ({ name, note: labels.length > 1 ? label : '' }));
  });
}

/** `has(key)`, `has(key, value)` and `has(label, key, value)` look alike until they end. */
function namesInHas({ args }: Call, here: readonly LabelSummary[]): Described[] {
  if (args.length === 1) return [...keyNames(here), ...labelNames(here)];

  const named = here.filter(({ label }) => label === args[0]);
  return args.length === 2 ? [...keyNames(named), ...valuesOf(here, args[0])] : valuesOf(named, args[1]);
}

function namesIn(call: Call, flow: Flow, schema: Schema): Described[] {
  const { name, args } = call;
  const isElement = flow.kind === 'vertex' || flow.kind === 'edge';
  const here = labelsIn(flow, schema);

  if (EDGE_STEPS.test(name)) return labelNames(edgesFrom(flow, name, schema).map(({ summary }) => summary));
  if (name === 'addV' || name === 'addE') return labelNames(name === 'addV' ? schema.vertices : schema.edges);
  if (name === 'hasLabel') return labelNames(here);
  if (name === 'has') return namesInHas(call, here);
  if (name === 'is') return valuesOf(here, flow.key);
  if (name === 'property') return args.length === 2 && args[0] ? valuesOf(here, args[0]) : keyNames(here);
  if (KEY_STEPS.has(name)) return keyNames(here).filter((key) => !args.includes(key.name));
  return name === 'select' && !isElement ? keyNames(here) : [];
}

export function stringsAt({ levels, finished }: Position, schema: Schema): Described[] {
  // The strings in a predicate are those of the step around it.
  const depth = levels.findLastIndex(({ call }) => call && !PREDICATE_FORMS.has(call.name));
  const call = levels[depth]?.call;
  if (!call) return [];

  const stepLabels = finished
    .filter(({ name }) => LABEL_USERS.has(call.name) && LABEL_MAKERS.has(name))
    .flatMap(({ name, args }) =>
      args.flatMap((arg) => (arg === undefined ? [] : { name: arg, note: `${name}()` })),
    );
  if (stepLabels.length > 0) return stepLabels;

  const flow = flowAt([...levels.slice(0, depth), { call }], schema);
  return namesIn(call, flow, schema);
}
