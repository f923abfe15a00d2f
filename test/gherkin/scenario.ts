import assert from 'node:assert/strict';
import { join } from 'node:path';
import { builtInServices } from '../../src/engine/steps/graph/built-in-services.ts';
import { findSample, openSample } from '../../src/formats/samples.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { sourceOn } from '../../src/script/gremlin/graph-methods.ts';
import { Interpreter } from '../../src/script/interpreter.ts';
import { GremshError } from '../../src/values/errors.ts';
import { ValueMap } from '../../src/values/map.ts';
import { unfolded } from '../../src/values/members.ts';
import { Tree } from '../../src/values/tree.ts';
import { fingerprint, readValue } from './notation.ts';

const SAMPLE_NAMES = { grateful: 'grateful-dead', sink: 'kitchen-sink' };
const DATA_FILES = {
  'data/tinkerpop-modern.json': 'graphson/tinkerpop-modern-v3.json',
  'data/tinkerpop-modern.kryo': 'gryo/tinkerpop-modern-v3.kryo',
  'data/tinkerpop-modern.xml': 'graphml/tinkerpop-modern.xml',
};

const samples = new Map();

/** A sample is opened again only if a scenario has changed it. */
function sampleGraph(name) {
  if (!samples.has(name) || samples.get(name).version !== samples.get(name).graph.journal.version) {
    const graph = openSample(findSample(SAMPLE_NAMES[name] ?? name));
    samples.set(name, { graph, version: graph.journal.version });
  }
  return samples.get(name).graph;
}

function treeFrom(drawing, graph) {
  const levels = [new Tree()];
  for (const line of drawing.split('\n').filter(Boolean)) {
    const depth = line.indexOf('|--') / 3;
    levels[depth + 1] = levels[depth].branch(readValue(line.slice(depth * 3 + 3).trim(), graph));
  }
  return levels[0];
}

/** An element with its properties, to compare a subgraph's copy with the original. */
const inFull = (element) =>
  fingerprint([element, element.label, new ValueMap().set('properties', element.properties())]);

/** Plays one scenario's steps, and throws at the first that does not hold. */
export class Scenario {
  /** @param options calls such as `.withComputer()`, which are added to `g` */
  constructor(pickle, root, options = '') {
    this.pickle = pickle;
    this.options = options;
    this.host = {
      print() {},
      warn() {},
      hint() {},
      resolveFile: (name) => join(root, 'structure/io', DATA_FILES[name]),
    };
    this.interpreter = new Interpreter(this.host, 'gremlin-lang');
  }

  run() {
    for (const { text, argument } of this.pickle.steps) {
      const [pattern, play] =
        this.steps.find(([each]) => each.test(text)) ?? assert.fail(`unknown step: ${text}`);
      const quoted = pattern
        .exec(text)
        .slice(1)
        .map((part) => part.replaceAll('\\"', '"'));
      const rows = argument?.dataTable?.rows.map(({ cells }) => cells[0].value);

      try {
        play(...quoted, rows ?? argument?.docString?.content);
      } catch (error) {
        throw new Error(
          `${this.gremlin ?? ''}\n${text}: ${error instanceof GremshError ? error.message : error.stack.split('\n    at', 2).join(' at')}`,
        );
      }
    }
    if (this.error) throw this.error;
  }

  steps = [
    [/^the (\w+) graph$/, (name) => this.useGraph(name)],
    [/^the graph initializer of$/, (gremlin) => this.evaluate(gremlin).iterate()],
    [
      /^using the parameter (\w+) defined as "(.*)"$/,
      (name, text) => this.interpreter.variables.set(name, readValue(text, this.graph)),
    ],
    [/^using the side effect (\w+) defined as "(.*)"$/, (name, text) => this.addSideEffect(name, text)],
    [/^the traversal of$/, (gremlin) => Object.assign(this, { gremlin })],
    [/^iterated to list$/, () => this.attempt(() => this.evaluate(this.gremlin).toList())],
    [/^iterated next$/, () => this.attempt(() => this.evaluate(`${this.gremlin}.next()`))],

    [
      /^the result should be unordered$/,
      (rows) => assert.deepEqual(this.actual().sort(), this.expected(rows).sort()),
    ],
    [/^the result should be ordered$/, (rows) => assert.deepEqual(this.actual(), this.expected(rows))],
    [
      /^the result should be of$/,
      (rows) =>
        assert.deepEqual(
          this.actual().filter((each) => !this.expected(rows).includes(each)),
          [],
        ),
    ],
    [/^the result should be empty$/, () => assert.deepEqual(this.actual(), [])],
    [
      /^the result should have a count of (\d+)$/,
      (count) => assert.equal(this.actual().length, Number(count)),
    ],
    [
      /^the result should be a tree with a structure of$/,
      (drawing) => assert.equal(fingerprint(this.outcome()), fingerprint(treeFrom(drawing, this.graph))),
    ],
    [/^the result should be a subgraph with the following$/, (rows) => this.checkSubgraph(rows)],
    [
      /^the graph should return (\d+) for count of "(.*)"$/,
      (count, gremlin) => this.checkCount(count, gremlin),
    ],
    [/^the traversal will raise an error$/, () => this.checkError('')],
    [
      /^the traversal will raise an error with message containing text of "(.*)"$/,
      (text) => this.checkError(text),
    ],
  ];

  useGraph(name) {
    const allowNullPropertyValues = this.pickle.tags.some((tag) => tag.name === '@AllowNullPropertyValues');
    const settings = {
      vertexIds: 'INTEGER',
      edgeIds: 'INTEGER',
      propertyIds: 'LONG',
      allowNullPropertyValues,
    };
    this.graph = name === 'empty' ? new TinkerGraph(settings) : sampleGraph(name);

    for (const [service, definition] of builtInServices(this.graph))
      this.graph.services.set(service, definition);

    this.interpreter.variables.set('g', sourceOn(this.graph, this.host));
    this.evaluate(`g = g${this.options}`);
  }

  addSideEffect(name, text) {
    this.interpreter.variables.set('initial', readValue(text, this.graph));
    this.evaluate(`g = g.withSideEffect('${name}', initial)`);
  }

  evaluate(text) {
    return this.interpreter.evaluate({ text, firstLine: 1 });
  }

  /** Only an error of ours counts as the one that a scenario expects: a crash fails it. */
  attempt(iterate) {
    try {
      this.result = iterate();
    } catch (error) {
      if (!(error instanceof GremshError)) throw error;
      this.error = error;
    }
  }

  outcome() {
    if (this.error) throw this.error;
    return this.result;
  }

  actual() {
    return unfolded(this.outcome()).map(fingerprint);
  }

  expected(rows) {
    return rows.slice(1).map((text) => fingerprint(readValue(text, this.graph)));
  }

  checkSubgraph([kind, ...rows]) {
    const expected = rows.map((text) => inFull(readValue(text, this.graph)));
    assert.deepEqual([...this.outcome()[kind]()].map(inFull).sort(), expected.sort());
  }

  checkCount(count, gremlin) {
    this.outcome();
    assert.equal(this.evaluate(`${gremlin}.count().next()`), BigInt(count));
  }

  checkError(text) {
    assert.ok(this.error, 'there was no error');
    assert.ok(
      this.error.message.toLowerCase().includes(text.toLowerCase()),
      `the message was: ${this.error.message}`,
    );
    this.error = undefined;
  }
}
