import { describe, expect, test } from 'vitest';
import { T } from '../../src/bytecode/tokens.ts';
import { decodeGraphson } from '../../src/formats/graphson/decode.ts';
import { encodeGraphson } from '../../src/formats/graphson/encode.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { BigDecimal } from '../../src/values/big-decimal.ts';
import { ValueMap } from '../../src/values/map.ts';
import { double } from '../../src/values/numbers.ts';
import { Path } from '../../src/values/path.ts';
import { Explanation, TraversalMetrics } from '../../src/values/reports.ts';
import { BulkSet } from '../../src/values/set.ts';
import { Tree } from '../../src/values/tree.ts';
import { lines, notesOn, read, refusal, sample, show, written } from './support.ts';

const modern = sample('modern');
const V3 = { version: 3, typed: true };

describe('graph files', () => {
  test('untyped numbers keep their digits and their kind', () => {
    const value = '[1,1.0,-7,9007199254740993,99999999999999999999]';
    expect(lines(read({ g: `{"id":1,"properties":{"n":[{"value":${value}}]}}` }))).toEqual([
      '1 vertex n=[1,Double(1.0),-7,Long(9007199254740993),BigInteger(99999999999999999999)]',
    ]);
  });

  test.each([1, 2, 3])('version %i without types', (version) => {
    expect(lines(read({ g: written(modern, 'graphson', { version, typed: false }) }))).toEqual(lines(modern));
  });

  test('a graph as a value, with its vertices and edges in two lists', () => {
    const list = (elements) => [...elements].map((element) => encodeGraphson(element, V3)).join(',\n');
    const text = `{"@type":"tinker:graph","@value":{"edges":[${list(modern.edges())}],"vertices":[${list(modern.vertices())}]}}`;
    expect(lines(read({ g: text }))).toEqual(lines(modern));
  });

  test("TinkerPop 2's layout", () => {
    const text = `{"mode":"EXTENDED","vertices":[{"_id":"a","_type":"vertex","w":{"type":"float","value":0.5}}],
      "edges":[{"_id":"e","_type":"edge","_outV":"a","_inV":"a","_label":"self"}]}`;
    expect(lines(read({ g: text }))).toEqual(["'a' vertex w=Float(0.5)", "'e' self 'a'->'a'"]);
  });

  test.each([
    '{"id":1,"outE":{"x":[{"id":5,"inV":2}]}}\n{"id":2}',
    '{"id":1}\n{"id":2,"inE":{"x":[{"id":5,"outV":1}]}}',
  ])('an edge listed on one side only: %s', (text) => {
    expect(lines(read({ g: text }))).toEqual(['1 vertex', '2 vertex', '5 x 1->2']);
  });

  test("JanusGraph's edge ids are kept", () => {
    const id = '{"@type":"janusgraph:RelationIdentifier","@value":{"relationId":"4r6-39s"}}';
    const graph = read({ g: `{"id":1,"outE":{"x":[{"id":${id},"inV":1}]}}` });

    expect(String([...graph.edges()])).toBe('e[4r6-39s][1-x->1]');
    expect(written(graph, 'graphson').toString()).toContain(id);
  });

  test("several values are kept, unless the graph's cardinality is to be obeyed", () => {
    const files = { g: '{"id":1,"properties":{"n":[{"value":1},{"value":2}]}}' };

    expect(lines(read(files))).toEqual(['1 vertex n=1 n=2']);
    expect(lines(read(files, { obeyCardinality: true }))).toEqual(['1 vertex n=2']);
    expect(notesOn(files, { obeyCardinality: true })).toEqual([expect.stringContaining('left out 1 value')]);
  });

  test('nulls are kept by a graph that stores them', () => {
    const files = { g: '{"id":1,"properties":{"n":[{"value":null}]}}' };

    expect(lines(read(files, { graph: new TinkerGraph({ allowNullPropertyValues: true }) }))).toEqual([
      '1 vertex n=null',
    ]);
    expect(notesOn(files)).toEqual(['g: left out 1 null, which this graph does not store']);
  });

  test.each([
    ['{"id":2,', 'the JSON ends too soon'],
    ['{"id":2 "label":"a"}', `expected ',' or '}', found '"label":"a"}'`],
    ['{"id":1}', 'Vertex with id already exists: 1'],
    ['{"id":2,"name":"x"}', "'name' is not a part of a GraphSON vertex"],
    ['{"id":{"@type":"g:Int32","@value":2.5}}', "expected a value of the type g:Int32, found '2.5'"],
    ['{"id":{"@type":"acme:Id","@value":2}}', "cannot read a value of the type 'acme:Id'"],
    [
      '{"id":2,"outE":{"x":[{"id":5,"inV":9}]}}\n{"id":3}',
      "an edge names the vertex '9', and there is no such vertex",
    ],
    ['{"id":2,"outE":{"x":[{"id":5,"inV":1},{"id":5,"inV":2}]}}', 'Edge with id already exists: 5'],
    [`{"id":${'['.repeat(10_000)}`, 'values are nested deeper than the limit of 256 levels'],
    [`{"id":${'9'.repeat(20_000)}}`, 'a number has more than the limit of 10000 digits'],
  ])('fault %#', (line, message) => {
    expect(refusal({ 'g.json': `{"id":1}\n${line}` })).toBe(`g.json, line 2: ${message}`);
  });
});

describe('results', () => {
  const edge = modern.edge(7);

  test('an edge in each layout', () => {
    const ends = '"inVLabel":"person","outVLabel":"person","inV":2,"outV":1';

    expect(encodeGraphson(edge, { version: 3, typed: false })).toBe(
      `{"id":7,"label":"knows","type":"edge",${ends},"properties":{"weight":0.5}}`,
    );
    expect(encodeGraphson(edge, { version: 2, typed: false })).toBe(
      `{"id":7,"label":"knows",${ends},"properties":{"weight":{"key":"weight","value":0.5}}}`,
    );
    expect(JSON.parse(encodeGraphson(edge, V3))['@value'].properties.weight['@type']).toBe('g:Property');
  });

  test('numbers are exact without types', () => {
    const numbers = [2n ** 63n - 1n, BigDecimal.parse('1.50'), double(2), Number.NaN];
    expect(encodeGraphson(numbers, { version: 3, typed: false })).toBe(
      '[9223372036854775807,1.50,2.0,"NaN"]',
    );
  });

  test('each kind of value is decoded as it was', () => {
    const tree = new Tree();
    tree.branch(modern.vertex(1)).branch('x');
    const bulkSet = new BulkSet();
    bulkSet.add('a', 3);
    const step = { name: 'IsStep', count: 2, traversers: 1, milliseconds: 1.5, nested: [] };

    const values = [
      edge,
      modern.vertex(1).properties()[0],
      edge.properties()[0],
      new Path([modern.vertex(1), 2n], [['a'], []]),
      ValueMap.of([[T.id, 1]]),
      tree,
      bulkSet,
      new TraversalMetrics([{ ...step, nested: [step] }]),
      new Explanation('[A([1, 2]), B]', [{ strategy: 'S', category: 'optimization', plan: '[C]' }]),
    ];
    expect(decodeGraphson(encodeGraphson(values, V3)).map(show)).toEqual(values.map(show));
  });

  test('a decoded vertex has its properties and theirs', () => {
    const vertex = decodeGraphson(encodeGraphson(sample('crew').vertex(1), { version: 2, typed: true }));
    expect(String(vertex.properties(['location'])[0].properties(['startTime']))).toBe('p[startTime->1997]');
  });
});
