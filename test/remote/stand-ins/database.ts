/** What every stand-in has behind it: our own engine on a sample, a log of requests, and faults to play. */
import { Bytecode } from '../../../src/bytecode/bytecode.ts';
import { LocalTarget } from '../../../src/engine/local-target.ts';
import { findSample, openSample } from '../../../src/formats/samples.ts';
import { TinkerTransactionGraph } from '../../../src/graph/transaction-graph.ts';
import { TraversalSource } from '../../../src/script/gremlin/traversal.ts';
import { Interpreter } from '../../../src/script/interpreter.ts';
import { ValueIterator } from '../../../src/script/iterator.ts';
import { unfolded } from '../../../src/values/members.ts';

const HOST = { print() {}, warn() {}, hint() {}, resolveFile: (name) => name };

export class Database {
  /** The requests so far, as plain data. */
  log = [];
  /** What to do instead of answering, for the coming requests in turn; `null` lets one pass. */
  faults = [];

  constructor({ sample }) {
    this.graph = sample ? openSample(findSample(sample)) : new TinkerTransactionGraph();
    this.target = new LocalTarget(this.graph, HOST);
  }

  interpreter(language = 'groovy') {
    const interpreter = new Interpreter(HOST, language);
    interpreter.variables.set('g', new TraversalSource(this.target));
    return interpreter;
  }

  run(gremlin, interpreter) {
    if (!(gremlin instanceof Bytecode)) {
      const value = interpreter.evaluate({ text: gremlin, firstLine: 1 });
      return value instanceof ValueIterator ? value.toList() : [...unfolded(value)];
    }
    if (gremlin.sources[0]?.name !== 'tx') return this.target.run(gremlin).toList();

    this.end(gremlin.sources[0].args[0]);
    return [];
  }

  end(outcome) {
    if (this.graph instanceof TinkerTransactionGraph) this.graph[outcome === 'commit' ? 'commit' : 'abort']();
  }
}

export async function bodyOf(request) {
  let body = '';
  for await (const text of request.setEncoding('utf8')) body += text;
  return body;
}
