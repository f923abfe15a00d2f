import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { STEPS } from '../../../src/bytecode/signatures.ts';
import { GREMLIN_CLASSES, GREMLIN_TABLES } from '../../../src/script/gremlin/index.ts';
import { Interpreter } from '../../../src/script/interpreter.ts';
import { GremshError } from '../../../src/values/errors.ts';
import { textOf } from '../../../src/values/text.ts';

const OPENING = `graph = TinkerTransactionGraph.open(); g = graph.traversal()
  v = graph.addVertex('name', 'ann'); e = v.addEdge('knows', v, 'since', 1)`;

const RANKED = `graph.compute().program(PageRankVertexProgram.build().create()).
  mapReduce(PageRankMapReduce.build().create()).submit()`;

/** Something for each table to match. */
const RECEIVERS =
  `g.V() ; __.out() ; g ; g.V().nextTraverser() ; v ; e ; v.property('name') ; e.property('since') ;
  v.property('x') ; gt(1) ; between(1, 2) ; T.id ; desc ; sum ; keys ; g.V().as('a').path().next() ;
  g.V().out().tree().next() ; g.V().toBulkSet() ; g.V().tryNext() ; Optional.empty() ; graph ; graph.variables() ;
  traversal(CredentialTraversalSource).with(graph) ;
  graph.features() ; graph.features().edge() ; new BaseConfiguration() ; graph.tx() ; graph.serviceRegistry ;
  graph.serviceRegistry.registerLambdaService('s') ; traversal() ; OptionsStrategy.build() ; EventStrategy.build() ;
  Computer.compute() ; graph.compute() ; graph.compute().features() ; ${RANKED} ; ${RANKED}.get() ;
  ${RANKED}.get().memory() ; ${RANKED}.get().memory().pageRank[0] ; PageRankVertexProgram.build() ;
  PeerPressureVertexProgram.build() ; ConnectedComponentVertexProgram.build() ; ShortestPathVertexProgram.build() ;
  TraversalVertexProgram.build() ; CloneVertexProgram.build() ; ClusterCountMapReduce.build() ;
  ClusterPopulationMapReduce.build() ; PageRankMapReduce.build() ;
  new SeedStrategy(1) ; g.V().aggregate('a').sideEffects ; g.V().bytecode ; g.V().bytecode.instructions[0] ;
  g.V().explain() ; g.V().profile().next() ; g.V().profile().next().metrics[0] ; Bindings.instance()`
    .split(';')
    .map((text) => text.trim());

const ARGUMENTS = [
  'null',
  '0',
  '-1',
  '2.5',
  '9999999999999',
  "''",
  "'a'",
  "'constructor'",
  'true',
  '[]',
  "['a', 1]",
  '[a: 1]',
  '{ it }',
  '{ a, b -> 1 }',
  'v',
  'e',
  'graph',
  'out()',
  'OUT',
  'list',
  'id',
  'all',
  'Vertex',
  'gt(1)',
];

const host = { print() {}, warn() {}, hint() {}, resolveFile: (name) => name };

function evaluate(text: string) {
  return new Interpreter(host).evaluate({ text: `${OPENING}\n${text}`, firstLine: 1 });
}

const ownNames = (names: Iterable<string>) =>
  [...names].filter((name) => !/^(supports|create(?!Index|$)|generate[AG])/.test(name));

describe('the graph API, given arguments of any kind', () => {
  const receivers = RECEIVERS.map((text) => ({ text, value: evaluate(text) }));

  it('has a receiver here for each of its tables', () => {
    const unmatched = GREMLIN_TABLES.filter((table) => !receivers.some(({ value }) => table.matches(value)));
    expect(unmatched.map(({ methods }) => [...methods.keys()])).toEqual([]);
  });

  it('gives a value or an error meant for the user', () => {
    const methods = receivers.flatMap(({ text, value }) =>
      GREMLIN_TABLES.filter((table) => table.matches(value))
        .flatMap((table) => ownNames(table.methods.keys()))
        .filter((name) => !(STEPS.has(name) && value.typeName === 'GraphTraversal'))
        .map((name) => `${text}.${name}`),
    );
    const statics = GREMLIN_CLASSES.filter(({ name }) => name !== '__').flatMap(
      ({ name, construct, methods = {} }) => [
        ...(construct ? [`new ${name}`] : []),
        ...ownNames(Object.keys(methods)).map((method) => `${name}.${method}`),
      ],
    );

    const args = fc.array(fc.constantFrom(...ARGUMENTS), { maxLength: 3 });
    const survives = fc.property(fc.constantFrom(...methods, ...statics), args, (callee, args) => {
      try {
        const result = evaluate(`${callee}(${args.join(', ')})`);
        expect(result).toBeDefined();
        textOf(result);
      } catch (error) {
        if (!(error instanceof GremshError)) throw error;
      }
    });
    fc.assert(survives, { seed: 4, numRuns: 800 });
  });
});
