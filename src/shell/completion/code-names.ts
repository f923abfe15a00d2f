/** The names that suit a place in code: steps, methods, tokens, predicates and variables. */
import { PREDICATE_FORMS } from '../../bytecode/predicate.ts';
import { SOURCE_OPTIONS, START_STEPS, STEPS, type StepSignature } from '../../bytecode/signatures.ts';
import { ENUMS } from '../../bytecode/tokens.ts';
import { type Candidate, call, word } from './candidate.ts';
import type { Catalog, CustomName } from './catalog.ts';
import { fitOf, flowAt } from './flow.ts';
import { signatureOf, typesAt } from './forms.ts';
import type { Position } from './position.ts';

/** Among steps that fit equally well, these lead. */
const EVERYDAY =
  'has hasLabel out in values valueMap elementMap count limit order where select as project path'.split(' ');

const ENDINGS = {
  next: 'Runs the traversal as far as its next result.',
  toList: 'Runs the traversal, and gives its results as a list.',
  toSet: 'Runs the traversal, and gives its distinct results.',
  iterate: 'Runs the traversal for its effects alone.',
  hasNext: 'Tells whether there is another result.',
  explain: 'Shows how the strategies rewrite the traversal.',
};

function step([name, { help, forms }]: [string, StepSignature]): Candidate {
  const isUsuallyEmpty = forms.every((form) => form === '' || form === '[scope: Scope]');
  return { name, note: help, text: isUsuallyEmpty ? `${name}()` : `${name}(` };
}

function customOf({ custom }: Catalog, ...kinds: CustomName['kind'][]): Candidate[] {
  return custom
    .filter(({ kind }) => kinds.includes(kind))
    .map(({ name, note, usage }) => ({ name, note, text: usage === '' ? `${name}()` : `${name}(` }));
}

function fittingSteps({ levels }: Position, catalog: Catalog): Candidate[] {
  const flow = flowAt(levels, catalog.schema);
  const rankOf = ([name, signature]: [string, StepSignature]) => {
    const fit = fitOf(signature, flow);
    return fit > 0 && fit < 3 && EVERYDAY.includes(name) ? 3 - (EVERYDAY.indexOf(name) + 1) / 100 : fit;
  };

  const ranked = Array.from(STEPS, (entry) => ({ entry, rank: rankOf(entry) })).filter(
    ({ rank }) => rank > 0,
  );
  const own = ranked.sort((a, b) => b.rank - a.rank).map(({ entry }) => step(entry));
  return [...own, ...customOf(catalog, 'step', 'routine')];
}

const isStep = (name: string, { custom }: Catalog) =>
  STEPS.has(name) || custom.some((each) => each.name === name && each.kind !== 'function');

/** What can follow a dot. A traversal also has all of Groovy's methods on iterators, which come second. */
export function membersAt(position: Position, catalog: Catalog): Candidate[][] {
  const { head, calls = [] } = position.levels.at(-1)?.chain ?? {};
  const { classes, traversalMethods } = catalog.vocabulary;
  const variable = catalog.variables.find(({ name }) => name === head);
  const methods = (names: readonly string[] = []) => names.map((name) => call(name));

  if (variable?.kind === 'source' && calls.every(({ name }) => SOURCE_OPTIONS.has(name))) {
    const starts = [...STEPS].filter(([name]) => START_STEPS.has(name));
    return [
      [...starts.map(step), ...customOf(catalog, 'start step'), ...[...SOURCE_OPTIONS].map(step)],
      [...methods(variable.methods), ...customOf(catalog, 'routine')],
    ];
  }

  const last = calls.at(-1);
  const isTraversal = last ? isStep(last.name, catalog) : head === '__' || variable?.kind === 'traversal';
  if (isTraversal) {
    const isChild = head === undefined || head === '__';
    const endings = Object.entries(isChild ? {} : ENDINGS).map(([name, note]) => ({
      name,
      note,
      text: `${name}()`,
    }));
    return [[...fittingSteps(position, catalog), ...endings], methods(traversalMethods)];
  }

  if (last) return [methods(PREDICATE_FORMS.has(last.name) ? ['and', 'or', 'negate'] : [])];

  const javaClass = classes.find(({ name }) => name === head);
  const constants = (javaClass?.constants ?? []).map((name) => word(name));
  return [[...methods(variable?.methods ?? javaClass?.methods), ...constants]];
}

function tokensOf(isWanted: (type: string) => boolean): Candidate[] {
  return Object.entries(ENUMS)
    .filter(([type]) => isWanted(type))
    .flatMap(([type, members]) =>
      Object.keys(members).map((name) => word(type === 'GType' ? `GType.${name}` : name, type)),
    );
}

const predicates = () => Array.from(PREDICATE_FORMS.keys(), (name) => call(name, 'predicate'));

/** What the step around the cursor takes here. */
export function argumentsAt(position: Position, catalog: Catalog): Candidate[] {
  const around = position.levels.at(-1)?.call;
  const signature = around && signatureOf(around.name);
  if (!around || !signature) return [];

  const types = typesAt(signature, around.args.length - 1);
  const strategies = catalog.vocabulary.classes.filter(({ name }) => name.endsWith('Strategy'));
  return [
    ...tokensOf((type) => types.has(type)),
    ...(types.has('predicate') ? predicates() : []),
    ...(types.has('traversal') ? fittingSteps(position, catalog) : []),
    ...(types.has('strategy') ? strategies.map(({ name }) => word(name, 'strategy')) : []),
  ];
}

export function variablesOf({ variables }: Catalog): Candidate[] {
  return variables.map(({ name, note }) => word(name, note));
}

/** Everything else that a name could be. */
export function globalsOf(catalog: Catalog): Candidate[] {
  const { vocabulary } = catalog;
  return [
    ...customOf(catalog, 'function', 'routine', 'step'),
    ...vocabulary.functions.filter((name) => !STEPS.has(name)).map((name) => call(name)),
    ...vocabulary.classes.map(({ name }) => word(name, 'class')),
    ...tokensOf(() => true),
    ...[...STEPS].map(step),
  ];
}
