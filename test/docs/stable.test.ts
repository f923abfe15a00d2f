/**
 * What docs/compatibility.md promises to keep. Add to these lists, and never take from them. The fixtures are as
 * release 0.1 wrote them: a release that writes differently adds a folder, and leaves that one as it is.
 */
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readCommandLine } from '../../src/cli/flags.ts';
import { SAMPLES } from '../../src/formats/sample-list.ts';
import { SCRIPT_LANGUAGES, VENDORS, WIRE_FORMATS } from '../../src/remote/settings.ts';
import { FORMAT_NAMES } from '../../src/render/format-names.ts';
import { COMMANDS } from '../../src/shell/commands/index.ts';
import { historyPath, settingsPath } from '../../src/shell/folders.ts';
import { PREFERENCE_NAMES } from '../../src/shell/preferences.ts';
import { settingsFor } from '../../src/shell/remote/named-connections.ts';
import { History } from '../../src/terminal/history.ts';
import { consoleOn } from '../support/console.ts';
import { folderWith } from '../support/program.ts';
import { flagsOf } from './flags.ts';
import { ROOT } from './manual.ts';
import { Run } from './run.ts';

const FIXTURES = join(ROOT, 'test/docs/fixtures/0.1');

const expectNames = (names, pinned) => expect([...names].sort()).toEqual(pinned.split(/\s+/).sort());

describe('the names that stay', () => {
  test('flags', async () => {
    expectNames(
      await flagsOf(),
      `-c --command -e --execute -i --interactive --keep-going --format --language -C --color -Q --quiet -V --verbose
      -D --debug -l --log-level -v --version -h --help --alias --read-only --session --user --password-env --iam
      --region --ca --cert --key --server-name --insecure --vendor --wire --scripts --script-language
      --request-timeout --connect-timeout --keep-alive --batch-size`,
    );
    expect(readCommandLine(['--no-color']).wantsColour).toBe(false);
  });

  test("the server's flags", async () => {
    expectNames(
      await flagsOf('serve'),
      `-i --interactive -D --debug -h --help --port --host --log --read-only --credentials --cert --key --allow-origin
      --allow-files --request-timeout --session-timeout --max-request --max-answer --max-bindings --max-connections
      --max-sessions`,
    );
  });

  test('the values of flags, and the samples', () => {
    expectNames(FORMAT_NAMES, 'gremlin table json ndjson csv graphson');
    expectNames(WIRE_FORMATS, 'graphbinary graphson3 graphson2 strings graphbinary4 graphson4');
    expectNames(VENDORS, 'tinkerpop neptune cosmos');
    expectNames(SCRIPT_LANGUAGES, 'gremlin-groovy gremlin-lang');
    expectNames(
      SAMPLES.map(({ name }) => name),
      'modern classic crew kitchen-sink grateful-dead air-routes',
    );
  });

  test('commands, each with its aliases', () => {
    expectNames(
      COMMANDS.map(({ name, aliases = [] }) => [name, ...aliases].join()),
      `:sample :open :save :schema :view,:v :undo :connect :disconnect :push :pull :submit,:> :remote,:rem :serve
      :more,:m :format,:f :output,:o :page :pager :timer :edit,:e :pretty :display,:d :clear,:c :history,:H :cls,:C
      :translate :bytecode,:bc :load,:l,:. :record,:r :import,:i :plugin,:pin :install,:+ :uninstall,:- :help,:h,:?
      :set,:= :show,:S :purge,:p :trace :exit,:x,:quit,:q`,
    );
  });

  test('preferences', () => {
    expectNames(
      PREFERENCE_NAMES,
      `max-iteration format timer pager colors warnings input.prompt result.prompt result.indicator.null gremlin.color
      info.color error.color warning.color vertex.color edge.color string.color number.color T.color input.prompt.color
      result.prompt.color step.color keyword.color heading.color bracket.color selection.color`,
    );
  });
});

describe('what release 0.1 wrote', () => {
  /** Puts the files where gremsh looks for them, with the package that npm had fetched. */
  function moveIn() {
    const home = folderWith();
    for (const kind of ['CONFIG', 'DATA', 'STATE']) vi.stubEnv(`XDG_${kind}_HOME`, home);
    onTestFinished(() => void vi.unstubAllEnvs());
    cpSync(FIXTURES, join(home, 'gremsh'), { recursive: true });

    const plugin = join(home, 'gremsh/plugins/package-qnYgzD/node_modules/greeter');
    mkdirSync(plugin, { recursive: true });
    writeFileSync(join(plugin, 'package.json'), '{ "name": "greeter", "main": "index.js" }');
    writeFileSync(join(plugin, 'index.js'), "module.exports = { functions: { greet: () => 'hello' } };");
  }

  const started = (...args) => new Run(args, () => expect.unreachable());

  test('preferences apply, and a change keeps the rest of the file', () => {
    moveIn();
    const before = JSON.parse(readFileSync(settingsPath(), 'utf8'));
    const run = started('--quiet');

    expect(run.takePrinted()).toBe('');
    for (const [name, value] of Object.entries(before.preferences))
      expect(run.type(`:set ${name}`)).toBe(`${name} = ${value}\n`);

    run.type(':set pager on');
    expect(JSON.parse(readFileSync(settingsPath(), 'utf8'))).toEqual({
      ...before,
      preferences: { ...before.preferences, pager: true },
    });
  });

  test('a connection has its flags', () => {
    moveIn();
    expect(settingsFor('@work', {})).toEqual({
      url: 'ws://127.0.0.1:8182/gremlin',
      readOnly: true,
      wire: 'graphson3',
      requestTimeout: 5000,
    });
  });

  test('the history has every entry', () => {
    moveIn();
    const { entries } = new History(historyPath(), () => expect.unreachable());

    expect(entries).toHaveLength(10);
    expect(entries[5]).toBe(`g.V().\n  has('name', "Zoë")`);
  });

  test('plugins are active', () => {
    moveIn();
    expect(started('modern', '-c', 'greet()', '-c', 'g.V(1).name').takePrinted()).toBe(
      '==>hello\n==>marko\n',
    );
  });

  const SIMPLE = 'name=Zoë:String,visits=3:Long,area=1.5:Double';
  const RICH =
    'name=Zoë:String,name=Z:String p[kind->short],visits=3:Long,price=1.50:BigDecimal,' +
    'born=2000-01-02T03:04:05Z:OffsetDateTime,area=1.5:Double';

  test.each([
    ['graph.graphml', SIMPLE],
    ['graph.csv', SIMPLE],
    ['graph.json', RICH],
    ['graph.kryo', RICH],
  ])('%s opens whole', (name, properties) => {
    const printed = consoleOn()(`:open ${join(FIXTURES, name)}
      def show(p) { ["\${p.key()}=\${p.value()}:\${p.value().class.simpleName}", *p.properties()].join(' ') };[]
      g.V().order().by(id).properties().toList().collect { show(it) }.join(',')
      g.E().elementMap()`);

    expect(printed).toEqual([
      `==>${properties}`,
      '==>[id:e,label:home,IN:[id:b,label:city],OUT:[id:a,label:person],since:2020]',
    ]);
  });
});
