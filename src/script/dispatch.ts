/** Finds a method in the tables, which are all that a script can reach. */

import type { Span } from '../../grammar/span.ts';
import { JavaClass } from '../bytecode/classes.ts';
import { Element } from '../values/elements.ts';
import { ValueMap } from '../values/map.ts';
import { TraverserView } from '../values/traverser.ts';
import { Lambda, type Value } from '../values/value.ts';
import { namedStep, pluginStep } from './extensions/custom-steps.ts';
import type { Extensions } from './extensions/extensions.ts';
import { metaMethod } from './extensions/meta-class.ts';
import { sugaredMethod } from './extensions/sugar.ts';
import type { Host } from './host.ts';
import { ValueIterator } from './iterator.ts';
import { CLASSES, GROOVY_TABLES, METHOD_TABLES } from './library/index.ts';
import { type CallSite, type Method, type MethodTable, own } from './methods.ts';
import { blameCall, missingMethod } from './missing.ts';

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
