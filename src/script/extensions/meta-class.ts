/** Groovy's way to give a class a method: `GraphTraversal.metaClass.friends = { delegate.out('knows') }`. */
import { JavaClass } from '../../bytecode/classes.ts';
import { QueryError } from '../../values/errors.ts';
import { Lambda, type Value, ValueObject } from '../../values/value.ts';
import type { CallSite, Method } from '../methods.ts';
import { isInstance } from '../runtime/types.ts';
import type { Extensions } from './extensions.ts';

export class MetaClass extends ValueObject {
  constructor(
    readonly owner: string,
    readonly isStatic = false,
  ) {
    super();
  }

  get typeName(): string {
    return 'MetaClass';
  }

  covers(receiver: Value): boolean {
    if (!this.isStatic) return isInstance(receiver, this.owner);
    return receiver instanceof JavaClass && receiver.simpleName === this.owner;
  }

  toString(): string {
    return `${this.owner}.metaClass${this.isStatic ? '.static' : ''}`;
  }
}

export interface MetaMethod {
  readonly metaClass: MetaClass;
  readonly body: Lambda;
}

export function defineMetaMethod(
  metaClass: MetaClass,
  body: Value,
  { name, span, extensions }: CallSite,
): void {
  if (!(body instanceof Lambda) || !extensions)
    throw new QueryError(`${metaClass}.${name} can only be given a closure`, { span });

  const others = extensions.metaMethods.get(name)?.filter((each) => `${each.metaClass}` !== `${metaClass}`);
  extensions.metaMethods.set(name, [{ metaClass, body }, ...(others ?? [])]);
}

export function metaMethod(extensions: Extensions, receiver: Value, name: string): Method<Value> | undefined {
  const { body } =
    extensions.metaMethods.get(name)?.find(({ metaClass }) => metaClass.covers(receiver)) ?? {};
  if (!body) return undefined;

  return (_, args) => {
    const delegate = extensions.variables.cell('delegate');
    const outer = delegate.value;
    delegate.value = receiver;

    try {
      return body.call(args);
    } finally {
      delegate.value = outer;
    }
  };
}
