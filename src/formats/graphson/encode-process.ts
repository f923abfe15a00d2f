/** Writes what decode-process.ts reads. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { StrategySpec } from '../../bytecode/classes.ts';
import { JanusPredicate, lambdaText } from '../../bytecode/foreign.ts';
import { isPredicate, type Predicate } from '../../bytecode/predicate.ts';
import { strategyClass } from '../../bytecode/strategy-classes.ts';
import { CardinalityValue } from '../../bytecode/tokens.ts';
import { predicateCall, takesMany, toWire } from '../../bytecode/wire.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { textOf } from '../../values/text.ts';
import { Lambda, type Value } from '../../values/value.ts';
import { type GraphsonEncoder, jsonObject, type Member } from './encode.ts';

/** Servers before 3.8 want a strategy's settings `flat`, and later ones `nested`. */
export type StrategyLayout = 'flat' | 'nested';

/** Strategies that have no tag of their own. */
const UNTAGGED = /^(TinkerGraph|GValue)/;

const arrayOf = (values: Iterable<Value>, encoder: GraphsonEncoder) =>
  encoder.array(Array.from(values, (value) => encoder.encode(value)));

function typed(tag: string, fields: Record<string, string | undefined>, encoder: GraphsonEncoder): string {
  return encoder.tagged(tag, jsonObject(Object.entries(fields)));
}

function encodeBytecode({ sources, steps }: Bytecode, encoder: GraphsonEncoder): string {
  const listed = (instructions: readonly Instruction[]) =>
    instructions.length === 0
      ? undefined
      : encoder.array(instructions.map(({ name, args }) => arrayOf([name, ...args], encoder)));
  return typed('g:Bytecode', { source: listed(sources), step: listed(steps) }, encoder);
}

function encodePredicate(predicate: Predicate, encoder: GraphsonEncoder): string {
  const tagged = (tag: string, name: string, value: string) =>
    typed(tag, { predicate: JSON.stringify(name), value }, encoder);

  if (predicate instanceof JanusPredicate)
    return tagged('janusgraph:JanusGraphP', predicate.name, encoder.encode(predicate.operand));

  const { family, name, args } = predicateCall(predicate);
  if (name === 'and' || name === 'or') return tagged('g:P', name, arrayOf(args, encoder));
  return tagged(`g:${family}`, name, encoder.encode(takesMany(name) ? [...args] : args[0]));
}

function encodeStrategy(
  { name, settings }: StrategySpec,
  encoder: GraphsonEncoder,
  layout: StrategyLayout,
): string {
  const conf = jsonObject(
    Array.from(settings, ([key, value]): Member => [textOf(key), encoder.encode(value)]),
  );
  if (layout === 'flat') return encoder.tagged(`g:${name}`, conf);

  const fqcn = JSON.stringify(strategyClass(name).qualifiedName);
  return typed(UNTAGGED.test(name) ? 'g:TraversalStrategy' : `g:${name}`, { fqcn, conf }, encoder);
}

/** Gives nothing for a value that is none of these. */
export function encodeProcess(
  value: Value,
  encoder: GraphsonEncoder,
  layout: StrategyLayout,
): string | undefined {
  if (value instanceof Bytecode || value instanceof CardinalityValue)
    return encodeBytecode(toWire(value), encoder);
  if (isPredicate(value)) return encodePredicate(value, encoder);
  if (value instanceof StrategySpec) return encodeStrategy(value, encoder, layout);

  if (value instanceof TinkerGraph) {
    const fields = { vertices: arrayOf(value.vertices(), encoder), edges: arrayOf(value.edges(), encoder) };
    return typed('tinker:graph', fields, encoder);
  }
  if (value instanceof Lambda) {
    const { script, language, arity } = lambdaText(value);
    const fields = {
      script: JSON.stringify(script),
      language: JSON.stringify(language),
      arguments: String(arity),
    };
    return typed('g:Lambda', fields, encoder);
  }
  return undefined;
}
