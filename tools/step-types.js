// Derives the types of the library's step methods from the table of signatures.
import { importSources } from './sources.js';

/** The kinds in a step's flow, as what it can take. */
const TAKEN = {
  vertex: 'Vertex',
  edge: 'Edge',
  property: 'Property | VertexProperty',
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  date: 'Date',
  list: 'AnyList',
  map: 'AnyMap',
};

/** And as what it gives. For the others, the caller may say: `values<string>('name')`. */
const GIVEN = { ...TAKEN, property: 'Property', list: 'Iterable<unknown>', map: 'Map<unknown, unknown>' };

const ARGUMENTS = {
  any: 'unknown',
  string: 'string',
  boolean: 'boolean',
  integer: 'Numeric',
  number: 'Numeric',
  date: 'Date',
  map: 'object',
  vertex: 'Vertex',
  predicate: 'Predicate',
  strategy: 'Strategy',
};

/** What a lambda is given, by the name of its parameter, where that is not a traverser. */
const LAMBDAS = {
  projection: (seen) => `value: ${seen}, other: ${seen}`,
  order: () => 'value: unknown, other: unknown',
  condition: (seen) => `value: ${seen}`,
  reducer: (seen) => `total: unknown, value: ${seen}`,
  operator: () => 'sack: unknown, value: unknown',
  split: () => 'sack: unknown, other: unknown',
  merge: () => 'sack: unknown, other: unknown',
  consumer: (seen) => `traversers: Traverser<${seen}>[]`,
};

/**
 * The interfaces to make. Those with `input` start a traversal, which that flows into; the others go on with one.
 * A source also has the options, which give a `source` again.
 */
const HOLDERS = [
  { name: 'LocalSteps<E, Labels, Shaping>', gives: 'Traversal' },
  { name: 'RemoteSteps<E, Labels, Shaping>', gives: 'RemoteTraversal', isRemote: true },
  { name: 'AnonymousSteps<E, Labels, Shaping, Start>', gives: 'AnonymousTraversal', isAnonymous: true },
  { name: 'LocalStarts', gives: 'Traversal', input: 'never', source: 'TraversalSource' },
  {
    name: 'RemoteStarts',
    gives: 'RemoteTraversal',
    input: 'never',
    source: 'RemoteTraversalSource',
    isRemote: true,
  },
  { name: 'AnonymousStarts', gives: 'AnonymousTraversal', input: 'Input', isAnonymous: true },
];

const substitute = (type, names) => type.replace(/\b(In|L|B)\b/g, (name) => names[name]);

function flowOf({ flow }) {
  if (flow.startsWith('after ')) return { takes: [], gives: 'same', isModulator: true };

  const [takes, gives] = flow.split(' -> ');
  return { takes: takes.split(' ').filter((kind) => kind in TAKEN), gives, onlyStarts: takes === 'nothing' };
}

/** A tuple type cannot leave out a parameter that others follow, so such a form becomes several. */
function variantsOf(form) {
  const position = form.findIndex(({ optional }, at) => optional && form.slice(at + 1).length > 0);
  if (position < 0) return [form];

  const kept = form.with(position, { ...form[position], optional: false });
  return [kept, form.toSpliced(position, 1)].flatMap(variantsOf);
}

/** `key, ...more` becomes `...keys`, which an array can be spread into. */
function spreadable(form) {
  const [first, more] = form.slice(-2);
  return more?.name === 'more'
    ? [...form.slice(0, -2), { ...first, name: `${first.name}s`, repeated: true }]
    : form;
}

function parameterType({ name, types, nullable }, { child, seen, isRemote }) {
  const each = types.flatMap((type) => {
    if (type === 'traversal') return child;
    if (type !== 'lambda') return ARGUMENTS[type] ?? `Token<'${type}'>`;
    return isRemote ? [] : `Lambda<[${LAMBDAS[name]?.(seen) ?? `traverser: Traverser<${seen}>`}]>`;
  });
  return [...each, ...(nullable ? ['null'] : [])].join(' | ') || 'never';
}

function parametersText(form, context) {
  const parameters = form.map((parameter) => {
    const type = parameterType(parameter, context);
    const name = parameter.name === 'new' ? 'replacement' : parameter.name;
    return parameter.repeated
      ? `...${name}: (${type})[]`
      : `${name}${parameter.optional ? '?' : ''}: ${type}`;
  });
  return parameters.join(', ');
}

/** An anonymous traversal that starts with a step for elements can only be given those. */
function startOf({ takes }, holder) {
  if (!holder.input) return 'Start';

  const isForElements = takes.length > 0 && takes.every((kind) => /vertex|edge|property/.test(kind));
  return isForElements ? [...takes.map((kind) => TAKEN[kind]), 'Unresolved'].join(' | ') : 'unknown';
}

/** The type arguments of the traversal that a step gives, and the type parameters that those need. */
function outcomeOf(signature, flow) {
  const { gives, shape, labels = 'L' } = signature;
  if (shape) return { types: [`Shaped<${shape}, In, L>`, labels, shape] };

  const kept = flow.isModulator || signature.labels ? 'B' : 'unknown';
  const item = gives ?? (flow.gives === 'same' ? 'In' : GIVEN[flow.gives]);
  if (item) return { types: [item, labels, kept] };

  const told = flow.gives === 'value' ? 'T extends Value = Value' : 'T = unknown';
  return { types: ['NoInfer<T>', labels, kept], told };
}

function stepOverloads(signature, forms, holder) {
  const flow = flowOf(signature);
  const { types, told } = outcomeOf(signature, flow);
  const needsArgs = types.some((type) => /\bArgs\b/.test(type));
  const hasLambda = forms.flat().some((parameter) => parameter.types.includes('lambda'));

  // A conditional type on the interface's own parameters would stop a Traversal<Vertex> from being a Traversal<unknown>.
  const infersThis = !holder.input && (needsArgs || hasLambda || /\bIn\b/.test(signature.gives ?? ''));
  const names = holder.input
    ? { In: holder.input, L: holder.isAnonymous ? 'ParentsLabels' : 'unknown', B: 'unknown' }
    : infersThis
      ? { In: 'In', L: 'L', B: 'B' }
      : { In: 'E', L: 'Labels', B: 'Shaping' };

  const needs =
    !holder.input && flow.takes.length > 0 && `Needs<${flow.takes.map((kind) => TAKEN[kind]).join(' | ')}>`;
  const self = [infersThis && 'Flow<In, L, B>', needs].filter(Boolean).join(' & ');

  const subject = flow.isModulator ? `Subject<${names.In}, ${names.B}>` : names.In;
  const context = {
    child: flow.isModulator || holder.input ? 'Child' : `NoInfer<Child<${names.In}>>`,
    seen: holder.input ? 'unknown' : holder.isAnonymous ? `Known<${subject}>` : subject,
    isRemote: holder.isRemote,
  };

  const results = types.map((type) => substitute(type, names));
  if (holder.isAnonymous) results.push(startOf(flow, holder));
  while (results.length > 1 && results.at(-1) === 'unknown' && !(holder.isAnonymous && results.length === 2))
    results.pop();

  return forms.map((form) => {
    const parameters = parametersText(form, context);
    const generics = [infersThis && 'In, L, B', needsArgs && `Args extends [${parameters}]`, told].filter(
      Boolean,
    );
    const list = [self && `this: ${self}`, needsArgs ? '...args: Args' : parameters].filter(Boolean);
    return `${generics.length > 0 ? `<${generics.join(', ')}>` : ''}(${list.join(', ')}): ${holder.gives}<${results.join(', ')}>`;
  });
}

function optionOverloads(_signature, forms, { source, isRemote }) {
  return forms.map(
    (form) => `(${parametersText(form, { child: 'Child', seen: 'unknown', isRemote })}): ${source}`,
  );
}

/** The text of api/steps.d.ts, but for its imports. */
export async function stepDeclarations() {
  const { STEPS, START_STEPS, SOURCE_OPTIONS, formsOf, spellingsOf } = await importSources(
    'src/bytecode/signatures.ts',
    'src/bytecode/arguments.ts',
    'src/library/spellings.ts',
  );

  const methods = (rows, overloadsOf, holder) =>
    rows.flatMap(([name, signature]) => {
      const forms = formsOf(signature).map(spreadable).flatMap(variantsOf);
      const overloads = overloadsOf(signature, forms, holder);
      return spellingsOf(name).flatMap((spelling) =>
        overloads.map((overload) => `  /** ${signature.help} */\n  ${spelling}${overload};\n`),
      );
    });

  const interfaces = HOLDERS.map((holder) => {
    const steps = [...STEPS].filter(([name, signature]) =>
      holder.source ? START_STEPS.has(name) : !flowOf(signature).onlyStarts,
    );
    const options = holder.source ? methods([...SOURCE_OPTIONS], optionOverloads, holder) : [];
    return `export interface ${holder.name} {\n${[...methods(steps, stepOverloads, holder), ...options].join('')}}\n`;
  });
  return interfaces.join('\n');
}
