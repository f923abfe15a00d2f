/** Elements as a reader finds them, before they are in a graph. */
import type { Value } from '../../values/value.ts';

export interface EdgeRecord {
  /** With none, the graph generates one. */
  id: Value | undefined;
  label: string;
  /** The ids of its ends. */
  from: Value;
  to: Value;
  keys: readonly string[];
  values: readonly Value[];
}

export interface VertexPropertyRecord {
  id: Value | undefined;
  key: string;
  value: Value;
  meta?: ReadonlyMap<string, Value>;
}

/** A vertex with its edges in both directions, which is how GraphSON and Gryo lay a graph out. */
export interface Star {
  id: Value | undefined;
  label: string;
  properties: VertexPropertyRecord[];
  outEdges: EdgeRecord[];
  inEdges: EdgeRecord[];
}
