/** The real Gremlin Console, connected with :remote to our server and to the real one. */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { emptyFolder } from '../java.ts';
import { jarsOf, startPeer } from '../remote/peers.ts';
import { startServed } from './served.ts';

const GREMLIN = 'org.apache.tinkerpop.gremlin';

const TYPED = `
:remote connect tinkerpop.server strings.yaml
:> g.V().has('name', 'marko').out('knows').values('name')
:> g.V(1).outE('created')
:> g.V(1).valueMap()
:> [a: 1, b: [2.5, null]]
:> g.V().has('name', 'nobody')
:remote config alias g crew
:> g.V().count()
:remote close
:remote connect tinkerpop.server objects.yaml
:> g.V(1).out('created').path()
:> g.V(1).out('knows').tree().by('name').next()
:> g.E().hasLabel('knows').subgraph('s').cap('s')
result[0].object.traversal().V().count()
:remote close
:remote connect tinkerpop.server strings.yaml session
:remote console
x = 20
def twice(n) { 2 * n }
twice(x + 1)
transactional.addV('kept').label()
transactional.tx().commit()
transactional.addV('dropped').label()
transactional.tx().rollback()
transactional.V().label()
:remote close
:exit
`;

function resultsInConsole(port) {
  const folder = emptyFolder('console');
  const yaml = (config) =>
    JSON.stringify({
      hosts: ['127.0.0.1'],
      port: Number(port),
      serializer: { className: `${GREMLIN}.util.ser.GraphBinaryMessageSerializerV1`, config },
    });

  writeFileSync(join(folder, 'strings.yaml'), yaml({ serializeResultToString: true }));
  writeFileSync(join(folder, 'objects.yaml'), yaml({}));
  writeFileSync(join(folder, 'plugins.txt'), `${GREMLIN}.console.jsr223.DriverGremlinPlugin\n`);

  const options = [`-Duser.home=${folder}`, `-Dtinkerpop.ext=${folder}`, '-XX:TieredStopAtLevel=1'];
  const output = execFileSync(
    'java',
    [...options, '-cp', join(jarsOf('console'), '*'), `${GREMLIN}.console.Console`, '-C'],
    {
      cwd: folder,
      input: TYPED,
      encoding: 'utf8',
    },
  );

  // Those about the connection itself name its port and session.
  return output.match(/==>.*/g).filter((line) => !line.includes('127.0.0.1'));
}

test('the Console prints the same from both servers', { timeout: 600_000 }, async () => {
  const [ours, real] = [await startServed(), await startPeer('tinkerpop')];
  onTestFinished(ours.kill);
  onTestFinished(real.kill);

  const results = resultsInConsole(ours.port);
  expect(results).toEqual(expect.arrayContaining(['==>vadas', '==>e[9][1-created->3]', '==>42']));
  expect(results.slice(-2)).toEqual(['==>null', '==>kept']);
  expect(results).toEqual(resultsInConsole(real.port));
});
