/** A SPARQL query as the steps of a traversal, which any target can run. */
import type { Ordering, Query, SelectQuery } from 'sparqljs';
import { Bytecode, type Instruction } from '../bytecode.ts';
import { Comparison } from '../predicate.ts';
import { Order } from '../tokens.ts';
import { Compilation } from './compilation.ts';
import { Expressions, isAggregate } from './expressions.ts';
import { aggregatesIn, type Groups, groupsOf, isWildcard } from './grouping.ts';
import { invalid, notSupported, parseSparql } from './parse.ts';
import { assignment, groupSteps, valuesStep } from './patterns.ts';
import { child, constant, orElse, parent, project, type Steps, select, step } from './steps.ts';
import { Bound, isVariable, labelOf, mentionedIn, nodesIn, possibleIn } from './variables.ts';

const MOST_RESULTS = 2n ** 62n;

const nameOf = (label: string) => label.slice(1);
const rowOf = (labels: readonly string[]) =>
  project(new Map(labels.map((label) => [nameOf(label), [select(label)]])));

/** A traversal must start somewhere. Branches that all scan the vertices share one scan. */
function started([first, ...rest]: Steps): Steps {
  if (first?.name === 'V') return [first, ...rest];

  const branches = first?.name === 'union' ? first.args.filter((arg) => arg instanceof Bytecode) : [];
  if (branches.length > 0 && branches.every(({ steps }) => steps[0].name === 'V'))
    return [
      step('V'),
      parent('union', ...branches.map(({ steps }) => [step('identity'), ...steps.slice(1)])),
      ...rest,
    ];

  return [step('inject', 0), ...(first ? [first] : []), ...rest];
}

function ordered(orderings: readonly Ordering[], expressions: Expressions): Steps {
  // What is unbound sorts first, as null does.
  const modulators = orderings.map(({ expression, descending }) =>
    step('by', child([orElse(expressions.value(expression), null)]), descending ? Order.desc : Order.asc),
  );
  return modulators.length > 0 ? [step('order'), ...modulators] : [];
}

function sliced({ offset = 0, limit }: Pick<SelectQuery, 'offset' | 'limit'>): Steps {
  const count = (n: number) => (n < MOST_RESULTS ? BigInt(n) : MOST_RESULTS);
  return [
    ...(offset > 0 ? [step('skip', count(offset))] : []),
    ...(limit === undefined ? [] : [step('limit', count(limit))]),
  ];
}

/** As in TinkerPop, one column of groups comes as a single map, in which each group's key leads to its value. */
function asGroupMap(column: string, { keys: [key], valuesOf }: Groups): Steps {
  const value = column === key ? [...valuesOf(key), step('fold')] : [orElse([select(column)], null)];
  return [step('group'), parent('by', [orElse([select(key)], null)]), parent('by', value)];
}

function checkGrouped({ variables }: SelectQuery, { keys }: Groups): void {
  if (variables.some(isWildcard)) throw invalid('SELECT * cannot be grouped');

  const selected = variables.map((each) => ('expression' in each ? each.expression : each));
  const aggregated = new Set(nodesIn([...nodesIn(selected)].filter(isAggregate)));
  const stray = [...nodesIn(selected)]
    .filter(isVariable)
    .find((each) => !aggregated.has(each) && !keys.includes(labelOf(each)));
  if (stray) throw invalid(`${labelOf(stray)} is selected, but is neither in GROUP BY nor in an aggregate`);
}

function selection(tree: SelectQuery, inScope: string[], matched: Bound, query: Compilation): Steps {
  const isGrouped = tree.group !== undefined || aggregatesIn(tree).length > 0;
  const groups = isGrouped ? groupsOf(tree, rowOf(inScope), matched, query) : undefined;
  if (groups) checkGrouped(tree, groups);
  if (groups && tree.values) throw notSupported('VALUES after a grouped query', 'move it into WHERE');

  const bound = groups?.bound ?? matched;
  const expressions = new Expressions(query, bound);
  const steps: Instruction[] = [
    ...(groups?.steps ?? []),
    ...(tree.having ?? []).map((test) => parent('filter', expressions.holds(test))),
  ];

  const columns = tree.variables.flatMap((variable) => {
    if ('termType' in variable) return isVariable(variable) ? labelOf(variable) : inScope;

    const label = labelOf(variable.variable);
    if (bound.ever(label)) throw invalid(`AS ${label} names a variable that is already in use`);
    steps.push(assignment(label, expressions.value(variable.expression)));
    return label;
  });
  steps.push(...ordered(tree.order ?? [], expressions));

  const [only] = columns;
  if (columns.length === 0) throw invalid('SELECT * finds no variable to select');
  if (columns.length === 1 && groups?.keys.length === 1 && !tree.distinct)
    return [...steps, ...sliced(tree), ...asGroupMap(only, groups)];

  const cell = bound.always(only) ? select(only) : orElse([select(only)], null);
  return [
    ...steps,
    ...(columns.length === 1 ? [cell, step('as', nameOf(only))] : rowOf(columns)),
    ...(tree.distinct ? [step('dedup')] : []),
    ...sliced(tree),
  ];
}

function parseQuery(text: string): Query {
  const tree = parseSparql(text);
  if (tree.type === 'update') throw notSupported('updates', 'write with addV(), mergeV() and drop()');
  if (tree.type !== 'query') throw invalid('the query is empty');
  if (tree.from) throw notSupported('FROM', 'a query reads the graph of its traversal source');
  return tree;
}

export function compileSparql(text: string): Steps {
  const tree = parseQuery(text);
  if (tree.queryType !== 'SELECT' && tree.queryType !== 'ASK')
    throw notSupported(tree.queryType, 'use SELECT or ASK');

  const { where = [], values } = tree;
  const query = new Compilation(tree);
  const inScope = [...new Set([...possibleIn(where), ...mentionedIn(values)])].filter((label) =>
    label.startsWith('?'),
  );

  const matched = new Bound().after(where);
  const solutions = started([
    ...groupSteps(where, new Bound(), query),
    ...(values ? [valuesStep(values, matched, query)] : []),
  ]);

  if (tree.queryType === 'ASK') {
    if (['group', 'having', 'offset', 'limit'].some((clause) => clause in tree))
      throw notSupported('ASK with GROUP BY, HAVING, OFFSET or LIMIT');

    const [yes, no] = [true, false].map((answer) => child([constant(answer)]));
    return [...solutions, step('limit', 1n), step('count'), step('choose', new Comparison('gt', 0), yes, no)];
  }

  // TinkerPop's way to hand every vertex to the steps that follow.
  const isAllVertices =
    where.length === 0 && !values && mentionedIn(tree).length === 0 && aggregatesIn(tree).length === 0;
  if (isAllVertices) return [step('V'), ...sliced(tree)];

  return [...solutions, ...selection(tree, inScope, matched.with([], mentionedIn(values)), query)];
}
