/** From Gremlin's values to JavaScript's. docs/library.md has the table. */
import { Bytecode } from '../bytecode/bytecode.ts';
import { isPredicate } from '../bytecode/predicate.ts';
import { Token } from '../bytecode/tokens.ts';
import { TinkerGraph } from '../graph/tinker-graph.ts';
import { BigDecimal } from '../values/big-decimal.ts';
import { Binary } from '../values/binary.ts';
import { Character } from '../values/character.ts';
import { Moment } from '../values/dates.ts';
import * as Stored from '../values/elements.ts';
import { MapEntry, ValueMap } from '../values/map.ts';
import { collectionItems } from '../values/members.ts';
import { BigInteger, BoxedNumber, toBigDecimal } from '../values/numbers.ts';
import { Path as StoredPath } from '../values/path.ts';
import { ValueSet } from '../values/set.ts';
import { TraverserView } from '../values/traverser.ts';
import type { Value, ValueObject } from '../values/value.ts';
import type * as Api from './api/values.ts';
import { BytecodeView } from './bytecode-view.ts';
import { Edge, Path, Property, Vertex, VertexProperty } from './elements.ts';
import { Predicate } from './predicates.ts';
import { TypedValue } from './typed-values.ts';

/** A Date has no offset and no nanoseconds. One that comes back unchanged as an argument gets them back. */
export const momentsBehind = new WeakMap<Date, Moment>();

let wrapGraph: (graph: TinkerGraph) => unknown;

/** A graph can be a result, and its class is built on all the rest, so this file cannot import it. */
export function wrapGraphsWith(wrap: typeof wrapGraph): void {
  wrapGraph = wrap;
}

function wholeNumber(n: bigint): number | bigint {
  const near = Number(n);
  return Number.isSafeInteger(near) ? near : n;
}

/** A number, if one prints the same digits. */
function decimalNumber(decimal: BigDecimal): number | TypedValue {
  const near = decimal.toDouble();
  const isExact = Number.isFinite(near) && toBigDecimal(near).compareTo(decimal) === 0;
  return isExact ? near : new TypedValue(decimal);
}

function dateOf(moment: Moment): Date {
  const date = new Date(moment.epochMillis);
  momentsBehind.set(date, moment);
  return date;
}

/** Converts values that were read at one moment. A vertex that comes up again is the same object. */
class Converter {
  private vertices: Map<Stored.Vertex, Vertex> | undefined = undefined;

  convert(value: Value): unknown {
    if (typeof value === 'bigint') return wholeNumber(value);
    if (typeof value !== 'object' || value === null) return value;
    if (Array.isArray(value)) return this.list(value);

    if (value instanceof Stored.Vertex) return this.vertex(value);
    if (value instanceof Stored.Edge) return this.edge(value);
    if (value instanceof ValueMap) return this.map(value);
    if (value instanceof BoxedNumber) return value.value;
    if (value instanceof Token) return value;
    return this.rarer(value);
  }

  list(values: readonly Value[]): unknown[] {
    return values.map((value) => this.convert(value));
  }

  private rarer(value: ValueObject): unknown {
    if (value instanceof StoredPath)
      return new Path(
        value,
        this.list(value.objects),
        value.labels.map((labels) => [...labels]),
      );
    if (value instanceof Stored.VertexProperty) return this.vertexProperty(value);
    if (value instanceof Stored.Property) return this.property(value);
    if (value instanceof MapEntry) return this.map([[value.key, value.value]]);
    if (value instanceof ValueSet) return new Set(this.map(value.items().map((item) => [item, null])).keys());

    if (value instanceof Moment) return dateOf(value);
    if (value instanceof BigInteger) return wholeNumber(value.value);
    if (value instanceof BigDecimal) return decimalNumber(value);
    if (value instanceof Character) return value.text;
    if (value instanceof Binary) return new Uint8Array(value.bytes);

    if (value instanceof TraverserView) return traverserOf(value);
    if (value instanceof Bytecode) return new BytecodeView(value, '__');
    if (value instanceof TinkerGraph) return wrapGraph(value);
    if (isPredicate(value)) return new Predicate(value);

    const items = collectionItems(value);
    return items ? this.list(items) : new TypedValue(value);
  }

  /** Gremlin tells the keys 1 and 1L apart, so the second of such twins keeps its type. */
  private map(entries: Iterable<readonly [Value, Value]>): Map<unknown, unknown> {
    const map = new Map<unknown, unknown>();
    for (const [key, value] of entries) {
      const converted = this.convert(key);
      map.set(map.has(converted) ? new TypedValue(key) : converted, this.convert(value));
    }
    return map;
  }

  private vertex(stored: Stored.Vertex): Vertex {
    this.vertices ??= new Map();
    let vertex = this.vertices.get(stored);
    if (!vertex) {
      const properties = stored.properties().map((property) => this.vertexProperty(property));
      vertex = new Vertex(stored, this.id(stored), stored.label, properties);
      this.vertices.set(stored, vertex);
    }
    return vertex;
  }

  private edge(stored: Stored.Edge): Edge {
    const [from, to] = [stored.outVertex, stored.inVertex].map(
      (end) => new Vertex(end, this.id(end), end.label, []),
    );
    return new Edge(stored, this.id(stored), stored.label, this.propertiesOf(stored), from, to);
  }

  private vertexProperty(stored: Stored.VertexProperty): VertexProperty {
    const value = this.convert(stored.value) as Api.Value;
    return new VertexProperty(stored, this.id(stored), stored.key, value, this.propertiesOf(stored));
  }

  private propertiesOf(stored: Stored.Edge | Stored.VertexProperty): Property[] {
    return stored.properties().map((property) => this.property(property));
  }

  private property(stored: Stored.Property): Property {
    return new Property(stored, stored.key, this.convert(stored.value) as Api.Value);
  }

  private id(element: Stored.Element): Api.Id {
    return this.convert(element.id) as Api.Id;
  }
}

export const toResult = (value: Value) => new Converter().convert(value);
export const toResults = (values: readonly Value[]) => new Converter().list(values);
export const toResultSet = (values: Value[]) => toResult(new ValueSet(values)) as Set<unknown>;

function traverserOf(view: TraverserView): Api.Traverser {
  return {
    get: () => toResult(view.value),
    bulk: () => view.bulk,
    path: () => toResult(view.path()) as Api.Path,
    loops: (name) => view.loops(name),
    sack: () => toResult(view.sack()),
    sideEffects(key) {
      const value = view.sideEffects.get(key);
      return value === undefined ? undefined : toResult(value);
    },
  };
}
