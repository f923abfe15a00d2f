/** Starts real Gremlin servers on loopback, from jars that Maven resolves the first time. */
import { execFileSync, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, openSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { emptyFolder } from '../java.ts';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const GREMLIN = 'org.apache.tinkerpop.gremlin';

/** `group:artifact:version`, and after a space, an artifact to leave out. */
const ARTIFACTS = {
  tinkerpop: [
    'org.apache.tinkerpop:gremlin-server:3.8.1',
    'org.apache.tinkerpop:tinkergraph-gremlin:3.8.1',
    'org.slf4j:slf4j-simple:1.7.25',
  ],
  // The Console comes last, so that the libraries of 3.8.1 win.
  console: [
    'org.apache.tinkerpop:gremlin-groovy:3.8.1',
    'org.apache.tinkerpop:gremlin-driver:3.8.1',
    'org.apache.tinkerpop:gremlin-console:3.7.3',
    'org.slf4j:slf4j-nop:1.7.25',
  ],
  driver: [
    'org.apache.tinkerpop:gremlin-test:3.8.1',
    'org.apache.tinkerpop:gremlin-driver:3.8.1',
    'org.apache.tinkerpop:tinkergraph-gremlin:3.8.1',
    'com.google.inject:guice:4.2.3',
    'org.slf4j:slf4j-nop:1.7.25',
  ],
  janusgraph: ['org.janusgraph:janusgraph-server:1.1.0', 'org.janusgraph:janusgraph-inmemory:1.1.0'],
  // The server needs a fuller Netty than Spark's, and Spark a newer Metrics than the server's.
  spark: [
    'io.netty:netty-all:4.1.101.Final',
    'org.apache.tinkerpop:gremlin-server:3.7.3 com.codahale.metrics:metrics-core',
    'org.apache.tinkerpop:spark-gremlin:3.7.3',
    'org.slf4j:slf4j-simple:1.7.25',
  ],
};

const OPENED_PACKAGES =
  'sun.nio.ch java.io java.lang java.lang.invoke java.net java.nio java.util java.util.concurrent java.util.concurrent.atomic';

const QUICK_START = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

function coordinates(artifact) {
  const parts = artifact.split(':');
  return parts
    .map(
      (part, i) =>
        `<${['groupId', 'artifactId', 'version'][i]}>${part}</${['groupId', 'artifactId', 'version'][i]}>`,
    )
    .join('');
}

export function jarsOf(kind) {
  const dependencies = ARTIFACTS[kind].map((line) => {
    const [artifact, unwanted] = line.split(' ');
    const exclusion = unwanted
      ? `<exclusions><exclusion>${coordinates(unwanted)}</exclusion></exclusions>`
      : '';
    return `<dependency>${coordinates(artifact)}${exclusion}</dependency>`;
  });
  const pom = `<project><modelVersion>4.0.0</modelVersion>${coordinates('gremsh:peer:1')}<dependencies>${dependencies.join('')}</dependencies></project>`;

  const work = emptyFolder('resolving');
  const folder = join(work, '..', `${kind}-${createHash('sha256').update(pom).digest('hex').slice(0, 12)}`);
  if (!existsSync(folder)) {
    writeFileSync(join(work, 'pom.xml'), pom);
    execFileSync('mvn', ['-q', '-B', 'dependency:copy-dependencies', '-DoutputDirectory=jars'], {
      cwd: work,
    });
    renameSync(join(work, 'jars'), folder);
  }
  return folder;
}

function settingsOf(kind) {
  const registry = (version) =>
    ({
      tinkerpop: version ? [`${GREMLIN}.tinkergraph.structure.TinkerIoRegistryV${version}`] : [],
      janusgraph: ['org.janusgraph.graphdb.tinkerpop.JanusGraphIoRegistry'],
      spark: [],
    })[kind];
  const serializer = (name, config) => ({ className: `${GREMLIN}.util.ser.${name}`, config });

  const plugins = {
    [`${GREMLIN}.server.jsr223.GremlinServerGremlinPlugin`]: {},
    [`${GREMLIN}.tinkergraph.jsr223.TinkerGraphGremlinPlugin`]: {},
    ...(kind === 'janusgraph' && { 'org.janusgraph.graphdb.tinkerpop.plugin.JanusGraphGremlinPlugin': {} }),
    [`${GREMLIN}.jsr223.ScriptFileGremlinPlugin`]: { files: [join(HERE, 'graphs', `${kind}.groovy`)] },
  };

  return {
    channelizer: `${GREMLIN}.server.channel.WsAndHttpChannelizer`,
    gremlinPool: 4,
    evaluationTimeout: 120_000,
    scriptEngines: { 'gremlin-lang': {}, 'gremlin-groovy': { plugins } },
    serializers: [
      serializer('GraphSONMessageSerializerV3', { ioRegistries: registry(3) }),
      ...(kind === 'tinkerpop'
        ? [serializer('GraphSONMessageSerializerV2', { ioRegistries: registry(2) })]
        : []),
      serializer('GraphBinaryMessageSerializerV1', { ioRegistries: registry() }),
      serializer('GraphBinaryMessageSerializerV1', { serializeResultToString: true }),
    ],
  };
}

/** @param more further settings of the server */
export async function startPeer(kind: keyof typeof ARTIFACTS, more = {}, tuning = QUICK_START) {
  const jars = jarsOf(kind);
  const folder = emptyFolder(`run-${kind}`);
  writeFileSync(join(folder, 'server.yaml'), JSON.stringify({ ...settingsOf(kind), ...more }));

  const options = [
    ...tuning,
    ...OPENED_PACKAGES.split(' ').map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
    ...[
      '-Dorg.slf4j.simpleLogger.defaultLogLevel=error',
      '-Djava.net.preferIPv4Stack=true',
      `-Djava.io.tmpdir=${folder}`,
    ],
  ];
  // Its log goes to a file: the tests block this thread, and a full pipe would block the server.
  const java = spawn('java', [...options, '-cp', join(jars, '*'), join(HERE, 'Peer.java'), 'server.yaml'], {
    cwd: folder,
    env: { ...process.env, SPARK_LOCAL_IP: '127.0.0.1', SPARK_LOCAL_HOSTNAME: 'localhost' },
    stdio: ['pipe', ...Array(2).fill(openSync(join(folder, 'log'), 'a'))],
  });
  const exited = once(java, 'exit');

  for (;;) {
    const log = readFileSync(join(folder, 'log'), 'utf8');
    const [, port] = /^listening on (\d+)$/m.exec(log) ?? [];
    if (port)
      return { port, url: `ws://127.0.0.1:${port}/gremlin`, kill: () => void java.kill('SIGKILL'), exited };
    if (java.exitCode !== null) throw new Error(`the ${kind} server did not start:\n${log.slice(-3000)}`);
    await setTimeout(100);
  }
}
