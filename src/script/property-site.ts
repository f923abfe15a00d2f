import type { Span } from '../../grammar/span.ts';
import { JavaClass } from '../bytecode/classes.ts';
import { ValueMap } from '../values/map.ts';
import { capitalised, typeNameOf } from '../values/text.ts';
import { Collection, type Value } from '../values/value.ts';
import { MethodSite } from './dispatch.ts';
import { isAnonymousClass } from './extensions/custom-steps.ts';
import type { Extensions } from './extensions/extensions.ts';
import { defineMetaMethod, MetaClass } from './extensions/meta-class.ts';
import { readSugared, writeSugared } from './extensions/sugar.ts';
import type { Host } from './host.ts';
import { CLASSES } from './library/index.ts';
import { type CallSite, own } from './methods.ts';
import { blameCall, missingProperty, unwritableProperty } from './missing.ts';
import { viewOf } from './runtime/sequences.ts';
import { valueIn } from './runtime/sorted.ts';
import { classNamed } from './runtime/types.ts';

/** On these, `x.name` is `x.get('name')`. */
const NAMES_ITS_PARTS = /Path|Memory|SideEffects/;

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
    return this.site(prefix + capitalised(this.name));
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
