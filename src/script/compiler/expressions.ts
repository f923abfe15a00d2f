import type { Span } from '../../../grammar/span.ts';
import type * as tree from '../../../grammar/tree.ts';
import { blame } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { ValueSet } from '../../values/set.ts';
import { describe } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { numberLiteral } from '../number-literals.ts';
import { type Frame, Jump } from '../runtime/closure.ts';
import { cast } from '../runtime/conversions.ts';
import { failure } from '../runtime/exceptions.ts';
import { interpolated } from '../runtime/groovy-text.ts';
import { isSequence, listOf } from '../runtime/sequences.ts';
import { filledMap } from '../runtime/sorted.ts';
import { isTrue } from '../runtime/truth.ts';
import { classNamed } from '../runtime/types.ts';
import { compileAssignment, compileName, compileUpdate } from './assignments.ts';
import { compileArray, compileCall, compileConstruction } from './calls.ts';
import { compileChain } from './chains.ts';
import { binaryOperator, unaryOperator } from './operators.ts';
import { compileClosure } from './routines.ts';
import type { Code, Scope } from './scope.ts';
import { compileSwitch } from './statements.ts';

export const constant =
  (value: Value): Code =>
  () =>
    value;

/** Runs `work`, and points its failure at `span`. */
export function at<Result>(span: Span, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw blame(error, span);
  }
}

export function compile(node: tree.Expression, scope: Scope): Code {
  const { session } = scope;

  switch (node.kind) {
    case 'constant':
      return constant(node.value);
    case 'number':
      return constant(at(node.span, () => numberLiteral(node.text, session.language)));
    case 'type':
      return constant(classNamed(session.imports.className(node.name)));
    case 'template': {
      const parts = node.parts.map((part) => compile(part, scope));
      return (frame) => parts.reduce((text, part) => text + interpolated(part(frame)), '');
    }
    case 'list':
      return compileItems(node.items, scope);
    case 'set': {
      const items = compileItems(node.items, scope);
      return (frame) => new ValueSet(items(frame));
    }
    case 'unary': {
      const operand = compile(node.operand, scope);
      const apply = unaryOperator(node.operator, node.span, session);
      return (frame) => apply(operand(frame));
    }
    case 'cast': {
      const value = compile(node.value, scope);
      return (frame) => at(node.span, () => cast(value(frame), node.type.name));
    }
    case 'switch': {
      const run = compileSwitch(node, scope, 'value');
      return (frame) => {
        const result = run(frame);
        return result instanceof Jump ? result.value : result;
      };
    }
    case 'name':
      return compileName(node, scope);
    case 'map':
      return compileMap(node, scope);
    case 'call':
      return compileCall(node, scope);
    case 'new':
      return compileConstruction(node, scope);
    case 'array':
      return compileArray(node, scope);
    case 'chain':
      return compileChain(node, scope);
    case 'operation':
      return compileOperation(node, scope);
    case 'conditional':
      return compileConditional(node, scope);
    case 'assignment':
      return compileAssignment(node, scope);
    case 'update':
      return compileUpdate(node, scope);
    case 'closure':
      return compileClosure(node, scope);
  }
}

/** Arguments or a list's items. Each run makes a new array. */
export function compileItems(items: readonly tree.Item[], scope: Scope): (frame: Frame) => Value[] {
  const codes = items.map((item) => compile(item.kind === 'spread' ? item.value : item, scope));

  if (items.some(({ kind }) => kind === 'spread')) {
    return (frame) =>
      items.flatMap((item, i) =>
        item.kind === 'spread' ? spread(codes[i](frame), item.span) : [codes[i](frame)],
      );
  }

  const [first, second, third] = codes;
  switch (codes.length) {
    case 0:
      return noItems;
    case 1:
      return (frame) => [first(frame)];
    case 2:
      return (frame) => [first(frame), second(frame)];
    case 3:
      return (frame) => [first(frame), second(frame), third(frame)];
    default:
      return (frame) => codes.map((code) => code(frame));
  }
}

const noItems = (): Value[] => [];

function cannotSpread(value: Value, span: Span) {
  return blame(failure('IllegalArgumentException', `cannot spread ${describe(value)} here`), span);
}

function spread(value: Value, span: Span): Value[] {
  if (!isSequence(value)) throw cannotSpread(value, span);
  return listOf(value);
}

function compileMap(node: tree.MapLiteral, scope: Scope): Code {
  const entries = node.entries.map(({ key, value }) => ({
    key: key && compile(key, scope),
    value: compile(value, scope),
    span: value.span,
  }));

  return (frame) => {
    const map = new ValueMap();
    for (const { key, value, span } of entries) {
      if (key) {
        map.set(key(frame), value(frame));
        continue;
      }

      const other = value(frame);
      if (!(other instanceof ValueMap)) throw cannotSpread(other, span);
      filledMap(map, other);
    }
    return map;
  };
}

function compileTerm(
  { operator, operand, span }: tree.Term,
  scope: Scope,
): (left: Value, frame: Frame) => Value {
  const right = compile(operand, scope);
  if (operator === '&&') return (left, frame) => isTrue(left) && isTrue(right(frame));
  if (operator === '||') return (left, frame) => isTrue(left) || isTrue(right(frame));

  const apply = binaryOperator(operator, span, scope.session);
  return (left, frame) => apply(left, right(frame));
}

function compileOperation({ head, terms }: tree.Operation, scope: Scope): Code {
  return applyInTurn(
    compile(head, scope),
    terms.map((term) => compileTerm(term, scope)),
  );
}

/** Passes a value through each link of a chain or term of an operation, in a loop however many there are. */
export function applyInTurn(head: Code, stages: readonly ((value: Value, frame: Frame) => Value)[]): Code {
  const [first, second] = stages;
  if (stages.length === 0) return head;
  if (stages.length === 1) return (frame) => first(head(frame), frame);
  if (stages.length === 2) return (frame) => second(first(head(frame), frame), frame);

  return (frame) => {
    let value = head(frame);
    for (let i = 0; i < stages.length; i++) value = stages[i](value, frame);
    return value;
  };
}

function compileConditional(node: tree.Conditional, scope: Scope): Code {
  const test = compile(node.test, scope);
  const whenTrue = node.whenTrue && compile(node.whenTrue, scope);
  const whenFalse = compile(node.whenFalse, scope);
  if (whenTrue) return (frame) => (isTrue(test(frame)) ? whenTrue(frame) : whenFalse(frame));

  return (frame) => {
    const value = test(frame);
    return isTrue(value) ? value : whenFalse(frame);
  };
}
