/** A graph in plain arrays, too simple to be wrong, for the store to be held against. */
import { equivalent } from '../../src/values/equivalence.ts';

const copyOf = (element) => ({
  ...element,
  properties: element.properties.map((property) => ({ ...property, meta: new Map(property.meta) })),
});

export class Model {
  constructor(
    public vertices = [],
    public edges = [],
  ) {}

  copy() {
    return new Model(this.vertices.map(copyOf), this.edges.map(copyOf));
  }

  removeVertex(vertex) {
    this.vertices = this.vertices.filter((other) => other !== vertex);
    this.edges = this.edges.filter((edge) => edge.out !== vertex.slot && edge.in !== vertex.slot);
  }

  removeEdge(edge) {
    this.edges = this.edges.filter((other) => other !== edge);
  }

  edgesOf(vertex, side, label?) {
    return this.edges.filter((edge) => edge[side] === vertex.slot && (!label || edge.label === label));
  }
}

/** A key keeps its place among the others for as long as it has a value. */
export function setProperty(element, key, value, cardinality, id?) {
  const { properties } = element;
  const same = properties.filter((property) => property.key === key);
  if (cardinality === 'set' && same.some((property) => equivalent(property.value, value))) return;

  const added = { key, value, id, meta: new Map() };
  if (same.length === 0) properties.push(added);
  else if (cardinality === 'single') properties.splice(properties.indexOf(same[0]), same.length, added);
  else properties.splice(properties.indexOf(same.at(-1)) + 1, 0, added);
}

export function removeProperties(element, matches) {
  element.properties = element.properties.filter((property) => !matches(property));
}
