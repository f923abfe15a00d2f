/** TinkerPop's Gherkin suite, run by TinkerPop's own Java code against our server. */
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { emptyFolder, unpack } from '../java.ts';
import { jarsOf } from '../remote/peers.ts';
import { startServed } from './served.ts';

const SUITE = fileURLToPath(new URL('DriverSuite.java', import.meta.url));
const DATA_FILES = {
  'tinkerpop-modern.json': 'graphson/tinkerpop-modern-v3.json',
  'tinkerpop-modern.kryo': 'gryo/tinkerpop-modern-v3.kryo',
  'tinkerpop-modern.xml': 'graphml/tinkerpop-modern.xml',
};

function compileSuite(folder) {
  const classPath = [folder, join(jarsOf('driver'), '*')].join(delimiter);
  execFileSync('javac', ['-cp', classPath, '-d', folder, SUITE]);

  mkdirSync(join(folder, 'META-INF/services'), { recursive: true });
  writeFileSync(join(folder, 'META-INF/services/io.cucumber.core.backend.ObjectFactory'), 'DriverSuite');
  return classPath;
}

function outcomeOf({ name, steps, before = [], after = [] }) {
  const results = [...before, ...steps, ...after].map(({ result }) => result);
  const fault = results.find(({ status }) => status !== 'passed' && status !== 'skipped');

  if (fault) return { name, status: 'failed', message: fault.error_message?.slice(0, 600) };
  return { name, status: results.some(({ status }) => status === 'skipped') ? 'skipped' : 'passed' };
}

test('the Java driver passes the suite', { timeout: 600_000 }, async () => {
  const folder = emptyFolder('driver-suite');
  const data = unpack('gremlin-test', 'org/apache/tinkerpop/gremlin/structure/io');
  for (const [name, path] of Object.entries(DATA_FILES)) copyFileSync(join(data, path), join(folder, name));

  const server = await startServed('--allow-files', folder);
  onTestFinished(server.kill);

  const report = join(folder, 'report.json');
  const tags = 'not @GraphComputerOnly and not @AllowNullPropertyValues';
  execFileSync(
    'java',
    ['-XX:TieredStopAtLevel=1', '-cp', compileSuite(folder), 'DriverSuite', server.port, tags, report],
    {
      // The steps print a stack for each error that a scenario expects.
      stdio: ['ignore', 'ignore', openSync(join(folder, 'log'), 'w')],
    },
  );

  const outcomes = JSON.parse(readFileSync(report, 'utf8')).flatMap(({ elements }) =>
    elements.map(outcomeOf),
  );
  const withStatus = (wanted) => outcomes.filter(({ status }) => status === wanted);

  expect(withStatus('failed')).toEqual([]);
  // As many as against Gremlin Server 3.8.1.
  expect([withStatus('passed').length, withStatus('skipped').length]).toEqual([2009, 14]);
});
