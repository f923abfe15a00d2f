/** Finds a method or property in the tables, which are all that a script can reach. */

import type { Span } from '../../grammar/span.ts';
import { JavaClass } from '../bytecode/classes.ts';
import { Element } from '../values/elements.ts';
import { ValueMap } from '../values/map.ts';
import { typeNameOf } from '../values/text.ts';
import { TraverserView } from '../values/traverser.ts';
import { Collection, Lambda, type Value } from '../values/value.ts';
import { isAnonymousClass, namedStep, pluginStep } from './extensions/custom-steps.ts';
import type { Extensions } from './extensions/extensions.ts';
import { defineMetaMethod, MetaClass, metaMethod } from './extensions/meta-class.ts';
import { readSugared, sugaredMethod, writeSugared } from './extensions/sugar.ts';
import type { Host } from './host.ts';
import { ValueIterator } from './iterator.ts';
import { CLASSES, GROOVY_TABLES, METHOD_TABLES } from './library/index.ts';
import { type CallSite, type Method, type MethodTable, own } from './methods.ts';
import { blameCall, missingMethod, missingProperty, unwritableProperty } from './missing.ts';
import { viewOf } from './runtime/sequences.ts';
import { valueIn } from './runtime/sorted.ts';
import { classNamed } from './runtime/types.ts';

/** On these, `x.name` is `x.get('name')`. */
const NAMES_ITS_PARTS = /Path|Memory|SideEffects/;

let tablesByMethod: Map<string, MethodTable[]> | undefined;

function tablesWith(name: string): readonly MethodTable[] {
  if (!tablesByMethod) {
    tablesByMethod = new Map();
    for (const table of METHOD_TABLES) {
      for (const method of table.methods.keys()) tablesByMethod.set(method, [...tablesWith(method), table]);
    }
  }
  return tablesByMethod.get(name) ?? [];
}

/** Values of one shape have their methods in the same tables, nearly always. */
const shapeOf = (value: Value): unknown => (typeof value === 'object' ? value?.constructor : typeof value);

/** For these, the most often called, it is always. */
const hasFixedTables = (value: Value) =>
  typeof value === 'string' || [Element, TraverserView, ValueIterator].some((kind) => value instanceof kind);

/** One place that calls a method. It remembers where it last found it. */
export class MethodSite implements CallSite {
  private shape: unknown = undefined;
  private table: MethodTable | undefined = undefined;
  private method: Method<Value> | undefined = undefined;
  private isShapeEnough = false;

  /** @param prefersGroovy says that the arguments fit Groovy's method, and not the step of the same name */
  constructor(
    readonly host: Host,
    readonly name: string,
    readonly span: Span,
    readonly extensions?: Extensions,
    private readonly prefersGroovy = false,
  ) {}

  call(receiver: Value, args: Value[]): Value {
    const method = this.find(receiver) ?? this.lastResort(receiver, args);
    if (!method) throw missingMethod(receiver, this);
    return this.invoke(method, receiver, args);
  }

  /** Gives `undefined` if the receiver has no such method. */
  tryCall(receiver: Value, args: Value[]): Value | undefined {
    const method = this.find(receiver);
    return method && this.invoke(method, receiver, args);
  }

  private invoke(method: Method<Value>, receiver: Value, args: Value[]): Value {
    try {
      return method(receiver, args, this);
    } catch (error) {
      throw blameCall(error, this);
    }
  }

  find(receiver: Value): Method<Value> | undefined {
    return shapeOf(receiver) === this.shape && (this.isShapeEnough || this.table?.matches(receiver))
      ? this.method
      : this.search(receiver);
  }

  private search(receiver: Value): Method<Value> | undefined {
    const { name, extensions } = this;
    const added = extensions && pluginStep(extensions, receiver, name);
    if (added) return added;

    const isClass = receiver instanceof JavaClass;
    const staticMethod = isClass ? own(CLASSES.get(receiver.simpleName)?.methods, name) : undefined;
    if (staticMethod) return (_, args, site) => staticMethod(args, site);

    const matching = (table: MethodTable) => table.matches(receiver);
    const tables = tablesWith(name);
    const table = (this.prefersGroovy && tables.filter(isGroovys).find(matching)) || tables.find(matching);
    if (!table) return closureInMap(receiver, name);

    const method = table.methods.get(name);
    if (!isClass) [this.shape, this.table, this.method] = [shapeOf(receiver), table, method];
    if (!isClass) this.isShapeEnough = hasFixedTables(receiver);
    return method;
  }

  /** These come after every table, so that no variable of the user's can hide a method. */
  private lastResort(receiver: Value, args: Value[]): Method<Value> | undefined {
    const { extensions, name } = this;
    if (!extensions) return undefined;

    const named = metaMethod(extensions, receiver, name) ?? namedStep(extensions, receiver, name);
    return named ?? (extensions.hasSugar ? sugaredMethod(receiver, args, this) : undefined);
  }
}

const isGroovys = (table: MethodTable) => GROOVY_TABLES.includes(table);

function closureInMap(receiver: Value, name: string): Method<Value> | undefined {
  const member = receiver instanceof ValueMap ? receiver.get(name) : undefined;
  return member instanceof Lambda ? (_, args) => member.call(args) : undefined;
}

/** One place that reads or writes a property: a map's key, a class's constant, or a getter and setter. */
export class PropertySite implements CallSite {
  private readonly getter: MethodSite;
  private test: MethodSite | undefined = undefined;
  private namesake: MethodSite | undefined = undefined;

  constructor(
    readonly host: Host,
    readonly name: string,
    readonly span: Span,
    readonly extensions?: Extensions,
  ) {
    this.getter = this.accessor('get');
  }

  /** The method of the same name, which Sugar calls. */
  get method(): MethodSite {
    this.namesake ??= new MethodSite(this.host, this.name, this.span, this.extensions);
    return this.namesake;
  }

  read(receiver: Value): Value {
    if (receiver instanceof ValueMap) return valueIn(receiver, this.name);

    const value = this.extensions?.hasSugar ? this.tryReadSugared(receiver) : this.tryRead(receiver);
    if (value === undefined) throw missingProperty(receiver, this);
    return value;
  }

  tryRead(receiver: Value): Value | undefined {
    const { name, getter } = this;
    if (receiver instanceof ValueMap) return receiver.get(name);
    if (receiver instanceof JavaClass) {
      const member = classMember(receiver, name);
      if (member !== undefined) return member;

      // Whoever writes `__.name` means Sugar's values('name'), and not the name of the class.
      if (name === 'name' && isAnonymousClass(receiver)) return undefined;
    }

    const value = getter.tryCall(receiver, []);
    if (value !== undefined) return value;

    this.test ??= this.accessor('is');
    const holds = this.test.tryCall(receiver, []);
    if (holds !== undefined) return holds;

    if (receiver instanceof MetaClass && name === 'static') return new MetaClass(receiver.owner, true);
    if (Array.isArray(receiver) || receiver instanceof Collection) return this.readFromEach(viewOf(receiver));
    return NAMES_ITS_PARTS.test(typeNameOf(receiver)) ? this.site('get').call(receiver, [name]) : undefined;
  }

  /** @param cardinality is how Sugar sets a vertex's property */
  write(receiver: Value, value: Value, cardinality: 'single' | 'list' = 'single'): void {
    if (receiver instanceof ValueMap) return void receiver.set(this.name, value);
    if (receiver instanceof MetaClass) return void defineMetaMethod(receiver, value, this);
    if (this.accessor('set').tryCall(receiver, [value]) !== undefined) return;
    if (this.extensions?.hasSugar && writeSugared(receiver, value, cardinality, this)) return;

    throw unwritableProperty(receiver, this);
  }

  private tryReadSugared(receiver: Value): Value | undefined {
    try {
      const value = readSugared(receiver, this);
      return value === undefined ? this.tryRead(receiver) : value;
    } catch (error) {
      throw blameCall(error, this);
    }
  }

  /** `people.name` is the name of each. */
  private readFromEach(items: readonly Value[]): Value {
    const asksForSize = this.name === 'size' || this.name === 'length';
    const first = items[0];
    if (asksForSize && !(first instanceof ValueMap && first.has(this.name))) return items.length;

    return items.filter((item) => item !== null).map((item) => this.read(item));
  }

  private accessor(prefix: string): MethodSite {
    return this.site(prefix + this.name.charAt(0).toUpperCase() + this.name.slice(1));
  }

  private site(name: string): MethodSite {
    return new MethodSite(this.host, name, this.span);
  }
}

/** A constant, or a class nested in this one. */
function classMember(owner: JavaClass, name: string): Value | undefined {
  const constant = own(CLASSES.get(owner.simpleName)?.constants, name);
  if (constant !== undefined) return constant;
  if (name === 'class') return owner;
  if (name === 'metaClass') return new MetaClass(owner.simpleName);
  return CLASSES.has(name) ? classNamed(name) : undefined;
}
