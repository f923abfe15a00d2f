import { CardinalityValue, Direction, isToken, Merge } from '../../../bytecode/tokens.ts';
import type { StoredEdge } from '../../../graph/stored-edge.ts';
import type { StoredVertex } from '../../../graph/stored-vertex.ts';
import { Vertex } from '../../../values/elements.ts';
import { blame, QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { describe, textOf } from '../../../values/text.ts';
import type { Value } from '../../../values/value.ts';
import { ByConstant, ByIdentity } from '../../plan/inline-steps.ts';
import { operandValues } from '../../plan/operands.ts';
import { ByParameter, bindValue } from '../../plan/parameter.ts';
import { ExpandStep } from '../../plan/shapes.ts';
import { type Detail, type Plan, Trait } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context, Run } from '../../runtime/context.ts';
import { ORIGIN, type Traverser } from '../../runtime/traverser.ts';
import { checkedMap, checkNoOverrides } from './merge-maps.ts';
import { findEdges, findVertices } from './merge-search.ts';
import { addEdge, addVertex, writeProperty } from './writer.ts';

/** The children of a merge step, in order. */
const PARTS = ['search', 'onCreate', 'onMatch', 'outV', 'inV'] as const;

/** The value of each part that was given. */
type Parts = Record<(typeof PARTS)[number], ((traverser: Traverser) => Value) | undefined>;

function pairsOf(map: ValueMap): Value[] {
  const pairs: Value[] = [];
  for (const [key, value] of map) pairs.push(key, value);
  return pairs;
}

export abstract class MergeElementStep extends ExpandStep {
  /** Entries that a strategy adds to the search, and so to what is created. */
  readonly required: readonly (readonly [string, Value])[] = [];

  protected abstract get use(): 'mergeV' | 'mergeE';
  protected abstract find(
    search: ValueMap,
    traverser: Traverser,
    parts: Parts,
    run: Run,
  ): (StoredVertex | StoredEdge)[];
  protected abstract create(map: ValueMap, traverser: Traverser, parts: Parts, run: Run): Value;

  override get traits(): number {
    return Trait.writes;
  }

  protected override details(): readonly Detail[] {
    return [...this.children, this.required.length > 0 ? ValueMap.of(this.required) : undefined];
  }

  expander(context: Context) {
    const { run } = context;
    const [search, onCreate, onMatch, outV, inV] = this.children.map((plan) => {
      const evaluate = plan.length > 0 ? operandValues([plan], context, this) : undefined;
      return evaluate && ((traverser: Traverser) => evaluate(traverser)[0]);
    });
    const parts: Parts = { search, onCreate, onMatch, outV, inV };
    this.checkParameters(run);

    return (traverser: Traverser) => {
      const wanted = this.searchMap(search?.(traverser) ?? null);
      const found = this.find(wanted, traverser, parts, run);

      for (const element of onMatch ? found : []) {
        for (const [key, value] of checkedMap(onMatch?.(traverser.movedTo(element)) ?? null, 'onMatch')) {
          if (value instanceof CardinalityValue)
            writeProperty(run, element, textOf(key), value.value, { cardinality: value.cardinality.name });
          else writeProperty(run, element, textOf(key), value);
        }
      }
      if (found.length > 0) return found;

      const more = checkedMap(onCreate?.(traverser) ?? null, this.use);
      checkNoOverrides(wanted, more);
      return [this.create(ValueMap.of([...wanted, ...more]), traverser, parts, run)];
    };
  }

  /** A reused plan has not seen this run's maps, which must be right whether or not they come to be used. */
  private checkParameters(run: Run): void {
    if (!this.children.some(([first]) => first instanceof ByParameter)) return;

    const [search, onCreate, onMatch] = this.children.map(([first]) =>
      first instanceof ByParameter
        ? bindValue(first.parameter, run)
        : first instanceof ByConstant
          ? first.constant
          : null,
    );
    if (search instanceof ValueMap) checkedMap(search, this.use);
    if (onMatch instanceof ValueMap) checkedMap(onMatch, 'onMatch');
    if (search instanceof ValueMap && onCreate instanceof ValueMap) checkNoOverrides(search, onCreate);
  }

  private searchMap(given: Value): ValueMap {
    if (given === ORIGIN) throw this.failure(`${this.use}() at the start of a traversal needs a map`);

    const map = checkedMap(given, this.use);
    return this.required.length === 0 ? map : ValueMap.of([...map, ...this.required]);
  }
}

class MergeVertexStep extends MergeElementStep {
  get name(): string {
    return 'MergeVertexStep';
  }

  protected get use() {
    return 'mergeV' as const;
  }

  protected find(search: ValueMap, _traverser: Traverser, _parts: Parts, run: Run) {
    return findVertices(run.graph, search);
  }

  protected create(map: ValueMap, _traverser: Traverser, _parts: Parts, run: Run): Value {
    return addVertex(run, pairsOf(map));
  }
}

class MergeEdgeStep extends MergeElementStep {
  get name(): string {
    return 'MergeEdgeStep';
  }

  protected get use() {
    return 'mergeE' as const;
  }

  protected find(search: ValueMap, traverser: Traverser, parts: Parts, run: Run) {
    const withIds = Array.from(search, ([key, value]): [Value, Value] => [
      key,
      isToken(key, 'Direction') ? this.endId(value, traverser, parts, run) : value,
    ]);
    return findEdges(run.graph, ValueMap.of(withIds));
  }

  protected create(map: ValueMap, traverser: Traverser, parts: Parts, run: Run): Value {
    const missing = [Direction.OUT, Direction.IN].find((end) => !map.has(end));
    if (missing) {
      const message = `${missing === Direction.OUT ? 'Out' : 'In'} Vertex not specified, so the edge cannot be created`;
      throw this.failure(message, `put (Direction.${missing}): id in the map or in option(onCreate)`);
    }

    const [from, to] = [Direction.OUT, Direction.IN].map((end) => {
      const id = this.endId(map.get(end) ?? null, traverser, parts, run);
      const vertex = run.graph.vertex(id);
      if (!vertex) throw this.failure(`Vertex id could not be resolved from mergeE: ${textOf(id)}`);
      return vertex;
    });
    return addEdge(run, from, to, pairsOf(map));
  }

  /** An end is given as an id, as a vertex, or as a token that names the option which finds it. */
  private endId(end: Value, traverser: Traverser, parts: Parts, run: Run): Value {
    if (!isToken(end, 'Merge')) return end instanceof Vertex ? end.id : end;

    const option = parts[end.name];
    if (!option)
      throw this.failure(`the map uses Merge.${end}, so mergeE() needs an option(Merge.${end}, ...)`);

    const given = option(traverser);
    const vertex = given instanceof ValueMap ? findVertices(run.graph, given)[0] : given;
    if (vertex instanceof Vertex) return vertex.id;
    throw this.failure(`option(Merge.${end}) finds no vertex from ${describe(given)}`);
  }
}

function withCardinality(map: Value, cardinality: Value | undefined): Value {
  if (!(map instanceof ValueMap) || !isToken(cardinality, 'Cardinality')) return map;

  const isPlain = (key: Value, value: Value) =>
    typeof key === 'string' && !(value instanceof CardinalityValue);
  return ValueMap.of(
    Array.from(map, ([key, value]) => [
      key,
      isPlain(key, value) ? new CardinalityValue(cardinality, value) : value,
    ]),
  );
}

/** Maps that are written out are checked now, so that a mistake shows even on a run that does not need them. */
function partsOf(call: StepCall, use: 'mergeV' | 'mergeE'): Plan[] {
  const [search] = call.args;
  if (search instanceof ValueMap) checkedMap(search, use);
  const plans = PARTS.map((): Plan => []);
  plans[0] = search === undefined ? [new ByIdentity()] : call.operand(search);

  for (const { args, span } of call.take('option')) {
    const [event, given, cardinality] = args;
    const allowed: Value[] = use === 'mergeE' ? Object.values(Merge) : [Merge.onCreate, Merge.onMatch];
    try {
      if (!isToken(event, 'Merge') || !allowed.includes(event))
        throw new QueryError(`the options of ${use}() are ${allowed.join(', ')}`);
      if (cardinality && use === 'mergeE') throw new QueryError("an edge's properties have no cardinality");

      const map = withCardinality(given, cardinality);
      if (map instanceof ValueMap && event === Merge.onMatch) checkedMap(map, 'onMatch');
      if (map instanceof ValueMap && search instanceof ValueMap && event === Merge.onCreate)
        checkNoOverrides(search, map);
      plans[PARTS.indexOf(event.name)] = call.operand(map);
    } catch (error) {
      throw blame(error, span);
    }
  }
  return plans;
}

export const mergeSteps: StepBuilders = {
  mergeV: (call) => new MergeVertexStep(partsOf(call, 'mergeV')),
  mergeE: (call) => new MergeEdgeStep(partsOf(call, 'mergeE')),
};
