/**
 * A solution is a traverser, and a variable is a label on its path. The label of `?name` is `?name`, so that
 * select() never takes a key of a map or a side effect for it.
 */
import type { Pattern, Term } from 'sparqljs';

export const labelOf = ({ termType, value }: Term) => (termType === 'Variable' ? `?${value}` : `_:${value}`);

export function isVariable(node: object): node is Extract<Term, { termType: 'Variable' | 'BlankNode' }> {
  return 'termType' in node && (node.termType === 'Variable' || node.termType === 'BlankNode');
}

/** Every part of a syntax tree, parents first. */
export function* nodesIn(node: unknown): Generator<object> {
  if (typeof node !== 'object' || node === null) return;

  yield node;
  for (const part of Object.values(node)) yield* nodesIn(part);
}

/** The variables that a part of the query names anywhere. */
export function mentionedIn(tree: unknown): string[] {
  const labels = [...nodesIn(tree)].flatMap((node) =>
    // A row of VALUES has them as its keys.
    isVariable(node)
      ? labelOf(node)
      : Object.keys(node)
          .filter((key) => /^[?$]/.test(key))
          .map(rowLabel),
  );
  return [...new Set(labels)];
}

export const rowLabel = (key: string) => `?${key.slice(1)}`;

/** The variables that some solutions of the patterns may bind. */
export function possibleIn(patterns: readonly Pattern[]): string[] {
  const labels = patterns.flatMap((pattern) => {
    if (pattern.type === 'filter' || pattern.type === 'minus') return [];
    if (pattern.type === 'bind') return labelOf(pattern.variable);
    return 'patterns' in pattern ? possibleIn(pattern.patterns) : mentionedIn(pattern);
  });
  return [...new Set(labels)];
}

/** The variables that every solution of the patterns binds. */
export function certainIn(patterns: readonly Pattern[]): string[] {
  return patterns.flatMap((pattern) => {
    if (pattern.type === 'bgp') return mentionedIn(pattern);
    if (pattern.type === 'group') return certainIn(pattern.patterns);
    if (pattern.type === 'values')
      return common(
        pattern.values.map((row) =>
          Object.keys(row)
            .filter((key) => row[key])
            .map(rowLabel),
        ),
      );
    return pattern.type === 'union' ? common(pattern.patterns.map((branch) => certainIn([branch]))) : [];
  });
}

function common([first = [], ...rest]: string[][]): string[] {
  return first.filter((label) => rest.every((labels) => labels.includes(label)));
}

/** What is known of the variables at one point of a traversal. */
export class Bound {
  constructor(
    private readonly certain: readonly string[] = [],
    private readonly possible: readonly string[] = certain,
  ) {}

  always(label: string): boolean {
    return this.certain.includes(label);
  }

  ever(label: string): boolean {
    return this.possible.includes(label);
  }

  with(certain: readonly string[], possible = certain): Bound {
    return new Bound([...this.certain, ...certain], [...this.possible, ...possible]);
  }

  after(patterns: readonly Pattern[]): Bound {
    return this.with(certainIn(patterns), possibleIn(patterns));
  }
}
