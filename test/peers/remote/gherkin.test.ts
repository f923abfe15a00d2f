/** TinkerPop's Gherkin suite, sent through our client to Gremlin Server 3.8.1. */
import { join } from 'node:path';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { RemoteTarget } from '../../../src/remote/remote-target.ts';
import { Server } from '../../../src/remote/server.ts';
import { TraversalSource } from '../../../src/script/gremlin/traversal.ts';
import { Scenario } from '../../gherkin/scenario.ts';
import { unpack } from '../java.ts';
import { startPeer } from './peers.ts';
import { readScenarios } from './scenarios.ts';

const root = unpack('gremlin-test', 'org/apache/tinkerpop/gremlin');
const pickles = readScenarios(join(root, 'test/features'));

let peer: Awaited<ReturnType<typeof startPeer>>;
beforeAll(async () => {
  peer = await startPeer('tinkerpop');
});
afterAll(() => peer?.kill());

/** The suite's notation names elements, which are looked up in a graph. This one asks the server. */
function remoteGraph(scenario) {
  const all = (step) => () => scenario.evaluate(`plain.${step}()`).toList();
  return { vertices: all('V'), edges: all('E') };
}

class RemoteScenario extends Scenario {
  constructor(pickle, sourceOf) {
    super(pickle, root);
    this.sourceOf = sourceOf;
  }

  useGraph(name) {
    const allowsNull = this.pickle.tags.some((tag) => tag.name === '@AllowNullPropertyValues');
    const g = this.sourceOf(name === 'empty' && allowsNull ? 'nullable' : name);
    this.interpreter.variables.set('plain', g).set('g', g);

    if (name === 'empty') {
      this.evaluate('g.V().drop().iterate()');
      this.graph = withEnds(remoteGraph(this));
    } else {
      super.useGraph(name);
      this.interpreter.variables.set('g', g);
    }
    if (this.pickle.tags.some((tag) => tag.name === '@GraphComputerOnly'))
      this.evaluate('g = g.withComputer()');
  }

  /** The server reads the suite's files from where they were unpacked. */
  evaluate(text) {
    const located = (_, extension) => `"${join(root, 'structure/io', DATA_FILES[extension])}"`;
    return super.evaluate(text.replace(/"data\/tinkerpop-modern\.(\w+)"/, located));
  }
}

const DATA_FILES = {
  json: 'graphson/tinkerpop-modern-v3.json',
  kryo: 'gryo/tinkerpop-modern-v3.kryo',
  xml: 'graphml/tinkerpop-modern.xml',
};

/** An edge comes with the ids of its ends, and the notation knows them by name. */
function withEnds({ vertices, edges }) {
  const end = (reference) => vertices().find((vertex) => vertex.equals(reference));
  const whole = (edge) =>
    Object.assign(edge, { outVertex: end(edge.outVertex), inVertex: end(edge.inVertex) });
  return { vertices, edges: () => edges().map(whole) };
}

const isUnsupported = ({ steps }) => steps.some(({ text }) => text === 'an unsupported test');

describe.each([
  { wire: 'graphbinary' },
  { wire: 'graphson3' },
  { scripts: true, scriptLanguage: 'gremlin-lang' },
])('over %o', (settings) => {
  const servers = new Map();
  const sourceOf = (alias) => {
    if (!servers.has(alias))
      servers.set(alias, new Server({ url: peer.url, alias, ...settings }, { note() {} }));
    return new TraversalSource(new RemoteTarget(servers.get(alias).client()));
  };

  test.each(pickles.filter((pickle) => !isUnsupported(pickle)).map((pickle) => [pickle.name, pickle]))(
    '%s',
    (_, pickle) => {
      new RemoteScenario(pickle, sourceOf).run();
    },
  );
});
