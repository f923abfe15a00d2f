/** GROUP BY and aggregates. Each solution becomes a map of the values that are needed, and each group a list. */
import type { AggregateExpression, SelectQuery, Wildcard } from 'sparqljs';
import type { Instruction } from '../bytecode.ts';
import { Column, Order } from '../tokens.ts';
import type { Compilation } from './compilation.ts';
import { Expressions, isAggregate } from './expressions.ts';
import { notSupported } from './parse.ts';
import { assignment } from './patterns.ts';
import { constant, orElse, parent, project, type Steps, select, step } from './steps.ts';
import { Bound, isVariable, labelOf, nodesIn } from './variables.ts';

export interface Groups {
  readonly steps: Steps;
  readonly keys: readonly string[];
  readonly bound: Bound;
  /** From a group to the values that its members have for a key. */
  valuesOf(key: string): Steps;
}

export function aggregatesIn({ variables, having, order }: SelectQuery): AggregateExpression[] {
  return [...nodesIn([variables, having, order])].filter(isAggregate);
}

export const isWildcard = (node: object): node is Wildcard =>
  'termType' in node && node.termType === 'Wildcard';

function reduce(values: Steps, { aggregation, separator = ' ' }: AggregateExpression): Steps {
  const first = (order: keyof typeof Order) => [step('order'), step('by', Order[order]), step('limit', 1n)];

  switch (aggregation.toLowerCase()) {
    case 'count':
      return [...values, step('count')];
    case 'sum':
      return [orElse([...values, step('sum')], 0)];
    case 'avg':
      return [orElse([...values, step('mean')], 0)];
    case 'min':
      return [...values, ...first('asc')];
    case 'max':
      return [...values, ...first('desc')];
    case 'sample':
      return values;
    case 'group_concat':
      return [...values, step('fold'), step('conjoin', separator)];
    default:
      throw notSupported(`the aggregate ${aggregation}`);
  }
}

/** @param solution the steps to a whole solution, for `COUNT(DISTINCT *)` */
export function groupsOf(tree: SelectQuery, solution: Steps, bound: Bound, query: Compilation): Groups {
  const expressions = new Expressions(query, bound);
  const members = query.freshLabel();
  const columns = new Map<string, Steps>();
  const valuesOf = (column: string) => [select(members), step('unfold'), select(column)];
  const wholeSolution = (distinct = false) => (distinct ? solution : [constant(0)]);

  const keys = (tree.group ?? []).map(({ expression, variable = expression }) => {
    const label = isVariable(variable) ? labelOf(variable) : query.freshLabel();
    columns.set(label, expressions.value(expression));
    return label;
  });

  const results = aggregatesIn(tree).map((aggregate) => {
    const { expression, distinct } = aggregate;
    const [column, label] = [query.freshLabel(), query.freshLabel()];
    columns.set(column, isWildcard(expression) ? wholeSolution(distinct) : expressions.value(expression));

    const steps = reduce([...valuesOf(column), ...(distinct ? [step('dedup')] : [])], aggregate);
    return { aggregate, label, steps };
  });
  for (const { aggregate, label } of results) query.aggregates.set(aggregate, label);

  const keyColumns = new Map(keys.map((key) => [key, [select(key)]]));
  const gather: Instruction[] =
    keys.length === 0
      ? [step('fold')]
      : [step('group'), parent('by', project(keyColumns)), step('select', Column.values), step('unfold')];

  const steps = [
    ...project(columns),
    ...gather,
    step('as', members),
    ...keys.map((key) => assignment(key, [parent('map', valuesOf(key))])),
    ...results.map(({ label, steps }) => assignment(label, [parent('map', steps)])),
  ];
  return { steps, keys, bound: new Bound([], keys), valuesOf };
}
