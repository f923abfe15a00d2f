import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import {
  formatOfName,
  LossRefused,
  readGraphFile,
  readGraphFiles,
  writeGraphFile,
} from '../../src/formats/graph-files.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { Cancelled } from '../../src/values/errors.ts';
import { ValueSet } from '../../src/values/set.ts';
import { Uuid } from '../../src/values/uuid.ts';
import { lines, read, refusal, sample, scratchFolder, written } from './support.ts';

const modern = sample('modern');

function opened(path, options) {
  const graph = new TinkerGraph();
  readGraphFile(path, graph, options);
  return graph;
}

describe('opening', () => {
  test('extensions tell graph files from scripts', () => {
    const names = ['a.GraphML', 'a.json.gz', 'a.kryo', 'a.tsv', 'a.groovy', 'a.gz'];
    expect(names.map(formatOfName)).toEqual(['graphml', 'graphson', 'gryo', 'csv', undefined, undefined]);
  });

  test.each(['graphml', 'graphson', 'gryo'])('%s is known by its content, whatever its name', (format) => {
    expect(String(read({ 'wrong.csv': written(modern, format) }))).toBe('tinkergraph[vertices:6 edges:6]');
  });

  test.each([1, 1 << 16])('gzip files joined end to end are one, in chunks of %i', (chunkSize) => {
    const packed = Buffer.concat(['{"id":1}\n'.padEnd(100), '{"id":2}'].map((text) => gzipSync(text)));
    expect(lines(read({ g: packed }, { chunkSize }))).toEqual(['1 vertex', '2 vertex']);
  });

  test('XML may declare its encoding', () => {
    const text =
      '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="\xa3\xf3d\xbc"/></graph></graphml>';
    expect(lines(read({ g: Buffer.from(text, 'latin1') }))).toEqual(["'Łódź' vertex"]);
  });

  test('what is no graph file is named', () => {
    expect(refusal({ 'a.csv': 'PK\x03\x04....' })).toContain('a.csv: this is a zip archive or a spreadsheet');
    expect(refusal({ 'a.xml': '' })).toBe('a.xml: the file is empty');
    expect(refusal({ notes: 'hello' })).toBe('notes: this is not a graph file');
    expect(() => opened('missing.json')).toThrow('cannot read missing.json: there is no such file or folder');
  });

  test('a fault in the last file takes back the first', () => {
    const path = scratchFolder();
    const graph = new TinkerGraph();
    writeGraphFile(path('a.json'), modern);
    writeFileSync(path('b.json'), '{');

    expect(() => readGraphFiles([path('a.json'), path('b.json')], graph)).toThrow('b.json, line 1');
    expect(lines(graph)).toEqual([]);
  });

  test('a folder is its graph files, and progress runs to their size', () => {
    const path = scratchFolder();
    const size = writeGraphFile(path('g.csv'), modern).reduce((sum, file) => sum + statSync(file).size, 0);
    const reports = [];

    expect(String(opened(path(), { onProgress: (...report) => reports.push(report) }))).toBe(String(modern));
    expect(reports.at(-1)).toEqual([size, size]);
  });
});

describe('saving', () => {
  test('a name that ends in .gz is packed', () => {
    const path = scratchFolder()('g.kryo.gz');
    writeGraphFile(path, modern);
    expect(gunzipSync(readFileSync(path))).toEqual(written(modern, 'gryo'));
  });

  test("CSV is Neptune's two files", () => {
    const path = scratchFolder();
    writeGraphFile(path('g.csv'), modern);

    expect(readFileSync(path('g-nodes.csv'), 'utf8')).toMatch(
      /^~id,~label,name:String,age:Int,lang:String\n1,person,marko,29,\n/,
    );
    expect(readFileSync(path('g-edges.csv'), 'utf8')).toMatch(
      /^~id,~from,~to,~label,weight:Double\n7,1,2,knows,0.5\n/,
    );
  });

  test('cells that a spreadsheet would run are counted, and signed numbers are not', () => {
    const graph = new TinkerGraph();
    for (const id of ['=1+1', ' @x', '＝A1', '\n=1', '-1', 'a=b']) graph.addVertex('vertex', id);

    const notes = [];
    writeGraphFile(scratchFolder()('g.csv'), graph, { onNote: (note) => notes.push(note) });
    expect(notes[0]).toMatch('would take 4 cells for formulas');
  });

  test.runIf(existsSync('/dev/full'))('when the disk fills under one of two files, neither changes', () => {
    const path = scratchFolder();
    writeFileSync(path('g-nodes.csv'), 'old');
    symlinkSync('/dev/full', path('g-edges.csv'));

    expect(() => writeGraphFile(path('g.csv'), modern)).toThrow(/g-edges.csv: the disk is full/);
    expect(readdirSync(path()).sort()).toEqual(['g-edges.csv', 'g-nodes.csv']);
    expect(readFileSync(path('g-nodes.csv'), 'utf8')).toBe('old');
  });

  test('a save that stops half way leaves the old file, and nothing beside it', () => {
    const path = scratchFolder();
    writeFileSync(path('g.xml'), 'old');
    const onProgress = () => {
      expect(readFileSync(path('g.xml'), 'utf8')).toBe('old');
      throw new Cancelled();
    };

    expect(() => writeGraphFile(path('g.xml'), sample('grateful-dead'), { onProgress })).toThrow(Cancelled);
    expect(readdirSync(path())).toEqual(['g.xml']);
    expect(readFileSync(path('g.xml'), 'utf8')).toBe('old');
  });

  test('a link stays a link, and the file keeps its permissions', () => {
    const path = scratchFolder();
    writeFileSync(path('real.json'), '');
    chmodSync(path('real.json'), 0o600);
    symlinkSync('real.json', path('link.json'));
    writeGraphFile(path('link.json'), modern);

    expect(lstatSync(path('link.json')).isSymbolicLink()).toBe(true);
    expect(statSync(path('real.json')).mode & 0o777).toBe(0o600);
    expect(lines(opened(path('real.json')))).toEqual(lines(modern));
  });

  test('a missing folder and an unknown extension are named', () => {
    const path = scratchFolder();
    expect(() => writeGraphFile(path('no/g.json'), modern)).toThrow(
      /cannot write .*g.json: there is no such file or folder/,
    );
    expect(() => writeGraphFile(path('g.txt'), modern)).toThrow('does not say which format');
  });
});

describe('what a format cannot hold', () => {
  test('is refused before anything is written, or told when that is allowed', () => {
    const path = scratchFolder();
    const message =
      "GraphML cannot hold the multiple values of 'location' or the meta-properties of 'location'";
    const notes = [];

    expect(() => writeGraphFile(path('g.xml'), sample('crew'))).toThrow(message);
    expect(readdirSync(path())).toEqual([]);

    writeGraphFile(path('g.xml'), sample('crew'), { allowLoss: true, onNote: (note) => notes.push(note) });
    expect(notes[0]).toContain(message);
    expect(opened(path('g.xml')).vertex('1').properties(['location'])).toHaveLength(4);
  });

  test.each([
    ['g.xml', {}, Uuid.random(), "the UUID values of 'k'"],
    ['g.xml', {}, 'bell\x07', "the control characters of 'k'"],
    ['g.csv', {}, [1], "the ArrayList values of 'k'"],
    ['g.json', { version: 2 }, [new ValueSet([1])], "the sets of 'k'"],
    ['g.kryo', {}, [modern.vertex(1)], "the Vertex values of 'k'"],
  ])('%s %j', (name, options, value, loss) => {
    const graph = new TinkerGraph();
    graph.addVertex().setProperty('k', value);
    const save = () => writeGraphFile(scratchFolder()(name), graph, options);

    expect(save).toThrow(LossRefused);
    expect(save).toThrow(loss);
  });

  test('ids that differ only in type are never merged', () => {
    const graph = new TinkerGraph();
    graph.addVertex('a', 1);
    graph.addVertex('a', '1');
    expect(() => written(graph, 'graphml', { allowLoss: true })).toThrow(
      "two vertex ids of different types are both '1'",
    );
  });
});
