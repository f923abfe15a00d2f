/** Text to bytecode, with nothing run. */

import type { Source } from '../../../grammar/span.ts';
import type { Language, Link, MemberLink, Statement } from '../../../grammar/tree.ts';
import type { Bytecode, Instruction } from '../../bytecode/bytecode.ts';
import type { Target } from '../../bytecode/target.ts';
import { ANONYMOUS } from '../../bytecode/translators/translator.ts';
import { Verbatim } from '../../bytecode/translators/verbatim.ts';
import { EmptyGraph } from '../../graph/empty-graph.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { illegalState, QueryError } from '../../values/errors.ts';
import { unfolded } from '../../values/members.ts';
import { ValueSet } from '../../values/set.ts';
import { describe } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Traversal, TraversalSource } from '../gremlin/traversal.ts';
import { type Interpreter, statementsOf } from '../interpreter.ts';
import { numberLiteral } from '../number-literals.ts';
import type { Variables } from '../variables.ts';

export interface WrittenTraversal {
  readonly source: string;
  readonly bytecode: Bytecode;
  /** The calls at its end that would run it, such as `next()`. */
  readonly terminals: readonly Instruction[];
}

export interface Query {
  readonly traversals: readonly WrittenTraversal[];
  /** The names that have no value. */
  readonly parameters: readonly string[];
  /** The fractions that were typed with no suffix, and never with one. */
  readonly plainFractions: ValueSet;
}

const TERMINALS = /^(?:explain|hasNext|iterate|next|toBulkSet|toList|toSet|tryNext|tx)$/;
const AFTER_TX = /^(?:begin|commit|rollback)$/;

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

function withoutGraph(name: string, value: Value): Value | undefined {
  if (value instanceof TinkerGraph) return new EmptyGraph();
  if (value instanceof TraversalSource) return new TraversalSource(new IdleTarget(name), value.options);
  if (!(value instanceof Traversal)) return undefined;

  const { sources, steps } = value.bytecode;
  return new Traversal(value.source && new TraversalSource(new IdleTarget('g'), sources), [...steps]);
}

/** Does some work while no variable leads to a graph, and with `extras` among the variables. */
function detached<Result>(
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

/** The nodes of a syntax tree, but for those in closures, which are translated as text. */
function* nodesIn(tree: unknown): Generator<Statement> {
  if (typeof tree !== 'object' || tree === null) return;
  if ('kind' in tree && tree.kind === 'closure') return;

  if ('kind' in tree) yield tree as Statement;
  for (const [key, part] of Object.entries(tree)) {
    if (key !== 'span') yield* nodesIn(part);
  }
}

function plainFractionsIn(nodes: readonly Statement[], language: Language): ValueSet {
  const texts = nodes.flatMap((node) => (node.kind === 'number' ? node.text : []));
  const isPlain = (text: string) => /^[+-]?[\d_]*(?:\.|[\d_][eE]).*\d$/.test(text);
  const values = (some: string[]) => some.map((text) => numberLiteral(text, language));

  const others = new ValueSet(values(texts.filter((text) => !isPlain(text))));
  return new ValueSet(values(texts.filter(isPlain)).filter((value) => !others.has(value)));
}

const isCallOf = (names: RegExp, link: Link) =>
  link.kind === 'method' && typeof link.name === 'string' && names.test(link.name);

/** A statement without the calls that would run it, and those calls. */
function split(statement: Statement): [traversal: Statement, terminals: MemberLink[]] {
  if (statement.kind !== 'chain') return [statement, []];

  const { head, links } = statement;
  const last = links.findLastIndex((link) => !isCallOf(AFTER_TX, link));
  if (last < 0 || !isCallOf(TERMINALS, links[last])) return [statement, []];

  const terminals = links.slice(last).filter((link) => link.kind !== 'index');
  return [last === 0 ? head : { ...statement, links: links.slice(0, last) }, terminals];
}

function traversalIn(statement: Statement, interpreter: Interpreter): WrittenTraversal {
  const { kind, span } = statement;
  if (kind !== 'chain' && kind !== 'call' && kind !== 'name')
    throw new QueryError('only a traversal can be translated', {
      span,
      hint: "write one such as g.V().out('knows')",
    });

  const [expression, calls] = split(statement);
  const value = interpreter.execute([expression]);
  const traversal = value instanceof TraversalSource ? new Traversal(value) : value;
  if (!(traversal instanceof Traversal))
    throw new QueryError(`only a traversal can be translated, not ${describe(value)}`, { span });

  const terminals = calls.map(({ name, args, span }) => ({
    name: String(name),
    args: unfolded(interpreter.execute([{ kind: 'list', items: args, span }])),
  }));
  return { source: sourceNameOf(traversal), bytecode: traversal.bytecode, terminals };
}

function sourceNameOf({ source }: Traversal): string {
  if (!source) return ANONYMOUS;
  return source.target instanceof IdleTarget ? String(source.target) : 'g';
}

/** A name with no value is a traversal source where it starts a statement, and a parameter anywhere else. */
export function readQuery(source: Source, interpreter: Interpreter, language: Language): Query {
  // The `[]` that keeps a statement from printing is no part of the query.
  const statements = statementsOf(source, language).filter(
    (each) => each.kind !== 'list' || each.items.length > 0,
  );
  if (statements.length === 0) throw new QueryError('there is no traversal to translate');

  const { variables, imports } = interpreter;
  const nodes = [...nodesIn(statements)];
  const heads = new Set(nodes.flatMap((node) => (node.kind === 'chain' ? node.head : [])));
  const starts = new Set(statements.flatMap((node) => (node.kind === 'chain' ? node.head : [])));

  const unknown = new Map<string, Value>();
  for (const node of nodes) {
    if (node.kind !== 'name' || variables.has(node.name) || imports.value(node.name) !== undefined) continue;
    if (starts.has(node)) unknown.set(node.name, new TraversalSource(new IdleTarget(node.name)));
    else if (!heads.has(node)) unknown.set(node.name, new Verbatim(node.name));
  }

  return {
    traversals: detached(variables, unknown, () => statements.map((each) => traversalIn(each, interpreter))),
    parameters: [...unknown].filter(([, value]) => value instanceof Verbatim).map(([name]) => name),
    plainFractions: plainFractionsIn(nodes, language),
  };
}
