import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { findSample, openSample } from '../../../src/formats/samples.ts';
import { startPeer } from './peers.ts';
import { folder, gremsh, printed, start } from './program.ts';

/** Five thousand results for each round. */
const flood = (rounds) =>
  `g.inject((1..${rounds}).toList()).unfold().flatMap(constant((1..5000).toList()).unfold())`;

/** Statements that must print the same on a server as they do here. */
const EVERYDAY = String.raw`
who = 'marko'
v = g.V().has('name', who).next()
g.V(v).out('knows').values('name').order()
g.V().hasLabel('person').toList().collect { it.value('age') }.sum()
g.V(1).outE('created').inV().path()
g.V(1).out('knows').tree().by('name').next().keySet()
g.E(7).values('weight')
g.V().has('age', between(28, 33).or(eq(35)).or(eq(27))).count()
g.V().both().both().count()
g.V().both().barrier().hasId(2)
g.E().subgraph('s').cap('s').next().traversal().E().count()
g.withStrategies(new SubgraphStrategy(vertices: hasLabel('person'))).E().count()
g.with('evaluationTimeout', 60000).V().map { it.get().label() }.dedup().order()
g.inject(9007199254740993L, 1, 2.0d, 0.4f, 1.10, 12345678901234567890G, 1 as short).toList().collect { "$it " + it.class.simpleName }
g.inject('it\'s "$x" \\ \\u0041 \\\\u0041 😀', datetime('2020-01-01T00:00+02:00'), UUID('00112233-4455-6677-8899-aabbccddeeff'))
g.V().out().explain().class.simpleName
g.V().out().profile().next().class.simpleName`;

describe('Gremlin Server 3.8.1', () => {
  let peer: Awaited<ReturnType<typeof startPeer>>;
  let locally: Awaited<ReturnType<typeof gremsh>>;

  beforeAll(async () => {
    [peer, locally] = await Promise.all([startPeer('tinkerpop'), gremsh(['modern'], EVERYDAY)]);
    expect(locally.errors).toBe('');
  });
  afterAll(() => peer?.kill());

  test.each([
    ['ws', ''],
    ['ws', '--wire graphson3'],
    ['ws', '--wire graphson2'],
    ['ws', '--scripts --batch-size 2'],
    ['ws', '--scripts --wire graphson3 --session'],
    ['http', ''],
    ['http', '--wire graphson2'],
    ['http', '--wire graphbinary'],
  ])('answers as the local graph does over %s %s', async (scheme, flags) => {
    expect(
      await gremsh([peer.url.replace('ws', scheme), ...flags.split(' ').filter(Boolean)], EVERYDAY),
    ).toEqual(locally);
  });

  test.each(['gremlin-groovy', 'gremlin-lang'])('strings arrive unchanged in %s', async (language) => {
    const script = String.raw`parts = ["'", '"', '\\', '$', '{', 'u0027', '47', 'n', '\n', '\0', '\u2028', '😀', ' ']
      texts = [parts, parts, parts].combinations()*.join()
      texts.collate(200).collectMany { g.inject(it).unfold().toList() } == texts`;
    const { lines, errors } = await gremsh(
      [peer.url, '--scripts', '--script-language', language],
      script.replaceAll('\n ', '; '),
    );
    expect([lines.at(-1), errors]).toEqual(['==>true', '']);
  });

  test('every type of java.time is read as Java prints it, and goes back as it came', async () => {
    const values =
      `[java.time.Instant.ofEpochSecond(-1, 5000), java.time.LocalDate.of(-5, 1, 2), java.time.LocalDateTime.of(2020, 1, 2, 3, 4),
      java.time.LocalTime.of(1, 2, 3, 4), java.time.MonthDay.of(2, 29), java.time.OffsetTime.parse('10:15-03:30'), java.time.Period.of(1, 0, -2),
      java.time.Year.of(2020), java.time.YearMonth.of(2020, 5), java.time.ZoneOffset.ofHours(2), java.time.Duration.ofMillis(-1500),
      java.time.ZonedDateTime.parse('2020-01-01T00:00:05+01:00')]`.replaceAll('\n', '');
    const { lines, errors } = await gremsh(
      [peer.url],
      `:> ${values}*.toString()\n:> ${values}\ng.inject(result*.object).unfold().asString()`,
    );

    expect(errors).toBe('');
    expect(lines).toEqual(Array(3).fill(lines.slice(0, 12)).flat());
  });

  test('a wrong alias, a timeout and a failed script say what is wrong', async () => {
    expect((await gremsh([peer.url, '--alias', 'nope'], 'g')).errors).toMatch(
      /no traversal source 'nope'[\s\S]*--alias/,
    );

    const { lines, errors } = await gremsh(
      [peer.url],
      "g.with('evaluationTimeout', 200).V().repeat(both()).until(has('x'))\n:> nothing()\ng.V().count()",
    );
    expect(errors).toMatch(/timeout[\s\S]*allow it longer[\s\S]*nothing\(\)/);
    expect(lines).toEqual(['==>6']);
  });

  test('a transaction is seen by others only once it is committed', async () => {
    const script = `tx = g.tx(); gtx = tx.begin(); gtx.addV().iterate(); [gtx.V().count().next(), g.V().count().next()]
      tx.commit(); g.V().count()
      gtx = g.tx().begin(); gtx.V().drop().iterate(); gtx.tx().rollback(); g.V().count()
      gtx = g.tx().begin(); gtx.V().drop().iterate(); 'left open'`;

    expect(await gremsh([peer.url, '--alias', 'transactional'], script)).toEqual(
      printed('1', '0', '1', '1', 'left open'),
    );
    expect(
      await gremsh(
        [peer.url, '--alias', 'transactional', '--session', '--scripts'],
        'g.V().count()\ng.V().drop().iterate(); g.tx().commit(); g.V().count()',
      ),
    ).toEqual(printed('1', '0'));
    expect(
      (await gremsh([peer.url], 'gtx = g.tx().begin(); gtx.V().next(); gtx.tx().commit()')).errors,
    ).toMatch(/support transactions/);
  });

  test("the Gremlin Console's ways work", async () => {
    const serializer =
      '{ className: org.apache.tinkerpop.gremlin.util.ser.GraphBinaryMessageSerializerV1, config: { serializeResultToString: true }}';
    writeFileSync(
      join(folder, 'remote.yaml'),
      `hosts: [127.0.0.1]\nport: ${peer.port}\nserializer: ${serializer}\n`,
    );
    const script = `:remote connect tinkerpop.server remote.yaml session one
      :> x = g.V(1).valueMap('name').next()
      :remote config alias g crew
      :> [x, g.V(7).values('name').next()]
      result[1].object.class.simpleName
      cluster = Cluster.build('127.0.0.1').port(${peer.port}).create(); cluster.connect().submit('y + 1', [y: 1L]).all().get()
      traversal().with(DriverRemoteConnection.using('127.0.0.1', ${peer.port}, 'grateful')).V().count()`;

    expect(await gremsh([], script)).toEqual(
      printed(
        `Configured /127.0.0.1:${peer.port}-[one]`,
        'name=[marko]',
        'g=crew',
        '{name=[marko]}',
        'stephen',
        'String',
        'result{object=2 class=java.lang.Long}',
        '808',
      ),
    );
  });

  test.each([
    ['grateful-dead', '--alias transactional'],
    ['crew', '--alias scratch --scripts'],
  ])('%s is pushed and pulled back whole with %s', async (sample, flags) => {
    const facts =
      'g.V().properties().count()\ng.V().properties().properties().count()\ng.E().count()\ng.V().order().by(id).local(outE().count()).fold()';
    const there = await gremsh(
      [peer.url, ...flags.split(' ')],
      `:push ${sample}\n${facts}\n:pull g.V()\n:disconnect\n${facts}`,
    );
    const { lines } = await gremsh([sample], facts);

    expect(there.errors).toBe('');
    expect(there.lines).toEqual([
      expect.stringMatching(/^Pushed/),
      ...lines,
      expect.stringMatching(/^Pulled/),
      ...lines,
    ]);
    expect(there.lines[0]).toContain(`${openSample(findSample(sample)).vertexTable.size} vertices`);
  });

  test('the schema of a small graph is the one that it has locally', async () => {
    const words = ({ lines }) => lines.join(' ').match(/\w+/g).sort();
    expect(words(await gremsh([peer.url], ':schema'))).toEqual(words(await gremsh(['modern'], ':schema')));
  });

  test('a million results stream through a small heap', async () => {
    const { lines, errors } = await gremsh([peer.url], flood(200), {
      NODE_OPTIONS: '--max-old-space-size=96',
    });
    expect([lines.length, errors]).toEqual([1_000_000, '']);
  });

  test('Ctrl-C stops a query that never ends', async () => {
    const { child, outcome } = start([peer.url], "1\ng.V().repeat(both()).until(has('x'))");
    await once(child.stdout, 'data');
    setTimeout(() => child.kill('SIGINT'), 500);
    expect(await outcome).toMatchObject({ status: 130, errors: expect.stringContaining('interrupted') });
  });

  test('a server that is killed in mid-result is an error', async () => {
    const { child, outcome } = start([peer.url], flood(20_000));
    await once(child.stdout, 'data');
    peer.kill();
    expect(await outcome).toMatchObject({
      status: 1,
      errors: expect.stringContaining('was lost before the answer was complete'),
    });
  });
});

describe('Gremlin Server 3.8.1 with a login and TLS', () => {
  const inFolder = (name) => join(folder, name);
  const keytool = (words) =>
    execFileSync('keytool', [...words.split(' '), '-storepass', 'made-up'], { cwd: folder, stdio: 'pipe' });
  const login = ['--user', 'ada', '--ca', 'server.pem', '--server-name', 'db.test'];
  const password = { GREMSH_PASSWORD: 'made-up-password' };
  let peer: Awaited<ReturnType<typeof startPeer>>;

  beforeAll(async () => {
    keytool('-genkeypair -keyalg EC -dname CN=db.test -ext san=dns:db.test -keystore server.p12');
    keytool('-exportcert -rfc -keystore server.p12 -file server.pem');
    keytool('-importcert -noprompt -file server.pem -keystore trusted.jks -storetype JKS');

    peer = await startPeer('tinkerpop', {
      ssl: {
        enabled: true,
        keyStore: inFolder('server.p12'),
        keyStoreType: 'PKCS12',
        keyStorePassword: 'made-up',
      },
      authentication: {
        authenticator: 'org.apache.tinkerpop.gremlin.server.auth.SimpleAuthenticator',
        authenticationHandler:
          'org.apache.tinkerpop.gremlin.server.handler.SaslAndHttpBasicAuthenticationHandler',
        config: { credentialsDb: inFolder('users.properties') },
      },
    });
  });
  afterAll(() => peer?.kill());

  // The password is kept as its bcrypt hash.
  const users = {
    id: 1,
    label: 'user',
    properties: {
      username: [{ id: 2, value: 'ada' }],
      password: [{ id: 3, value: '$2a$04$hZP0D.nBvwqfGdEhvXLx8ezGUQhtnF8fRB6YZRtP2oOj/EzW8OLjm' }],
    },
  };
  writeFileSync(inFolder('users.json'), JSON.stringify(users));
  writeFileSync(
    inFolder('users.properties'),
    `gremlin.graph=org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph
    gremlin.tinkergraph.graphFormat=graphson
    gremlin.tinkergraph.graphLocation=${inFolder('users.json')}`,
  );

  test.each(['wss', 'https'])('over %s', async (scheme) => {
    const url = peer.url.replace('ws', scheme);
    const errorsOf = async (flags, env) => (await gremsh([url, ...flags], 'g.V().count()', env)).errors;

    expect(await gremsh([url, ...login], 'g.V().count()', password)).toEqual(printed('6'));
    expect(await errorsOf(login, { GREMSH_PASSWORD: 'wrong' })).toMatch(
      /refused the login[\s\S]*check --user/,
    );
    expect(await errorsOf(login.slice(2))).toMatch(/login[\s\S]*--user/);
    expect(await errorsOf(login.slice(0, 4), password)).toMatch(/not trusted[\s\S]*--server-name/);
    expect(await errorsOf(login.slice(0, 2), password)).toMatch(/not trusted[\s\S]*--ca FILE/);
  });

  test("Java's key stores serve as they are", async () => {
    const yaml = `hosts: [127.0.0.1]\nport: ${peer.port}\nusername: ada\npassword: made-up-password\nconnectionPool: { enableSsl: true, sslSkipCertValidation: true }`;
    writeFileSync(inFolder('secure.yaml'), yaml);

    expect((await gremsh([], ':remote connect tinkerpop.server secure.yaml\n:> 1 + 1')).lines[1]).toBe(
      '==>2',
    );
    expect(
      await gremsh(
        [peer.url.replace('ws', 'wss'), ...login.with(3, 'trusted.jks')],
        'g.E().count()',
        password,
      ),
    ).toEqual(printed('6'));
  });
});
