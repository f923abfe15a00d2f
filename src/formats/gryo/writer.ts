/** reader.ts describes the layout. */
import type { Side } from '../../graph/adjacency.ts';
import type { StoredVertex } from '../../graph/stored-vertex.ts';
import type { Element } from '../../values/elements.ts';
import type { Value } from '../../values/value.ts';
import type { Sink } from '../bytes/output.ts';
import { BOTH_SIDES, groupedBy } from '../stars.ts';
import { HEADER, NEW_OBJECT, STAR_VERSION, TERMINATOR } from './classes.ts';
import { ObjectWriter } from './object-writer.ts';

function writePropertyMaps(owners: readonly Element[], output: ObjectWriter): void {
  const maps = owners.map((owner) => ({ id: owner.id, properties: owner.properties() }));
  const filled = maps.filter(({ properties }) => properties.length > 0);

  output.byte(filled.length === 0 ? 0 : NEW_OBJECT);
  if (filled.length > 0) output.varint(filled.length);

  for (const { id, properties } of filled) {
    output.any(id);
    output.begin('HashMap');
    output.varint(properties.length);
    for (const { key, value } of properties) {
      output.any(key);
      output.any(value);
    }
  }
}

function writeName(name: string, output: ObjectWriter): void {
  output.byte(NEW_OBJECT);
  output.string(name);
}

function writeByLabel<Item extends Element>(
  items: Item[],
  secondOf: (item: Item) => Value,
  output: ObjectWriter,
): void {
  const groups = groupedBy(items, (item) => item.label);
  output.byte(Number(groups.length > 0));
  if (groups.length > 0) output.signedVarint(groups.length);

  for (const [label, group] of groups) {
    writeName(label, output);
    output.signedVarint(group.length);
    for (const item of group) {
      output.any(item.id);
      output.any(secondOf(item));
    }
  }
}

function writeStar(vertex: StoredVertex, sides: readonly Side[], output: ObjectWriter): void {
  const [inEdges, outEdges] = BOTH_SIDES.map((side) => (sides.includes(side) ? vertex.edges(side) : []));
  const properties = vertex.properties();

  output.bytes(HEADER);
  output.byte(NEW_OBJECT);
  output.byte(STAR_VERSION);
  writePropertyMaps([...inEdges, ...outEdges], output);
  writePropertyMaps(properties, output);

  output.any(vertex.id);
  writeName(vertex.label, output);
  writeByLabel(inEdges, (edge) => edge.outVertex.id, output);
  writeByLabel(outEdges, (edge) => edge.inVertex.id, output);
  writeByLabel(properties, (property) => property.value, output);
  output.bytes(TERMINATOR);
}

export function writeGryo(vertices: Iterable<StoredVertex>, sink: Sink, sides = BOTH_SIDES): void {
  const output = new ObjectWriter(sink);
  for (const vertex of vertices) writeStar(vertex, sides, output);
  output.flush();
}
