/** Gremlin as text. It is read as at the prompt, but reaches no file, process or network. */
import type { Target } from '../bytecode/target.ts';
import { LocalTarget } from '../engine/local-target.ts';
import { Traversal, TraversalSource } from '../script/gremlin/traversal.ts';
import type { Host } from '../script/host.ts';
import { Interpreter } from '../script/interpreter.ts';
import { ValueIterator } from '../script/iterator.ts';
import { QueryError } from '../values/errors.ts';
import { ValueMap } from '../values/map.ts';
import { unfolded } from '../values/members.ts';
import { describe } from '../values/text.ts';
import { Lambda, type Value } from '../values/value.ts';
import { isPlainObject, kindOf, toValue } from './arguments.ts';
import { BytecodeView } from './bytecode-view.ts';
import { Graph } from './graph.ts';
import { LocalSource } from './local.ts';
import { checkText } from './options.ts';
import { cannotSendFunction, RemoteSource } from './remote.ts';
import { toResults } from './results.ts';

const HOST: Host = {
  print: (text) => void process.stdout.write(text),
  warn: (message) => process.emitWarning(message),
  hint() {},
  resolveFile() {
    throw new QueryError('text that the library evaluates may not use files', {
      exception: 'SecurityException',
      hint: "use the graph's read() and write()",
    });
  },
};

function cannotRun(): never {
  throw new QueryError('parse() runs nothing', { hint: 'leave out next(), toList() and their like' });
}

const NOWHERE: Target = { run: cannotRun, explain: cannotRun, describe: cannotRun };

function variablesOf(bindings: unknown = {}): ValueMap {
  const variables = isPlainObject(bindings) ? toValue(bindings) : undefined;
  if (variables instanceof ValueMap) return variables;
  throw new QueryError(`the bindings must be a plain object, got ${kindOf(bindings)}`);
}

function run(text: string, given: Record<string, Value>, bindings: unknown): Value {
  const interpreter = new Interpreter(HOST);
  for (const [name, value] of [...Object.entries(given), ...variablesOf(bindings)])
    interpreter.variables.set(String(name), value);
  return interpreter.evaluate({ text: checkText(text, 'the text'), firstLine: 1 });
}

export function parse(text: string, bindings?: object): BytecodeView {
  const value = run(text, { g: new TraversalSource(NOWHERE) }, bindings);
  if (value instanceof Traversal) return new BytecodeView(value.bytecode, value.source ? 'g' : '__');
  throw new QueryError(`parse() needs a traversal, but the text gives ${describe(value)}`);
}

function evaluateHere(text: string, source: LocalSource, bindings: unknown): unknown[] {
  const { graph } = source.store;
  const g = new TraversalSource(new LocalTarget(graph, HOST), source.options);

  return source.work(() =>
    graph.atomically(() => {
      const value = run(text, { graph, g }, bindings);
      return toResults(value instanceof ValueIterator ? value.toList() : unfolded(value));
    }),
  );
}

async function evaluateThere(text: string, source: RemoteSource, bindings: unknown): Promise<unknown[]> {
  const variables = variablesOf(bindings);
  if (variables.values().some((value) => value instanceof Lambda)) throw cannotSendFunction('the bindings');

  // Ignoring them could lift a restriction, such as a partition.
  if (source.options.length > 0)
    throw new QueryError(`text cannot take ${source.options[0].name}() along to a server`, {
      hint: 'write it into the text, or use g.run(parse(text))',
    });
  return toResults(await source.target.submit(checkText(text, 'the text'), variables));
}

export function evaluate(text: string, on: unknown, bindings?: object): unknown[] | Promise<unknown[]> {
  const source = on instanceof Graph ? on.traversal() : on;
  if (source instanceof LocalSource) return evaluateHere(text, source, bindings);
  if (source instanceof RemoteSource) return evaluateThere(text, source, bindings);
  throw new QueryError(`evaluate() needs a graph or a g, got ${kindOf(on)}`);
}
