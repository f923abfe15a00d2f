/** What is in a graph, as plain data. `:schema` prints it, and completion offers from it. */

export interface KeySummary {
  readonly key: string;
  readonly types: readonly string[];
  /** Of the elements looked at, how many have this key. */
  readonly count: number;
  /** Its short string values, the commonest first. Only a sample gathers them. */
  readonly values: readonly string[];
}

export interface Join {
  readonly from: string;
  readonly to: string;
  readonly count: number;
}

export interface LabelSummary {
  readonly label: string;
  readonly count: number;
  readonly lookedAt: number;
  readonly keys: readonly KeySummary[];
  /** The vertex labels at the ends of an edge label. */
  readonly joins: readonly Join[];
}

export interface Schema {
  readonly vertices: readonly LabelSummary[];
  readonly edges: readonly LabelSummary[];
  /** The counts are of a sample, and the graph may hold more. */
  readonly isPartial?: boolean;
}

/** Whatever can say what is behind a `g`. */
export interface SchemaSource {
  /** Rises when the schema may have changed. */
  readonly version: number;
  /** A sample takes a few milliseconds at any size. A source may give one even when asked for everything. */
  read(extent: 'sample' | 'everything'): Schema;
  /** A source that samples in the background takes its next step here, and says whether more remain. */
  advance?(): boolean;
}
