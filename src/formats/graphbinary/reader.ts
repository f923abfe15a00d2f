import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { StrategySpec } from '../../bytecode/classes.ts';
import { LambdaText } from '../../bytecode/foreign.ts';
import { classNamed } from '../../bytecode/strategy-classes.ts';
import { ENUMS, type TokenType } from '../../bytecode/tokens.ts';
import { fromWire, predicateFrom } from '../../bytecode/wire.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { Path } from '../../values/path.ts';
import { BulkSet, ValueSet } from '../../values/set.ts';
import { textOf } from '../../values/text.ts';
import { Tree } from '../../values/tree.ts';
import type { Value } from '../../values/value.ts';
import { Malformed, quoted } from '../faults.ts';
import { providerValue } from '../graphson/version-4.ts';
import { MAX_DEPTH, MAX_MEMBERS, TOO_DEEP } from '../limits.ts';
import { BulkedValue } from '../wire/bulked-value.ts';
import { ByteReader } from './bytes.ts';
import { readEdge, readGraph, readProperty, readVertex, readVertexProperty } from './elements.ts';
import { readCustom } from './janusgraph.ts';
import { readMetrics, readTraversalMetrics } from './reports.ts';
import { SCALARS } from './scalars.ts';
import { TIME_TYPES } from './time.ts';
import { CODES, hex, IS_BULKED, IS_NULL, type TypeName, type Version } from './type-codes.ts';

/** Reads what follows a value's type and flag. */
type Read = (input: BinaryReader, flag: number) => Value;

export class BinaryReader extends ByteReader {
  private readonly readers: readonly (Read | undefined)[];
  private depth = 0;

  constructor(
    bytes: Buffer,
    readonly version: Version = 1,
    more?: () => Buffer | undefined,
  ) {
    super(bytes, more);
    TABLES[version] ??= tableFor(version);
    this.readers = TABLES[version];
  }

  /** A value with its type. */
  value(): Value {
    const code = this.byte();
    if (code === CODES.Custom && this.version === 1) return this.nested(readCustom);

    const flag = this.byte();
    if (flag & IS_NULL) return null;

    const read = this.readers[code];
    if (!read) throw new Malformed(`GraphBinary ${this.version} has no type ${hex(code)}`);
    return this.nested(read, flag);
  }

  list(): Value[] {
    return this.many(() => this.value());
  }

  map(): ValueMap {
    const map = new ValueMap();
    this.many(() => map.set(this.value(), this.value()));
    return map;
  }

  /** Version 4 allows an element several labels. They are joined as Neptune joins them. */
  label(): string {
    return this.version === 1 ? this.string() : this.list().map(textOf).join('::');
  }

  bulk(): number {
    const bulk = this.long();
    if (bulk < 0n) throw new Malformed(`a value claims to occur ${bulk} times`);
    return Number(bulk);
  }

  nested(read: Read, flag = 0): Value {
    tick();
    if (++this.depth > MAX_DEPTH) throw new Malformed(`values are ${TOO_DEEP}`);

    const value = read(this, flag);
    this.depth--;
    return value;
  }
}

function itemsOf(value: Value): readonly Value[] {
  const items = value instanceof BulkSet ? undefined : collectionItems(value);
  if (!items) throw new Malformed('a path is not made of lists');
  return items;
}

function readPath(input: BinaryReader): Path {
  const [labels, objects] = [itemsOf(input.value()), itemsOf(input.value())];
  return new Path(
    [...objects],
    objects.map((_, i) => itemsOf(labels[i] ?? []).map(textOf)),
  );
}

function readTree(input: BinaryReader): Tree {
  const tree = new Tree();
  input.many(() => tree.set(input.value(), input.nested(readTree)));
  return tree;
}

function readBulkSet(input: BinaryReader): BulkSet {
  const set = new BulkSet();
  input.many(() => set.add(input.value(), input.bulk()));
  return set;
}

function readBulkedList(input: BinaryReader): Value[] {
  const list: Value[] = [];
  input.many(() => {
    const [item, bulk] = [input.value(), input.bulk()];
    if (list.length + bulk > MAX_MEMBERS) throw new Malformed(`a list has over ${MAX_MEMBERS} members`);
    tick(bulk);
    for (let left = bulk; left > 0; left--) list.push(item);
  });
  return list;
}

function readBytecode(input: BinaryReader): Value {
  const instruction = (): Instruction => ({ name: input.string(), args: input.list() });
  const steps = input.many(instruction);
  return fromWire(new Bytecode(input.many(instruction), steps));
}

function readLambda(input: BinaryReader): LambdaText {
  const language = input.string();
  return new LambdaText(input.string(), input.int(), language);
}

function tokenReader(type: TokenType): Read {
  const tokens = new Map<Value, Value>(Object.entries(ENUMS[type]));
  return (input) => {
    const name = input.value();
    const token = tokens.get(name);
    if (!token) throw new Malformed(`${type} has no constant ${quoted(textOf(name))}`);
    return token;
  };
}

type Readers = Partial<Record<TypeName, Read>>;

const readersOf = (types: Record<string, { read: Read }>): Readers =>
  Object.fromEntries(Object.entries(types).map(([name, { read }]) => [name, read]));

function tableFor(version: Version): Read[] {
  const readPredicate: Read = (input) => predicateFrom(input.string(), input.list());
  const readProviderValue: Read = (input) => providerValue(textOf(input.value()), input.value());

  const shared: Readers = {
    ...readersOf(SCALARS),
    ...Object.fromEntries(Object.keys(ENUMS).map((type) => [type, tokenReader(type as TokenType)])),
    List: (input) => input.list(),
    Set: (input) => new ValueSet(input.list()),
    Map: (input) => input.map(),
    Path: readPath,
    Tree: readTree,
    Vertex: (input) => readVertex(input),
    Edge: (input) => readEdge(input),
    VertexProperty: (input) => readVertexProperty(input),
    Property: readProperty,
    Graph: readGraph,
  };

  const onlyIn1: Readers = {
    ...readersOf(TIME_TYPES),
    BulkSet: readBulkSet,
    Traverser(input) {
      const bulk = input.bulk();
      return new BulkedValue(input.value(), bulk);
    },
    Metrics: readMetrics,
    TraversalMetrics: readTraversalMetrics,
    Bytecode: readBytecode,
    Binding(input) {
      input.string();
      return input.value();
    },
    P: readPredicate,
    TextP: readPredicate,
    Lambda: readLambda,
    Class: (input) => classNamed(input.string()),
    Strategy: (input) => new StrategySpec(classNamed(input.string()).simpleName, input.map()),
  };

  const onlyIn4: Readers = {
    Date: TIME_TYPES.OffsetDateTime.read,
    List: (input, flag) => (flag & IS_BULKED ? readBulkedList(input) : input.list()),
    ProviderRecord: readProviderValue,
    ProviderText: readProviderValue,
  };

  const table: Read[] = [];
  for (const [name, read] of Object.entries({ ...shared, ...(version === 1 ? onlyIn1 : onlyIn4) }))
    table[CODES[name as TypeName]] = read;
  return table;
}

/** Made on first use. */
const TABLES: Partial<Record<Version, Read[]>> = {};
