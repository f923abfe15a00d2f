/** Sources that take steps as any other does, and that run none of them. */
import type { Bytecode, Instruction } from '../../bytecode/bytecode.ts';
import type { Target } from '../../bytecode/target.ts';
import { ANONYMOUS } from '../../bytecode/translators/translator.ts';
import { EmptyGraph } from '../../graph/empty-graph.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { illegalState } from '../../values/errors.ts';
import type { Value } from '../../values/value.ts';
import { sourceOfClass } from '../gremlin/process/source-classes.ts';
import { Traversal, TraversalSource } from '../gremlin/traversal.ts';
import type { Variables } from '../variables.ts';

function refuseToRun(): never {
  throw illegalState(
    'a traversal that is being translated cannot be run',
    'only its last call may be one such as next() or toList(); put other results in variables first',
  );
}

/** Stands for the graph of the source with this name. */
class IdleTarget implements Target {
  run = refuseToRun;
  explain = refuseToRun;
  describe = (bytecode: Bytecode) => String(bytecode);

  constructor(private readonly name: string) {}

  toString(): string {
    return this.name;
  }
}

export const idleSource = (name: string, options?: readonly Instruction[]) =>
  new TraversalSource(new IdleTarget(name), options);

function withoutGraph(name: string, value: Value): Value | undefined {
  if (value instanceof TinkerGraph) return new EmptyGraph();
  if (value instanceof TraversalSource)
    return sourceOfClass(value.typeName, new IdleTarget(name), value.options);
  if (!(value instanceof Traversal)) return undefined;

  const { sources, steps } = value.bytecode;
  return new Traversal(value.source && idleSource('g', sources), [...steps]);
}

/** Does some work while no variable leads to a graph, and with `extras` among the variables. */
export function detached<Result>(
  variables: Variables,
  extras: ReadonlyMap<string, Value>,
  work: () => Result,
): Result {
  const originals = new Map(variables);
  for (const [name, value] of originals) variables.set(name, withoutGraph(name, value) ?? value);
  for (const [name, value] of extras) variables.set(name, value);

  try {
    return work();
  } finally {
    for (const name of extras.keys()) variables.delete(name);
    for (const [name, value] of originals) variables.set(name, value);
  }
}

export function sourceNameOf({ source }: Traversal): string {
  if (!source) return ANONYMOUS;
  return source.target instanceof IdleTarget ? String(source.target) : 'g';
}
