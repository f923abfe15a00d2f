/** Text to bytecode, with nothing run. */

import type { Source } from '../../../grammar/span.ts';
import type { Language, Link, MemberLink, Statement } from '../../../grammar/tree.ts';
import type { Bytecode, Instruction } from '../../bytecode/bytecode.ts';
import { FRESH_VALUES, isInteger } from '../../bytecode/translators/languages.ts';
import { Verbatim } from '../../bytecode/translators/verbatim.ts';
import { QueryError } from '../../values/errors.ts';
import { unfolded } from '../../values/members.ts';
import { isNumeric } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { describe } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Traversal, TraversalSource } from '../gremlin/traversal.ts';
import { type Interpreter, statementsOf } from '../interpreter.ts';
import { numberLiteral } from '../number-literals.ts';
import { detached, idleSource, sourceNameOf } from './idle-sources.ts';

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
  /** Whether a value is a number that was typed with no suffix. */
  isPlain(value: Value): boolean;
}

const TERMINALS = /^(?:explain|hasNext|iterate|next|toBulkSet|toList|toSet|tryNext|tx)$/;
const AFTER_TX = /^(?:begin|commit|rollback)$/;

/** The nodes of a syntax tree, but for those in closures, which are translated as text. */
function* nodesIn(tree: unknown): Generator<Statement> {
  if (typeof tree !== 'object' || tree === null) return;
  if ('kind' in tree && tree.kind === 'closure') return;

  if ('kind' in tree) yield tree as Statement;
  for (const [key, part] of Object.entries(tree)) {
    if (key !== 'span') yield* nodesIn(part);
  }
}

/** A number that is typed both with a suffix and without one keeps it everywhere. */
function plainNumberTest(nodes: readonly Statement[], language: Language): Query['isPlain'] {
  const texts = nodes.flatMap((node) => (node.kind === 'number' ? node.text : []));
  const [plain, suffixed] = [/\d$/, /\D$/].map(
    (ending) =>
      new ValueSet(texts.filter((text) => ending.test(text)).map((text) => numberLiteral(text, language))),
  );
  return (value) => isNumeric(value) && !suffixed.has(value) && (isInteger(value) || plain.has(value));
}

/** The tree with a name in the place of each `UUID()` and `datetime()`, whose values must not be worked out now. */
function withFreshValuesNamed<Tree>(tree: Tree): Tree;
function withFreshValuesNamed(tree: unknown): unknown {
  if (Array.isArray(tree)) return tree.map(withFreshValuesNamed);
  if (typeof tree !== 'object' || tree === null || 'source' in tree) return tree;

  const node = tree as Statement;
  if (node.kind === 'closure') return node;
  if (node.kind === 'call' && node.args.length === 0) {
    const name = `${node.name.replace('DateTime', 'datetime')}()`;
    if (Object.hasOwn(FRESH_VALUES, name)) return { kind: 'name', name, span: node.span };
  }
  return Object.fromEntries(Object.entries(tree).map(([key, part]) => [key, withFreshValuesNamed(part)]));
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

/** A name with no value is a traversal source where it starts a statement, and a parameter anywhere else. */
export function readQuery(source: Source, interpreter: Interpreter, language: Language): Query {
  // The `[]` that keeps a statement from printing is no part of the query.
  const statements = withFreshValuesNamed(statementsOf(source, language)).filter(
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
    if (starts.has(node)) unknown.set(node.name, idleSource(node.name));
    else if (!heads.has(node)) unknown.set(node.name, new Verbatim(node.name));
  }

  return {
    traversals: detached(variables, unknown, () => statements.map((each) => traversalIn(each, interpreter))),
    parameters: [...unknown.keys()].filter(
      (name) => unknown.get(name) instanceof Verbatim && !Object.hasOwn(FRESH_VALUES, name),
    ),
    isPlain: plainNumberTest(nodes, language),
  };
}
