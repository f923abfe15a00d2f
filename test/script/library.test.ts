import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { CLASSES, GROOVY_TABLES } from '../../src/script/library/index.ts';
import { GremshError } from '../../src/values/errors.ts';
import { evaluator, testLines } from './evaluator.ts';

testLines(
  'strings',
  String.raw`
  s = 'gremlin'; [s[0..3], s[-1], s.take(2), s.drop(9), s.center(10, '*'), s - 'rem', s.count('r')] ==> [grem, n, gr, , *gremlin**, glin, 1]
  ['a,b,,'.split(','), 'a,b,,'.split(',', -1).size(), 'a,b,c'.split(',', 2), 'a; b'.tokenize('; ')] ==> [[a, b], 4, [a, b,c], [a, b]]
  ['a1b22'.findAll(/\d+/), 'ab'.replaceAll(/(a)/, '<$1>'), 'ab'.replaceAll(/(a)(b)/) { all, a, b -> b + a }, 'ab'.replace('a', '$&')] ==> [[1, 22], <a>b, ba, $&b]
  m = 'k=1' =~ /(\w)=(?<n>\d)/; [m[0], m.matches(), m.group('n'), 'AB' ==~ /(?i)a|ab/] ==> [[k=1, k, 1], true, 1, true]
  ['é-x'.replaceAll(/\p{Punct}\p{Alpha}/, ''), 'é-x'.findAll(/\p{L}\-/), 'a.b'.split(Pattern.quote('.')), 'c]' ==~ /[a[c]]]/] ==> [é, [é-], [a, b], true]
  sprintf('%,d|%-4s|%06.2f|%e|%x|%b|%2$S', 1234567, 'a', 1.005d, 12345.678, 255, null) ==> 1,234,567|a   |001.01|1.234568e+04|ff|false|A
  [new StringBuilder('a').append(1).insert(0, 'x').reverse(), 'hi'.bytes.encodeBase64(), '12'.isInteger(), '1.5'.isInteger()] ==> [1ax, aGk=, true, false]
`,
);

testLines(
  'replacing and encoding',
  `
  ['ab'.replace([a: 'b', b: 'c']), 'abc'.replace([ab: '1', a: '2', bc: '3']), 'ab'.replace('', '-'), 'aaa'.replace('aa', 'b')] ==> [bc, 1c, -a-b-, ba]
  ['hello'.tr('a-l', 'A-C'), 'a1b2' - ~/[0-9]/, 'abab' - 'b', 'a😀'.indexOf(0x1F600)] ==> [CCCCo, ab2, aab, 1]
  sprintf('%x|%x|%x|%#06x|%#o|%c', 2G ** 70, -255G, -1 as byte, 255, 8, 0x1F600) ==> 400000000000000000|-ff|ff|0x00ff|010|😀
  ['é€😀'.getBytes('ISO-8859-1').encodeHex(), 'é'.getBytes('US-ASCII').encodeHex()] ==> [e93f3f, 3f]
`,
);

testLines(
  'combining',
  `
  [[1, 2, 1].permutations(), [1, 2].subsequences(), [[1], []].combinations()] ==> [[[1, 2, 1], [1, 1, 2], [2, 1, 1]], [[1], [1, 2], [2]], []]
  [[1, 2, 3][0, [1, [2]], 0..1], [1, 2].iterator().containsAll(2, 1), (1..5).collate(2, false)] ==> [[1, 2, 3, 1, 2], true, [[1, 2], [3, 4]]]
`,
);

testLines(
  'reading dates by a pattern',
  `
  LocalDate.parse('31/04/2024', DateTimeFormatter.ofPattern('dd/MM/yyyy')) ==> 2024-04-30
  LocalDateTime.parse('05Mar2024 1:30pm', DateTimeFormatter.ofPattern('ddMMMyyyy h:mma')) ==> 2024-03-05T13:30
  LocalDateTime.parse('2024-01-02T03:04:05.678', DateTimeFormatter.ISO_LOCAL_DATE_TIME) ==> 2024-01-02T03:04:05.678
  [java.time.YearMonth.of(2020, 11), YearMonth.parse('2024-02'), YearMonth.now().class.name] ==> [2020-11, 2024-02, java.time.YearMonth]
  Date.parse('yyyy-MM-dd', '2024-01-32 and more').format('MM-dd') ==> 02-01
`,
);

test.each([
  "LocalDate.parse('01/13/2024', DateTimeFormatter.ofPattern('dd/MM/yyyy'))",
  "LocalDate.parse('01/12/2024 x', DateTimeFormatter.ofPattern('dd/MM/yyyy'))",
  'LocalDate.of(2024, 2, 1).withDayOfMonth(30)',
  'LocalDate.of(2024, 2, 1).withMonth(13)',
  'LocalDateTime.of(2024, 2, 1, -1, 0)',
  'ZoneOffset.ofHours(19)',
])('%s is refused, and does not roll over', (text) => {
  expect(evaluator().failure(text).exception).toMatch(/^DateTime/);
});

testLines(
  'numbers',
  `
  [2.5d.round(), 2.567.round(2), 2.567d.trunc(1), 2.5.setScale(0, RoundingMode.HALF_EVEN), (-3).abs()] ==> [3, 2.57, 2.5, 2, 3]
  [Math.sqrt(9), Math.round(2.5), Math.max(1, 2L).class.simpleName, Math.floorMod(-7, 3)] ==> [3.0, 3, Long, 2]
  [new BigDecimal(1.005d).setScale(2, RoundingMode.HALF_UP), Integer.parseInt('ff', 16), new DecimalFormat('#,##0.0').format(1234.56)] ==> [1.00, 255, 1,234.6]
  r = []; 2.times { r << it }; 3.downto(2) { r << it }; 0.step(5, 2) { r << it }; r ==> [0, 1, 3, 2, 0, 2, 4]
  r = new Random(42); [r.nextInt(), r.nextInt(10), r.nextLong()] ==> [-1170105035, 3, -5843495416241995736]
`,
);

testLines(
  'collections',
  `
  l = [3, 1, 2]; [l.toSorted(), l.sort(false) { -it }, l.max { -it }, l.sum(), l.average(), l] ==> [[1, 2, 3], [3, 2, 1], 1, 6, 2, [3, 1, 2]]
  [[1, 1L, 1.0, 2].unique(), [1, 2] - [1L], [1, 2].contains(1L), [1, 2, 3].intersect([3, 2])] ==> [[1, 2], [2], false, [2, 3]]
  [(1..5).collate(2), (1..4).groupBy({ it % 2 }, { it > 2 }), [[1, 2], [3, 4]].transpose()] ==> [[[1, 2], [3, 4], [5]], [1:[false:[1], true:[3]], 0:[false:[2], true:[4]]], [[1, 3], [2, 4]]]
  [[[1, 2], [3]].combinations(), [1, 2].collectMany { [it, [it]] }, [1, 'a'].grep(Number), ['a'].withIndex()] ==> [[[1, 3], [2, 3]], [1, [1], 2, [2]], [1], [[a, 0]]]
  l = [1, 2, 3, 2]; i = l.iterator(); while (i.hasNext()) if (i.next() == 2) i.remove(); l ==> [1, 3]
  s = new Stack(); s.push(1); s.push(2); l = [1]; l.push(0); [s.pop(), l.pop(), new TreeSet([2, 1]) << 0] ==> [2, 0, [0, 1, 2]]
  q = new PriorityQueue([5, 3, 8, 1, 9, 2]); (1..6).collect { q.poll() } ==> [1, 2, 3, 5, 8, 9]
  seen = 0; (1..9).stream().map { seen++; it * 2 }.filter { it > 2 }.limit(2).collect(Collectors.toList()) + seen ==> [4, 6, 3]
`,
);

testLines(
  'maps',
  `
  m = [b: 1, a: 2]; [m.sort(), m.sort { -it.value }, m.findAll { k, v -> v > 1 }, m.collectEntries { k, v -> [v, k] }, m.max { it.value }] ==> [[a:2, b:1], [a:2, b:1], [a:2], [1:b, 2:a], a=2]
  m = [:].withDefault { [] }; m.a << 1; m['a'] << 2; m.merge('n', 1) { x, y -> x + y }; m ==> [a:[1, 2], n:1]
  m = [a: 1, b: 2, c: 3]; m.each { it.value *= 2 }; m.keySet().remove('a'); m.entrySet().removeIf { it.value > 4 }; m ==> [b:4]
`,
);

testLines(
  'dates',
  `
  [LocalDate.parse('2024-01-31').plusMonths(1), LocalDate.of(2024, 3, 1) - 1, Instant.ofEpochSecond(60)] ==> [2024-02-29, 2024-02-29, 1970-01-01T00:01:00Z]
  f = new SimpleDateFormat("EEE d MMM yyyy 'at' h:mm a"); f.timeZone = TimeZone.getTimeZone('Asia/Tokyo'); [f.format(new Date(0)), f.parse('Thu 1 Jan 1970 at 9:00 PM').time] ==> [Thu 1 Jan 1970 at 9:00 AM, 43200000]
  d = datetime('2024-06-30T23:30:00+02:00'); [d.plusHours(1), d.dayOfWeek, d.atZone(ZoneId.of('America/New_York'))] ==> [2024-07-01T00:30+02:00, SUNDAY, 2024-06-30T17:30-04:00]
  [ChronoUnit.YEARS.between(LocalDate.of(2000, 5, 2), LocalDate.of(2010, 5, 1)), TimeUnit.MINUTES.toMillis(2)] ==> [9, 120000]
`,
);

testLines(
  'JSON',
  String.raw`
  new JsonSlurper().parseText('{"2":1.50,"1":[3000000000,null,"a\\u0041"],"__proto__":{}}').inspect() ==> ['2':1.50, '1':[3000000000, null, 'aA'], '__proto__':[:]]
  JsonOutput.toJson([a: [1, 2.5d, 'é"'], 3: null]) ==> {"a":[1,2.5,"\u00e9\""],"3":null}
  JsonOutput.prettyPrint('{"a":[1]}').readLines().join('|') ==> {|    "a": [|        1|    ]|}
`,
);

test.each(['[1,]', '{"a" 1}', '[1] 2', '', "{'a': 1}", '"\\\\q"'])(
  'bad JSON is named as such: %s',
  (json) => {
    expect(evaluator().failure(`new JsonSlurper().parseText('''${json}''')`).message).toMatch(
      /^the JSON is not valid/,
    );
  },
);

test('files are read and written through the host', () => {
  const folder = mkdtempSync(join(tmpdir(), 'gremsh-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'wide.txt'), Buffer.from('\ufeffé,1\r\nb,2', 'utf16le'));
  const { show, failure } = evaluator('groovy', { resolveFile: (name) => join(folder, name) });

  expect(show("r = []; new File('wide.txt').eachLine { line, n -> r << n + line }; r")).toBe('[1é,1, 2b,2]');
  expect(
    show("f = new File('o'); f.text = 'a'; f << 'b'; f.withWriterAppend { it.println 'c' }; f.text"),
  ).toBe('abc\n');
  expect(show('[f.delete(), f.exists()]')).toBe('[true, false]');
  expect(failure('f.text')).toMatchObject({
    message: 'cannot read o: there is no such file or folder',
    exception: 'FileNotFoundException',
  });
});

test("a file's text is replaced whole, so that whoever has the old one keeps it", () => {
  const folder = mkdtempSync(join(tmpdir(), 'gremsh-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'notes'), 'old');
  const old = openSync(join(folder, 'notes'), 'r');
  onTestFinished(() => closeSync(old));
  const { show, failure } = evaluator('groovy', { resolveFile: (name) => join(folder, name) });

  expect(show("f = new File('notes'); f.text = 'new'; f.text")).toBe('new');
  expect(readFileSync(old, 'utf8')).toBe('old');
  expect(failure("new File('x' * 300).text = ''").message).toMatch(/^cannot write .*x: name too long$/);
});

testLines(
  'paths',
  `
  ['a/b//', '/', '/a', 'a'].collect { new File(it) }.collect { [it.path, it.parent] } ==> [[a/b, a], [/, null], [/a, /], [a, null]]
`,
);

test.each([
  'text',
  "write('a')",
  'exists()',
  'delete()',
  'listFiles()',
  'newWriter()',
  'mkdirs()',
  'absolutePath',
])('a host can withhold files: %s', (use) => {
  expect(evaluator().failure(`new File('a').${use}`).message).toBe('a is out of bounds');
});

test('the environment is only for a host that grants it', () => {
  expect(evaluator().failure("System.getenv('A')").message).toBe('System.getenv() is not allowed here');
  expect(evaluator('groovy', { process: { environment: { A: 'b' } } }).show("System.getenv('A')")).toBe('b');
});

test('clockWithResult runs once to warm up, and then as often as asked', () => {
  expect(evaluator().show('n = 0; r = clockWithResult(3) { ++n }; [r[0].class.simpleName, r[1], n]')).toBe(
    '[Double, 1, 4]',
  );
});

const SAMPLES =
  `null; true; 0; -1; 2; 3L; 1.5; 0.5d; Double.NaN; 2G; ''; 'ab'; '%'; 'a' as char; []; [1, 2]; [[1], null]; [:];
  [a: 1]; [a: 1].sort(); [a: 1].entrySet()[0]; [1] as Set; [] as TreeSet; 1..3; 1..<1; [1].iterator(); [1].stream();
  ({ it }); ({ a, b -> 0 }); ~/a/; 'a' =~ /(b)?/; String; new Date(0); LocalDate.of(2020, 1, 1); Instant.EPOCH; Duration.ZERO;
  ChronoUnit.DAYS; ZoneOffset.UTC; new SimpleDateFormat('y'); new StringBuilder('a'); 'a'.bytes; new Random(1); System.out;
  new PriorityQueue([1]); new AtomicLong(); new JsonSlurper(); new Exception(); new File('a'); new DecimalFormat('#');
  new UUID(1, 2); binding`.split(/;\s*/);

const isValue = (value) =>
  Array.isArray(value)
    ? Array.from(value).every(isValue)
    : value !== undefined && typeof value !== 'function';

test('any method with any arguments gives a value or an error of ours', () => {
  const { value } = evaluator();
  const ofValues = SAMPLES.flatMap((sample) =>
    GROOVY_TABLES.filter((table) => table.matches(value(sample))).flatMap(({ methods }) =>
      Array.from(methods.keys(), (name) => `(${sample}).${name}`),
    ),
  );
  const ofClasses = [...CLASSES.values()]
    .filter(({ name }) => !/^(Tinker|TimeUtil|__)/.test(name))
    .flatMap(({ name, methods = {} }) => [
      `new ${name}`,
      ...Object.keys(methods).map((method) => `${name}.${method}`),
    ]);

  const calls = fc.tuple(
    fc.constantFrom(...ofValues, ...ofClasses),
    fc.array(fc.constantFrom(...SAMPLES), { maxLength: 3 }),
  );
  fc.assert(
    fc.property(calls, ([callee, args]) => {
      try {
        return isValue(value(`${callee}(${args.join(', ')})`));
      } catch (error) {
        if (error instanceof GremshError) return true;
        throw error;
      }
    }),
    { seed: 4, numRuns: 2000 },
  );
});

test.each([
  '[1] * 2000000000',
  '(1..2000000000).toList()',
  '(1..2000000000).step(2)',
  'Collections.nCopies(2000000000, 1)',
  'x = []; x[2000000000] = 1',
])('%s is refused before it can end the process', (text) => {
  expect(() => evaluator().value(text)).toThrow('a collection can hold 80,000,000 items');
});
