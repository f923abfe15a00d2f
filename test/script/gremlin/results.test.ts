import { describe, it } from 'vitest';
import { onEmpty, onModern } from './transcript.ts';

describe('a path', () => {
  const opening: [string] = ["p = g.V(1).as('a').out('knows').as('b', 'c').out().as('a').path().next();[]"];

  it(
    'gives objects by position and by label',
    onModern(
      opening,
      ["[p.get(0), p[-1], p['b'], p.c, p.head(), p.size()]", 'v[1]', 'v[5]', 'v[4]', 'v[4]', 'v[5]', '3'],
      [
        "[p.get('a'), p.get(first, 'a'), p.get(last, 'a'), p.get(all, 'b')]",
        '[v[1],v[5]]',
        'v[1]',
        'v[5]',
        '[v[4]]',
      ],
      ["p.get('z')", /no step labelled 'z'/],
      ['p.get(3)', /has no position 3/],
    ),
  );

  it(
    'makes other paths',
    onModern(
      opening,
      ["p.subPath('b', 'a').objects()", 'v[4]', 'v[5]'],
      ["p.retract(['b', 'c'] as Set).labels()", '[a]', '[a]'],
      [
        "q = p.extend(p[0], ['z'] as Set); [p.isSimple(), q.isSimple(), q.hasLabel('z')]",
        'true',
        'false',
        'true',
      ],
    ),
  );
});

describe('a tree', () => {
  it(
    'is read by depth and by its leaves',
    onModern(
      ["t = g.V(1).repeat(out()).emit().tree().by('name').next();[]"],
      [
        '[t.getObjectsAtDepth(0), t.getObjectsAtDepth(1), t.getObjectsAtDepth(3).sort(), t.getObjectsAtDepth(9)]',
        '[]',
        '[marko]',
        '[lop,ripple]',
        '[]',
      ],
      ['t.getLeafObjects().sort()', 'lop', 'lop', 'ripple', 'vadas'],
      ['[t.isLeaf(), t.marko.josh.isLeaf(), t.marko.splitParents().size()]', 'false', 'true', '3'],
    ),
  );

  it(
    'takes in another, and prints as an outline',
    onModern([
      't = g.V(6).out().tree().next(); t.addTree(g.V(2).in().tree().next()); println t.prettyPrint()',
      '|--v[6]',
      '   |--v[3]',
      '|--v[2]',
      '   |--v[1]',
      'null',
    ]),
  );
});

describe('a traverser', () => {
  it(
    'shows a closure its path, sack, loops and side effects',
    onModern(
      [
        "g.withSack(1).withSideEffect('s', 2).V(1).as('a').out('created').map { [it.path('a'), it.sack(), it.bulk(), it.sideEffects('s')] }",
        '[v[1],1,1,2]',
      ],
      ['g.V(1).repeat(out()).until { it.loops() == 2 }.count()', '2'],
      ['g.withSack(1).V(1).sideEffect { it.sack(5) }.sack()', '5'],
    ),
  );
});

describe('a bulk set', () => {
  it(
    'counts its members',
    onModern(
      ["b = g.V().label().toBulkSet(); b.add('robot', 3); b.toString()", '{person=4, software=2, robot=3}'],
      ["[b.get('person'), b.get('alien'), b.uniqueSize(), b.size()]", '4', '0', '3', '9'],
      ["b.add('robot', -1)", /a count of at least 1/],
    ),
  );
});

describe('an optional', () => {
  it(
    'holds a value or none',
    onEmpty(
      ['some = g.inject(2).tryNext(); no = g.V().tryNext();[]'],
      [
        '[some.get(), some.map { it * 2 }, some.filter { it > 2 }, no.orElse(0), no.orElseGet { 1 }, no.present]',
        '2',
        'Optional[4]',
        'Optional.empty',
        '0',
        '1',
        'false',
      ],
      ["[some ? 'yes' : 'no', no ? 'yes' : 'no']", 'yes', 'no'],
      ['no.get()', /No value present/],
      [
        "try { no.orElseThrow { new IllegalStateException('gone') } } catch (IllegalStateException e) { e.message }",
        'gone',
      ],
    ),
  );
});
