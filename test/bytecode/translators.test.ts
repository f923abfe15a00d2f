import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ClassicGroovyTranslator } from '../../src/bytecode/translators/classic-groovy.ts';
import { GremlinLangTranslator } from '../../src/bytecode/translators/gremlin-lang.ts';
import { GroovyTranslator } from '../../src/bytecode/translators/groovy.ts';
import { JavascriptTranslator } from '../../src/bytecode/translators/javascript.ts';
import { Interpreter } from '../../src/script/interpreter.ts';
import { textOf, typeNameOf } from '../../src/values/text.ts';
import { consoleOn } from '../support/console.ts';
import { numbers, strings } from './random-values.ts';

const check = (values, property) => fc.assert(fc.property(values, property), { seed: 10, numRuns: 200 });

describe.each([
  ['canonical', new GremlinLangTranslator('modern'), 'gremlin-lang'],
  ['groovy', new GroovyTranslator('modern'), 'groovy'],
  ['classic groovy', new ClassicGroovyTranslator(), 'groovy'],
])('%s', (name, translator, language) => {
  const interpreter = new Interpreter({}, language);
  const readBack = (value) =>
    interpreter.evaluate({ text: `[${translator.literal(value)}]`, firstLine: 1 })[0];

  test('a string reads back the same', () => {
    check(strings, (text) => void expect(readBack(text)).toBe(text));
  });

  test('a number reads back with its type', () => {
    const inFull = (number) => `${typeNameOf(number)} ${textOf(number)}`;
    // gremlin-lang has NaN and Infinity only as doubles.
    const writable = numbers.filter((number) => name !== 'canonical' || !/Float -?[NI]/.test(inFull(number)));
    check(writable, (number) => void expect(inFull(readBack(number))).toBe(inFull(number)));
  });
});

describe('javascript', () => {
  const readBack = (values) => runInNewContext(new JavascriptTranslator('modern').literal(values));

  test('Node reads each string back the same', () => {
    const texts = fc.sample(strings, { seed: 10, numRuns: 500 });
    expect([...readBack(texts)]).toEqual(texts);
  });

  test('Node reads each long back with every digit', () => {
    const longs = fc.sample(fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }), {
      seed: 10,
      numRuns: 500,
    });
    expect(Array.from(readBack(longs), BigInt)).toEqual(longs);
  });
});

const run = consoleOn('modern');
const translated = (language, query) => run(`:translate ${language} ${query}`)[0].replace(/^==>/, '');

const EXAMPLES = {
  "g.V().hasLabel('a').in('b').order().by(id, desc).values('c').limit(2).toList()": {
    groovy: "g.V().hasLabel('a').in('b').order().by(T.id, Order.desc).values('c').limit(2).toList()",
    java: 'g.V().hasLabel("a").in("b").order().by(T.id, Order.desc).values("c").limit(2).toList()',
    python: "g.V().has_label('a').in_('b').order().by(T.id_, Order.desc).values('c').limit(2).to_list()",
    javascript: 'g.V().hasLabel("a").in_("b").order().by(T.id, Order.desc).values("c").limit(2).toList()',
    go: 'g.V().HasLabel("a").In("b").Order().By(gremlingo.T.Id, gremlingo.Order.Desc).Values("c").Limit(2).ToList()',
    dotnet:
      'g.V().HasLabel("a").In("b").Order().By(T.Id, Order.Desc).Values<object>("c").Limit<object>(2).ToList()',
    anonymized:
      'g.V().hasLabel(string0).in(string1).order().by(T.id, Order.desc).values(string2).limit(number0).toList()',
  },
  'g.inject(1 as byte, 2i, 3L, 4G, 0.5f, 0.25, 1.50G, 1.00000000000000000001)': {
    java: 'g.inject((byte) 1, 2, 3L, new BigInteger("4"), 0.5f, 0.25, new BigDecimal("1.50"), new BigDecimal("1.00000000000000000001"))',
    python:
      "g.inject(SingleByte(1), 2, long(3), bigint(4), 0.5, 0.25, bigdecimal('1.50'), bigdecimal('1.00000000000000000001'))",
    go: 'g.Inject(int8(1), int32(2), int64(3), gremlingo.ParseBigInt("4"), float32(0.5), 0.25, gremlingo.ParseBigDecimal("1.50"), gremlingo.ParseBigDecimal("1.00000000000000000001"))',
    dotnet:
      'g.Inject<object>((sbyte) 1, 2, 3L, BigInteger.Parse("4"), 0.5f, 0.25, 1.50m, 1.00000000000000000001m)',
    canonical: 'g.inject(1b, 2, 3l, 4n, 0.5f, 0.25, 1.50m, 1.00000000000000000001m)',
  },
  "g.inject('\"\\'\\\\$\\n\\u2028😀', [a: [1] as Set], UUID())": {
    go: 'g.Inject("\\"\'\\\\$\\n\\u2028😀", map[interface{}]interface{}{"a": gremlingo.NewSimpleSet(1)}, uuid.New())',
    dotnet:
      'g.Inject<object>("\\"\'\\\\$\\n\\u2028😀", new Dictionary<object, object> {{ "a", new HashSet<object> { 1 } }}, Guid.NewGuid())',
  },
  "g.withStrategies(new PartitionStrategy(partitionKey: 'p', readPartitions: ['a'])).withoutStrategies(CountStrategy).V()":
    {
      java: 'g.withStrategies(PartitionStrategy.build().partitionKey("p").readPartitions("a").create()).withoutStrategies(CountStrategy.class).V()',
      python:
        "g.with_strategies(PartitionStrategy(partition_key='p', read_partitions=['a'])).without_strategies(CountStrategy).V()",
      anonymized:
        'g.withStrategies(new PartitionStrategy(partitionKey: string0, readPartitions: list0)).withoutStrategies(CountStrategy).V()',
    },
  "gmodern.V(ids).has('a', between(low, 9).or(startingWith(prefix))).valueMap().with(WithOptions.tokens)": {
    python:
      "gmodern.V(ids).has('a', P.between(low, 9).or_(TextP.starting_with(prefix))).value_map().with_(WithOptions.tokens)",
  },
  'g.V().filter { it.get().value(\'name\') == "x" }': {
    java: 'g.V().filter(Lambda.predicate("it.get().value(\'name\') == \\"x\\""))',
    anonymized: 'g.V().filter(lambda0)',
  },
  'g.withComputer(Computer.compute().workers(2)).V()': {
    groovy: 'g.withStrategies(new VertexProgramStrategy(workers: 2)).V()',
  },
  'out().fold()': { dotnet: '__.Out().Fold()' },
  'g.V().map(fold()).has(null)': { dotnet: 'g.V().Map<object>(__.Fold<object>()).Has((string) null)' },
};

describe(':translate', () => {
  test.each(
    Object.entries(EXAMPLES).flatMap(([query, texts]) =>
      Object.entries(texts).map((each) => [query, ...each]),
    ),
  )('%s in %s', (query, language, expected) => {
    expect(translated(language, query)).toBe(expected);
  });

  test.each([
    ['rust', 'g.V()', "does not know 'rust'"],
    ['java', '1 + 1', 'only a traversal can be translated'],
    ['java', 'g.V().otu()', 'no step otu()'],
    ['canonical', 'g.V().map { it }', 'a closure cannot be written in gremlin-lang'],
    ['go', "g.inject('\\ud800')", 'half of a surrogate pair cannot be written in Go'],
    ['python', 'g.inject([[1]] as Set)', 'cannot be written in Python'],
    ['dotnet', 'g.inject(1e40G)', 'cannot be written in C#'],
    ['javascript', "g.inject(datetime('2020-01-01T00:00:00.000001Z'))", 'cannot be written in JavaScript'],
  ])('%s refuses %s', (language, query, cause) => {
    expect(translated(language, query)).toMatch(/^error: /);
    expect(translated(language, query)).toContain(cause);
  });

  test.each([
    'g.V().drop().iterate()',
    'g.V().drop().each { }',
    'g.V(g.addV().next())',
    'graph.traversal().V().drop().toList().size()',
    'doomed.iterate()',
    'doomed.count()',
    'wipe()',
  ])('%s is not run, and changes no variable', (query) => {
    const inModern = consoleOn('modern');
    inModern('doomed = g.V().drop(); def wipe() { g.V().drop().iterate() }');
    inModern(`:translate java ${query}`);

    expect(inModern('g.V().count()\ndoomed.bytecode')).toEqual(['==>6', '==>[[], [V(), drop()]]']);
  });

  test('a variable gives its value, and no traversal means the last statement', () => {
    expect(run("wanted = 'marko';[]\n:translate python g.V().has('name', wanted)")).toEqual([
      "==>g.V().has('name', 'marko')",
    ]);
    expect(run('g.E().count()\n:translate go')).toEqual(['==>6', '==>g.E().Count()']);
  });
});

describe('in scripts', () => {
  run("t = g.V().has('age', 29).limit(3).values('name').map(Lambda.function('it.get()'));[]");

  test.each([
    ["GroovyTranslator.of('h')", 'h.V().has("age",(int) 29).limit(3L).values("name").map({it.get()})'],
    [
      "GroovyTranslator.of('g', true)",
      'g.V().has(_args_0,_args_1).limit(_args_2).values(_args_3).map({it.get()})',
    ],
    [
      "GroovyTranslator.of('g', new AnonymizingTypeTranslator())",
      'g.V().has(string0,integer0).limit(long0).values(string1).map(lambda0)',
    ],
    ["PythonTranslator.of('g')", `g.V().has('age',29)[0:3].name.map(lambda: "it.get()")`],
    [
      "PythonTranslator.of('g', new PythonTranslator.NoSugarTranslator(true))",
      'g.V().has(_args_0,_args_1).limit(3).values(_args_2).map(lambda: "it.get()")',
    ],
    ["JavascriptTranslator.of('g')", 'g.V().has("age",29).limit(3).values("name").map(() => "it.get()")'],
    [
      "DotNetTranslator.of('g')",
      'g.V().Has("age",29).Limit<object>(3).Values<object>("name").Map<object>(Lambda.Groovy("it.get()"))',
    ],
    [
      "GolangTranslator.of('g')",
      'g.V().Has("age", 29).Limit(3).Values("name").Map(&gremlingo.Lambda{Script:"it.get()", Language:""})',
    ],
  ])('%s', (translator, script) => {
    expect(run(`${translator}.translate(t).getScript()`)).toEqual([`==>${script}`]);
  });

  test('equal values share a parameter', () => {
    expect(run("GroovyTranslator.of('g', true).translate(g.V(1, 1L, 1).bytecode)")).toEqual([
      '==>Script[(g.V(_args_0,_args_1,_args_0),Optional[{_args_0=1, _args_1=1}])]',
    ]);
  });

  test("Python's shorthand is left out where it would name a step or a keyword", () => {
    expect(
      run("PythonTranslator.of('g').translate(g.V().values('count').values('class').values('a b')).script"),
    ).toEqual(["==>g.V().values('count').values('class').values('a b')"]);
  });

  test('GremlinTranslator reads gremlin-lang, and sees no variable of its caller', () => {
    run(
      "x = 1; made = GremlinTranslator.translate('g.V(x).is({0.5});g.tx().commit()', 'h', Translator.GROOVY)",
    );
    expect(run('[made.translated, made.parameters]')).toEqual([
      '==>h.V(x).is([0.5d] as Set);h.tx().commit()',
      '==>[x]',
    ]);
  });

  test('GremlinTranslator lets a query reach no file', () => {
    expect(run(`GremlinTranslator.translate("g.V(new File('package.json').text)")`)[0]).toMatch(
      /cannot reach files/,
    );
  });
});

describe(':bytecode', () => {
  const bytecode = (steps) => `{"@type":"g:Bytecode","@value":{"step":${steps}}}`;
  const json = bytecode('[["E"],["limit",{"@type":"g:Int64","@value":2}],["drop"]]');

  test('goes to GraphSON and back', () => {
    expect(run(':bytecode from g.E().limit(2).drop().iterate()')).toEqual([`==>${json}`]);
    expect(run(`:bc translate h ${json}`)).toEqual(['==>h.E().limit(2L).drop()']);
    expect(run(`text = '${json}';[]\n:bc translate g @text`)).toEqual(['==>g.E().limit(2L).drop()']);
  });

  test('config chooses the version of GraphSON, until reset', () => {
    run('older = GraphSONMapper.build().version(GraphSONVersion.V2_0).create()\n:bc config older');
    expect(run(':bc from g.inject([:])')[0]).not.toContain('g:Map');
    run(':bc reset');
    expect(run(':bc from g.inject([:])')[0]).toContain('g:Map');
  });

  test.each([
    ['from g.V(unknown)', 'the variable unknown has no value'],
    ['translate g [1]', 'not bytecode'],
    [`translate ${json}`, 'needs the name of a traversal source'],
    [`translate g ${bytecode('[["V().drop"]]')}`, 'the name "V().drop" cannot be written'],
    ['config g', 'takes a variable with a GraphSONMapper'],
  ])('refuses %s', (argument, cause) => {
    expect(run(`:bytecode ${argument}`)[0]).toContain(cause);
  });
});
