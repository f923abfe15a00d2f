import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { PIPE } from '../../src/render/look.ts';
import { CatalogKeeper } from '../../src/shell/completion/catalog-keeper.ts';
import { complete } from '../../src/shell/completion/complete.ts';
import { usageLine } from '../../src/shell/completion/usage.ts';
import { readDefinition } from '../../src/shell/plugins/definition.ts';
import { Guest } from '../../src/shell/plugins/guest.ts';
import { standIn } from '../remote/support.ts';
import { consoleOn } from '../support/console.ts';
import { environmentIn, folderWith, PROGRAM } from '../support/program.ts';
import { sessionOn } from './session.ts';

const WIDE = { columns: 500 };
const FRIENDS = "{ steps: { friends: (t) => t.out('knows') } }";

let home: string;
const data = (...parts) => join(home, '.local', 'share', 'gremsh', ...parts);

beforeEach(() => {
  home = folderWith();
  vi.stubEnv('XDG_DATA_HOME', dirname(data()));
  vi.stubEnv('npm_config_offline', 'true');
  vi.stubEnv('npm_config_update_notifier', 'false');
  vi.stubEnv('npm_config_cache', join(home, 'npm-cache'));
  onTestFinished(() => void vi.unstubAllEnvs());
});

function fileAt(name, text) {
  mkdirSync(dirname(join(home, name)), { recursive: true });
  writeFileSync(join(home, name), text);
  return join(home, name);
}

/** A shell in which a CommonJS module that exports this has been installed. */
function installed(exported) {
  const session = sessionOn('modern', WIDE);
  const path = fileAt('mine.cjs', `module.exports = ${exported}`);
  expect(session.run(`:install ${path}`).at(-1)).toBe('==>mine installed and activated');
  return session;
}

/** The next run of gremsh, with what it said as it started. */
function restarted() {
  const session = sessionOn('modern', WIDE);
  const warn = vi.spyOn(session.shell.display, 'warn');
  session.shell.plugins.restore();
  return { ...session, warnings: warn.mock.calls.map(([message]) => message) };
}

function tarball(files) {
  const blocks = Object.entries(files).flatMap(([name, text]) => {
    const header = Buffer.alloc(512);
    const octal = (n, width) => n.toString(8).padStart(width, '0');
    header.write(`package/${name}`);
    header.write('0000644', 100);
    header.write(octal(text.length, 11), 124);
    header.write('        0', 148);
    const checksum = header.reduce((sum, byte) => sum + byte);
    header.write(`${octal(checksum, 6)}\0`, 148);
    return [header, Buffer.from(text), Buffer.alloc(511 - ((text.length + 511) % 512))];
  });
  return gzipSync(Buffer.concat([...blocks, Buffer.alloc(1024)]));
}

describe(':plugin', () => {
  test('lists and switches the built-in plugins by their TinkerPop names', () => {
    const run = consoleOn();
    expect(run(':pin use tinkerpop.gephi // to draw')).toEqual(['==>tinkerpop.gephi activated']);
    expect(run(':plugin unuse tinkerpop.utilities')).toEqual(['==>tinkerpop.utilities deactivated']);
    expect(run('SugarLoader.load();[]\n:plugin list').slice(0, 6)).toEqual([
      '==>tinkerpop.server[active]',
      '==>tinkerpop.gephi[active]',
      '==>tinkerpop.utilities',
      '==>tinkerpop.tinkergraph[active]',
      '==>tinkerpop.sugar[active]',
      '==>tinkerpop.credentials',
    ]);
    expect(run(':plugin use sugar')).toEqual([
      'error: there is no plugin sugar',
      '  did you mean tinkerpop.sugar?',
    ]);
    expect(run(':install org.apache.tinkerpop sparql-gremlin 3.7.2')[0]).toMatch(/^==>Loaded/);
  });

  test("lasts if it was typed at the prompt, and a script's does not", () => {
    consoleOn()(':plugin use tinkerpop.sugar');
    expect(existsSync(data())).toBe(false);

    sessionOn('modern').run(':plugin use tinkerpop.sugar');
    const { run } = restarted();
    expect(run('g.V.count')).toEqual(['==>6']);

    run(':plugin unuse tinkerpop.sugar');
    expect(restarted().run('g.V.count')[0]).toMatch(/^error/);
  });
});

describe('the example', () => {
  const social = () => {
    const session = sessionOn('modern', WIDE);
    session.run(':plugin use sample.social');
    return session;
  };

  test.each([
    ["g.persons('marko').knows('josh').hasNext()", ['true']],
    ['g.persons().where(createdAtLeast(2)).count()', ['1']],
    ["g.persons('marko').youngestFriendsAge()", ['27']],
    ["g.V().has('age', adult()).count()", ['4']],
    ["g.V(1).map(call('social.greeting').with('word', 'hi'))", ['hi, marko']],
    ["TinkerGraph.open().traversal().call('social.greeting')", ['hello, everyone']],
    [':friends marko', ['vadas', 'josh']],
  ])('answers %s', (text, results) => {
    expect(social().run(text)).toEqual(results.map((result) => `==>${result}`));
  });

  test('says how a step is misused', () => {
    const { run } = social();
    expect(run('g.V().knows()').at(-1)).toBe('  write it as knows(name)');
    expect(run("g.knows('josh')").at(-1)).toMatch(/cannot start a traversal/);
    expect(run('g.V().persons()').at(-1)).toMatch(/only starts a traversal/);
  });

  test('is in help and completion while it is active', () => {
    const { run, shell } = social();
    const keeper = new CatalogKeeper();
    run("pals = out('knows')");
    let catalog = keeper.changes(shell);
    const offered = (text) => complete(text, text.length, catalog).candidates.map((each) => each.text);

    expect(run(':help knows')).toEqual(['knows(name)', '  Moves to the friend with this name.']);
    expect(run(':help').join('\n')).toMatch(/:friends NAME +List a person's friends/);
    expect(usageLine('g.V().knows(', catalog, PIPE)[0]).toMatch(/^knows\(name\) +Moves/);
    expect(
      ['g.pers', 'g.persons().you', 'g.V().pal', 'g.V().is(adu', ':fri', ':pin use sam'].map(offered),
    ).toEqual([
      ['persons('],
      ['youngestFriendsAge()'],
      ['pals()'],
      ['adult()'],
      [':friends '],
      ['sample.social'],
    ]);

    run("g.call('social.greeting')\n:plugin unuse sample.social");
    catalog = { ...catalog, ...keeper.changes(shell) };
    expect([...offered('g.pers'), ...offered(':fri')]).toEqual([]);
    for (const text of ['g.persons()', ':friends marko', "g.call('social.greeting')"])
      expect(run(text)[0]).toMatch(/^error: there is no/);
  });

  test('works on a server, with Sugar and a named step', async () => {
    const { url } = await standIn({ sample: 'modern' });
    const run = consoleOn();
    run(`:plugin use sample.social\n:plugin use tinkerpop.sugar\n:connect ${url}\nmade = out('created')`);
    onTestFinished(() => void run(':disconnect'));

    expect(run("g.persons.knows('josh').made.name[0..1]")).toEqual(['==>ripple']);
  });
});

describe("a plugin's code", () => {
  test.each([
    ['[1, 2L, 0.5, 10G ** 20]', '[ 1, 2n, 0.5, 100000000000000000000n ]'],
    ['[a: [null, true] as Set, (T.id): 1..2]', "Map(2) { 'a' => Set(2) { null, true }, id => [ 1, 2 ] }"],
    ["datetime('2020-01-02T00:00:00Z')", '2020-01-02T00:00:00.000Z'],
    ['g.V(1).next()', 'v[1]'],
  ])('is given %s as %s', (argument, seen) => {
    const { run } = installed("{ functions: { seen: (value) => require('node:util').inspect(value) } }");
    expect(run(`seen(${argument})`)).toEqual([`==>${seen}`]);
  });

  test('gives back Gremlin values, and calls and makes closures', () => {
    const { run } = installed(`({ T, evaluate }) => ({ functions: {
      made: () => [2 ** 40, 1.5, 1n, { a: 1 }, new Map([[T.id, 1]]), new Set(), new Date(0), undefined],
      twice: (f) => (x) => f(f(x)),
      names: (g) => [...g.V().map((it) => it.get().value('name').toUpperCase()).limit(2)],
      sum3: (x) => evaluate('x + y', { x, y: 3 }),
    } })`);

    expect(run("made().collect { it?.getClass()?.simpleName }.join(' ')")[0]).toMatch(
      /^==>Long Double Long \w*Map \w*Map \w*Set OffsetDateTime null$/,
    );
    expect(run('twice { it * 3 }(2)')).toEqual(['==>18']);
    expect(run('names(g)')).toEqual(['==>MARKO', '==>VADAS']);
    expect(run("y = 'mine'; [sum3(4), y]")).toEqual(['==>7', '==>mine']);
  });

  test("may give back a step's expansion, take a Groovy method's name, and serve without end", () => {
    const { run } = installed(`({ __ }) => ({
      steps: { first: () => __.limit(1) },
      services: { *numbers({ from }) { for (let n = from; ; n++) yield n; } },
    })`);
    expect(run('g.V().first().id()')).toEqual(['==>1']);
    expect(run("g.call('numbers', [from: 7]).limit(2)")).toEqual(['==>7', '==>8']);
  });

  test("cannot replace gremsh's own steps and commands, and the rest of it works", () => {
    const { run } = installed('{ steps: { out: (t) => t, same: (t) => t }, commands: { help() {} } }');
    expect(run('g.V(6).out().same()')).toEqual(['==>v[3]']);
    expect(restarted().warnings).toEqual([
      expect.stringMatching(/^steps\.out .* left out/),
      expect.stringMatching(/^commands\.help .* left out/),
    ]);
  });

  test.each([
    ['() => null.size', /Cannot read.*comes from the plugin mine/s],
    ['(t) => t.otu()', /no step otu\(\).*g\.V\(\)\.bad\(\).*did you mean out/s],
    ['async () => { throw 1 }', /cannot wait/],
    ['() => process.exit(3)', /cannot call process\.exit/],
  ])('that is %s fails as its own fault', (body, message) => {
    const printed = installed(`{ steps: { bad: ${body} } }`).run('g.V().bad()').join('\n');
    expect(printed).toMatch(message);
    expect(printed).not.toContain('a bug in gremsh');
  });

  test('prints with console.log', () => {
    const { run } = installed("{ commands: { hi: (who) => console.log('hi %s', who) } }");
    expect(run(':hi you')).toEqual(['hi you']);
  });
});

describe(':install', () => {
  test.each([
    ['a.mjs', { 'a.mjs': `export default ${FRIENDS}` }],
    ['a.mjs', { 'a.mjs': `export const { steps } = ${FRIENDS}` }],
    ['a', { 'a/index.js': `module.exports = () => (${FRIENDS})` }],
    [
      'folder',
      {
        'folder/package.json':
          '{ "name": "a", "type": "module", "exports": { ".": { "import": "./x.js" } } }',
        'folder/x.js': "export { default } from './y.js'",
        'folder/y.js': `export default ${FRIENDS}`,
      },
    ],
  ])('takes %s, which later runs have until :uninstall (%#)', (name, files) => {
    for (const [file, text] of Object.entries(files)) fileAt(file, text);
    const { run } = sessionOn('modern');

    expect(run(`:install ${join(home, name)}\ng.V().friends().count()`)).toEqual([
      '==>a installed and activated',
      '==>2',
    ]);
    expect(run(':uninstall a\n:plugin list').join()).toMatch(/^==>Uninstalled a,.*sample\.social$/);
    expect(restarted().run('g.V().friends()')[0]).toMatch(/no step friends/);
    expect(existsSync(join(home, name))).toBe(true);
  });

  test('gives a tarball to npm, which runs none of its scripts', () => {
    const manifest = { name: '@me/dsl', version: '1.0.0', scripts: { postinstall: 'exit 1' } };
    const files = { 'package.json': JSON.stringify(manifest), 'index.js': `module.exports = ${FRIENDS}` };
    const path = fileAt('my dsl & co.tgz', tarball(files));

    expect(consoleOn()(`:install ${path}`)).toEqual(['==>@me/dsl installed and activated']);
    rmSync(path);
    const { run } = restarted();
    expect(run('g.V().friends().count()')).toEqual(['==>2']);

    expect(run(`:install ${fileAt('torn.tgz', 'no archive')}`).join('\n')).toMatch(
      /error: npm cannot install/,
    );
    expect(readdirSync(data('plugins'))).toHaveLength(1);
    run(':uninstall @me/dsl');
    expect(readdirSync(data('plugins'))).toEqual([]);
  });

  test('is seen by -c, also on a Node that cannot require an ES module', () => {
    const path = fileAt('a.mjs', `import 'node:os'; export default ${FRIENDS}`);
    const hasFlag = process.allowedNodeEnvironmentFlags.has('--experimental-require-module');
    const flags = hasFlag ? ['--no-experimental-require-module'] : [];
    consoleOn()(`:install ${path}`);

    const args = [...flags, PROGRAM, 'modern', '-c', 'g.V().friends().count()'];
    expect(execFileSync(process.execPath, args, { env: environmentIn(home), encoding: 'utf8' })).toBe(
      '==>2\n',
    );
  });

  test.each([
    ['', /needs an npm package/],
    ['./missing', /no such file/],
    ['plugins/missing.js', /no such file/],
    ['--global x', /no flags/],
  ])('refuses %j without asking npm', (argument, message) => {
    expect(consoleOn()(`:install ${argument}`)[0]).toMatch(message);
    expect(existsSync(data())).toBe(false);
  });

  test.each([
    ['bad.cjs', 'module.exports = {', /Unexpected end of input\n {2}at .*bad\.cjs:1/],
    ['bad.cjs', 'module.exports = { add: 1 }', /not a gremsh plugin/],
    ['bad.cjs', 'module.exports = { steps: { a: 1 } }', /steps\.a is no function/],
    ['bad.cjs', "module.exports = { steps: { 'a b'() {} } }", /'a b' cannot be a name/],
    ['bad.cjs', "require('./gone')", /Cannot find module '\.\/gone'/],
    ['bad.cjs', 'process.exit(0)', /cannot call process\.exit/],
    ['tinkerpop.sugar.cjs', `module.exports = ${FRIENDS}`, /cannot be called/],
  ])('stores nothing for %s with %s', (name, text, message) => {
    expect(consoleOn()(`:install ${fileAt(name, text)}`).join('\n')).toMatch(message);
    expect(existsSync(data())).toBe(false);
  });
});

describe('an installed plugin', () => {
  test('is read again by :plugin use', () => {
    const run = consoleOn();
    fileAt('part.mjs', 'export const version = () => 1');
    run(`:install ${fileAt('a.mjs', "export * as functions from './part.mjs'")}`);

    fileAt('part.mjs', 'export const version = () => 2');
    expect(run('version()\n:plugin use a\nversion()')).toEqual(['==>1', '==>a activated', '==>2']);
  });

  test('that has gone only earns a warning, and can be uninstalled', () => {
    installed(FRIENDS).run(':plugin use tinkerpop.sugar');
    rmSync(join(home, 'mine.cjs'));

    const { run, warnings } = restarted();
    expect(warnings).toEqual([
      expect.stringMatching(/^cannot load the plugin mine: there is no such.*:uninstall mine/s),
    ]);
    expect(run('g.V.count\n:uninstall mine')).toEqual(['==>6', '==>Uninstalled mine']);
  });

  test('that never finishes loading is given up', () => {
    const guest = new Guest('slow', sessionOn('modern').shell);
    const path = fileAt('slow.cjs', 'module.exports = () => { for (;;); }');
    expect(() => readDefinition(path, guest, 300)).toThrow(/timed out/);
  });
});

describe('the record of plugins', () => {
  const record = (text) => fileAt(join('.local', 'share', 'gremsh', 'plugins.json'), text);

  test("keeps a later release's fields, and names no folder outside its own to delete", () => {
    const kept = fileAt('kept/a.cjs', `module.exports = ${FRIENDS}`);
    const a = { active: true, module: kept, download: 'package-x/../../../../../kept', pinned: true };
    const path = record(
      JSON.stringify({ version: 7, more: [1], plugins: { a, 'tinkerpop.new': { active: true } } }),
    );

    const { run, warnings } = restarted();
    expect([warnings, run('g.V().friends().count()\n:plugin unuse a')[0]]).toEqual([[], '==>2']);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
      version: 7,
      more: [1],
      plugins: { a: { ...a, active: false }, 'tinkerpop.new': { active: true } },
    });

    run(':uninstall a');
    expect(existsSync(kept)).toBe(true);
  });

  test('if it is damaged, is left alone and stops nothing', () => {
    const path = record('{ torn');
    const { run, warnings } = restarted();

    expect(warnings).toEqual([expect.stringContaining('plugins.json')]);
    expect(run(':plugin use tinkerpop.sugar\ng.V.count').at(-1)).toBe('==>6');
    expect(readFileSync(path, 'utf8')).toBe('{ torn');
  });
});
