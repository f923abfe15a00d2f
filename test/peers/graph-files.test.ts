import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../src/formats/graph-files.ts';
import { findSample, openSample, SAMPLES } from '../../src/formats/samples.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { Binary } from '../../src/values/binary.ts';
import { JavaDate } from '../../src/values/dates.ts';
import { Element } from '../../src/values/elements.ts';
import { ValueMap } from '../../src/values/map.ts';
import { textOf, typeNameOf } from '../../src/values/text.ts';
import { emptyFolder, runJava, unpack } from './java.ts';

const FORMATS = {
  graphml: { format: 'graphml' },
  gryo: { format: 'gryo' },
  graphson1: { format: 'graphson', version: 1 },
  graphson2: { format: 'graphson', version: 2 },
  graphson3: { format: 'graphson', version: 3 },
  'graphson1-untyped': { format: 'graphson', version: 1, typed: false },
  'graphson2-untyped': { format: 'graphson', version: 2, typed: false },
  'graphson3-wrapped': { format: 'graphson', version: 3, wrapped: true },
};

/** Air-routes is large, and shows nothing about GraphSON's versions that the other samples do not. */
const formatsFor = (name) =>
  name === 'air-routes' ? ['graphml', 'gryo', 'graphson3'] : Object.keys(FORMATS);

const FILES = [
  ...SAMPLES.flatMap(({ name }) => formatsFor(name).map((format) => `${name}.${format}`)),
  ...['gryo', 'graphson2', 'graphson3'].map((format) => `every-type.${format}`),
  // TinkerPop cannot read back the java.time values and ByteBuffers that it writes in version 1.
  ...['gryo', 'graphson1'].map((format) => `older-types.${format}`),
].filter((file) => file !== 'crew.graphml'); // Both sides refuse to write its multi-properties.

/** As GraphFiles.java shows a value. */
function show(value) {
  if (Array.isArray(value)) return `[${value.map(show)}]`;
  if (value instanceof ValueMap) return `Map${show(value.keys())}${show(value.values())}`;
  if (value instanceof Binary) return `ByteBuffer:${value.bytes.toString('base64')}`;
  return `${typeNameOf(value)}:${value instanceof JavaDate ? value.epochMillis : textOf(value).replaceAll('\n', '\\n')}`;
}

function factsOf(graph, showsIds) {
  const list = (name, element) => [
    `${name} ${element.label}`,
    ...element.properties().flatMap((property) => {
      const fact = `${name} ${property.key} = ${show(property.value)}`;
      return [
        fact,
        ...(showsIds && property instanceof Element ? list(`${fact} ${show(property.id)}`, property) : []),
      ];
    }),
  ];

  return [
    ...[...graph.vertices()].flatMap((vertex) => list(`v ${show(vertex.id)}`, vertex)),
    ...[...graph.edges()].flatMap((edge) => [
      ...list(`e ${show(edge.id)}`, edge),
      `e ${show(edge.id)} ${show(edge.outVertex.id)} -> ${show(edge.inVertex.id)}`,
    ]),
  ];
}

function opened(path, options) {
  const graph = new TinkerGraph();
  readGraphFile(path, graph, options);
  return graph;
}

function expectSameFacts(actual, expected) {
  const without = (facts, others) => facts.filter((fact) => !others.has(fact)).slice(0, 10);

  expect({ extra: without(actual, new Set(expected)), missing: without(expected, new Set(actual)) }).toEqual({
    extra: [],
    missing: [],
  });
  expect(actual.length).toBe(expected.length);
  expect(expected.length).toBeGreaterThan(10);
}

describe('files exchanged with TinkerGraph', () => {
  const theirs = emptyFolder('theirs');
  const ours = emptyFolder('ours');
  const pathsIn = (folder) => FILES.map((file) => join(folder, file));
  const describedIn = (folder, file) => readFileSync(join(folder, `${file}.txt`), 'utf8').split('\n');

  beforeAll(() => {
    runJava('GraphFiles.java', 'write', ...pathsIn(theirs));

    for (const file of FILES) {
      const [name, format] = file.split('.');
      const graph = findSample(name) ? openSample(findSample(name)) : opened(join(theirs, `${name}.gryo`));
      writeGraphFile(join(ours, file), graph, FORMATS[format]);
    }
    runJava('GraphFiles.java', 'describe', ...pathsIn(theirs), ...pathsIn(ours));
  });

  test.each(FILES)('we read its %s as it does', (file) => {
    expectSameFacts(
      factsOf(opened(join(theirs, file)), !file.endsWith('graphml')),
      describedIn(theirs, file),
    );
  });

  test.each(FILES)('it reads our %s as it reads its own', (file) => {
    expectSameFacts(describedIn(ours, file), describedIn(theirs, file));
  });
});

describe("gremlin-test's graph files", () => {
  const SIZES = [
    [/^grateful-dead/, 808, 8049],
    [/^tinkerpop-(classic|modern)/, 6, 6],
    [/^tinkerpop-crew/, 6, 14],
    [/^tinkerpop-sink/, 3, 3],
    [/^graph-types/, 1, 0],
    [/no-edge-(ids|labels)/, 2, 1],
  ];
  const root = unpack('gremlin-test', 'org/apache/tinkerpop/gremlin/structure/io');
  const files = ['graphml', 'graphson', 'gryo'].flatMap((folder) =>
    readdirSync(join(root, folder))
      .filter((name) => /\.(xml|json|kryo)$/.test(name))
      .map((name) => [name, join(root, folder, name)]),
  );

  test('are there', () => {
    expect(files.length).toBeGreaterThan(50);
  });

  test.each(files)('%s loads', (name, path) => {
    const [, vertices, edges] = SIZES.find(([pattern]) => pattern.test(name));

    // That one has bad values on purpose, and TinkerPop too reads it only when told not to be strict.
    const graph = opened(path, { strict: name !== 'graph-types-bad.xml' });
    expect(String(graph)).toBe(`tinkergraph[vertices:${vertices} edges:${edges}]`);
  });
});
