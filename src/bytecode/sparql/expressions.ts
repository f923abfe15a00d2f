/**
 * An expression is true, false or an error, and an error passes neither `FILTER(x)` nor `FILTER(!x)`. So the
 * test for false is compiled by itself, never as not() around the test for true. An error is no result.
 */
import type { AggregateExpression, BlankTerm, Expression, OperationExpression, Pattern } from 'sparqljs';
import type { Relation } from '../predicate.ts';
import type { Compilation } from './compilation.ts';
import { accessorOf, invalid, literalValue, notSupported } from './parse.ts';
import { groupSteps } from './patterns.ts';
import { constant, is, never, parent, type Steps, select, step, where } from './steps.ts';
import { type Bound, isVariable, labelOf } from './variables.ts';

/** The relation that holds when an operator gives true, and the one when it gives false. */
type Outcomes = ReadonlyMap<string, readonly [Relation, Relation]>;

const COMPARISONS: Outcomes = new Map([
  ['=', ['eq', 'neq']],
  ['!=', ['neq', 'eq']],
  ['<', ['lt', 'gte']],
  ['<=', ['lte', 'gt']],
  ['>', ['gt', 'lte']],
  ['>=', ['gte', 'lt']],
]);

const TEXT_TESTS: Outcomes = new Map([
  ['contains', ['containing', 'notContaining']],
  ['strstarts', ['startingWith', 'notStartingWith']],
  ['strends', ['endingWith', 'notEndingWith']],
  ['regex', ['regex', 'notRegex']],
]);

const TEXT_STEPS = new Map([
  ['ucase', 'toUpper'],
  ['lcase', 'toLower'],
  ['strlen', 'length'],
]);

/** Formulas for math(), with `#` for each operand. */
const FORMULAS = new Map([
  ...['+', '-', '*', '/'].map((operator) => [operator, `# ${operator} #`] as const),
  ['uminus', '0 - #'],
  ['uplus', '#'],
  ['abs', 'abs(#)'],
  ['ceil', 'ceil(#)'],
  ['floor', 'floor(#)'],
  ['round', 'floor(# + 0.5)'],
]);

const CONDITIONS = ['!', '&&', '||', 'bound', 'exists', 'notexists', 'in', 'notin'];

// Values of different types are not comparable, so these test for a type on any server.
const ifText = () => is('gte', '');
const ifNumber = () => is('gte', Number.NEGATIVE_INFINITY);

const ifTrue = () => parent('or', [is('eq', true)], [is('gt', '')], [is('gt', 0)], [is('lt', 0)]);
const ifFalse = () => parent('or', [is('eq', false)], [is('eq', '')], [is('eq', 0)]);

interface Operation {
  readonly operator: string;
  readonly args: Expression[];
}

function operationIn(expression: Expression): Operation | undefined {
  if (!('type' in expression) || expression.type !== 'operation') return undefined;

  const { operator, args }: OperationExpression = expression;
  // The one argument of EXISTS is a pattern, and holds() looks at the operator before it.
  return { operator: operator.toLowerCase(), args: args as Expression[] };
}

export const isAggregate = (node: object): node is AggregateExpression =>
  'type' in node && node.type === 'aggregate';

const constantIn = (expression: Expression) =>
  'termType' in expression && expression.termType === 'Literal' ? literalValue(expression) : undefined;

function textIn(expression: Expression, operator: string): string {
  const text = constantIn(expression);
  if (typeof text === 'string') return text;
  throw notSupported(
    `${operator.toUpperCase()} with anything but a string in quotes after its first argument`,
  );
}

export class Expressions {
  constructor(
    private readonly query: Compilation,
    private readonly bound: Bound,
  ) {}

  /** Steps that give the value, or nothing. */
  value(expression: Expression | BlankTerm): Steps {
    if (isVariable(expression)) return [select(labelOf(expression))];
    if ('termType' in expression && expression.termType === 'Literal')
      return [constant(literalValue(expression))];
    if ('termType' in expression && expression.termType === 'NamedNode') {
      const { prefix, name } = accessorOf(expression);
      return [constant(`${prefix}:${name}`)];
    }

    if (isAggregate(expression)) {
      const label = this.query.aggregates.get(expression);
      if (!label)
        throw invalid('an aggregate may stand only in SELECT, HAVING and ORDER BY, and not in another');
      return [select(label)];
    }

    const operation = operationIn(expression);
    if (!operation) throw notSupported('casts and functions that are named by an IRI');
    return this.apply(operation, expression);
  }

  /** Steps that give a result if the expression has this outcome. */
  holds(expression: Expression, outcome = true): Steps {
    const { operator, args } = operationIn(expression) ?? { operator: '', args: [] };
    const [first, second] = args;
    const relationIn = (outcomes: Outcomes) => outcomes.get(operator)?.[outcome ? 0 : 1];
    const whether = (wanted: boolean, steps: Steps) => (wanted ? steps : [parent('not', steps)]);

    const comparison = relationIn(COMPARISONS);
    if (comparison) return this.compare(first, comparison, second);

    const textTest = relationIn(TEXT_TESTS);
    if (textTest) return this.testText(textTest, { operator, args });

    switch (operator) {
      case '!':
        return this.holds(first, !outcome);
      case '&&':
      case '||':
        return [
          parent(
            (operator === '&&') === outcome ? 'and' : 'or',
            ...args.map((arg) => this.holds(arg, outcome)),
          ),
        ];
      case 'bound':
        return whether(outcome, this.value(first));
      case 'exists':
      case 'notexists':
        return whether((operator === 'exists') === outcome, this.exists(args as unknown as Pattern[]));
      case 'in':
      case 'notin':
        return this.isAmong(first, [second].flat(), (operator === 'in') === outcome);
      default:
        return [...this.value(expression), outcome ? ifTrue() : ifFalse()];
    }
  }

  private exists(patterns: Pattern[]): Steps {
    const [first] = patterns;
    return groupSteps(first?.type === 'group' ? first.patterns : patterns, this.bound, this.query, 'exists');
  }

  private compare(left: Expression, relation: Relation, right: Expression): Steps {
    const operand = constantIn(right);
    if (operand !== undefined) return [...this.value(left), is(relation, operand)];

    const label = this.query.freshLabel();
    return [...this.value(right), step('as', label), ...this.value(left), where(relation, label)];
  }

  private isAmong(expression: Expression, members: Expression[], outcome: boolean): Steps {
    if (members.length === 0) return outcome ? [never()] : [];

    const tests = members.map((member) => this.compare(expression, outcome ? 'eq' : 'neq', member));
    return [parent(outcome ? 'or' : 'and', ...tests)];
  }

  private testText(relation: Relation, { operator, args: [text, operand, flags] }: Operation): Steps {
    const modes = flags ? textIn(flags, operator) : '';
    if (!/^[ims]*$/.test(modes)) throw notSupported(`the flags "${modes}" of REGEX`, 'it knows i, m and s');

    return [
      ...this.value(text),
      ifText(),
      is(relation, (modes && `(?${modes})`) + textIn(operand, operator)),
    ];
  }

  private apply({ operator, args }: Operation, whole: Expression): Steps {
    const [first, second, third] = args;
    const choice = (test: Expression, whenTrue: Steps, whenFalse: Steps) => [
      parent(
        'coalesce',
        [parent('filter', this.holds(test)), ...whenTrue],
        [parent('filter', this.holds(test, false)), ...whenFalse],
      ),
    ];

    if (COMPARISONS.has(operator) || TEXT_TESTS.has(operator) || CONDITIONS.includes(operator))
      return choice(whole, [constant(true)], [constant(false)]);
    if (operator === 'if') return choice(first, this.value(second), this.value(third));
    if (operator === 'coalesce')
      return [parent('coalesce', ...args.map((arg) => this.value(arg)), [never()])];
    if (operator === 'str') return [...this.value(first), step('asString')];
    if (operator === 'concat') return this.concatenate(args);

    const textStep = TEXT_STEPS.get(operator);
    if (textStep) return [...this.value(first), ifText(), step(textStep)];

    const formula = FORMULAS.get(operator);
    if (!formula) throw notSupported(`the function ${operator.toUpperCase()}`);
    return this.calculate(formula, { operator, args });
  }

  private concatenate(args: Expression[]): Steps {
    const labels = args.map(() => this.query.freshLabel());
    return [
      ...args.flatMap((arg, i) => [...this.value(arg), ifText(), step('as', labels[i])]),
      constant(''),
      ...labels.map((label) => parent('concat', [select(label)])),
    ];
  }

  private calculate(formula: string, { operator, args }: Operation): Steps {
    const labels = args.map(() => this.query.freshLabel());
    const operands = args.flatMap((arg, i) => [
      ...this.value(arg),
      ifNumber(),
      ...(operator === '/' && i === 1 ? [is('neq', 0)] : []),
      step('as', labels[i]),
    ]);
    return [
      ...operands,
      step(
        'math',
        labels.reduce((text, label) => text.replace('#', label), formula),
      ),
    ];
  }
}
