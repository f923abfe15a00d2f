import { execSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { readCommandLine } from '../../src/cli/flags.ts';
import { environmentIn, folderWith, gremsh, PROGRAM, start } from '../support/program.ts';

test('graph files, then scripts, then -c, with a failure ending the run', async () => {
  const files = { 'roads.csv': 'from,to\na,b\n', 'count.groovy': 'g.V()\n  .count()' };
  const args = ['-c', 'g.E().count()', '-c', 'g.V().otu()', '-c', '3', 'count.groovy', 'roads.csv'];

  expect(await gremsh(args, { files })).toEqual({
    out: '==>2\n==>1\n',
    err: expect.stringMatching(/^error: .*otu/m),
    status: 1,
  });
});

test('a script reads the environment, prints to standard error, and chooses the exit status', async () => {
  const script = `System.err.println('PATH' in System.getenv())
    try { System.exit(7) } catch (e) { println 'caught' }
    println 'after'`;
  const run = await gremsh(['--keep-going', '-e', 'leave.groovy'], { files: { 'leave.groovy': script } });

  expect(run).toEqual({ out: '', err: 'true\n', status: 7 });
});

test('--keep-going runs on, with errors in order among the results', () => {
  const folder = folderWith();
  const command = `"${process.execPath}" "${PROGRAM}" --keep-going 2>&1 || echo status $?`;
  const printed = execSync(command, { input: '1\nnope\n2', env: environmentIn(folder), encoding: 'utf8' });

  expect(printed).toMatch(/^==>1\nerror: .*\n( {2}.*\n)+==>2\nstatus 1\n$/);
});

test('-e gives each script its arguments, and neither iterates nor prints results', async () => {
  const files = { 'a.groovy': 'println args\ng.V()\ng.inject(1).sideEffect { println "ran" }' };
  const run = await gremsh(['modern', '-e', 'a.groovy', 'x', '-y', '-e', 'a.groovy -i z'], {
    files,
    input: '1',
  });

  expect(run).toEqual({ out: '[x, -y]\n[-i, z]\n', err: '', status: 0 });
});

test('-i stops at the line that fails, and then reads on, in UTF-16 too', async () => {
  const files = { 'init.groovy': 'a = 1\nnope\na = 2' };
  const run = await gremsh(['-i', 'init.groovy'], {
    files,
    input: Buffer.from('\ufeffa\r\n"é"\r\n', 'utf16le'),
  });

  expect(run).toEqual({
    out: '==>1\n==>é\n',
    err: expect.stringContaining('init.groovy, line 2'),
    status: 1,
  });
});

test('wrong usage is status 2, with a suggestion', async () => {
  const runs = await Promise.all([
    gremsh(['moderm']),
    gremsh(['qeury.groovy'], { files: { 'query.groovy': '' } }),
    gremsh(['-e', 'a', '-i', 'b']),
  ]);

  expect(runs).toEqual([
    { out: '', err: 'error: there is no sample or file moderm\n  did you mean modern?\n', status: 2 },
    { out: '', err: 'error: there is no file qeury.groovy\n  did you mean query.groovy?\n', status: 2 },
    { out: '', err: expect.stringMatching(/^error: -e leaves/), status: 2 },
  ]);
});

test.each([
  [['modern', 'g.V().count()'], 'a statement goes after -c, in quotes'],
  [['-e', 'g.V().count()'], '-c TEXT runs a statement'],
  [['localhost:8182'], 'did you mean ws://localhost:8182?'],
  [['--json'], 'error: gremsh has no flag --json\n  did you mean --format json?'],
  [['serve', '--prot', '1'], 'error: gremsh serve has no flag --prot\n  did you mean --port?'],
  [
    ['--format', 'xml'],
    'error: --format takes one of gremlin, table, json, ndjson, csv, graphson, not "xml"',
  ],
  [['-c'], 'error: --command needs a value'],
])('gremsh %j is told what to write instead', async (args, advice) => {
  expect(await gremsh(args)).toEqual({ out: '', err: expect.stringContaining(advice), status: 2 });
});

test('a statement is answered while the input stays open, and Ctrl-C is status 130', async () => {
  const { child, printed, ended } = start(['--keep-going']);
  child.stdin.write('1 + 1\n');
  await expect.poll(() => printed.out, { timeout: 30_000 }).toBe('==>2\n');

  child.stdin.write('3\nwhile (true) {}\n4\n');
  await expect.poll(() => printed.out, { timeout: 30_000 }).toBe('==>2\n==>3\n');
  child.kill('SIGINT');
  expect(await ended).toEqual({ out: '==>2\n==>3\n', err: 'error: interrupted\n', status: 130 });
});

test('a closed pipe ends an endless result quietly', async () => {
  const { child, ended } = start(['-c', 'g.inject(1).repeat(identity()).emit()']);
  child.stdout.once('data', () => child.stdout.destroy());

  expect(await ended).toMatchObject({ err: '', status: 0 });
});

test("a script's arguments end at one of our flags, unless -- comes first", () => {
  expect(
    readCommandLine(['--execute=a', '1', '-Q', '-C', '-l', 'DEBUG', '-e', 'b', '--', '-Q']),
  ).toMatchObject({
    scripts: [
      { file: 'a', args: ['1'] },
      { file: 'b', args: ['-Q'] },
    ],
    inputs: [],
    isQuiet: true,
    wantsColour: false,
  });
});
