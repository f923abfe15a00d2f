import type { Predicate } from './arguments.ts';
import type { RemoteTraversal, RemoteTraversalSource, Traversal, TraversalSource } from './traversals.ts';
import type { Edge, Id, Vertex } from './values.ts';

export interface FieldTypes {
  string: string;
  boolean: boolean;
  integer: number;
  long: number | bigint;
  float: number;
  double: number;
  date: Date;
}

/** Each property key with its type. A `?` marks one that may be missing. */
export type Fields = { readonly [key: string]: keyof FieldTypes | `${keyof FieldTypes}?` };

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type Needed<F> = {
  -readonly [Key in keyof F as F[Key] extends keyof FieldTypes ? Key : never]: FieldTypes[F[Key] &
    keyof FieldTypes];
};

type Optional<F> = {
  -readonly [Key in keyof F as F[Key] extends keyof FieldTypes
    ? never
    : Key]?: F[Key] extends `${infer Type}?` ? FieldTypes[Type & keyof FieldTypes] : never;
};

export type VertexData<F> = Flat<{ id: Id } & Needed<F> & Optional<F>>;
export type EdgeData<F> = Flat<{ id: Id; from: Id; to: Id } & Needed<F> & Optional<F>>;

type Unsaved<Data> = Flat<Omit<Data, 'id'> & { id?: Id }>;
type Filter<Data> = { readonly [Key in keyof Data]?: NonNullable<Data[Key]> | Predicate };

/** Plain objects of type `Data`, kept as the elements of one label. */
export interface Mapping<Data, Kind extends Vertex | Edge> {
  readonly label: string;

  /** Adds an element. With an id, it replaces the declared properties of that element if there is one. */
  save(g: TraversalSource, data: Unsaved<Data>): Data;
  save(g: RemoteTraversalSource, data: Unsaved<Data>): Promise<Data>;

  get(g: TraversalSource, id: Id): Data | undefined;
  get(g: RemoteTraversalSource, id: Id): Promise<Data | undefined>;

  find(g: TraversalSource, filter?: Filter<Data>): Data[];
  find(g: RemoteTraversalSource, filter?: Filter<Data>): Promise<Data[]>;

  /** Those of a traversal's results that have the label. */
  read(traversal: Traversal<Kind>): Data[];
  read(traversal: RemoteTraversal<Kind>): Promise<Data[]>;

  remove(g: TraversalSource, id: Id): void;
  remove(g: RemoteTraversalSource, id: Id): Promise<void>;
}

/** The type of a mapping's objects: `type Person = DataOf<typeof people>`. */
export type DataOf<M> = M extends Mapping<infer Data, infer _Kind> ? Data : never;
