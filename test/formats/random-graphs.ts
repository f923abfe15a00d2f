import fc from 'fast-check';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { BigDecimal } from '../../src/values/big-decimal.ts';
import { Binary } from '../../src/values/binary.ts';
import { TextualValue, Timestamp } from '../../src/values/carried.ts';
import { Character } from '../../src/values/character.ts';
import { DateTime, JavaDate } from '../../src/values/dates.ts';
import { Duration } from '../../src/values/duration.ts';
import { ValueMap } from '../../src/values/map.ts';
import { BigInteger, byte, double, float, short } from '../../src/values/numbers.ts';
import { ValueSet } from '../../src/values/set.ts';
import { Uuid } from '../../src/values/uuid.ts';

const AWKWARD = [...'ab1 ,;:"\'<>&\\\t\n\r=~é€😀', ']]>', '&amp;', '\r\n', '\ufeff', '\u00a0'];

export const text = fc.string({ unit: fc.constantFrom(...AWKWARD), maxLength: 8 });
const filledText = text.filter((one) => one !== '');
const name = fc.oneof(
  fc.constantFrom('name', 'age', '7', 'labelV', 'labelE'),
  text.map((one) => `k${one}k`),
);

const longs = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const millis = fc.integer({ min: -1e13, max: 1e13 });
const uuids = fc.uuid().map(Uuid.parse);
const dateTimes = fc
  .tuple(millis, fc.constantFrom(0, 3600, -19800), fc.nat(999_999))
  .map((parts) => new DateTime(...parts));

const basics = [fc.boolean(), fc.integer(), longs, fc.float().map(float), fc.double().map(double)];
const smalls = [fc.integer().map(byte), fc.integer().map(short)];

export const TEXTUAL_VALUES = Object.entries({
  Instant: '2020-01-02T03:04:00Z',
  LocalDate: '1969-07-20',
  LocalDateTime: '2020-01-02T03:04:05.000000006',
  LocalTime: '23:59:59.999',
  MonthDay: '--02-29',
  OffsetTime: '03:04-05:30',
  Period: 'P1Y-3D',
  Year: '2020',
  YearMonth: '2020-01',
  ZonedDateTime: '2020-07-02T03:04:05+02:00[Europe/Paris]',
  ZoneOffset: '+01:00',
  InetAddress: '127.0.0.1',
}).map(([type, spelling]) => new TextualValue(type, spelling));

const scalars = fc.oneof(
  text,
  fc.string({ unit: 'binary', maxLength: 100, size: 'max' }),
  ...basics,
  ...smalls,
  uuids,
  dateTimes,
  fc.bigInt().map((n) => new BigInteger(n)),
  fc.tuple(fc.bigInt(), fc.integer({ min: -20, max: 20 })).map((parts) => new BigDecimal(...parts)),
  millis.map((n) => new JavaDate(n)),
  millis.map((n) => new Timestamp(n)),
  longs.map((n) => new Duration(n)),
  fc.constantFrom('a', 'é', '"').map((one) => new Character(one)),
  fc.uint8Array().map((bytes) => new Binary(Buffer.from(bytes))),
  fc.constantFrom(...TEXTUAL_VALUES),
);

function nested({ hasSets, keys }) {
  return fc.letrec((tie) => {
    const members = fc.array(fc.oneof(tie('value'), fc.constant(null)), { maxLength: 3 });
    const maps = fc.array(fc.tuple(keys, tie('value')), { maxLength: 3 }).map(ValueMap.of);
    const sets = members.map((items) => (hasSets ? new ValueSet(items) : items));
    return { value: fc.oneof({ maxDepth: 2 }, { arbitrary: scalars, weight: 5 }, members, maps, sets) };
  }).value;
}

/** The values that each format promises to keep. */
export const VALUES = {
  graphml: fc.oneof(text, ...basics),
  csv: fc.oneof(filledText, dateTimes, ...basics, ...smalls),
  graphson1: nested({ hasSets: true, keys: name }),
  graphson2: nested({ hasSets: false, keys: name }),
  all: nested({ hasSets: true, keys: scalars }),
};

const TYPED_IDS = [(n) => n, BigInt, (n) => `id ${n}`];
const TEXT_IDS = [String, (n) => `<é "${n}">`];

/** @param features which of `typedIds`, `multi` and `meta` the format has */
export function graphs(values, features = {}) {
  const properties = fc.array(fc.tuple(name, values), { maxLength: 3 });
  const vertexProperties = fc.array(fc.tuple(name, values, features.meta ? properties : fc.constant([])), {
    maxLength: 4,
  });

  return fc
    .record({
      idFor: fc.constantFrom(...(features.typedIds ? TYPED_IDS : TEXT_IDS)),
      vertices: fc.array(fc.tuple(name, vertexProperties), { minLength: 1, maxLength: 5 }),
      edges: fc.array(fc.tuple(name, fc.nat(), fc.nat(), properties), { maxLength: 6 }),
    })
    .map(({ idFor, vertices, edges }) => {
      const graph = new TinkerGraph();
      const added = vertices.map(([label], i) => graph.addVertex(label, idFor(i)));

      for (const [i, [label, from, to, own]] of edges.entries()) {
        const edge = graph.addEdge(
          label,
          added[from % added.length],
          added[to % added.length],
          idFor(100 + i),
        );
        for (const [key, value] of own) edge.setProperty(key, value);
      }
      for (const [i, [, own]] of vertices.entries()) {
        for (const [key, value, meta] of own)
          added[i].setProperty(key, value, { cardinality: features.multi ?? 'single', meta });
      }
      return graph;
    });
}
