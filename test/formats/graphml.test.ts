import { describe, expect, test } from 'vitest';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { lines, notesOn, read, refusal } from './support.ts';

const KEYS =
  '<key id="n" for="node" attr.name="name" attr.type="string"/><key id="a" for="node" attr.name="age" attr.type="int"/>';

const document = (body, keys = KEYS, prologue = '') => ({
  'g.xml': `${prologue}<graphml>${keys}<graph edgedefault="directed">\n${body}\n</graph></graphml>`,
});
const linesOf = (...args) => lines(read(document(...args)));

describe('what other tools write', () => {
  test('ids are strings until the graph converts them', () => {
    const graph = new TinkerGraph({ vertexIds: 'LONG', edgeIds: 'INTEGER' });
    const files = document('<node id="1"/><edge id="7" source="1" target="1"/>');

    expect(lines(read(files))).toEqual(["'1' vertex", "'7' edge '1'->'1'"]);
    expect(lines(read(files, { graph }))).toEqual(['Long(1) vertex', '7 edge Long(1)->Long(1)']);
  });

  test('edges may come before their nodes, have no ids, and name nodes that never come', () => {
    const body = '<edge source="a" target="b"/><node id="a"><data key="labelV">city</data></node>';
    expect(linesOf(body)).toEqual(["'a' city", "'b' vertex", "Long(0) edge 'a'->'b'"]);
    expect(notesOn(document(body))).toEqual(['g.xml: made 1 vertex that only edges name']);
  });

  test('defaults fill in what an element leaves out', () => {
    const keys = '<key id="c" for="all" attr.name="size" attr.type="double"><default>1</default></key>';
    expect(linesOf('<node id="a"/><node id="b"><data key="c">2.5</data></node><node id="c"/>', keys)).toEqual(
      ["'a' vertex size=Double(1.0)", "'b' vertex size=Double(2.5)", "'c' vertex size=Double(1.0)"],
    );
  });

  test("NetworkX's keys, booleans and infinities", () => {
    const keys = `<key id="d0" for="node" attr.name="labelV" attr.type="string"/>
      <key id="d1" for="node" attr.name="ok" attr.type="boolean"/><key id="d2" for="node" attr.name="far" attr.type="double"/>`;
    const body =
      '<node id="a"><data key="d0">port</data><data key="d1">True</data><data key="d2">-inf</data></node>';
    expect(linesOf(body, keys)).toEqual(["'a' port ok=true far=Double(-Infinity)"]);
  });

  test("yEd's groups, ports and drawings", () => {
    const drawing = (caption) =>
      `<data key="d"><y:Shape><y:NodeLabel>${caption}<y:Model/></y:NodeLabel></y:Shape></data>`;
    const body = `<node id="g">${drawing('Team')}<port name="p"/>
      <graph><node id="g::n">${drawing('x')}<data key="n">Ada</data></node></graph></node>`;
    expect(linesOf(body, `${KEYS}<key id="d" for="node" yfiles.type="nodegraphics"/>`)).toEqual([
      "'g::n' vertex name='Ada'",
      "'g' vertex label='Team'",
    ]);
  });

  test('an undirected graph and hyperedges are remarked on', () => {
    const notes = notesOn({
      'g.xml': '<graphml><graph edgedefault="undirected"><hyperedge/></graph></graphml>',
    });
    expect(notes).toEqual([expect.stringContaining('undirected'), expect.stringContaining('hyperedges')]);
  });

  test('elements that nearly fit an earlier one are read as they are written', () => {
    const names = ['plain', 'a &amp; b', '<![CDATA[<c>]]>', 'd<!-- e -->f', 'g\r\nh', '', '"é"', 'plain'];
    const body = names.map((name, i) => `<node id="${i}"><data key="n">${name}</data></node>`).join('\n');
    const values = [...read(document(body)).vertices()].map((vertex) => vertex.properties()[0].value);
    expect(values).toEqual(['plain', 'a & b', '<c>', 'df', 'g\nh', '', '"é"', 'plain']);
  });
});

describe('a broken file', () => {
  const good = [1, 2, 3].map((id) => `<node id="${id}">\n<data key="a">${id}</data></node>\n`).join('');

  test.each([
    [
      '<node id="4">\n<data key="a">old</data></node>',
      "line 9: the key 'age' has the type int, and 'old' is not one",
    ],
    [
      '<node id="4">\n<data key="a">2.5</data></node>',
      "line 9: the key 'age' has the type int, and '2.5' is not one",
    ],
    ['<node id="4">\n<data key="a">3000000000</data></node>', 'line 9: the key'],
    ['<node id="2">\n<data key="a">2</data></node>', 'line 8: Vertex with id already exists: 2'],
    ['<node id="4"></edge>', "line 8: expected '</node>', found '</edge>'"],
    ['<node id=4/>', "line 8: expected a value in quotes, found '4'"],
    ['<edge source="1"/>', 'line 8: an <edge> has no target'],
    ['<node id="R&D"/>', "line 8: '&' must be written as &amp;"],
    ['<x>'.repeat(300), 'line 8: elements are nested deeper than the limit of 256 levels'],
  ])('%s', (fault, message) => {
    expect(refusal(document(good + fault))).toContain(`g.xml, ${message}`);
  });

  test('loads without its bad values when not strict', () => {
    const files = document('<node id="a"><data key="a">old</data></node>');
    expect(lines(read(files, { strict: false }))).toEqual(["'a' vertex"]);
  });

  test('other XML is not taken for an empty graph', () => {
    expect(refusal({ 'g.xml': '<gexf/>' })).toBe(
      "g.xml, line 1: this is not GraphML: its root element is 'gexf'",
    );
  });
});

describe('entities', () => {
  const using = (declarations) => document('<node id="&e;"/>', '', `<!DOCTYPE graphml [${declarations}]>`);

  test('a declared one is expanded', () => {
    expect(lines(read(using('<!ENTITY d "x>"><!ENTITY e "&d;&#233;">')))).toEqual(["'x>é' vertex"]);
  });

  test('an external one is not fetched', () => {
    expect(refusal(using('<!ENTITY e SYSTEM "other.txt">'))).toContain("the entity 'e' is external");
  });

  test('one that multiplies is refused', () => {
    const levels = [...'abcde'].map(
      (name, i) => `<!ENTITY ${name} "${(i ? `&${'abcde'[i - 1]};` : 'ha').repeat(10)}">`,
    );
    expect(refusal(using(levels.join('')))).toContain('expands past the limit of 1024 characters');
  });
});
