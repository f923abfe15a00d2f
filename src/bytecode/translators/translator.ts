/** Bytecode as source text. The walk is here; a language is a subclass that says how each thing is spelled. */
import { BigDecimal } from '../../values/big-decimal.ts';
import { VendorValue } from '../../values/carried.ts';
import { DateTime, Moment } from '../../values/dates.ts';
import { Element } from '../../values/elements.ts';
import { blame } from '../../values/errors.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { isNumeric, type NumberType, numberType, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { describe, textOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { Bytecode, type Instruction } from '../bytecode.ts';
import { JavaClass, StrategySpec } from '../classes.ts';
import { Connective, isPredicate, type Predicate } from '../predicate.ts';
import { CardinalityValue, Token } from '../tokens.ts';
import { cannotSend, JanusPredicate } from './foreign.ts';
import { predicateCall, strategyName } from './wire.ts';

export abstract class Translator {
  /** @param source what the traversal starts from */
  translate({ sources, steps }: Bytecode, source = 'g'): string {
    return [source, ...[...sources, ...steps].map((instruction) => this.instruction(instruction))].join('.');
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

    if (value instanceof Bytecode) return this.child(value);
    if (value instanceof Token) return this.token(value);
    if (isPredicate(value)) return this.predicate(value);
    if (value instanceof ValueSet) return this.set(this.all(value));
    if (Array.isArray(value) || value instanceof Collection) return this.list(this.all(value));
    if (value instanceof ValueMap) return this.map(value);
    if (value instanceof Element) return this.element(value);
    if (value instanceof Moment)
      return this.date(value instanceof DateTime ? value : new DateTime(value.epochMillis), value);
    if (value instanceof Uuid) return this.uuid(value.text);
    if (value instanceof CardinalityValue)
      return `${this.token(value.cardinality)}(${this.literal(value.value)})`;
    if (value instanceof StrategySpec) return this.strategy(value);
    if (value instanceof JavaClass) return this.className(value);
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

  protected instruction({ name, args, span }: Instruction): string {
    try {
      if (name === 'withoutStrategies')
        return this.call(
          name,
          args.map((arg) => new JavaClass(strategyName(arg))),
        );
      return this.call(name, args);
    } catch (error) {
      throw blame(error, span);
    }
  }

  protected call(name: string, args: readonly Value[]): string {
    return `${name}(${this.all(args).join(', ')})`;
  }

  protected child(bytecode: Bytecode): string {
    return bytecode.steps.length === 0 ? `__.${this.call('identity', [])}` : this.translate(bytecode, '__');
  }

  protected constant(value: boolean | null): string {
    return String(value);
  }

  protected token({ type, name }: Token): string {
    return `${type}.${name}`;
  }

  protected predicate(predicate: Predicate): string {
    if (predicate instanceof JanusPredicate) return this.call(predicate.name, [predicate.operand]);
    if (predicate instanceof Connective) {
      const [first, ...rest] = predicate.parts;
      return [this.literal(first), ...rest.map((part) => this.call(predicate.operator, [part]))].join('.');
    }

    const { family, name, args } = predicateCall(predicate);
    return this.predicateCall(family, name, args);
  }

  protected predicateCall(family: string, name: string, args: readonly Value[]): string {
    // One list holds any number of values, where Java limits the arguments of a call.
    return `${family}.${this.call(name, name === 'within' || name === 'without' ? [[...args]] : args)}`;
  }

  protected element(element: Element): string {
    return this.literal(element.id);
  }

  protected className({ simpleName }: JavaClass): string {
    return simpleName;
  }

  protected lambda(_lambda: Lambda): string {
    throw cannotSend('a closure', 'say it with steps, or call toList() and run the closure over the results');
  }

  protected other(value: Value): string {
    throw cannotSend(describe(value));
  }

  protected all(values: Iterable<Value>): string[] {
    return Array.from(values, (value) => this.literal(value));
  }
}
