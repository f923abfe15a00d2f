import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { Interpreter } from '../../src/script/interpreter.ts';
import { REMOTE_CLASSES } from '../../src/script/remote/index.ts';
import { settingsPath } from '../../src/shell/folders.ts';
import { promptStateOf } from '../../src/shell/prompt-state.ts';
import { schemaSourceOf } from '../../src/shell/schema/graph-schema.ts';
import { Shell } from '../../src/shell/shell.ts';
import { GremshError } from '../../src/values/errors.ts';
import { fileWith, standIn } from './support.ts';

function openShell(user = undefined) {
  let printed = '';
  const write = (text) => {
    printed += text;
  };
  const shell = new Shell(
    { write, writeError: write, flush() {} },
    { language: 'groovy', keepGoing: true },
    user,
  );
  shell.useGraph(new TinkerGraph());
  onTestFinished(() => shell.remotes.close());

  const run = (text) => {
    printed = '';
    shell.runText(text);
    return printed.trimEnd();
  };
  return { shell, run };
}

async function connected(options = {}, flags = '') {
  const peer = await standIn(options);
  const { shell, run } = openShell();
  expect(run(`:connect ${peer.url} ${flags}`)).toBe('');
  await peer.log();
  return { peer, shell, run };
}

describe(':connect', () => {
  test('binds g until :disconnect, and a failed one changes nothing', async () => {
    const { peer, shell, run } = await connected({ sample: 'modern' });
    expect(promptStateOf(shell).text).toBe(`gremlin[${peer.url}]>`);
    expect(run(`:connect ${peer.url} --alias other\ng.V().count()\n:> g.E().count()`)).toMatch(
      /no traversal source[\s\S]*==>6\n==>6$/,
    );
    expect(run(':disconnect\ng.V().count()')).toBe('==>0');
  });

  test('refuses flags that it cannot follow', async () => {
    const { peer, run } = await connected();
    expect(run(`:connect ${peer.url} --readonly`)).toMatch(/no flag --readonly[\s\S]*--read-only/);
    expect(run(`:connect ${peer.url} --request-timeout soon`)).toMatch(/takes a number of milliseconds/);
    expect(run(`:connect ${peer.url} --ca x.pem`)).toMatch(/--ca is for TLS/);
  });

  test('asks for a password, and saves a connection without it', async () => {
    const { url } = await standIn({ login: ['ada', 'hunter2'] });
    const askSecret = vi.fn(() => 'hunter2');
    const { run } = openShell({ askSecret });
    vi.stubEnv('XDG_CONFIG_HOME', process.env.HOME);

    run(`:connect ${url} --user ada --read-only --save work`);
    expect(JSON.parse(readFileSync(settingsPath(), 'utf8')).connections).toEqual({
      work: { url, user: 'ada', readOnly: true },
    });
    expect(run(':connect work\ng.addV()')).toMatch(/read-only/);
    expect(run(':connect wrok')).toMatch(/did you mean work/i);
    expect(askSecret.mock.calls).toEqual(Array(2).fill(['Password for ada: ']));
  });
});

test(':remote answers as in the Gremlin Console', async () => {
  const [first, second] = [
    await standIn({ sample: 'modern' }),
    await standIn({ sample: 'crew', alias: 'crew' }),
  ];
  const yaml = ({ port }) =>
    fileWith(
      `${port}.yaml`,
      `hosts: [127.0.0.1]\nport: ${port}\nserializer: { className: x.driver.ser.GraphSONMessageSerializerV2d0 }`,
    );
  const [a, b] = [
    `Gremlin Server - [/127.0.0.1:${first.port}]`,
    `Gremlin Server - [/127.0.0.1:${second.port}]-[s1]`,
  ];
  const { run } = openShell();

  const transcript = [
    [`:remote connect tinkerpop.server ${yaml(first)}`, `Configured /127.0.0.1:${first.port}`],
    [":> g.V(1).values('age')", '29'],
    ['result', 'result{object=29 class=java.lang.Integer}'],
    ["script = 'g.E().count()'; result[0].object + 1", '30'],
    [':submit @script', '6'],
    [
      `:remote connect tinkerpop.server ${yaml(second)} session s1`,
      `Configured /127.0.0.1:${second.port}-[s1]`,
    ],
    [':remote list', `0 - ${a}`, `*1 - ${b}`],
    [':remote next', a],
    [':remote prev', b],
    [':remote config timeout 900', 'Set remote timeout to 900ms'],
    [':remote config alias g crew', 'g=crew'],
    [
      ':remote console',
      `All scripts will now be sent to ${b} - type ':remote console' to return to local mode`,
    ],
    ['n = g.E().\n  count().next()', '14'],
    ['n + 1', '15'],
    [':remote close', `Removed - ${b}`],
    [':remote', `Remote - ${a}`],
    ['g.E().count()', '0'],
  ];
  for (const [text, ...results] of transcript)
    expect(run(text), text).toBe(results.map((result) => `==>${result}`).join('\n'));
  expect(await second.log()).toContainEqual(
    expect.objectContaining({ session: 's1', evaluationTimeout: '900', aliases: '{g=crew}' }),
  );
});

test('a remote that cannot be reached is still added, and a broken file is named', async () => {
  const peer = await standIn();
  await peer.stop();
  const { run } = openShell();

  expect(run(`:remote connect tinkerpop.server ${peer.url}`)).toMatch(
    /^warning: .*refused[\s\S]*==>Configured/,
  );
  expect(run(':> 1')).toMatch(/^error: cannot connect/);
  expect(
    run(`:remote connect tinkerpop.server ${fileWith('bad.yaml', 'port: 1\npassword: [hunter2')}`),
  ).toMatch(/^error: .*bad.yaml, line 2(?![\s\S]*hunter2)/);
});

test("the Java driver's classes work", async () => {
  const { port } = await standIn({ sample: 'modern' });
  const { run } = openShell();
  run(
    `cluster = Cluster.build().addContactPoint('127.0.0.1').port(${port}).serializer(Serializers.GRAPHSON_V3).create()`,
  );

  expect(
    run(
      "client = cluster.connect('mine'); client.submit('x = y', [y: 4]).all().join(); client.submit('x').one().int",
    ),
  ).toBe('==>4');
  expect(run("cluster.connect().submit('g.V().id()').collect { it.getLong() }.sum()")).toBe('==>21');
  expect(run('traversal().with(DriverRemoteConnection.using(cluster)).V().count()')).toBe('==>6');
  expect(
    run(`h = traversal().withRemote(DriverRemoteConnection.using('127.0.0.1', ${port}, 'g')); h.E().count()`),
  ).toBe('==>6');
  expect(run(':remote connect tinkerpop.server cluster\n:> 1 + 1')).toMatch(/==>2$/);
  expect(run('traversal().with(graph).V().count()')).toBe('==>0');
});

test('g.tx() is a session that ends with its commit, and is not replaced if it is lost', async () => {
  const { peer, run } = await connected();
  expect(run('g.tx().commit()')).toMatch(/no open transaction/);
  expect(run('tx = g.tx(); gtx = tx.begin(); gtx.addV().iterate(); tx.rollback(); g.V().count()')).toBe(
    '==>0',
  );
  expect(
    run('gtx = tx.begin(); gtx.addV().iterate(); gtx.tx().commit(); [tx.open, g.V().count().next()]'),
  ).toBe('==>false\n==>1');
  expect(run('gtx.V()')).toMatch(/has ended/);

  await peer.play({ drops: true });
  expect(run('gtx = tx.begin(); gtx.V()')).toMatch(/was lost/);
  expect(run('tx.commit()')).toMatch(/the transaction was lost/);
});

test('the schema for completion is sampled without waiting, and :schema and :view ask the server', async () => {
  const { peer, shell, run } = await connected({ sample: 'modern' });
  const source = schemaSourceOf(shell.interpreter.variables.get('g'));

  expect([source.advance(), source.read('sample').vertices]).toEqual([true, []]);
  await vi.waitFor(() => expect(source.advance()).toBe(false), 20_000);
  expect(source.read('sample').edges).toMatchObject([
    {
      label: 'created',
      count: 4,
      joins: [{ from: 'person', to: 'software' }],
      keys: [{ key: 'weight', types: ['Double'] }],
    },
    { label: 'knows', count: 2 },
  ]);
  expect((await peer.sent()).filter((text) => text.includes('limit(10000)'))).toHaveLength(2);

  expect(run(':schema person')).toMatch(/person +│ +4 │ name +String/);
  expect(run(`:view g.V().hasLabel('person') > ${fileWith('view.html', '')}`)).toMatch(
    /^Drew 4 vertices, 2 edges/,
  );
});

describe(':push and :pull', () => {
  test.each([{}, { kind: 'cosmos' }, { kind: 'tinkerpop4' }])(
    'copy a graph there and back with %o',
    async (options) => {
      const { run } = await connected(options);
      const facts =
        'g.V().order().by(id).local(properties().valueMap().fold())\ng.E().order().by(id).elementMap()';

      expect(run(':push crew')).toMatch(/^Pushed 6 vertices, 14 edges/);
      const there = run(facts)
        .replace(/request charge.*\n?/g, '')
        .trimEnd();
      expect(run(':push crew')).toMatch(/already has a vertex with the id[\s\S]*nothing was written/);
      expect(run(':pull g.V()\n:pull g.E()')).toMatch(/Pulled 6 vertices, 14 edges/);
      expect(run(`:disconnect\n${facts}`)).toBe(there);
      expect(there).toMatch(/startTime:1997/);
    },
  );

  test('ids are mapped for a server that chooses its own', async () => {
    const { peer, run } = await connected({ sample: 'modern' });
    run('g.V().drop().iterate()');
    await peer.play(null, null, { code: 500, message: 'Vertex does not support user supplied identifiers' });

    expect(run(':push modern')).toMatch(/with ids that the server chose/);
    expect(run("g.V().has('name', 'marko').out().values('name').order().fold()")).toBe('==>[josh,lop,vadas]');
  });

  test.each([
    [
      'is refused',
      { code: 500, message: 'disk full' },
      /165 of 200 vertices.*\n.*written: vertices 1 to 165 .*\n *nothing else/,
      165,
    ],
    ['is refused too late', { runs: true, code: 500, message: 'disk full' }, /200 of 200 vertices/, 200],
    [
      'is not answered',
      { runs: true, drops: true },
      /165 of 200 vertices[\s\S]*in doubt: vertices 166 to 200/,
      200,
    ],
  ])('a push whose last batch %s tells exactly what was written', async (_, fault, account, count) => {
    const { peer, run } = await connected();
    run("200.times { graph.addVertex(T.id, it, 'n', 100 + it) }");
    await peer.play(null, null, fault);

    expect(run(':push')).toMatch(account);
    expect(run('g.V().count()')).toBe(`==>${count}`);
  });

  test('a pull does not overwrite another graph, and a read-only connection does not push', async () => {
    const { run } = await connected({ sample: 'modern' }, '--read-only');
    expect(run(':push crew')).toMatch(/read-only/);
    expect(run("graph.addVertex(T.id, 2, T.label, 'cat')\n:pull g.V()\ngraph")).toMatch(
      /different v\[2\][\s\S]*vertices:1 edges:0/,
    );
  });
});

test("the driver's classes give an error of ours for any arguments, and need leave to connect", () => {
  const host = { print() {}, warn() {}, hint() {}, resolveFile: (name) => fileWith('empty', '') + name };
  const evaluate = (text) => new Interpreter(host).evaluate({ text, firstLine: 1 });
  const callees = [
    ...REMOTE_CLASSES.flatMap(({ name, methods = {} }) =>
      Object.keys(methods).map((method) => `${name}.${method}`),
    ),
    ...['port', 'credentials', 'serializer', 'addContactPoints', 'enableSsl'].map(
      (name) => `Cluster.build().${name}`,
    ),
    ...['timeout', 'addParameter', 'addAlias'].map((name) => `RequestOptions.build().${name}`),
  ];

  const args = fc.array(
    fc.constantFrom('null', '1', '999', "''", "'a b'", '[]', '[[1, 2]]', '[a: 1]', '{ it }'),
    { maxLength: 4 },
  );
  const survives = (callee, given) => {
    try {
      String(evaluate(`${callee}(${given})`));
    } catch (error) {
      if (!(error instanceof GremshError)) throw error;
    }
  };
  fc.assert(fc.property(fc.constantFrom(...callees), args, survives), { seed: 8, numRuns: 500 });
  expect(() => evaluate('Cluster.open()')).toThrow(/may not connect/);
});
