import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { JavaClass, StrategySpec } from '../../bytecode/classes.ts';
import { cannotSend, lambdaText } from '../../bytecode/foreign.ts';
import { isPredicate } from '../../bytecode/predicate.ts';
import { strategyClass } from '../../bytecode/strategy-classes.ts';
import { CardinalityValue, ENUMS, Token, type TokenType } from '../../bytecode/tokens.ts';
import { predicateCall, toWire } from '../../bytecode/wire.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { DateTime, Moment } from '../../values/dates.ts';
import { Edge, Property, Vertex, VertexProperty } from '../../values/elements.ts';
import { blame, QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { Path } from '../../values/path.ts';
import { Explanation, TraversalMetrics } from '../../values/reports.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { describe, typeNameOf } from '../../values/text.ts';
import { Tree } from '../../values/tree.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { MAX_DEPTH, TOO_DEEP } from '../limits.ts';
import { BulkedValue } from '../wire/bulked-value.ts';
import { ByteWriter } from './bytes.ts';
import { writeEdge, writeGraph, writeVertex, writeVertexProperty } from './elements.ts';
import { writeCustom } from './janusgraph.ts';
import { explanationAsMap, writeTraversalMetrics } from './reports.ts';
import { SCALARS, type Scalar } from './scalars.ts';
import { TIME_TYPES } from './time.ts';
import { CODES, IS_NULL, type TypeName, type Version } from './type-codes.ts';

const PLAIN_TYPES = new Map<string, Scalar>(Object.entries({ ...SCALARS, ...TIME_TYPES }));

export class BinaryWriter extends ByteWriter {
  private depth = 0;

  constructor(readonly version: Version = 1) {
    super();
  }

  /** A value with its type. */
  value(value: Value): this {
    if (value === null) return this.byte(CODES.Null).byte(IS_NULL);
    if (typeof value === 'string') return this.byte(CODES.String).byte(0).string(value);
    if (value instanceof BulkedValue)
      return this.byte(CODES.Traverser).byte(0).count(value.bulk).value(value.value);
    if (this.version === 4 && value instanceof Moment) return this.dateTime(value);

    const typeName = typeNameOf(value);
    const type = typeName === 'byte[]' ? 'ByteBuffer' : typeName;
    const plain = PLAIN_TYPES.get(type);
    if (plain) {
      plain.write(this.start(type as TypeName), value);
      return this;
    }

    tick();
    if (++this.depth > MAX_DEPTH) throw new QueryError(`cannot write a value that is ${TOO_DEEP}`);
    if (!writeCustom(this, value) && !this.collection(value) && !this.structure(value)) this.process(value);
    this.depth--;
    return this;
  }

  start(type: TypeName): this {
    return this.byte(CODES[type]).byte(0);
  }

  list(items: readonly Value[]): this {
    return this.many(items, (item) => this.value(item));
  }

  map(map: ValueMap): this {
    const values = map.values();
    return this.many(map.keys(), (key, position) => this.value(key).value(values[position]));
  }

  label(label: string): this {
    return this.version === 1 ? this.string(label) : this.list([label]);
  }

  private dateTime(date: Moment): this {
    TIME_TYPES.OffsetDateTime.write(
      this.start('Date'),
      date instanceof DateTime ? date : new DateTime(date.epochMillis),
    );
    return this;
  }

  private collection(value: Value): this | undefined {
    if (Array.isArray(value)) return this.start('List').list(value);
    if (value instanceof Tree) return this.start('Tree').tree(value);
    if (value instanceof ValueMap) return this.start('Map').map(value);
    if (value instanceof MapEntry) return this.start('Map').int(1).value(value.key).value(value.value);
    if (value instanceof ValueSet) return this.start('Set').list(value.items());
    if (value instanceof BulkSet && this.version === 1)
      return this.start('BulkSet').many(value.distinct(), (item) =>
        this.value(item).count(value.countOf(item)),
      );
    if (value instanceof Path)
      return this.start('Path')
        .value(value.labels.map((labels) => new ValueSet(labels)))
        .value(value.objects);
    return value instanceof Collection ? this.start('List').list([...value]) : undefined;
  }

  private tree(tree: Tree): this {
    return this.many(tree.branches(), ([key, below]) => this.value(key).tree(below));
  }

  private structure(value: Value): boolean {
    if (value instanceof Vertex) writeVertex(this.start('Vertex'), value);
    else if (value instanceof Edge) writeEdge(this.start('Edge'), value);
    else if (value instanceof VertexProperty) writeVertexProperty(this.start('VertexProperty'), value);
    else if (value instanceof Property)
      this.start('Property').string(value.key).value(value.value).value(null);
    else if (value instanceof TinkerGraph) writeGraph(this.start('Graph'), value);
    else if (value instanceof TraversalMetrics) writeTraversalMetrics(this.start('TraversalMetrics'), value);
    else if (value instanceof Explanation) this.value(explanationAsMap(value));
    else return false;
    return true;
  }

  /** The parts of a traversal. */
  private process(value: Value): this {
    if (value instanceof Token && value.type in ENUMS)
      return this.start(value.type as TokenType).value(value.name);
    if (value instanceof JavaClass) return this.start('Class').string(value.qualifiedName);
    if (value instanceof StrategySpec)
      return this.start('Strategy').string(strategyClass(value.name).qualifiedName).map(value.settings);

    if (value instanceof Bytecode || value instanceof CardinalityValue) {
      const { sources, steps } = toWire(value);
      return this.start('Bytecode').instructions(steps).instructions(sources);
    }
    if (isPredicate(value)) {
      const { family, name, args } = predicateCall(value);
      return this.start(family).string(name).list(args);
    }
    if (value instanceof Lambda) {
      const { language, script, arity } = lambdaText(value);
      return this.start('Lambda').string(language).string(script).int(arity);
    }
    throw cannotSend(describe(value));
  }

  private instructions(instructions: readonly Instruction[]): this {
    return this.many(instructions, ({ name, args, span }) => {
      try {
        this.string(name).list(args);
      } catch (error) {
        throw blame(error, span);
      }
    });
  }
}
