import type { ElementTable } from '../../graph/element-table.ts';
import { StoredEdge } from '../../graph/stored-edge.ts';
import { StoredVertex } from '../../graph/stored-vertex.ts';
import { Binary } from '../../values/binary.ts';
import { Element, Property, VertexProperty } from '../../values/elements.ts';
import { tick } from '../../values/interrupt.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { Path } from '../../values/path.ts';
import { Collection, type Value } from '../../values/value.ts';
import { answerTooLarge } from '../refusal.ts';

/** A digit and a comma. */
const LEAST_BYTES = 2;
/** Deeper than any format goes. What holds itself is left for the encoder to refuse. */
const MOST_DEPTH = 1000;

/**
 * The least that an answer can take in any format. A small list may hold one long text a million times, and would
 * fill the memory as it is encoded, before its bytes could be counted.
 */
export class AnswerFloor {
  private bytes = 0;

  /** @param hasProperties whether elements are sent with their properties */
  constructor(
    private readonly mostBytes: number,
    private readonly hasProperties: boolean,
  ) {}

  add(value: Value): void {
    this.visit(value, 0);
  }

  /** Says whether it got to the bottom. */
  private visit(value: Value, depth: number): boolean {
    tick();
    this.bytes += typeof value === 'string' ? value.length + 1 : LEAST_BYTES;
    if (value instanceof Binary) this.bytes += value.bytes.length;
    const ahead = value instanceof Collection ? value.size : 0;
    if (this.bytes + ahead > this.mostBytes) throw answerTooLarge(this.mostBytes);

    const members = typeof value === 'object' ? this.membersOf(value) : undefined;
    if (!members) return true;
    if (depth > MOST_DEPTH) return false;

    for (const member of members) if (!this.visit(member, depth + 1)) return false;
    return true;
  }

  private membersOf(value: Value): Iterable<Value> | undefined {
    if (value instanceof Element && !this.hasProperties) return undefined;
    if (value instanceof StoredVertex) return longValuesOf(value, value.graph.vertexTable);
    if (value instanceof StoredEdge) return longValuesOf(value, value.graph.edgeTable);
    if (value instanceof VertexProperty) return [value.value, ...value.properties()];
    if (value instanceof Property) return this.hasProperties ? [value.value] : undefined;

    if (Array.isArray(value) || value instanceof Path || value instanceof Collection) return value;
    if (value instanceof ValueMap) return value.keys().concat(value.values());
    return value instanceof MapEntry ? [value.key, value.value] : undefined;
  }
}

const longValuesOf = (element: Element, table: ElementTable) =>
  table.mayHaveLongValues ? element.properties() : undefined;
