/** JSON with no type tags, as Cosmos DB sends it, gives elements and paths as maps. These are known by their shape. */
import { DetachedEdge, DetachedVertex, DetachedVertexProperty } from '../values/detached.ts';
import { Property } from '../values/elements.ts';
import { ValueMap } from '../values/map.ts';
import { unfolded } from '../values/members.ts';
import { Path } from '../values/path.ts';
import { textOf } from '../values/text.ts';
import type { Value } from '../values/value.ts';

export const field = (map: Value | undefined, name: string): Value =>
  (map instanceof ValueMap ? map.get(name) : null) ?? null;

export function entriesIn(map: Value): [string, Value][] {
  return map instanceof ValueMap ? Array.from(map, ([key, value]) => [textOf(key), value]) : [];
}

function vertexOf(map: ValueMap): DetachedVertex {
  const vertex = new DetachedVertex(field(map, 'id'), textOf(field(map, 'label')));

  for (const [key, list] of entriesIn(field(map, 'properties'))) {
    for (const item of unfolded(list)) {
      const meta = entriesIn(field(item, 'properties')).map(([name, value]) => new Property(name, value));
      vertex.ownProperties.push(
        new DetachedVertexProperty(field(item, 'id'), key, field(item, 'value'), vertex, meta),
      );
    }
  }
  return vertex;
}

function edgeOf(map: ValueMap): DetachedEdge {
  const end = (name: string) =>
    new DetachedVertex(field(map, name), textOf(field(map, `${name}Label`) ?? 'vertex'));
  const properties = entriesIn(field(map, 'properties')).map(([key, value]) => new Property(key, value));
  return new DetachedEdge(field(map, 'id'), textOf(field(map, 'label')), end('outV'), end('inV'), properties);
}

export function recogniseElements(value: Value): Value {
  if (Array.isArray(value)) return value.map(recogniseElements);
  if (!(value instanceof ValueMap)) return value;

  const has = (...keys: string[]) => keys.every((key) => value.has(key));
  if (field(value, 'type') === 'vertex' && has('id', 'label')) return vertexOf(value);
  if (field(value, 'type') === 'edge' && has('id', 'label', 'inV', 'outV')) return edgeOf(value);

  const [labels, objects] = [field(value, 'labels'), field(value, 'objects')];
  if (value.size === 2 && Array.isArray(labels) && Array.isArray(objects))
    return new Path(
      objects.map(recogniseElements),
      objects.map((_, i) => unfolded(labels[i] ?? []).map(textOf)),
    );

  return ValueMap.of(Array.from(value, ([key, member]) => [key, recogniseElements(member)]));
}
