/** Bytecode as source text. The walk is here; a language is a subclass that says how each thing is spelled. */
import { BigDecimal } from '../../values/big-decimal.ts';
import { VendorValue } from '../../values/carried.ts';
import { DateTime, Moment } from '../../values/dates.ts';
import { Element } from '../../values/elements.ts';
import { blame, QueryError } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { collectionItems } from '../../values/members.ts';
import { isNumeric, type NumberType, numberType, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { describe, textOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { Bytecode, type Instruction } from '../bytecode.ts';
import { JavaClass, StrategySpec } from '../classes.ts';
import { cannotSend, JanusPredicate } from '../foreign.ts';
import {
  Connective,
  CustomPredicate,
  isPredicate,
  operandsOf,
  type Predicate,
  RangeTest,
} from '../predicate.ts';
import { CardinalityValue, Token } from '../tokens.ts';
import { predicateCall, strategyName, takesMany } from '../wire.ts';
import { isIdentifier } from './spelling.ts';
import { Verbatim } from './verbatim.ts';

/**
 * Whom the text is for: a server, or a person. TinkerPop has two layouts for people, the `modern` one of its
 * GremlinTranslator and the `classic` one of its GroovyTranslator and that class's relatives.
 */
export type Style = 'request' | 'modern' | 'classic';

/** What a step is called on. */
export type Receiver = 'source' | 'anonymous' | 'traversal';

export const ANONYMOUS = '__';

/** The JVM allows a call 255 arguments. */
const MOST_ARGUMENTS = 250;

/** Whether `within(a, b)` can stand for `within([a, b])`. */
function canSpread(members: readonly Value[]): boolean {
  const [first] = members;
  if (members.length === 1) return first !== null && !collectionItems(first);
  return members.length <= MOST_ARGUMENTS;
}

export abstract class Translator {
  /** Its name in errors. */
  protected abstract readonly language: string;

  constructor(protected readonly style: Style = 'request') {}

  /** @param source what the traversal starts from */
  translate({ sources, steps }: Bytecode, source = 'g'): string {
    const isAnonymous = source === ANONYMOUS;
    const start = isAnonymous ? 'anonymous' : 'source';
    const calls = [...sources, ...steps].map((instruction, position) =>
      this.link(instruction, position <= sources.length ? start : 'traversal'),
    );
    return (isAnonymous ? this.anonymous() : source) + calls.join('');
  }

  literal(value: Value): string {
    tick();
    if (value === null || typeof value === 'boolean') return this.constant(value);
    if (typeof value === 'string') return this.string(value);
    if (isNumeric(value)) {
      const type = numberType(value);
      const hasDigits =
        value instanceof BigDecimal || type === 'BigInteger' || Number.isFinite(toDouble(value));
      return hasDigits ? this.number(textOf(value), type) : this.notFinite(toDouble(value), type);
    }

    if (value instanceof Verbatim) return value.text;
    if (value instanceof Bytecode) return this.child(value);
    if (value instanceof Token) return this.token(value);
    if (isPredicate(value)) return this.predicate(value);
    if (value instanceof ValueSet) return this.set(this.members(value));
    if (Array.isArray(value) || value instanceof Collection) return this.list(this.all(value));
    if (value instanceof ValueMap) return this.map(value);
    if (value instanceof Element) return this.element(value);
    if (value instanceof Moment)
      return this.date(value instanceof DateTime ? value : new DateTime(value.epochMillis), value);
    if (value instanceof Uuid) return this.uuid(value.text);
    if (value instanceof CardinalityValue) return this.cardinalityValue(value);
    if (value instanceof StrategySpec)
      return this.strategy(new StrategySpec(this.identifier(value.name), value.settings));
    if (value instanceof JavaClass)
      return this.className(new JavaClass(this.identifier(value.simpleName), value.qualifiedName));
    if (value instanceof Lambda) return this.lambda(value);
    if (value instanceof VendorValue && value.typeName === 'RelationIdentifier')
      return this.string(`${value}`);
    return this.other(value);
  }

  protected abstract string(text: string): string;
  /** @param digits as Java prints them */
  protected abstract number(digits: string, type: NumberType): string;
  protected abstract notFinite(value: number, type: NumberType): string;
  protected abstract list(items: string[]): string;
  protected abstract set(items: string[]): string;
  protected abstract map(map: ValueMap): string;
  /** @param original a DateTime, or one of Java's older dates */
  protected abstract date(date: DateTime, original: Moment): string;
  protected abstract uuid(text: string): string;
  protected abstract strategy(strategy: StrategySpec): string;

  protected get isClassic(): boolean {
    return this.style === 'classic';
  }

  protected get comma(): string {
    return this.isClassic ? ',' : ', ';
  }

  protected link(instruction: Instruction, receiver: Receiver): string {
    return `.${this.instruction(instruction, receiver)}`;
  }

  protected instruction({ name, args, span }: Instruction, receiver: Receiver): string {
    try {
      if (name !== 'withoutStrategies') return this.step(this.identifier(name), args, receiver);
      return this.step(
        name,
        args.map((arg) => new Verbatim(this.strategyType(this.identifier(strategyName(arg))))),
        receiver,
      );
    } catch (error) {
      throw blame(error, span);
    }
  }

  protected step(name: string, args: readonly Value[], _receiver: Receiver): string {
    return this.call(this.method(name), args);
  }

  /** The language's name for a step or a predicate. */
  protected method(name: string): string {
    return name;
  }

  /** The language's name for one of Gremlin's classes. */
  protected owner(name: string): string {
    return name;
  }

  protected anonymous(): string {
    return ANONYMOUS;
  }

  protected strategyType(name: string): string {
    return name;
  }

  protected call(name: string, args: readonly Value[]): string {
    return `${name}(${this.all(args).join(this.comma)})`;
  }

  protected child(bytecode: Bytecode): string {
    const isEmpty = bytecode.steps.length === 0;
    return this.translate(isEmpty ? new Bytecode([], [{ name: 'identity', args: [] }]) : bytecode, ANONYMOUS);
  }

  protected cardinalityValue({ cardinality, value }: CardinalityValue): string {
    return this.call(this.token(cardinality), [value]);
  }

  protected constant(value: boolean | null): string {
    return String(value);
  }

  protected token({ type, name }: Token): string {
    return `${type}.${name}`;
  }

  protected predicate(predicate: Predicate): string {
    if (predicate instanceof JanusPredicate) return this.call(predicate.name, [predicate.operand]);
    if (predicate instanceof CustomPredicate) throw this.refusal(`the predicate ${predicate}`);

    if (predicate instanceof RangeTest && this.style === 'modern')
      return this.predicateCall('P', predicate.name, operandsOf(predicate));

    if (predicate instanceof Connective) {
      const [first, ...rest] = predicate.parts;
      return [
        this.literal(first),
        ...rest.map((part) => this.call(this.method(predicate.operator), [part])),
      ].join('.');
    }

    const { family, name, args } = predicateCall(predicate);
    return this.predicateCall(family, name, args);
  }

  protected predicateCall(family: string, name: string, args: readonly Value[]): string {
    const takesList = takesMany(name) && !(this.style === 'modern' && canSpread(args));
    return this.call(`${this.owner(family)}.${this.method(name)}`, takesList ? [[...args]] : args);
  }

  protected element(element: Element): string {
    return this.literal(element.id);
  }

  protected className({ simpleName }: JavaClass): string {
    return simpleName;
  }

  protected lambda(_lambda: Lambda): string {
    throw this.refusal(
      'a closure',
      'say it with steps, or call toList() and run the closure over the results',
    );
  }

  protected other(value: Value): string {
    throw this.refusal(describe(value));
  }

  /** Bytecode that was read from elsewhere may have any text for a name, and none of it may become code. */
  protected identifier(name: string): string {
    if (!isIdentifier(name)) throw this.refusal(`the name ${JSON.stringify(name)}`);
    return name;
  }

  protected refusal(what: string, hint?: string): QueryError {
    if (this.style === 'request') return cannotSend(what, hint);
    return new QueryError(`${what} cannot be written in ${this.language}`, {
      hint,
      exception: 'UnsupportedOperationException',
    });
  }

  /** The members of a set, or the keys of a map. */
  protected members(values: Iterable<Value>): string[] {
    return this.all(values);
  }

  protected entries(map: ValueMap): [key: string, value: string][] {
    const values = this.all(map.values());
    return this.members(map.keys()).map((key, i) => [key, values[i]]);
  }

  protected all(values: Iterable<Value>): string[] {
    return Array.from(values, (value) => this.literal(value));
  }
}
