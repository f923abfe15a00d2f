import { type Declarations, KEYS, LABELS } from './declaration.ts';

/** Steps that start a traversal, move through the graph and read it. */
export const GRAPH_STEPS: Declarations = {
  V: {
    help: 'Starts at all vertices, or at those with these ids.',
    forms: ['ids: any...'],
    flow: 'any -> vertex',
    example: "g.V(1, 2).values('name')",
  },
  E: {
    help: 'Starts at all edges, or at those with these ids.',
    forms: ['ids: any...'],
    flow: 'any -> edge',
    example: 'g.E(7).elementMap()',
  },
  inject: {
    help: 'Adds these values to the stream.',
    forms: ['values: any...'],
    flow: 'any -> any',
    gives: 'In | Given<Args[number]>',
    example: 'g.inject(1, 2, 3).sum()',
  },
  io: {
    help: 'Names a graph file, for read() or write().',
    forms: ['file: string'],
    flow: 'nothing -> file',
    example: "g.io('modern-copy.json').write()",
  },
  call: {
    help: 'Runs a service of the graph; with no name, lists them.',
    forms: ['[service: string?]', 'service: string, [parameters: map?], [moreParameters: traversal]'],
    flow: 'any -> any',
    example: "g.call('tinker.search').with('search', 'mar')",
  },

  out: {
    help: 'Moves to the vertices that outgoing edges lead to.',
    forms: [LABELS],
    flow: 'vertex -> vertex',
    example: "g.V(1).out('knows').values('name')",
  },
  in: {
    help: 'Moves to the vertices that incoming edges come from.',
    forms: [LABELS],
    flow: 'vertex -> vertex',
    example: "g.V(3).in('created').values('name')",
  },
  both: {
    help: 'Moves to the neighbours in either direction.',
    forms: [LABELS],
    flow: 'vertex -> vertex',
    example: "g.V(4).both().values('name')",
  },
  outE: {
    help: 'Moves to the outgoing edges.',
    forms: [LABELS],
    flow: 'vertex -> edge',
    example: "g.V(1).outE('knows')",
  },
  inE: {
    help: 'Moves to the incoming edges.',
    forms: [LABELS],
    flow: 'vertex -> edge',
    example: "g.V(3).inE('created').values('weight')",
  },
  bothE: {
    help: 'Moves to the edges in either direction.',
    forms: [LABELS],
    flow: 'vertex -> edge',
    example: 'g.V(4).bothE().label()',
  },
  toE: {
    help: 'Moves to the edges in the given direction.',
    forms: [`direction: Direction, ${LABELS}`],
    flow: 'vertex -> edge',
    example: "g.V(1).toE(OUT, 'created')",
  },
  outV: {
    help: 'Moves from an edge to the vertex it leaves.',
    flow: 'edge -> vertex',
    example: "g.E().hasLabel('knows').outV().values('name')",
  },
  inV: {
    help: 'Moves from an edge to the vertex it enters.',
    flow: 'edge -> vertex',
    example: "g.V(1).outE('knows').inV().values('name')",
  },
  bothV: {
    help: 'Moves from an edge to both of its ends.',
    flow: 'edge -> vertex',
    example: "g.E(7).bothV().values('name')",
  },
  otherV: {
    help: 'Moves from an edge to the end that was not just visited.',
    flow: 'edge -> vertex',
    example: "g.V(4).bothE().otherV().values('name')",
  },
  toV: {
    help: 'Moves from an edge to its end in the given direction.',
    forms: ['direction: Direction'],
    flow: 'edge -> vertex',
    example: 'g.E(7).toV(IN)',
  },

  id: {
    help: "Gives an element's id.",
    flow: 'vertex edge property -> value',
    gives: 'Id',
    example: "g.V().hasLabel('software').id()",
  },
  label: {
    help: "Gives an element's label.",
    flow: 'vertex edge property -> string',
    example: 'g.V(1).outE().label()',
  },
  key: {
    help: "Gives a property's key.",
    flow: 'property -> string',
    example: 'g.V(1).properties().key()',
  },
  value: {
    help: "Gives a property's value.",
    flow: 'property -> value',
    example: "g.V(1).properties('name').value()",
  },
  element: {
    help: 'Moves from a property to the element that has it.',
    flow: 'property -> any',
    gives: 'Vertex | Edge | VertexProperty',
    example: "g.V().properties('lang').element()",
  },
  properties: {
    help: "Moves to an element's properties.",
    forms: [KEYS],
    flow: 'vertex edge property -> property',
    gives: 'PropertyOf<In>',
    example: 'g.V(1).properties()',
  },
  values: {
    help: "Gives the values of an element's properties.",
    forms: [KEYS],
    flow: 'vertex edge property -> value',
    example: "g.V(1).values('name', 'age')",
  },
  propertyMap: {
    help: "Gives a map of an element's properties.",
    forms: [KEYS],
    flow: 'vertex edge property -> map',
    gives: 'ElementMap<In extends Vertex ? VertexProperty[] : Property>',
    example: 'g.V(1).propertyMap()',
  },
  valueMap: {
    help: "Gives a map of an element's property values.",
    forms: [`[withTokens: boolean], ${KEYS}`],
    flow: 'vertex edge property -> map',
    shape: "Shape<'valueMap', In, Args>",
    example: "g.V().hasLabel('software').valueMap()",
  },
  elementMap: {
    help: "Gives a map of an element's id, label and property values.",
    forms: [KEYS],
    flow: 'vertex edge property -> map',
    gives: 'ElementMap',
    example: "g.V(1).elementMap('name')",
  },
};
