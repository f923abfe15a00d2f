import type { Declarations } from './declaration.ts';

/** Steps that change the graph. */
export const WRITE_STEPS: Declarations = {
  addV: {
    help: 'Adds a vertex.',
    forms: ['[label: string|traversal]'],
    flow: 'any -> vertex',
    example: "g.addV('person').property('name', 'ada')",
  },
  addE: {
    help: 'Adds an edge, whose ends are given by from() and to().',
    forms: ['label: string|traversal'],
    flow: 'any -> edge',
    example: "g.V(2).addE('knows').to(__.V(6))",
  },
  property: {
    help: 'Sets properties of an element.',
    forms: [
      '[cardinality: Cardinality?], key: string|T|traversal, value: any, metaProperties: any...',
      '[cardinality: Cardinality], properties: map?',
    ],
    flow: 'vertex edge property -> same',
    example: "g.V(1).property('city', 'Santa Fe').valueMap()",
  },
  mergeV: {
    help: 'Finds the vertices that match a map, or adds one.',
    forms: ['[search: map?|traversal]'],
    flow: 'any -> vertex',
    example: "g.mergeV([name: 'ada']).option(onCreate, [age: 36]).valueMap()",
  },
  mergeE: {
    help: 'Finds the edges that match a map, or adds one.',
    forms: ['[search: map?|traversal]'],
    flow: 'any -> edge',
    example: "g.mergeE([(T.label): 'knows', (from): 2, (to): 6])",
  },
  drop: {
    help: 'Removes elements and properties from the graph.',
    flow: 'vertex edge property -> same',
    example: "g.V(1).outE('knows').drop()",
  },
};
