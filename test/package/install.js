// Installs gremsh outside the checkout, in both of the ways that users do, and uses it. It needs npm's registry and git.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
// The space is there to catch a path that is used unquoted, or still escaped as in a URL.
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'gremsh install-')));
after(() => rmSync(scratch, { recursive: true, force: true }));

function folder(...names) {
  mkdirSync(join(scratch, ...names), { recursive: true });
  return join(scratch, ...names);
}

function run(program, args, options) {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', ...options });
  assert.equal(status, 0, `${program} ${args.join(' ')}\n${error ?? stdout + stderr}`);
  return stdout;
}

const npm = (args, cwd = scratch) =>
  run('npm', [...args, '--no-audit', '--no-fund', '--prefer-offline'], { cwd });

const asUser = { cwd: folder('home'), env: { PATH: process.env.PATH, HOME: folder('home') } };

function tarball() {
  const packed = npm(['pack', '--silent', '--pack-destination', scratch], checkout);
  return join(scratch, packed.trim());
}

/** A repository of the files as they are now, committed or not. */
function gitUrl() {
  const repository = realpathSync(mkdtempSync(join(tmpdir(), 'gremsh-git-')));
  after(() => rmSync(repository, { recursive: true, force: true }));

  const files = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: checkout,
  });
  for (const file of files.split('\0').filter((name) => name && existsSync(join(checkout, name))))
    cpSync(join(checkout, file), join(repository, file));

  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '.'], [...author, 'commit', '-m', 'A copy']])
    run('git', args, { cwd: repository });
  return `git+${pathToFileURL(repository)}`;
}

const filesIn = (place) =>
  readdirSync(place, { recursive: true })
    .filter((file) => statSync(join(place, file)).isFile())
    .map((file) => [file, statSync(join(place, file)).mtimeMs]);

const CONSUMER = `
import { __, mapVertices, TinkerFactory, traversal } from 'gremsh';

const g = traversal().with_(TinkerFactory.createModern());
export const count: number = g.V().count().next();
// @ts-expect-error
g.V().values('name').out();

// To write its own declarations, the compiler has to be able to name these types.
export const named = __.as('a').unfold().project('name').by(__.select('b'));
export const people = mapVertices('person', { name: 'string' });
`;

for (const [way, source] of [
  ['the tarball', tarball],
  ['a git URL', gitUrl],
]) {
  describe(`installed from ${way}`, () => {
    const prefix = folder(way, 'global');
    const project = folder(way, 'project');
    const installed = join(prefix, 'lib', 'node_modules', 'gremsh');
    const program = join(prefix, 'bin', 'gremsh');
    const gremsh = (...args) => run(program, args, asUser);
    const node = (...args) => run(process.execPath, args, { ...asUser, cwd: project });
    let untouched;

    before(() => {
      const spec = source();
      writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
      npm(['install', '--global', '--prefix', prefix, spec]);
      npm(['install', spec], project);
      untouched = filesIn(installed);
    });

    test('it holds only what runs, and nothing that was compiled for this machine', () => {
      const expected = /^(bin|dist|samples)\/|^(LICENSE|NOTICE|README\.md|package\.json)$/;
      assert.deepEqual(
        untouched.filter(([file]) => !expected.test(file) || /(?<!\.d)\.ts$|\.map$/.test(file)),
        [],
      );
      assert.deepEqual(
        readdirSync(installed, { recursive: true }).filter((file) => /\.(node|gyp|cache)$/.test(file)),
        [],
      );
      for (const file of ['LICENSE', 'NOTICE', 'dist/LICENSES.txt'])
        assert.ok(existsSync(join(installed, file)), file);
    });

    test('it queries air-routes', () => {
      assert.equal(gremsh('air-routes', '-c', "g.V().has('code', 'AUS').values('city')"), '==>Austin\n');
    });

    test('it draws a page, a table and uses a plugin', () => {
      gremsh('modern', '-c', ':view g.V() > picture.html');
      assert.match(readFileSync(join(asUser.cwd, 'picture.html'), 'utf8'), /Cytoscape Consortium.*marko/s);
      assert.match(gremsh('modern', '--format', 'table', '-c', 'g.V(1).elementMap()'), /marko/);
      assert.match(gremsh('modern', '-c', ':plugin use sample.social'), /sample\.social/);
    });

    test('it serves a graph, and connects to it', async (t) => {
      const server = spawn(program, ['serve', 'modern', '--port', '0'], asUser);
      t.after(() => server.kill());

      const [printed] = await Promise.race([once(server.stdout, 'data'), once(server, 'exit')]);
      const [url] = /ws:\/\/127\.0\.0\.1\S+/.exec(printed);
      assert.equal(gremsh(url, '-c', 'g.V().count()'), '==>6\n');
    });

    test('the library can be imported and required, and lets the process end', () => {
      const use = `const server = await gremsh.serve(gremsh.TinkerFactory.createModern());
        const g = gremsh.traversal().withRemote(server.url);
        console.log(await g.V().count().next());
        await g.close();
        await server.close();`;

      assert.equal(node('--input-type=module', '-e', `import * as gremsh from 'gremsh'; ${use}`), '6\n');
      assert.equal(
        node('--input-type=commonjs', '-e', `const gremsh = require('gremsh'); (async () => { ${use} })()`),
        '6\n',
      );
    });

    test("a project's compiler accepts its types", () => {
      const tsc = join(checkout, 'node_modules', 'typescript', 'bin', 'tsc');
      const strictly = [
        '--strict',
        '--declaration',
        '--skipDefaultLibCheck',
        '--target',
        'es2020',
        '--outDir',
        'out',
      ];
      for (const file of ['module.ts', 'commonjs.cts']) writeFileSync(join(project, file), CONSUMER);

      node(tsc, ...strictly, '--module', 'node16', 'module.ts', 'commonjs.cts');
      node(tsc, ...strictly, '--module', 'esnext', '--moduleResolution', 'bundler', 'module.ts');
      assert.doesNotMatch(readFileSync(join(project, 'out', 'module.d.ts'), 'utf8'), /\bany\b/);
    });

    test("its first run made a code cache among the user's files", () => {
      const cached = readdirSync(join(asUser.env.HOME, '.cache', 'gremsh'));
      const { ctimeMs } = statSync(join(installed, 'dist', 'worker.js'));
      assert.equal(cached.filter((name) => name.startsWith('worker.js') && name.includes(ctimeMs)).length, 1);
    });

    test('none of that wrote to its own folder, which may be read-only', () => {
      assert.deepEqual(filesIn(installed), untouched);
    });

    test('it starts with a code cache that this Node cannot use', () => {
      for (const thread of ['main', 'worker'])
        writeFileSync(join(installed, 'dist', `${thread}.js.cache`), 'from another V8');
      assert.equal(gremsh('modern', '-c', 'g.V().count()'), '==>6\n');
    });
  });
}
