import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../formats/support.ts';
import { consoleOn } from '../../support/console.ts';

const MODERN = ['==>tinkergraph[vertices:6 edges:6]'];

/** A console on the modern graph, in which `dir` names a scratch folder. */
function setUp() {
  const path = scratchFolder();
  const run = consoleOn('modern');
  run(`dir = '${path()}'`);
  return { run, path };
}

describe('graph.io()', () => {
  test.each(['graphml()', 'IoCore.graphson()', 'gryo()', 'GraphSONIo.build(GraphSONVersion.V1_0)'])(
    '%s',
    (format) => {
      const { run } = setUp();
      run(`graph.io(${format}).writeGraph(dir + '/g')`);
      expect(run(`copy = TinkerGraph.open(); copy.io(${format}).readGraph(dir + '/g'); copy`)).toEqual(
        MODERN,
      );
    },
  );

  test("as in TinkerPop, it obeys the graph's default cardinality", () => {
    const { run } = setUp();
    run(`TinkerFactory.createTheCrew().io(gryo()).writeGraph(dir + '/g')`);
    run(`copy = TinkerGraph.open(); copy.io(gryo()).readGraph(dir + '/g')`);
    expect(run(`copy.traversal().V(1).values('location')`)).toEqual(['==>santa fe']);
  });
});

describe('readers, writers and streams', () => {
  test('a wrapped GraphSON 2 file is one JSON document', () => {
    const { run, path } = setUp();
    run(`mapper = GraphSONMapper.build().version(GraphSONVersion.V2_0).typeInfo(TypeInfo.NO_TYPES)
      .addRegistry(TinkerIoRegistryV2.instance()).create()`);
    run(`out = new FileOutputStream(dir + '/g.json')`);
    run(
      'GraphSONWriter.build().mapper(mapper).wrapAdjacencyList(true).create().writeGraph(out, graph); out.close()',
    );

    expect(JSON.parse(readFileSync(path('g.json'), 'utf8')).vertices.map(({ id }) => id)).toEqual([
      1, 2, 3, 4, 5, 6,
    ]);
  });

  test('a graph goes through bytes, and through gzip', () => {
    const { run } = setUp();
    run(
      'out = new ByteArrayOutputStream(); GryoWriter.build().create().writeGraph(new GZIPOutputStream(out), graph)',
    );
    run('stream = new GZIPInputStream(new ByteArrayInputStream(out.toByteArray()))');
    expect(
      run('copy = TinkerGraph.open(); copy.io(gryo()).reader().create().readGraph(stream, copy); copy'),
    ).toEqual(MODERN);
  });

  test('a vertex is written with the edges that are asked for', () => {
    const { run } = setUp();
    run(
      'writer = GraphSONWriter.build().mapper(GraphSONMapper.build().version(GraphSONVersion.V1_0).create()).create()',
    );
    const keysWith = (direction) => {
      const [line] = run(
        `out = new ByteArrayOutputStream(); writer.writeVertex(out, g.V(4).next()${direction}); out.toString()`,
      );
      return Object.keys(JSON.parse(line.slice(3)));
    };

    expect(keysWith('')).toEqual(['id', 'label', 'properties']);
    expect(keysWith(', BOTH')).toEqual(['id', 'label', 'inE', 'outE', 'properties']);
  });

  test('a save that is refused leaves the file under the stream whole', () => {
    const { run, path } = setUp();
    writeFileSync(path('g.xml'), 'old');
    const printed = run(`new File(dir, 'g.xml').withOutputStream {
      GraphMLWriter.build().create().writeGraph(it, TinkerFactory.createTheCrew()) }`);

    expect(printed[0]).toContain('GraphML cannot hold');
    expect(readFileSync(path('g.xml'), 'utf8')).toBe('old');
  });

  test('a mapper writes and reads values', () => {
    const run = consoleOn('modern');
    run('mapper = GraphSONMapper.build().create().createMapper()');

    expect(run('mapper.writeValueAsString(g.V().count().next())')).toEqual([
      '==>{"@type":"g:Int64","@value":6}',
    ]);
    expect(run('mapper.readValue(mapper.writeValueAsString(g.E(7).next()), Object)')).toEqual([
      '==>e[7][1-knows->2]',
    ]);
    expect(run('mapper.writerWithDefaultPrettyPrinter().writeValueAsString([true])')).toEqual([
      '==>{',
      '  "@type" : "g:List",',
      '  "@value" : [ true ]',
      '}',
    ]);
  });
});

describe('a graph with a location', () => {
  const properties = (path, format) => `# Saved on close
    gremlin.graph = org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph
    gremlin.tinkergraph.graphLocation: ${path}
    ${format && `gremlin.tinkergraph.graphFormat=${format}`}`;

  test.each(['graphson', 'gryo'])('is saved as %s on close(), and is whole when opened again', (format) => {
    const { run, path } = setUp();
    writeFileSync(path('graph.properties'), properties(path('new/graph'), format));

    run(
      `kept = GraphFactory.open(dir + '/graph.properties'); kept.addVertex('name', 'a', 'name', 'b'); kept.close()`,
    );
    expect(run(`GraphFactory.open(dir + '/graph.properties').traversal().V().values()`)).toEqual([
      '==>a',
      '==>b',
    ]);
  });

  test('needs a format too', () => {
    const { run, path } = setUp();
    writeFileSync(path('graph.properties'), properties(path('graph'), ''));
    expect(run(`GraphFactory.open(dir + '/graph.properties')`)[0]).toContain('must both be given');
  });

  test("another vendor's graph is named", () => {
    expect(consoleOn()(`GraphFactory.open(['gremlin.graph': 'org.acme.Graph'])`)[0]).toContain(
      'org.acme.Graph cannot be opened',
    );
  });
});

describe('fs', () => {
  function withFiles() {
    const { run, path } = setUp();
    mkdirSync(path('sub'));
    for (const name of ['a1.txt', 'a22.txt', '.hidden.txt', 'sub/b.txt'])
      writeFileSync(path(name), 'one\r\ntwo\nthree');
    return { run, path };
  }

  test('ls and exists take patterns', () => {
    const { run } = withFiles();

    expect(run(`fs.ls(dir + '/a?.txt')`)).toEqual([expect.stringMatching(/^==>rw.{7} \S+ \S+ 14 a1\.txt$/)]);
    expect(run('fs.ls(dir)').at(-1)).toMatch(/ 0 \(D\) sub$/);
    expect(
      run(`['/*/b.*', '/a1', '/a1.txt', '/a[1].txt*'].collect { fs.exists(dir + it) }.toString()`),
    ).toEqual(['==>[true, false, true, false]']);
  });

  test('head gives lines, or vertices', () => {
    const { run } = withFiles();
    run(`graph.io(gryo()).writeGraph(dir + '/g.kryo')`);

    expect(run(`fs.head(dir + '/a1.txt', 2)`)).toEqual(['==>one', '==>two']);
    expect(run(`fs.head(dir + '/sub')`)).toEqual(['==>one', '==>two', '==>three']);
    expect(run(`fs.head(dir + '/g.kryo', GryoInputFormat, 2)`)).toEqual(['==>v[1]', '==>v[2]']);
  });

  test('cp and rm say whether anything matched', () => {
    const { run, path } = withFiles();

    expect(run(`fs.cp(dir + '/a*', dir + '/copies')`)).toEqual(['==>true']);
    expect(readdirSync(path('copies'))).toEqual(['a1.txt', 'a22.txt']);
    expect(run(`fs.rm(dir + '/*.txt') && fs.rm(dir + '/sub') && !fs.rm(dir + '/sub')`)).toEqual(['==>true']);
    expect(readdirSync(path())).toEqual(['.hidden.txt', 'copies']);
  });

  test('a folder is not copied into itself', () => {
    expect(withFiles().run(`fs.cp(dir, dir + '/sub')`)[0]).toContain('into itself');
  });
});
