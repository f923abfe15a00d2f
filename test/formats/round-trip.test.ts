import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../src/formats/graph-files.ts';
import { readSample, SAMPLES } from '../../src/formats/samples.ts';
import { restore, snapshotOf } from '../../src/formats/snapshot.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { FileError } from '../../src/values/errors.ts';
import { graphs, VALUES } from './random-graphs.ts';
import { lines, read, sample, scratchFolder, show, written } from './support.ts';

const RICH = { typedIds: true, multi: 'list', meta: true };
const chunkSizes = fc.constantFrom(3, 17, 100, 1 << 16);

describe('a random graph comes back whole, however its bytes arrive', () => {
  test.each([
    ['GraphML', 'graphml', {}, graphs(VALUES.graphml)],
    ['GraphSON 1', 'graphson', { version: 1 }, graphs(VALUES.graphson1, RICH)],
    ['GraphSON 2', 'graphson', { version: 2 }, graphs(VALUES.graphson2, RICH)],
    ['GraphSON 3', 'graphson', { version: 3 }, graphs(VALUES.all, RICH)],
    ['wrapped GraphSON', 'graphson', { wrapped: true }, graphs(VALUES.all, RICH)],
    ['Gryo', 'gryo', {}, graphs(VALUES.all, RICH)],
  ])('%s', (_, format, options, arbitrary) => {
    const inFull = format !== 'graphml';
    const property = fc.property(arbitrary, chunkSizes, fc.boolean(), (graph, chunkSize, isPacked) => {
      const bytes = written(graph, format, options);
      const copy = read({ file: isPacked ? gzipSync(bytes) : bytes }, { chunkSize });
      expect(lines(copy, { inFull })).toEqual(lines(graph, { inFull }));
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('CSV, whose columns decide the order of the properties', () => {
    const path = scratchFolder()('graph.csv');
    const facts = (graph) =>
      [...graph.vertices(), ...graph.edges()].map((element) => [
        String(element),
        element.label,
        element
          .properties()
          .map(({ key, value }) => `${key}=${show(value)}`)
          .sort(),
      ]);

    const property = fc.property(graphs(VALUES.csv, { multi: 'set' }), (graph) => {
      const copy = new TinkerGraph();
      writeGraphFile(path, graph);
      readGraphFile(path, copy);
      expect(facts(copy)).toEqual(facts(graph));
    });
    fc.assert(property, { seed: 2, numRuns: 40 });
  });
});

describe('a damaged file is read, or refused by name with the graph left as it was', () => {
  const crew = sample('crew');
  const FILES = {
    'a.xml': written(sample('modern'), 'graphml'),
    'v1.json': written(crew, 'graphson', { version: 1 }),
    'v3.json': written(crew, 'graphson', { wrapped: true }),
    'a.kryo': written(crew, 'gryo'),
    'rich.kryo': written(fc.sample(graphs(VALUES.all, RICH), { seed: 3, numRuns: 9 }).at(-1), 'gryo'),
    'a.json.gz': gzipSync(written(crew, 'graphson')),
    'a.csv': Buffer.from(
      '~id,~label,n:Int,at:Date,tags:String[]\n1,a,7,2020-01-01,"x;y"\n2,b,8,,"z ""q"""\n',
    ),
    'plain.csv': Buffer.from('from;to;weight\n1;2;0,5\n2;3;"1,25"\n'),
  };

  const damages = fc.record({
    kept: fc.option(fc.nat(), { freq: 2 }),
    changes: fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 3 }),
  });

  test.each(Object.entries(FILES))('%s', (name, whole) => {
    let refused = 0;
    const property = fc.property(damages, ({ kept, changes }) => {
      const bytes = Buffer.from(whole);
      for (const [position, byte] of changes) bytes[position % bytes.length] = byte;
      const graph = new TinkerGraph();
      graph.addVertex('before', 'x');

      try {
        read({ [name]: bytes.subarray(0, kept === null ? undefined : kept % bytes.length) }, { graph });
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        expect(error.message).toMatch(new RegExp(`^${name}(, (line|byte) \\d+)?: \\P{Cc}+$`, 'u'));
        expect(lines(graph)).toEqual(["'x' before"]);
        refused++;
      }
    });
    fc.assert(property, { seed: 4, numRuns: 150 });
    expect(refused).toBeGreaterThan(50);
  });

  test.each(['a.xml', 'v3.json', 'a.json.gz'])('%s is refused wherever it is cut', (name) => {
    for (let length = 1; length < FILES[name].length - 1; length += 29) {
      expect(() => read({ [name]: FILES[name].subarray(0, length) })).toThrow(FileError);
    }
  });
});

describe('the samples', () => {
  test.each(SAMPLES.filter(({ name }) => ['modern', 'grateful-dead'].includes(name)))(
    'a snapshot of $name is the same graph as its file',
    (entry) => {
      const graph = readSample(entry);
      const copy = new TinkerGraph(graph.settings);
      restore(JSON.parse(JSON.stringify(snapshotOf(graph))), copy);

      expect(lines(copy, { inFull: true })).toEqual(lines(graph, { inFull: true }));
      expect(copy.addVertex().id).toBe(graph.addVertex().id);
    },
  );

  test('those with Floats or meta-properties have no snapshot', () => {
    expect(snapshotOf(sample('classic'))).toBeUndefined();
    expect(snapshotOf(sample('crew'))).toBeUndefined();
  });

  test('edges are in the order of their ids', () => {
    expect([...sample('modern').edges()].map(({ id }) => id)).toEqual([7, 8, 9, 10, 11, 12]);
  });
});
