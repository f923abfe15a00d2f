/**
 * Values as a plugin's JavaScript sees them. Plain data is copied. Anything else is a handle, whose methods are
 * those that a script could call, so a plugin depends on none of our own classes.
 */
import { inspect } from 'node:util';
import { JavaClass } from '../../bytecode/classes.ts';
import { MethodSite } from '../../script/dispatch.ts';
import { ValueIterator } from '../../script/iterator.ts';
import { CLASSES } from '../../script/library/index.ts';
import { type CallSite, own } from '../../script/methods.ts';
import { NativeClosure } from '../../script/runtime/closure.ts';
import { DateTime, Moment } from '../../values/dates.ts';
import { tick } from '../../values/interrupt.ts';
import { ValueMap } from '../../values/map.ts';
import { BigInteger, isNumeric, long, toBigInt, toDouble } from '../../values/numbers.ts';
import { ValueSet } from '../../values/set.ts';
import { Collection, Lambda, type Value, type ValueObject } from '../../values/value.ts';

/** JavaScript looks for these on any object. */
const NOT_METHODS = new Set(['then', 'toJSON']);

export interface Crossing {
  /** The call in the user's statement on whose behalf the plugin is running. */
  site(): CallSite;
  /** Runs the plugin's code. */
  enter<Result>(work: () => Result): Result;
}

function numberFrom(n: number | bigint): Value {
  if (typeof n === 'bigint') return BigInt.asIntN(64, n) === n ? n : new BigInteger(n);
  return Number.isSafeInteger(n) && (n | 0) !== n ? long(n) : n;
}

export class Bridge {
  private readonly handles = new WeakMap<ValueObject, object>();
  private readonly originals = new WeakMap<object, ValueObject>();

  constructor(private readonly crossing: Crossing) {}

  readonly toPlugin = (value: Value): unknown => {
    tick();
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map(this.toPlugin);
    if (isNumeric(value)) return value instanceof BigInteger ? toBigInt(value) : toDouble(value);
    if (value instanceof Moment) return new Date(value.epochMillis);
    if (value instanceof ValueSet) return new Set(Array.from(value, this.toPlugin));
    if (value instanceof Collection) return Array.from(value, this.toPlugin);
    if (value instanceof ValueMap)
      return new Map(Array.from(value, ([key, item]) => [this.toPlugin(key), this.toPlugin(item)]));

    const handle = this.handles.get(value) ?? this.handleOn(value);
    this.handles.set(value, handle);
    this.originals.set(handle, value);
    return handle;
  };

  readonly fromPlugin = (given: unknown): Value => {
    tick();
    if (given === undefined || given === null) return null;
    if (typeof given === 'string' || typeof given === 'boolean') return given;
    if (typeof given === 'number' || typeof given === 'bigint') return numberFrom(given);
    if (typeof given === 'symbol') throw new Error('a symbol is not a Gremlin value');
    return this.originals.get(given) ?? this.fromObject(given);
  };

  private fromObject(given: object): Value {
    if (typeof given === 'function') {
      const call = (args: Value[]) => this.fromPlugin(given(...args.map(this.toPlugin)));
      return new NativeClosure(given.length, (args) => this.crossing.enter(() => call(args)));
    }
    if (given instanceof Promise) {
      given.catch(() => {});
      throw new Error('it gave a promise, and gremsh cannot wait for one');
    }
    if (given instanceof Date) {
      if (Number.isNaN(given.getTime())) throw new Error('it gave an invalid date');
      return new DateTime(given.getTime());
    }

    if (given instanceof Set) return new ValueSet(Array.from(given, this.fromPlugin));
    if (isIterable(given) && !(given instanceof Map)) return Array.from(given, this.fromPlugin);

    const entries = given instanceof Map ? [...given] : Object.entries(given);
    return ValueMap.of(entries.map(([key, item]) => [this.fromPlugin(key), this.fromPlugin(item)]));
  }

  private handleOn(value: ValueObject): object {
    if (value instanceof Lambda)
      return (...args: unknown[]) => this.toPlugin(value.call(args.map(this.fromPlugin)));

    const shown = { [inspect.custom]: () => value.toString() };
    return new Proxy(shown, { get: (_, name) => this.memberOf(value, name) });
  }

  private memberOf(value: ValueObject, name: string | symbol): unknown {
    if (name === Symbol.toPrimitive) return () => value.toString();
    if (name === Symbol.iterator && value instanceof ValueIterator) return () => this.itemsOf(value);
    if (typeof name === 'symbol' || NOT_METHODS.has(name)) return undefined;

    const constant =
      value instanceof JavaClass ? own(CLASSES.get(value.simpleName)?.constants, name) : undefined;
    if (constant !== undefined) return this.toPlugin(constant);

    return (...args: unknown[]) => {
      const { host, span, extensions } = this.crossing.site();
      return this.toPlugin(
        new MethodSite(host, name, span, extensions).call(value, args.map(this.fromPlugin)),
      );
    };
  }

  private *itemsOf(iterator: ValueIterator): Iterable<unknown> {
    for (const item of iterator) yield this.toPlugin(item);
  }
}

export function isIterable(given: unknown): given is Iterable<unknown> {
  return typeof given === 'object' && typeof Object(given)[Symbol.iterator] === 'function';
}
