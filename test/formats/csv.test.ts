import { describe, expect, test } from 'vitest';
import { lines, notesOn, read, refusal } from './support.ts';

const linesOf = (text, options) => lines(read({ 'a.csv': text }, options));

describe("Neptune's format", () => {
  test('types in any letter case, arrays and escapes', () => {
    const text =
      '~ID,~Label,n:INT,a\\:b,tags:string[],at:Date,ok:bool(single)\n1,a;b,7,007,x\\;y;z;z,2020-01-02,TRUE';
    expect(linesOf(text)).toEqual([
      "'1' a::b n=7 a:b='007' tags='x;y' tags='z' at=OffsetDateTime(2020-01-02T00:00Z) ok=true",
    ]);
  });

  test('files come in any order, and a vertex may have several rows', () => {
    const files = {
      'e.csv': '~id,~from,~to,~label,w:Double\ne,1,2,x,1',
      'v.csv': '~id,n:Int\n1,1\n2,\n1,2\n1,1',
    };
    expect(lines(read(files))).toEqual(["'1' vertex n=1 n=2", "'2' vertex", "'e' x '1'->'2' w=Double(1.0)"]);
  });

  test('"" is an empty string, unless everything is in quotes', () => {
    expect(linesOf('~id,s\n1,""')).toEqual(["'1' vertex s=''"]);
    expect(linesOf('"~id","s"\n"1",""')).toEqual(["'1' vertex"]);
  });
});

describe('plain lists', () => {
  test('an edge list makes its vertices', () => {
    expect(linesOf('Source,Target,Label\nann,bo,knows')).toEqual([
      "'ann' vertex",
      "'bo' vertex",
      "Long(0) knows 'ann'->'bo'",
    ]);
  });

  test('a type fits the whole column, and is told', () => {
    const files = { 'a.csv': 'id,code,n,big,x,ok\n1,12,1,1,1,true\n2,007,NA,3000000000,2.5,FALSE' };

    expect(lines(read(files))).toEqual([
      "1 vertex code='12' n=1 big=Long(1) x=Double(1.0) ok=true",
      "2 vertex code='007' big=Long(3000000000) x=Double(2.5) ok=false",
    ]);
    expect(notesOn(files)).toEqual([
      "a.csv: inferred types: vertex ids Integer, 'code' String (line 3 has '007'), 'n' Integer, 'big' Long, 'x' Double, 'ok' Boolean",
    ]);
  });

  test('NaN is a number among numbers, and a name among names', () => {
    expect(linesOf('id,x,name\n1,NaN,Nan\n2,1,')).toEqual([
      "1 vertex x=Double(NaN) name='Nan'",
      '2 vertex x=Double(1.0)',
    ]);
  });

  test('ids have one type in all of the files', () => {
    const graph = read({ 'e.csv': 'from,to\n1,2', 'v.csv': 'id\n1\n2\n007' });
    expect(lines(graph)).toEqual(["'1' vertex", "'2' vertex", "'007' vertex", "Long(0) edge '1'->'2'"]);
  });
});

describe('as people save it', () => {
  const CLEAN = 'id,label,name,score\n1,person,José,0.5\n2,person,"Zoë ""Z"" – €",1234.25\n';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const withSemicolons = CLEAN.replaceAll(',', ';');

  test.each([
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['UTF-16', utf16(`\ufeff${CLEAN}`)],
    ['UTF-16, big-endian and unmarked', utf16(CLEAN).swap16()],
    ['Windows-1252', Buffer.from(CLEAN.replace('–', '\x96').replace('€', '\x80'), 'latin1')],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['tabs', CLEAN.replaceAll(',', '\t')],
    ['semicolons and decimal commas', withSemicolons.replaceAll('.', ',')],
    ['grouped thousands', withSemicolons.replace('0.5', '0,5').replace('1234.25', '1.234,25')],
    ["Excel's sep= line", `sep=;\r\n${withSemicolons}`],
    ['blank rows', `\n${CLEAN.replaceAll('\n', '\n,,,\n\n')}`],
    ['a title', `"Staff" list, 2024\n\n${CLEAN}`],
    ['padding', CLEAN.replaceAll(',', ' , ').replace('id', ' ID').replace('label', 'Label')],
    ['empty columns at the end', CLEAN.replaceAll('\n', ',,\n')],
    ['a rule under the header', CLEAN.replace('\n', '\n--,-----,----,-----\n')],
    ['ids with a decimal point', CLEAN.replace(/^\d/gm, '$&.0')],
    ['the header again', CLEAN.replace('\n2', '\nid,label,name,score\n2')],
  ])('%s', (_, content) => {
    const expected = [
      "1 person name='José' score=Double(0.5)",
      `2 person name='Zoë "Z" – €' score=Double(1234.25)`,
    ];
    expect(linesOf(content)).toEqual(expected);
    expect(linesOf(content, { chunkSize: 1 })).toEqual(expected);
  });

  test('another code page has to be named', () => {
    const files = { 'a.csv': Buffer.from('id,name\n1,\xcc\xee\xf1\xea\xe2\xe0\n', 'latin1') };

    expect(refusal(files)).toBe(
      'a.csv, line 2: the encoding is not UTF-8, and the file does not say which code page it is',
    );
    expect(lines(read(files, { encoding: 'windows-1251' }))).toEqual(["1 vertex name='Москва'"]);
  });

  test('a declared type settles what 1,234 is', () => {
    expect(linesOf('id,a:int,b:double\n1,"1,234","1,234"')).toEqual(['1 vertex a=1234 b=Double(1.234)']);
  });
});

test.each([
  ['ann,3\nbob,4', "line 1: expected a CSV header, found 'ann,3'"],
  ['1,2\n2,3', "line 1: expected a CSV header, found '1,2'"],
  ['id,n,n\n1,2,3', "line 1: the header has the column 'n' twice"],
  ['~id,n:blob\n1,2', "line 1: the column 'n:blob' has the unknown type 'blob'"],
  ['~id,~from\n1,2', 'line 1: the header needs both ~from and ~to'],
  ['id,n\n1,"a\nb"\n2,3,4', 'line 4: the row has 3 cells, and the header 2'],
  ['id,n\n1,2\nTotal', 'line 3: the row has 1 cell, and the header 2'],
  ['id,n\n1,"open\n2,3', 'line 2: a quote is opened and never closed'],
  ['id,n\n,2', "line 2: the row has nothing in the column 'id'"],
  ['id\n1\n1', 'line 3: Vertex with id already exists: 1'],
  ['~id,n:Byte\n1,300', "line 2: the column 'n' has the type Byte, and '300' is not one"],
  ['~id,n:Int(single)\n1,1\n1,2', "line 3: the vertex '1' already has another value for the single 'n'"],
  [
    'id,n\n1,"1,234"',
    "line 2: in the column 'n', '1,234' could have a decimal mark or a thousands separator",
  ],
])('refuses %j', (text, message) => {
  expect(refusal({ 'a.csv': text })).toBe(`a.csv, ${message}`);
});

test('beside a vertex list, an edge may not name a vertex that is not in it', () => {
  expect(refusal({ 'v.csv': 'id\n1', 'e.csv': 'from,to\n1,1\n1,9' })).toBe(
    "e.csv, line 3: an edge names the vertex '9', and there is no such vertex",
  );
});

test('a date may be spelled in any way that puts the year first', () => {
  const graph = read({ 'a.csv': 'id,on:Date\n1,2024/3/1\n2,2024.03.01 9:30\n3,2024-03-01 09:30:15+02:00\n' });

  expect(lines(graph)).toEqual([
    '1 vertex on=OffsetDateTime(2024-03-01T00:00Z)',
    '2 vertex on=OffsetDateTime(2024-03-01T09:30Z)',
    '3 vertex on=OffsetDateTime(2024-03-01T09:30:15+02:00)',
  ]);
  expect(refusal({ 'a.csv': 'id,on:Date\n1,1/3/2024\n' })).toMatch("'1/3/2024' is not one");
});

test('a last row that looks like totals is pointed out', () => {
  expect(notesOn({ 'a.csv': '~id,n:Int\na,1\nb,2\nTotal,3\n' })).toEqual([
    "a.csv: line 4 was read as data, though 'Total' suggests a row of totals",
  ]);
  expect(notesOn({ 'a.csv': '~id,n:Int\ntotal,1\nb,2\n' })).toEqual([]);
});

describe('a sheet with no column of ids', () => {
  const sheet = '\ufeffStaff, by age;;\r\nName;Age;City\r\nAnn;31;"Paris; FR"\r\nBob;;Köln\r\n;;\r\n';

  test('has a vertex on each row', () => {
    const graph = read({ 'a.csv': sheet });
    expect(lines(graph).map((line) => line.replace(/^\S+ /, ''))).toEqual([
      "vertex Name='Ann' Age=31 City='Paris; FR'",
      "vertex Name='Bob' City='Köln'",
    ]);
  });

  test('is named by its first column where edges come with it', () => {
    expect(lines(read({ 'e.csv': 'From,To\nAnn,Bob', 'v.csv': sheet }))).toEqual([
      "'Ann' vertex Name='Ann' Age=31 City='Paris; FR'",
      "'Bob' vertex Name='Bob' City='Köln'",
      expect.stringContaining("'Ann'->'Bob'"),
    ]);
  });

  test('leaves the ids that another file gives', () => {
    expect(lines(read({ 'a.csv': sheet, 'b.csv': 'id\n0\n1' })).slice(0, 2)).toEqual([
      '0 vertex',
      '1 vertex',
    ]);
  });
});
