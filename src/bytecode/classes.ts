import { hashString } from '../values/equivalence.ts';
import { ValueMap } from '../values/map.ts';
import { type Value, ValueObject } from '../values/value.ts';

/** A class used as a value, as in `withoutStrategies(CountStrategy)` or `typeOf(String)`. */
export class JavaClass extends ValueObject {
  constructor(
    readonly simpleName: string,
    readonly qualifiedName = simpleName,
  ) {
    super();
  }

  get typeName(): string {
    return 'Class';
  }

  override equals(other: Value): boolean {
    return other instanceof JavaClass && other.simpleName === this.simpleName;
  }

  override hash(): number {
    return hashString(this.simpleName);
  }

  toString(): string {
    return `class ${this.qualifiedName}`;
  }
}

/** A strategy as bytecode carries it: a name and settings, which the target gives meaning to. */
export class StrategySpec extends ValueObject {
  constructor(
    readonly name: string,
    readonly settings = new ValueMap(),
  ) {
    super();
  }

  get typeName(): string {
    return this.name;
  }

  toString(): string {
    return this.name;
  }
}
