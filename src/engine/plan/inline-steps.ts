/** Arguments that stand where a child traversal may: `by('name')`, `by(id)`, `by { it.size() }`, a constant. */
import { columnOf } from '../../bytecode/columns.ts';
import { T, type TokenOf } from '../../bytecode/tokens.ts';
import { isProperty } from '../../values/elements.ts';
import { MapEntry, ValueMap } from '../../values/map.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Lambda, Value } from '../../values/value.ts';
import { isElement, PropertyReader } from '../runtime/property-reader.ts';
import { InlineStep } from './shapes.ts';
import { type Step, Trait } from './step.ts';

export function tokenValue(value: Value, token: TokenOf<'T'>, step: Step): Value {
  if (token === T.id || token === T.label) {
    if (isElement(value)) return token === T.id ? value.id : value.label;
    throw step.needs('an element', value);
  }

  if (isProperty(value)) return token === T.key ? value.key : value.value;
  throw step.needs(
    'a property',
    value,
    value instanceof MapEntry ? `use select(${token}s) on a map entry` : undefined,
  );
}

export function columnValue(value: Value, column: TokenOf<'Column'>, step: Step): Value {
  const part = columnOf(value, column);
  if (part !== undefined) return part;
  throw step.needs(`a map, a map entry or a path to take ${column} from`, value);
}

export class ByIdentity extends InlineStep {
  get name(): string {
    return 'identity';
  }

  valueMapper() {
    return (value: Value) => value;
  }
}

export class ByKey extends InlineStep {
  /** @param takesFirst whether to read a multi-property as `values()` does, rather than refuse it */
  constructor(
    readonly key: string,
    readonly takesFirst = false,
  ) {
    super();
  }

  get name(): string {
    return `value(${this.key})`;
  }

  valueMapper() {
    const reader = new PropertyReader(this.key);

    return (value: Value) => {
      if (isElement(value)) return this.takesFirst ? reader.first(value) : reader.only(value);
      if (value instanceof ValueMap && !this.takesFirst) return value.get(this.key) ?? null;

      const wanted = this.takesFirst
        ? 'values() needs an element'
        : `by('${this.key}') needs an element or a map`;
      throw this.failure(`${wanted}, got ${describe(value)}`, undefined, 'IllegalStateException');
    };
  }
}

export class ByToken extends InlineStep {
  constructor(readonly token: TokenOf<'T'>) {
    super();
  }

  get name(): string {
    return this.token.name;
  }

  valueMapper() {
    return (value: Value) => tokenValue(value, this.token, this);
  }
}

export class ByColumn extends InlineStep {
  constructor(readonly column: TokenOf<'Column'>) {
    super();
  }

  get name(): string {
    return this.column.name;
  }

  valueMapper() {
    return (value: Value) => columnValue(value, this.column, this);
  }
}

export class ByLambda extends InlineStep {
  constructor(readonly lambda: Lambda) {
    super();
  }

  get name(): string {
    return 'lambda';
  }

  override get traits(): number {
    return Trait.lambda;
  }

  valueMapper() {
    return (value: Value) => this.lambda.call([value]);
  }
}

export class ByConstant extends InlineStep {
  constructor(readonly constant: Value) {
    super();
  }

  get name(): string {
    return textOf(this.constant);
  }

  valueMapper() {
    return () => this.constant;
  }
}
