import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { COMMANDS } from '../../src/shell/commands/index.ts';
import { SettingsFile } from '../../src/shell/settings-file.ts';
import { Cancelled } from '../../src/values/errors.ts';
import { consoleOn } from '../support/console.ts';
import { folderWith, start } from '../support/program.ts';
import { sessionOn } from './session.ts';

test('no two commands share a name, and a misspelt one is guessed', () => {
  const names = COMMANDS.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  expect(new Set(names).size).toBe(names.length);
  expect(consoleOn()(':shcema')).toEqual(['error: there is no command :shcema', '  did you mean :schema?']);
});

describe('results', () => {
  test('stop at a page only at the prompt, and _ holds those seen', () => {
    expect(consoleOn()('1..150')).toHaveLength(150);

    const { run } = sessionOn('modern');
    run(':set max-iteration 4');
    expect(run('g.V().id()')).toEqual(['==>1', '==>2', '==>3', '==>4', expect.stringContaining(':more')]);
    expect(run(':more')).toEqual(['==>5', '==>6']);
    expect(run(':more')).toEqual(['error: there are no more results']);
    expect(run('_.size()\ng.V().count()\n_ + 1')).toEqual(['==>6', '==>6', '==>7']);
    expect(run('g.V().limit(4)')).toHaveLength(4);
  });

  test('of a traversal that writes are all computed, though only a page shows', () => {
    const { run } = sessionOn('modern');
    run(":set max-iteration 2\ng.V().property('seen', true)");
    expect(run("g.V().has('seen').count()")).toEqual(['==>6']);
  });

  test('whose reader is cancelled leave the graph as it was', () => {
    const { run, shell } = sessionOn('modern');
    const { write } = shell.display;
    shell.display.write = () => {
      shell.display.write = write;
      throw new Cancelled();
    };

    expect(run('g.V().addV()')).toEqual(['error: interrupted']);
    expect(shell.graph.vertexTable.size).toBe(6);
  });

  test('go to a file, in the format of its name and with no limit', () => {
    const path = join(folderWith(), 'my names.csv');
    const { run } = sessionOn('modern');
    run(`:set max-iteration 1\n:output ${path}\ng.V(1, 2).valueMap()\n:output`);

    expect(readFileSync(path, 'utf8')).toBe('name,age\nmarko,29\nvadas,27\n');
    expect(run('1')).toEqual(['==>1']);
  });

  test('go to the pager only when they do not fit', () => {
    const { run, paged } = sessionOn('modern');
    run(':pager on');
    expect(run("'short'\n'x' * 90")).toEqual(['==>short']);
    expect(paged).toEqual([`==>${'x'.repeat(90)}\n`]);
  });

  test('are timed on request', () => {
    expect(consoleOn('modern')(':timer on\ng.V(1, 2)').at(-1)).toMatch(/^2 results in [\d.]+ m?s$/);
  });
});

describe(':undo', () => {
  test('works inside a transaction, and stops at its start', () => {
    const run = consoleOn();
    run("graph = TinkerTransactionGraph.open(); g = graph.traversal()\ng.addV('kept')\ng.tx().commit()");
    expect(run(':undo')).toEqual([
      'error: there is nothing to undo',
      '  it reaches back only to the last commit',
    ]);

    run("g.addV('first')\ng.addV('second')\n:undo");
    expect(run('g.V().label()\ng.tx().isOpen()')).toEqual(['==>kept', '==>first', '==>true']);
    expect(run(':undo\ng.V().label()\ng.tx().isOpen()')).toEqual(['==>kept', '==>false']);
    expect(run("g.addV('third').iterate()\ng.tx().rollback();[]\n:undo")).toEqual([
      'error: there is nothing to undo',
      '  it reaches back only to the last commit',
    ]);
  });

  test('goes back a writing statement at a time, past reads and failures', () => {
    const run = consoleOn('modern');
    const state = () => run('g.V().elementMap()\ng.E().elementMap()');
    const original = state();

    run("g.V(1).property('age', 30); g.V(2).property('age', 1).iterate()");
    const changed = state();
    run("g.V(1).drop()\ng.addV().fail('no')\ng.V().count()");

    run(':undo');
    expect(state()).toEqual(changed);
    run(':undo');
    expect(state()).toEqual(original);
    expect(run(':undo')).toEqual(['error: there is nothing to undo']);
  });

  test('takes a whole :load back, in any graph that a variable holds', () => {
    const folder = folderWith({ 'add.groovy': 'h.addV()\nh.V(1).drop()\nh.addV()' });
    const run = consoleOn();
    run(`h = TinkerFactory.createModern().traversal()\n:load ${join(folder, 'add.groovy')}`);

    expect(run('h.V().count()\n:undo\nh.V().count()\nh.E().count()')).toEqual(['==>7', '==>6', '==>6']);
  });

  test('does not search all variables for graphs before every statement', () => {
    const { run, shell } = sessionOn('modern');
    const { variables } = shell.interpreter;
    for (let n = 0; n < 5000; n++) variables.set(`v${n}`, n);

    const [searches, counts] = [vi.spyOn(variables, 'values'), vi.spyOn(variables, 'size', 'get')];
    run('1\n'.repeat(150));
    expect(searches.mock.calls.length + counts.mock.calls.length).toBe(1);
  });

  test('does not keep the journal for ever', () => {
    const { run, shell } = sessionOn('modern');
    const mark = shell.graph.mark();
    run("g.V(1).property('age', 1)\n".repeat(25));
    expect(shell.graph.journal.reaches(mark)).toBe(false);
  });
});

describe('preferences', () => {
  test('change what is printed, until they are purged', () => {
    const run = consoleOn();
    run(':set result.prompt "-> "\n:set result.indicator.null ""');
    expect(run('[1, null]\n:purge preferences\nnull')).toEqual(['-> 1', '==>null']);
  });

  test.each([
    [':set max-iteration lots', "error: max-iteration must be a count, or -1 for no limit, not 'lots'"],
    [':set vertex.color bg_black,grean', "error: 'grean' is not a colour"],
    [':set colours false', 'error: there is no preference colours'],
  ])('%s is refused', (command, message) => {
    expect(consoleOn()(command)[0]).toBe(message);
  });

  test("are saved beside a later release's settings, and a broken file is never overwritten", () => {
    const path = join(folderWith(), 'settings.json');
    writeFileSync(
      path,
      '{"version":2,"connections":[1],"preferences":{"new":1,"timer":"maybe","format":"csv"}}',
    );
    const { run, shell } = sessionOn('modern');
    const problems = [];
    shell.preferences.keepIn(new SettingsFile(path), (problem) => problems.push(problem));

    expect(problems).toEqual(["timer must be true or false, not 'maybe'"]);
    expect(run(':format\n:set max-iteration 7')).toEqual(['csv']);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
      version: 2,
      connections: [1],
      preferences: { new: 1, timer: 'maybe', format: 'csv', 'max-iteration': 7 },
    });

    writeFileSync(path, '{ oops');
    expect(run(':set timer false')[0]).toMatch(/^error: cannot use the settings/);
    expect(readFileSync(path, 'utf8')).toBe('{ oops');
  });
});

describe('graph files', () => {
  test('are saved and opened, and one that fails to open leaves g alone', () => {
    const folder = folderWith({ 'broken.graphml': '<graphml><graph><node' });
    const run = consoleOn('modern');
    run(`:save ${join(folder, 'a.json')}\n:sample crew\n:open ${join(folder, 'a.json')}`);

    expect(run(`:open ${join(folder, 'broken.graphml')}`)[0]).toMatch(/^error: .*broken\.graphml/);
    expect(run('graph')).toEqual(['==>tinkergraph[vertices:6 edges:6]']);
  });

  test('lose nothing without leave', () => {
    const path = join(folderWith(), 'crew.graphml');
    expect(consoleOn('crew')(`:save ${path}`).at(-1)).toContain(':save --force');

    const { run, questions } = sessionOn('crew', { answers: [false, true] });
    run(`:save ${path}`);
    expect(questions[0]).toMatch(/^GraphML cannot hold/);
    expect(existsSync(path)).toBe(false);
    run(`:save ${path}`);
    expect(existsSync(path)).toBe(true);
  });

  test('with unsaved changes are not left without a question', () => {
    const path = join(folderWith(), 'a.json');
    const { run, shell, questions } = sessionOn('modern', { answers: [false] });

    run(`:save ${path}\ng.addV()\n:sample crew`);
    expect([questions.length, shell.graph.vertexTable.size]).toEqual([1, 7]);
    run('g.addV()\n:save\n:exit');
    expect([questions.length, shell.hasExited]).toEqual([1, true]);
  });
});

test(':schema gives counts, types, shares and joins', () => {
  const run = consoleOn('modern');
  run("g.V(1).property('age', 'old').property('city', 'x').addE('created').to(V(2))");
  const schema = run(':schema').join('\n');

  expect(schema).toMatch(/person +│ +4 │ name +String/);
  expect(schema).toMatch(/age +String or Integer.*\n.*city +String \(25%\)/);
  expect(schema).toMatch(/created +│ +5 │ person → software.*\n.*person → person/);
});

test(':record makes a script that runs', () => {
  const path = join(folderWith(), 'record.groovy');
  const run = consoleOn('modern');
  run(`:record start ${path}\nprint 'a\\nb'; []\ng.V().count()\n:record stop\n1`);

  expect(readFileSync(path, 'utf8')).toBe("print 'a\\nb'; []\n// a\n// b\ng.V().count()\n// ==>6\n");
  expect(run(`:load ${path}`)).toEqual(['a', 'b==>6']);
});

test(':load fetches a URL', async () => {
  const server = createServer(({ url }, response) =>
    response.writeHead(url === '/a' ? 200 : 404).end('1 + 1'),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${server.address().port}`;

  const run = await start(['-c', `:load ${origin}/a ${origin}/b`]).ended.finally(() => server.close());
  expect(run).toEqual({
    out: '==>2\n',
    err: `error: cannot load ${origin}/b: the server answered 404\n`,
    status: 1,
  });
});

test('a script that loads itself is stopped', () => {
  const path = join(folderWith(), 'loop.groovy');
  writeFileSync(path, `:load ${path}`);
  expect(consoleOn()(`:load ${path}`)[0]).toBe('error: scripts load each other more than 50 deep');
});

test(':pretty and :history recall put text at the prompt', () => {
  const { run, offered } = sessionOn('modern', { columns: 40 });
  run("g.V().has('name','marko').out('knows').values('name')\n:pretty\n:history recall 2");
  expect(offered).toEqual(["g.V().\n  has('name', 'marko').\n  out('knows').\n  values('name')", 'second']);
});

test(':show lists variables without running them, and :purge forgets them', () => {
  const run = consoleOn('modern');
  run(':purge variables\nt = __.inject(1); n = [1, 2]; []');
  expect(run(':show variables')).toEqual(['t = a GraphTraversal', 'n = [1,2]']);
});
