import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { JanusPredicate } from '../../../src/bytecode/foreign.ts';
import { graphBinaryCodec, readBinaryStream } from '../../../src/formats/graphbinary/messages.ts';
import { BinaryReader } from '../../../src/formats/graphbinary/reader.ts';
import { recogniseExplanation } from '../../../src/formats/graphbinary/reports.ts';
import { BinaryWriter } from '../../../src/formats/graphbinary/writer.ts';
import { GraphsonCodec, readJsonStream } from '../../../src/formats/graphson/messages.ts';
import { findSample, openSample } from '../../../src/formats/samples.ts';
import { BulkedValue } from '../../../src/formats/wire/bulked-value.ts';
import { Geoshape } from '../../../src/formats/wire/geoshape.ts';
import { relationIdentifier } from '../../../src/formats/wire/relation-identifier.ts';
import { sourceOn } from '../../../src/script/gremlin/graph-methods.ts';
import { Interpreter } from '../../../src/script/interpreter.ts';
import { TextualValue } from '../../../src/values/carried.ts';
import { Duration } from '../../../src/values/duration.ts';
import { GremshError } from '../../../src/values/errors.ts';
import { ValueMap } from '../../../src/values/map.ts';
import { BigInteger } from '../../../src/values/numbers.ts';
import { textOf, typeNameOf } from '../../../src/values/text.ts';

const ID = '00112233-4455-6677-8899-aabbccddeeff';
const SEEDED = { seed: 8, numRuns: 600 };

const host = { print() {}, warn() {}, hint() {} };
const interpreter = new Interpreter(host);
interpreter.variables.set('g', sourceOn(openSample(findSample('crew')), host));
const evaluate = (text) => interpreter.evaluate({ text, firstLine: 1 });

const bytesOf = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const textBytes = (text) =>
  `${text.length.toString(16).padStart(8, '0')}${Buffer.from(text).toString('hex')}`;
const typed = (value) => `${typeNameOf(value)} ${textOf(value)}`;
const response = (data) => ({
  id: ID,
  code: 200,
  message: 'fine',
  attributes: new ValueMap().set('host', 'h'),
  data,
});

const CODECS = {
  GraphBinary: graphBinaryCodec,
  'GraphSON 3': new GraphsonCodec({ version: 3, typed: true }),
  'GraphSON 2': new GraphsonCodec({ version: 2, typed: true, strategies: 'flat' }),
};

const RESULTS = [
  ...evaluate(`[null, true, 'zoë 😀', 1, -9007199254740993L, 2.0d, 0.4f, 1.10, -129G, 1 as byte, 1 as short, Double.NaN,
    'é' as char, new Date(5), datetime('1969-12-31T23:59:59.000000001-03:30'), UUID('${ID}'), T.id, [a: [1, 2L]]]`),
  ...evaluate(
    `g.union(V(1), V(1).properties(), E(13), E(13).properties(), V(1).as('a').out().path(), V(1).out().tree()).toList()`,
  ),
  evaluate("g.E().subgraph('s').cap('s').next()"),
  evaluate('g.V().where(out()).profile().next()'),
  new BulkedValue('many', 3),
  new Duration(-1n),
  relationIdentifier('4r5-39s-69h-3c8'),
  new Geoshape({ type: 'Circle', coordinates: [23.7, 38.1], radius: 50 }),
];

test.each([
  ['01 00 ffffff01', -255],
  ['02 00 0020000000000001', 9007199254740993n],
  ['03 00 00000002 c3a9', 'é'],
  ['fe 01', null],
  ['23 00 00000002 0080', new BigInteger(128n)],
  ['23 00 00000001 80', new BigInteger(-128n)],
  ['81 00 ffffffffffffffff 3b9ac9ff', new Duration(-1n)],
  ['84 00 000007d7 0c 03', new TextualValue('LocalDate', '2007-12-03')],
  ['86 00 0000000df8475800', new TextualValue('LocalTime', '00:01')],
  ['83 00 000000000000003c 00000000', new TextualValue('Instant', '1970-01-01T00:01:00Z')],
  ['8a 00 00000001 00000000 fffffffe', new TextualValue('Period', 'P1Y-2D')],
  ['82 00 00000004 7f000001', new TextualValue('InetAddress', '127.0.0.1')],
  [
    `00 ${textBytes('janusgraph.RelationIdentifier')} 00001001 00 01 61e2 0000000000000024 0000000000000023 00 0000000000000000`,
    relationIdentifier('z-Sab-10'),
  ],
  [
    `00 ${textBytes('janusgraph.Geoshape')} 00001000 00 02 00000000 3ff0000000000000 4000000000000000`,
    new Geoshape({ type: 'Point', coordinates: [2, 1] }),
  ],
])('the bytes %s are read and written', (hex, value) => {
  expect(new BinaryReader(bytesOf(hex)).value()).toEqual(value);
  expect(new BinaryWriter().value(value).toBuffer()).toEqual(bytesOf(hex));
});

describe.each(Object.entries(CODECS))('%s', (_, codec) => {
  const sent = (gremlin) =>
    codec.readRequest(
      codec.writeRequest({
        id: ID,
        op: 'bytecode',
        processor: 'traversal',
        args: new ValueMap().set('gremlin', gremlin),
      }),
    );
  const answer = codec.writeResponse(response(RESULTS));

  test('results keep their types', () => {
    const read = codec.readResponse(answer);
    expect(read).toMatchObject({ id: ID, code: 200, message: 'fine' });
    expect(read.data.map(typed)).toEqual(RESULTS.map(typed));

    const explanation = evaluate('g.V().out().count().explain()');
    expect(
      typed(recogniseExplanation(codec.readResponse(codec.writeResponse(response(explanation))).data)),
    ).toBe(typed(explanation));
  });

  test.each([
    "g.V(1L).has('a', within(1, 2).or(gt(3)).or(not(lt(0)))).has('b', eq([1])).has('c', within([[1]])).has('d', regex('x'))",
    'g.withSack(1.0f, sum).V().order(local).by(values, desc).option(onMatch, [a: single(1)]).repeat(out()).is(typeOf(GType.INT))',
    'g.withStrategies(new SeedStrategy(seed: 1), new SubgraphStrategy(edges: hasLabel("a"))).V().map { it.get() }',
  ])('a request holds %s', (text) => {
    const { bytecode } = evaluate(text);
    const request = sent(bytecode);

    expect(request).toMatchObject({ id: ID, op: 'bytecode', processor: 'traversal' });
    expect(String(request.args.get('gremlin'))).toBe(String(bytecode));
  });

  test("a source's options go as Java's driver sends them", () => {
    const { sources } = sent(
      evaluate("g.with('a').with('b', 2).withoutStrategies(CountStrategy).V()").bytecode,
    ).args.get('gremlin');

    expect(String(sources[1].args[0].settings)).toBe('{a=true, b=2}');
    expect(sources[2].args[0].qualifiedName).toMatch(/^org\.apache\..*\.optimization\.CountStrategy$/);
    expect(sent(new JanusPredicate('textFuzzy', 'x')).args.get('gremlin')).toMatchObject({
      name: 'textFuzzy',
      operand: 'x',
    });
  });

  test('a message that is cut short is an error of ours', () => {
    const property = (length) =>
      void expect(() => codec.readResponse(answer.subarray(0, length))).toThrow(GremshError);
    fc.assert(fc.property(fc.nat(answer.length - 1), property), { ...SEEDED, numRuns: 150 });
  });

  test('a corrupted message is read, or is an error of ours', () => {
    const { bytecode } = evaluate(
      "g.withStrategies(new SeedStrategy(seed: 1)).V().has('a', gt(1).and(within(2))).by(out(), desc)",
    );
    const request = codec.writeRequest({
      id: ID,
      op: 'bytecode',
      processor: '',
      args: new ValueMap().set('gremlin', bytecode),
    });
    const cases = [
      [request, (bytes) => codec.readRequest(bytes).args],
      ...RESULTS.map((result) => [
        codec.writeResponse(response([result])),
        (bytes) => codec.readResponse(bytes).data,
      ]),
    ];
    checkCorruptions(cases);
  });
});

function checkCorruptions(cases) {
  const damage = fc.array(
    fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 0x7f, 0xff, 0x22, 0x5b))),
    { minLength: 1, maxLength: 3 },
  );
  let refused = 0;

  const property = ([original, read], changes) => {
    const bytes = Buffer.from(original);
    for (const [position, byte] of changes) bytes[position % bytes.length] = byte;
    try {
      textOf(read(bytes));
    } catch (error) {
      if (!(error instanceof GremshError)) throw error;
      refused++;
    }
  };
  fc.assert(
    fc.property(
      fc.nat(cases.length - 1).map((i) => cases[i]),
      damage,
      property,
    ),
    SEEDED,
  );
  expect(refused).toBeGreaterThan(SEEDED.numRuns / 10);
}

test('an unknown vendor type is kept by GraphSON, and named by GraphBinary', () => {
  const json =
    '{"status":{"code":200},"result":{"data":[{"@type":"acme:Money","@value":{"sum":"3 EUR"}},"after"]}}';
  expect(CODECS['GraphSON 3'].readResponse(Buffer.from(json)).data.map(typed)).toEqual([
    'Money 3 EUR',
    'String after',
  ]);
  expect(() => new BinaryReader(bytesOf(`00 ${textBytes('acme.Money')} 00000001 00 ff`)).value()).toThrow(
    /'acme.Money'/,
  );
});

test('values that nest without end are refused', () => {
  expect(() => new BinaryReader(bytesOf('09 00 00000001'.repeat(100_000))).value()).toThrow(/nested deeper/);
});

describe('TinkerPop 4', () => {
  const label = (text) => `00000001 03 00 ${textBytes(text)}`;
  const BINARY = bytesOf(
    `84 01
    11 00 01 00 00000001 00000002 03 00 ${textBytes('a')} 03 00 ${textBytes('b')} 09 00 00000001
      12 00 01 00 00000009 ${label('name')} 03 00 ${textBytes('x')} fe 01 09 00 00000000   02 00 0000000000000002
    04 00 000007d7 0c 03 0000000df8475800 00000e10   02 00 0000000000000001
    09 02 00000001 27 00 01 0000000000000002   02 00 0000000000000001
    f1 00 03 00 ${textBytes('Point')} 03 00 ${textBytes('1,2')}   02 00 0000000000000001
    fd 00 00 000000c8 01 01`.replaceAll('\n', ''),
  );

  const tag = (type, value) => ({ '@type': `g:${type}`, '@value': value });
  const name = tag('VertexProperty', { id: 9, value: 'x', label: ['name'] });
  const JSON_ANSWER = Buffer.from(
    JSON.stringify({
      result: {
        data: tag('List', [
          tag('Vertex', { id: tag('Int32', 1), label: ['a', 'b'], properties: { name: [name] } }),
          tag('DateTime', '2007-12-03T00:01:00+01:00'),
          tag('PrimitivePdt', { type: 'Point', value: '1,2' }),
          tag('Edge', {
            id: 7,
            label: ['knows'],
            inV: { id: 2, label: ['a'] },
            outV: { id: 1, label: ['a'] },
            properties: { since: [tag('Property', { key: 'since', value: tag('Int16', 5) })] },
          }),
        ]),
      },
      status: { code: 200 },
    }),
  );

  const inPieces = (bytes, size) =>
    Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
      bytes.subarray(i * size, (i + 1) * size),
    ).values();
  const readBinary = (bytes, size = 200) => {
    const pieces = inPieces(bytes, size);
    return [...readBinaryStream(() => pieces.next().value)];
  };
  const readJson = (bytes, size = 200) => [...readJsonStream(inPieces(bytes, size), 4)];

  test('GraphBinary 4 is read however it is cut into chunks', () => {
    const results = readBinary(BINARY, 1);
    expect(results.map(({ value, bulk }) => `${bulk} ${typed(value)}`)).toEqual([
      '2 Vertex v[1]',
      '1 OffsetDateTime 2007-12-03T00:01+01:00',
      '1 ArrayList [true, true]',
      '1 Point Point(1,2)',
    ]);
    expect(textOf([results[0].value.label, results[0].value.properties()])).toBe('[a::b, [vp[name->x]]]');
  });

  test('so is GraphSON 4', () => {
    const [vertex, date, point, edge] = readJson(JSON_ANSWER, 1);
    expect(textOf([vertex.label, vertex.properties(), date, point, edge])).toBe(
      '[a::b, [vp[name->x]], 2007-12-03T00:01+01:00, Point(1,2), e[7][1-knows->2]]',
    );
    expect(typed(edge.properties()[0].value)).toBe('Short 5');
  });

  test('an answer that is cut short or corrupted is never a crash', () => {
    const cases = [
      [BINARY, readBinary],
      [JSON_ANSWER, readJson],
    ];
    for (const [bytes, read] of cases) {
      for (let length = 0; length < bytes.length; length++)
        expect(() => read(bytes.subarray(0, length))).toThrow(GremshError);
    }
    checkCorruptions(cases);
  });
});
