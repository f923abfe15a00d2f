import { describe, expect, test } from 'vitest';
import { widthOf } from '../../src/render/cells.ts';
import { sessionOn } from '../shell/session.ts';
import { consoleOn } from '../support/console.ts';

const printed = (format, statement) => consoleOn('modern')(`:format ${format}\n${statement}`);

test.each([
  ['[a: [1, 2], b: [c: null]]', ['==>a=[1, 2]', '==>b={c=null}']],
  ['[[a: [1, 2], b: [c: null]]]', ['==>[a:[1,2],b:[c:null]]']],
  ['g.V(1).outE().inV().path().limit(1)', ['==>[v[1],e[9][1-created->3],v[3]]']],
  ['null', ['==>null']],
  ['[]', []],
])('the console format prints %s', (statement, expected) => {
  expect(consoleOn('modern')(statement)).toEqual(expected);
});

describe('JSON', () => {
  test('keeps every digit, and stays valid', () => {
    expect(printed('ndjson', '[[9007199254740993L, 1.0d, 0.10, Double.NaN, "a\\"\\n"]]')).toEqual([
      '[9007199254740993,1.0,0.10,"NaN","a\\"\\n"]',
    ]);
  });

  test('is an array for each statement, even an empty or a failed one', () => {
    expect(JSON.parse(printed('json', 'g.E(7)').join(''))).toEqual([
      { id: 7, label: 'knows', outV: 1, inV: 2, properties: { weight: 0.5 } },
    ]);
    expect(printed('json', 'g.V(99)\nx = 1;[]')).toEqual(['[]']);
    expect(printed('json', "g.inject(1, 'a').asNumber()").slice(0, 3)).toEqual(['[', '  1', ']']);
  });

  test('loses no entry whose key reads like another', () => {
    expect(printed('ndjson', '[(T.id): 1, id: 2]')).toEqual(['{"id":1,"id_2":2}']);
  });

  test('as GraphSON names the types', () => {
    expect(printed('graphson', 'g.V().count()')).toEqual(['{"@type":"g:Int64","@value":6}']);
  });
});

describe('CSV', () => {
  test('has a column for every key of any row', () => {
    expect(printed('csv', 'g.V(1, 3)')).toEqual([
      'id,label,name,age,lang',
      '1,person,marko,29,',
      '3,software,lop,,java',
    ]);
  });

  test('quotes text, and lets no cell be a formula', () => {
    expect(printed('csv', `[['=k': '=1+1', b: ' @x', c: -5, d: '-5', e: 'a,"b"', f: 'x;=1']]`)).toEqual([
      "'=k,b,c,d,e,f",
      `'=1+1,' @x,-5,'-5,"a,""b""","x;=1"`,
    ]);
  });
});

describe('a table', () => {
  test('lines up wide characters and numbers, and shows paths by their labels', () => {
    expect(printed('table', "g.inject('日本', 'a\\nb').as('word').length().path()")).toEqual([
      '┌──────┬───┐',
      '│ word │ 1 │',
      '├──────┼───┤',
      '│ 日本 │ 2 │',
      '│ a\\nb │ 3 │',
      '└──────┴───┘',
    ]);
  });

  test('draws a tree as a tree', () => {
    expect(printed('table', "g.V(1).repeat(out()).emit().tree().by('name')").toSorted()).toEqual(
      expect.arrayContaining(['marko', expect.stringMatching(/^(│| ) {3}[├└]── ripple$/)]),
    );
  });

  test('fits the terminal, and says what it left out', () => {
    const { run, paged } = sessionOn('modern', { columns: 30 });
    const lines = run(':format table\ng.V()');
    expect(Math.max(...lines.map(widthOf))).toBeLessThanOrEqual(30);
    expect(lines.join(' ')).toContain('2 more columns (age, lang)');

    run(':page');
    expect(paged[0]).toContain('│ age │ lang │');
  });
});

test.each(['gremlin', 'table', 'json', 'csv', 'graphson'])(
  'in %s, data cannot drive a terminal',
  (format) => {
    const { run } = sessionOn('modern');
    run(String.raw`odd = '\u001b]0;x\u0007\u009b2J\r\u202e'; g.addV(odd).property(odd, odd).iterate()`);
    const lines = run(
      `:format ${format}\ng.V().elementMap()\nprintln odd\n:schema\n:show variables\ng.inject(odd).out()\ng.V().has(odd).profile()`,
    );

    expect(lines.join('')).toContain('\\u001b]0;x');
    expect(lines.join('')).not.toMatch(/[\p{Cc}\u202e]/u);
  },
);

describe.each([60, 80, 200])('at %i columns', (columns) => {
  const query =
    "g.V().hasLabel('person').where(outE('created').inV().has('lang','java')).outE().inV().count()";
  const lines = (ending) => sessionOn('modern', { columns }).run(`${query}.${ending}`);

  test.each(['explain()', 'profile()'])('%s is a table that fits', (ending) => {
    const widths = new Set(lines(ending).map(widthOf));
    expect(widths.size).toBe(1);
    expect([...widths][0]).toBeLessThanOrEqual(columns);
  });

  test('the strategies that changed the plan are marked, and child steps are nested', () => {
    expect(lines('explain()').join('\n')).toMatch(/│ \* IncidentToAdjacent/);
    expect(lines('explain()').join('\n')).toMatch(/│ +ConnectiveStrategy .* no change/);
    expect(lines('profile()').join('\n')).toMatch(/│ [├└] \w+/);
  });
});

test('in a pipe, reports keep the classic layout', () => {
  expect(consoleOn('modern')('g.V().explain()')[0]).toBe('==>Traversal Explanation');
  expect(consoleOn('modern')('g.V().profile()')[0]).toBe('==>Traversal Metrics');
});
