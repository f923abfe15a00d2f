/** What `import … from 'gremsh'` gives. Whatever is exported here must keep working, so each type is spelled out. */
import { WithOptions as WITH_OPTIONS } from '../bytecode/options.ts';
import { ENUMS } from '../bytecode/tokens.ts';
import * as remoteErrors from '../remote/errors.ts';
import * as errors from '../values/errors.ts';
import type * as Arguments from './api/arguments.ts';
import type * as Errors from './api/errors.ts';
import type * as Graphs from './api/graphs.ts';
import type * as Mappings from './api/mapping.ts';
import type { Served, ServeOptions, Server } from './api/server.ts';
import type { AnonymousStarts } from './api/steps.ts';
import type { SubgraphSettings } from './api/traversals.ts';
import type * as Values from './api/values.ts';
import type { Class, Token, Tokens } from './api/values.ts';
import { anonymousStarts } from './chain.ts';
import * as connection from './connection.ts';
import * as elements from './elements.ts';
import { Graph, sampleMakers } from './graph.ts';
import { Mapping } from './mapping/mapping.ts';
import { textPredicates, valuePredicates } from './predicates.ts';
import * as scripts from './scripts.ts';
import * as serving from './serve.ts';
import * as strategies from './strategies.ts';
import * as typed from './typed-values.ts';

export type { Predicate, Strategy } from './api/arguments.ts';
export type { ConnectionOptions } from './api/graphs.ts';
export type { DataOf } from './api/mapping.ts';
export type { ServeOptions, Server } from './api/server.ts';
export type {
  AnonymousTraversal,
  RemoteTransaction,
  RemoteTraversal,
  RemoteTraversalSource,
  Transaction,
  Traversal,
  TraversalSource,
} from './api/traversals.ts';
export type { Bytecode, ElementMap, Entry, Id, Row, Token, Traverser, Value } from './api/values.ts';

// Graphs and servers

export type TinkerGraph = Graphs.TinkerGraph;
export const TinkerGraph: Class<TinkerGraph> & { open(options?: Graphs.GraphOptions): TinkerGraph } = Graph;
export const TinkerFactory: Graphs.SampleMakers = sampleMakers();

export type DriverRemoteConnection = Graphs.DriverRemoteConnection;
export const DriverRemoteConnection: new (
  url: string,
  options?: Graphs.ConnectionOptions,
) => DriverRemoteConnection = connection.DriverRemoteConnection;

/** Starts a Gremlin server in this thread, on a free port of loopback unless told otherwise. */
export const serve: (served: Served, options?: ServeOptions) => Promise<Server> = serving.serve;

// Traversals

export const traversal: () => Graphs.UnboundSource = connection.traversal;
export const __: AnonymousStarts = anonymousStarts();
export const P: Arguments.Predicates = valuePredicates();
export const TextP: Arguments.TextPredicates = textPredicates();

/** The bytecode of a traversal that is written as text. Nothing is run. */
export const parse: (text: string, bindings?: object) => Values.Bytecode = scripts.parse;

/** Runs text, and gives the results that a server would: always a list. */
export const evaluate: Graphs.Evaluate = scripts.evaluate as Graphs.Evaluate;

// Tokens

export const T: Tokens<'T', 'id' | 'label' | 'key' | 'value'> = ENUMS.T;
export const Direction: Tokens<'Direction', 'OUT' | 'IN' | 'BOTH'> & {
  readonly from: Token<'Direction', 'OUT'>;
  readonly from_: Token<'Direction', 'OUT'>;
  readonly to: Token<'Direction', 'IN'>;
} = { ...ENUMS.Direction, from: ENUMS.Direction.OUT, from_: ENUMS.Direction.OUT, to: ENUMS.Direction.IN };
export const Scope: Tokens<'Scope', 'global' | 'local'> = ENUMS.Scope;
export const Order: Tokens<'Order', 'asc' | 'desc' | 'shuffle'> = ENUMS.Order;
export const Column: Tokens<'Column', 'keys' | 'values'> = ENUMS.Column;
export const Pop: Tokens<'Pop', 'first' | 'last' | 'all' | 'mixed'> = ENUMS.Pop;
export const Pick: Tokens<'Pick', 'any' | 'none' | 'unproductive'> = ENUMS.Pick;
export const Cardinality: Tokens<'Cardinality', 'single' | 'list' | 'set'> = ENUMS.Cardinality;
export const Merge: Tokens<'Merge', 'onCreate' | 'onMatch' | 'outV' | 'inV'> = ENUMS.Merge;
export const Barrier: Tokens<'Barrier', 'normSack'> = ENUMS.Barrier;
export const DT: Tokens<'DT', 'second' | 'minute' | 'hour' | 'day'> = ENUMS.DT;
export const Operator: Tokens<
  'Operator',
  'sum' | 'minus' | 'mult' | 'div' | 'min' | 'max' | 'assign' | 'and' | 'or' | 'addAll' | 'sumLong'
> = ENUMS.Operator;
export const GType: Tokens<'GType', Arguments.TypeName> = ENUMS.GType;

export const WithOptions: { readonly [Key in 'tokens' | 'indexer']: string } & {
  readonly [Key in 'none' | 'ids' | 'labels' | 'keys' | 'values' | 'all' | 'list' | 'map']: number;
} = WITH_OPTIONS;

// Strategies

/** Any strategy, by its name: `strategy('ProductiveByStrategy')`. */
export const strategy: (name: string, settings?: object) => Arguments.Strategy = strategies.strategy;
export const ReadOnlyStrategy: Arguments.StrategyClass = strategies.strategyClass('ReadOnlyStrategy');
export const SubgraphStrategy: Arguments.StrategyClass<[SubgraphSettings]> =
  strategies.strategyClass('SubgraphStrategy');
export const PartitionStrategy: Arguments.StrategyClass<[Arguments.PartitionSettings]> =
  strategies.strategyClass('PartitionStrategy');
export const SeedStrategy: Arguments.StrategyClass<[{ readonly seed: number | bigint }]> =
  strategies.strategyClass('SeedStrategy');

// Values

export type Vertex = Values.Vertex;
export const Vertex: Class<Vertex> = elements.Vertex;
export type Edge = Values.Edge;
export const Edge: Class<Edge> = elements.Edge;
export type VertexProperty = Values.VertexProperty;
export const VertexProperty: Class<VertexProperty> = elements.VertexProperty;
export type Property = Values.Property;
export const Property: Class<Property> = elements.Property;
export type Path<T = unknown> = Values.Path<T>;
export const Path: Class<Path> = elements.Path;
export type TypedValue = Values.TypedValue;
export const TypedValue: Class<TypedValue> = typed.TypedValue;

export const long: (n: number | bigint) => TypedValue = typed.long;
export const float: (n: number) => TypedValue = typed.float;
export const double: (n: number) => TypedValue = typed.double;
export const bigDecimal: (digits: string) => TypedValue = typed.bigDecimal;
/** With no text, a random one. */
export const uuid: (text?: string) => TypedValue = typed.uuid;

// Plain objects

export function mapVertices<const F extends Mappings.Fields>(
  label: string,
  fields: F,
): Mappings.Mapping<Mappings.VertexData<F>, Vertex> {
  return new Mapping('V', label, fields) as never;
}

export function mapEdges<const F extends Mappings.Fields>(
  label: string,
  fields: F,
): Mappings.Mapping<Mappings.EdgeData<F>, Edge> {
  return new Mapping('E', label, fields) as never;
}

// Errors

export type GremshError = Errors.GremshError;
export const GremshError: Class<GremshError> = errors.GremshError;
export type QueryError = Errors.GremshError;
export const QueryError: Class<QueryError> = errors.QueryError;
export type FileError = Errors.GremshError;
export const FileError: Class<FileError> = errors.FileError;
export type RemoteError = Errors.RemoteError;
export const RemoteError: Class<RemoteError> = remoteErrors.RemoteError;
