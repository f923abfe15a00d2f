import { type Value, ValueObject } from '../../values/value.ts';
import { type CallSite, type MethodTable, methodTable } from '../methods.ts';

/** A class of the Java driver whose objects only stand for something of ours. */
export class HandleType<Content> {
  private readonly contents = new WeakMap<ValueObject, Content>();

  constructor(
    readonly name: string,
    private readonly textOf: (content: Content) => string = () => name,
  ) {}

  wrap(content: Content): ValueObject {
    const handle = new Handle(this.name, () => this.textOf(content));
    this.contents.set(handle, content);
    return handle;
  }

  unwrap(value: Value | undefined): Content | undefined {
    return value instanceof Handle ? this.contents.get(value) : undefined;
  }

  /** A method that gives `undefined` gives the object itself, as a builder's do. */
  table(
    methods: Record<string, (content: Content, args: Value[], site: CallSite) => Value | undefined>,
  ): MethodTable {
    const entries = Object.entries(methods).map(([name, method]) => [
      name,
      (self: Handle, args: Value[], site: CallSite) => {
        const result = method(this.contents.get(self) as Content, args, site);
        return result === undefined ? self : result;
      },
    ]);
    return methodTable(
      (value): value is Handle => value instanceof Handle && this.contents.has(value),
      Object.fromEntries(entries),
    );
  }
}

class Handle extends ValueObject {
  constructor(
    readonly typeName: string,
    private readonly text: () => string,
  ) {
    super();
  }

  toString(): string {
    return this.text();
  }
}
