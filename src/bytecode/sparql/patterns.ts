/** The groups of a WHERE clause as steps. Each solution so far is fed to the next pattern. */
import type { BgpPattern, Expression, Pattern, ValuePatternRow } from 'sparqljs';
import { tick } from '../../values/interrupt.ts';
import type { Instruction } from '../bytecode.ts';
import type { Compilation } from './compilation.ts';
import { Expressions } from './expressions.ts';
import { invalid, notSupported } from './parse.ts';
import { never, parent, type Steps, step } from './steps.ts';
import { bind, cheapest, hopSteps } from './triples.ts';
import { Bound, certainIn, labelOf, mentionedIn, possibleIn, rowLabel } from './variables.ts';

/** The group of an OPTIONAL lets its filters see the variables outside it, and that of an EXISTS lets all see them. */
type Role = 'group' | 'optional' | 'exists';

/** Steps that leave the traverser at the object where it was. */
const STAYS = /^(?:as|has|hasId|hasLabel|is|where|filter|not|or)$/;

function isAt(steps: Steps, label: unknown): boolean {
  const lastMove = steps.findLastIndex(({ name }) => !STAYS.test(name));
  return steps
    .slice(Math.max(lastMove, 0))
    .some(({ name, args }) => (name === 'as' || name === 'select') && args[0] === label);
}

const bodyOf = (pattern: Pattern) => (pattern.type === 'group' ? pattern.patterns : [pattern]);

class Group {
  private readonly steps: Instruction[] = [];
  private filters: Expression[] = [];
  private bound: Bound;
  /** What the group has bound by itself. */
  private own = new Bound();

  constructor(
    private readonly query: Compilation,
    private readonly outside: Bound,
    private readonly role: Role,
  ) {
    this.bound = outside;
  }

  compile(patterns: readonly Pattern[]): Steps {
    this.filters = patterns.flatMap((pattern) => (pattern.type === 'filter' ? [pattern.expression] : []));
    const filtered = mentionedIn(this.filters);

    for (const pattern of patterns) {
      tick();
      const before = this.bound;
      if (pattern.type === 'bgp') this.addTriples(pattern);
      else this.steps.push(...this.stepsOf(pattern));

      this.bound = before.after([pattern]);
      this.own = this.own.after([pattern]);
    }

    if (this.role === 'group') this.checkIsolated('FILTER', filtered);
    this.applyFilters(() => true);
    return this.steps;
  }

  private stepsOf(pattern: Exclude<Pattern, BgpPattern>): Steps {
    const { bound, query } = this;

    switch (pattern.type) {
      case 'filter':
        return [];
      case 'group':
        return groupSteps(pattern.patterns, bound, query);
      case 'union':
        return [parent('union', ...pattern.patterns.map((each) => groupSteps(bodyOf(each), bound, query)))];
      case 'optional':
        this.checkIsolated('OPTIONAL', mentionedIn(pattern));
        return [parent('optional', groupSteps(pattern.patterns, bound, query, 'optional'))];
      case 'minus':
        return this.minus(pattern.patterns);
      case 'bind':
        return [this.assign(labelOf(pattern.variable), pattern.expression)];
      case 'values':
        return [valuesStep(pattern.values, bound, query)];
      default:
        throw notSupported(pattern.type === 'query' ? 'subqueries' : pattern.type.toUpperCase());
    }
  }

  private addTriples(pattern: BgpPattern): void {
    const { steps, query } = this;
    const waiting = new Set(query.hopsIn(pattern));

    while (waiting.size > 0) {
      tick();
      const hop = cheapest([...waiting], this.bound, query);
      waiting.delete(hop);

      const next = hopSteps(hop, this.bound, query);
      steps.push(...(next[0].name === 'select' && isAt(steps, next[0].args[0]) ? next.slice(1) : next));

      const labels = [hop.subject, hop.via, hop.object.label].filter((each) => typeof each === 'string');
      this.bound = this.bound.with(labels);
      this.applyFilters((filter) => mentionedIn(filter).every((label) => this.bound.always(label)));
    }
  }

  private minus(patterns: readonly Pattern[]): Steps {
    this.checkIsolated('MINUS', possibleIn(patterns));
    const shared = possibleIn(patterns).filter((label) => this.bound.ever(label));
    if (shared.length === 0) return [];

    const certain = certainIn(patterns);
    if (!shared.some((label) => this.bound.always(label) && certain.includes(label)))
      throw notSupported('MINUS where the shared variables may all be unbound', 'use FILTER NOT EXISTS');
    return [parent('not', groupSteps(patterns, this.bound, this.query))];
  }

  private assign(label: string, expression: Expression): Instruction {
    if (this.own.ever(label)) throw invalid(`BIND to ${label}, which is already in use`);
    if (this.bound.ever(label)) throw notSupported(`BIND to ${label}, which is bound outside its group`);

    this.checkIsolated('BIND', mentionedIn(expression));
    return assignment(label, new Expressions(this.query, this.bound).value(expression));
  }

  private applyFilters(isReady: (filter: Expression) => boolean): void {
    const expressions = new Expressions(this.query, this.bound);
    const ready = this.filters.filter(isReady);

    this.filters = this.filters.filter((filter) => !ready.includes(filter));
    this.steps.push(...ready.map((filter) => parent('filter', expressions.holds(filter))));
  }

  /** SPARQL works a group out by itself, and joins it afterwards. Fed from outside, this clause would see too much. */
  private checkIsolated(clause: string, labels: readonly string[]): void {
    const leaked = labels.find((label) => this.outside.ever(label) && !this.own.always(label));
    if (leaked === undefined || this.role === 'exists') return;

    throw notSupported(
      `${clause} on ${leaked} in a nested group that does not bind ${leaked} itself`,
      `SPARQL would not let it see the outer ${leaked}: move it out of the group, or repeat the triple inside`,
    );
  }
}

export function groupSteps(
  patterns: readonly Pattern[],
  bound: Bound,
  query: Compilation,
  role: Role = 'group',
): Steps {
  return new Group(query, bound, role).compile(patterns);
}

/** An expression that has no value leaves its variable unbound. */
export const assignment = (label: string, value: Steps) => parent('optional', [...value, step('as', label)]);

export function valuesStep(rows: readonly ValuePatternRow[], bound: Bound, query: Compilation): Instruction {
  const expressions = new Expressions(query, bound);
  const branches = rows.map((row) =>
    Object.entries(row).flatMap(([key, term]) =>
      term ? [...expressions.value(term), ...bind({ label: rowLabel(key) }, bound)] : [],
    ),
  );
  return branches.length > 0 ? parent('union', ...branches) : never();
}
