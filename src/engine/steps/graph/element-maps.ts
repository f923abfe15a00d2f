import { WithOptions } from '../../../bytecode/options.ts';
import { Direction, T } from '../../../bytecode/tokens.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import { type AnyProperty, Edge, type Element, Vertex, VertexProperty } from '../../../values/elements.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import type { Value } from '../../../values/value.ts';
import { type Mapper, MapStep } from '../../plan/shapes.ts';
import type { Detail, Plan } from '../../plan/step.ts';
import type { StepBuilders, StepCall } from '../../plan/step-call.ts';
import type { Context } from '../../runtime/context.ts';
import type { Traverser } from '../../runtime/traverser.ts';
import { elementIn } from './properties.ts';
import { RowMaker } from './stored-rows.ts';

function tokenMap(element: Element, tokens: number): ValueMap {
  const map = new ValueMap();
  if (tokens & WithOptions.ids) map.set(T.id, element.id);

  if (element instanceof VertexProperty) {
    if (tokens & WithOptions.keys) map.set(T.key, element.key);
    if (tokens & WithOptions.values) map.set(T.value, element.value);
  } else if (tokens & WithOptions.labels) {
    map.set(T.label, element.label);
  }
  return map;
}

/** Makes a map of an element's properties. A strategy may give it one child, which each property must pass. */
export abstract class PropertiesToMapStep extends MapStep {
  constructor(
    readonly keys: readonly string[],
    by?: readonly Plan[],
  ) {
    super([], by);
  }

  override get isProductive(): boolean {
    return true;
  }

  /** A quicker way for stored vertices, unless some properties are hidden. */
  protected columnReader(
    tokens: number,
    asLists: boolean,
  ): ((value: Value) => ValueMap | undefined) | undefined {
    if (this.children.length > 0) return undefined;

    const [hasId, hasLabel] = [tokens & WithOptions.ids, tokens & WithOptions.labels];
    const rows = new RowMaker([...(hasId ? [T.id] : []), ...(hasLabel ? [T.label] : [])], this.keys);

    return (value) => {
      if (!(value instanceof StoredVertex)) return undefined;

      const leading: Value[] = [];
      if (hasId) leading.push(value.id);
      if (hasLabel) leading.push(value.label);
      return rows.row(value.graph.vertexTable, value.slot, leading, asLists);
    };
  }

  protected visibleProperties(context: Context): (element: Element, traverser: Traverser) => AnyProperty[] {
    if (this.children.length === 0) return (element) => element.properties(this.keys);

    const isVisible = context.test(this.children[0]);
    return (element, traverser) =>
      element.properties(this.keys).filter((property) => isVisible(traverser.movedTo(property)));
  }
}

/** `valueMap()` and `propertyMap()`. A vertex's keys each have a list, as they may have several values. */
export class PropertyMapStep extends PropertiesToMapStep {
  constructor(
    keys: readonly string[],
    readonly gives: 'property' | 'value',
    readonly tokens: number,
    by: readonly Plan[],
  ) {
    super(keys, by);
  }

  get name(): string {
    return 'PropertyMapStep';
  }

  protected override details(): readonly Detail[] {
    return [this.keys, ...this.children, ...this.by, this.gives];
  }

  mapper(context: Context): Mapper {
    const propertiesOf = this.visibleProperties(context);
    const modulate = this.by.length > 0 ? context.valueMapper(this.by[0]) : undefined;
    const fromColumns = this.gives === 'value' ? this.columnReader(this.tokens, true) : undefined;

    return (traverser) => {
      const row = fromColumns?.(traverser.value);
      if (row) return modulate ? modulated(row, modulate) : row;

      const element = elementIn(traverser.value, this);
      const map = tokenMap(element, this.tokens);

      for (const property of propertiesOf(element, traverser)) {
        const item = this.gives === 'value' ? property.value : property;
        const earlier = map.get(property.key);
        if (Array.isArray(earlier)) earlier.push(item);
        else map.set(property.key, element instanceof Vertex ? [item] : item);
      }
      return modulate ? modulated(map, modulate) : map;
    };
  }
}

function modulated(map: ValueMap, modulate: (value: Value) => Value | undefined): ValueMap {
  const result = new ValueMap();
  for (const [key, value] of map) {
    const changed = modulate(value) ?? null;
    if (changed !== null) result.set(key, changed);
  }
  return result;
}

export class ElementMapStep extends PropertiesToMapStep {
  get name(): string {
    return 'ElementMapStep';
  }

  protected override details(): readonly Detail[] {
    return [this.keys, ...this.children];
  }

  mapper(context: Context): Mapper {
    const propertiesOf = this.visibleProperties(context);
    const fromColumns = this.columnReader(WithOptions.all, false);

    return (traverser) => {
      const row = fromColumns?.(traverser.value);
      if (row) return row;

      const element = elementIn(traverser.value, this);
      const map = tokenMap(element, WithOptions.all);
      if (element instanceof Edge) {
        map.set(Direction.IN, tokenMap(element.inVertex, WithOptions.all));
        map.set(Direction.OUT, tokenMap(element.outVertex, WithOptions.all));
      }

      for (const { key, value } of propertiesOf(element, traverser)) map.set(key, value);
      return map;
    };
  }
}

function tokensOf(call: StepCall): number {
  let tokens: number = call.args[0] === true ? WithOptions.all : WithOptions.none;

  for (const { args, span } of call.take('with')) {
    const [key, setting = true] = args;
    if (key !== WithOptions.tokens) continue;

    if (typeof setting === 'boolean') tokens = setting ? WithOptions.all : WithOptions.none;
    else if (typeof setting === 'number') tokens |= setting;
    else
      throw new QueryError(
        'WithOptions.tokens takes one of WithOptions.none, ids, labels, keys, values and all',
        { span },
      );
  }
  return tokens;
}

export const elementMapSteps: StepBuilders = {
  valueMap: (call) => new PropertyMapStep(call.names(), 'value', tokensOf(call), call.singleBy('valueMap()')),
  propertyMap: (call) =>
    new PropertyMapStep(call.names(), 'property', WithOptions.none, call.singleBy('propertyMap()')),
  elementMap: (call) => new ElementMapStep(call.names()),
};
