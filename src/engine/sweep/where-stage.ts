/**
 * `where(gt('a')).by('age')` and its like on a frontier. One side is the current element, and the other was
 * labelled before the sweep, so it is read once for all of the frontier.
 */
import { relationTest } from '../../bytecode/matcher.ts';
import { Comparison, type Relation } from '../../bytecode/predicate.ts';
import type { ElementTable } from '../../graph/element-table.ts';
import { StoredVertex } from '../../graph/stored-vertex.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { BulkSet } from '../../values/set.ts';
import type { Value } from '../../values/value.ts';
import { ByKey } from '../plan/inline-steps.ts';
import type { Context } from '../runtime/context.ts';
import { scopedMapper } from '../runtime/scope.ts';
import type { Traverser } from '../runtime/traverser.ts';
import type { WherePredicateStep } from '../steps/filter/where.ts';
import { type ElementKind, tableOf } from '../steps/graph/graph-step.ts';
import type { Frontier } from './frontier.ts';

/** Narrows the frontier, or says false if its elements must be tested one by one after all. */
export type QuickFilter = (frontier: Frontier, graph: TinkerGraph, sample: Traverser) => boolean;

type Holds = (value: Value, other: Value) => boolean;

/** Whether the relation asks for one of its operand's members, or for none of them. */
const WANTS_MEMBER: Partial<Record<Relation, boolean>> = {
  eq: true,
  within: true,
  neq: false,
  without: false,
};

function membersOf(operand: Value, relation: Relation): readonly Value[] | undefined {
  if (relation === 'eq' || relation === 'neq') return [operand];
  if (operand instanceof BulkSet) return operand.distinct();
  return Array.isArray(operand) ? operand : undefined;
}

function keepMembers(frontier: Frontier, graph: TinkerGraph, operand: Value, relation: Relation): boolean {
  const { slots, bulks, size } = frontier;
  const members = membersOf(operand, relation);
  const wantsMember = WANTS_MEMBER[relation];
  if (!members || members.length > size || wantsMember === undefined) return false;

  const listed = members.map((member) =>
    member instanceof StoredVertex && member.graph === graph ? member.slot : -1,
  );
  if (listed.includes(-1)) return false;

  const [only] = listed;
  const several = listed.length === 1 ? undefined : new Set(listed);
  let kept = 0;
  for (let at = 0; at < size; at++) {
    if ((several ? several.has(slots[at]) : slots[at] === only) !== wantsMember) continue;
    bulks[kept] = bulks[at];
    slots[kept++] = slots[at];
  }
  frontier.size = kept;
  return true;
}

function keepByColumn(
  frontier: Frontier,
  table: ElementTable,
  key: string,
  holds: Holds,
  other: Value,
): boolean {
  const { slots, bulks, size } = frontier;
  const column = table.columns.get(key);
  if (!column || column.hasLists) return false;

  let kept = 0;
  for (let at = 0; at < size; at++) {
    const value = column.get(slots[at]);
    if (value === undefined || !holds(value, other)) continue;
    bulks[kept] = bulks[at];
    slots[kept++] = slots[at];
  }
  frontier.size = kept;
  return true;
}

/** @param labelsHere the labels that the current element has been given within the sweep */
export function quickWhere(
  step: WherePredicateStep,
  kind: ElementKind,
  labelsHere: readonly string[],
  context: Context,
): QuickFilter | undefined {
  const { predicate, startLabel, by } = step;
  if (!(predicate instanceof Comparison)) return undefined;

  const names = [startLabel, step.reads.at(-1)];
  const isCurrent = names.map((name) => name === undefined || labelsHere.includes(name));
  if (isCurrent[0] === isCurrent[1] || !by.every(([first]) => first instanceof ByKey)) return undefined;

  const [current, fixed] = isCurrent[0] ? [0, 1] : [1, 0];
  const readFixed = scopedMapper(names[fixed], by[fixed % by.length], context);
  const [byKey] = by[current % by.length] ?? [];
  const test = relationTest(predicate.relation);
  const holds: Holds = current === 0 ? test : (value, other) => test(other, value);
  const isSymmetric = predicate.relation === 'eq' || predicate.relation === 'neq';

  return (frontier, graph, sample) => {
    // A side effect hides a label of the same name.
    const name = names[current];
    if (name !== undefined && context.run.sideEffects.get(name) !== undefined) return false;

    const other = readFixed(sample);
    if (other === undefined) return false;
    if (byKey instanceof ByKey) return keepByColumn(frontier, tableOf(graph, kind), byKey.key, holds, other);
    return (
      kind === 'vertex' &&
      (current === 0 || isSymmetric) &&
      keepMembers(frontier, graph, other, predicate.relation)
    );
  };
}
