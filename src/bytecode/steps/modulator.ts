import { type Declarations, LABELS } from './declaration.ts';

/** Steps that adjust the step beside them. */
export const MODULATOR_STEPS: Declarations = {
  as: {
    help: 'Labels the step before it, for select(), where() and match().',
    forms: ['label: string, more: string...'],
    flow: 'any -> same',
    labels: 'WithLabels<L, Args[number], In>',
    example: "g.V().as('author').out('created').select('author').dedup()",
  },
  by: {
    help: 'Tells the step before it which part of each value to use.',
    forms: ['[projection: string|T|Column|traversal|lambda], [order: Order|lambda]'],
    flow: 'after aggregate cyclicPath dedup format group groupCount math order path project propertyMap sack sample select simplePath tree valueMap where',
    shape: 'Modulated<B, Args[0]>',
    example: "g.V().hasLabel('person').group().by('name').by(out().count())",
  },
  from: {
    help: 'Gives the start of an addE(), or of a stretch of the path.',
    forms: ['start: string|traversal|vertex'],
    flow: 'after addE path simplePath cyclicPath',
    example: "g.V(6).addE('knows').from(__.V(2))",
  },
  to: {
    help: 'Gives the end of an addE(), or of a stretch of the path; with a direction, moves to neighbours.',
    forms: ['end: string|traversal|vertex', `direction: Direction, ${LABELS}`],
    flow: 'after addE path simplePath cyclicPath',
    gives: "Args extends [Token<'Direction'>, ...unknown[]] ? Vertex : In",
    example: "g.addE('knows').from(__.V(2)).to(__.V(6))",
  },
  option: {
    help: 'Adds a branch to choose() or branch(), or an action to mergeV() or mergeE().',
    forms: [
      'match: any, branch: traversal',
      'event: Merge, properties: map?, [cardinality: Cardinality]',
      'branch: traversal',
    ],
    flow: 'after branch choose mergeV mergeE',
    shape: 'Modulated<B, Args>',
    example: "g.V(1, 2).choose(values('age')).option(29, id()).option(none, label())",
  },
  times: {
    help: 'Ends a repeat() after this many rounds.',
    forms: ['rounds: integer'],
    flow: 'any -> same',
    example: 'g.V(1).repeat(both()).times(3).count()',
  },
  until: {
    help: 'Ends a repeat() for the traversers that pass the test.',
    forms: ['test: traversal|lambda|predicate'],
    flow: 'any -> same',
    example: "g.V(1).repeat(out()).until(hasLabel('software')).path().by('name')",
  },
  emit: {
    help: 'Also gives the traversers inside a repeat(), or those that pass the test.',
    forms: ['[test: traversal|lambda|predicate]'],
    flow: 'any -> same',
    example: "g.V(1).emit().repeat(out()).values('name')",
  },
  with: {
    help: 'Sets an option of the step before it.',
    forms: ['key: string, [value: any]'],
    flow: 'after valueMap index io call pageRank peerPressure connectedComponent shortestPath',
    example: 'g.V(1).valueMap().with(WithOptions.tokens)',
  },
  read: {
    help: 'Loads the file named by io() into the graph.',
    flow: 'after io',
    example:
      "g.io('modern-copy.json').write().iterate(); h = TinkerGraph.open().traversal(); h.io('modern-copy.json').read().iterate(); h.V().count()",
  },
  write: {
    help: 'Saves the graph to the file named by io().',
    flow: 'after io',
    example: "g.io('modern-copy.graphml').write()",
  },
};
