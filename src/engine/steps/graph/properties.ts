import { T, type TokenOf } from '../../../bytecode/tokens.ts';
import { type Element, isProperty } from '../../../values/elements.ts';
import { ValueMap } from '../../../values/map.ts';
import type { Value } from '../../../values/value.ts';
import { tokenValue } from '../../plan/inline-steps.ts';
import { ExpandStep, type Mapper, ValueStep } from '../../plan/shapes.ts';
import type { Detail, Step } from '../../plan/step.ts';
import type { StepBuilders } from '../../plan/step-call.ts';
import { isElement, PropertyReader } from '../../runtime/property-reader.ts';
import type { Traverser } from '../../runtime/traverser.ts';

export function elementIn(value: Value, step: Step): Element {
  if (isElement(value)) return value;
  throw step.needs(
    'an element',
    value,
    value instanceof ValueMap ? 'read the entries of a map with select()' : undefined,
  );
}

/** `properties()` and `values()`. */
export class PropertiesStep extends ExpandStep {
  constructor(
    readonly keys: readonly string[],
    readonly gives: 'property' | 'value',
  ) {
    super();
  }

  get name(): string {
    return 'PropertiesStep';
  }

  protected override details(): readonly Detail[] {
    return [this.keys, this.gives];
  }

  override shortcut(): Mapper | undefined {
    if (this.gives !== 'value' || this.keys.length !== 1) return undefined;

    const reader = new PropertyReader(this.keys[0]);
    return ({ value }) => reader.first(elementIn(value, this));
  }

  expander(): (traverser: Traverser) => readonly Value[] {
    const properties = ({ value }: Traverser) => elementIn(value, this).properties(this.keys);
    if (this.gives === 'property') return properties;
    if (this.keys.length !== 1) return (traverser) => properties(traverser).map((property) => property.value);

    const reader = new PropertyReader(this.keys[0]);
    return ({ value }) => reader.all(elementIn(value, this));
  }
}

const TOKEN_STEP_NAMES = {
  id: 'IdStep',
  label: 'LabelStep',
  key: 'PropertyKeyStep',
  value: 'PropertyValueStep',
};

/** `id()`, `label()`, `key()` and `value()`. */
export class TokenStep extends ValueStep {
  constructor(readonly token: TokenOf<'T'>) {
    super(TOKEN_STEP_NAMES[token.name], (value, step) => tokenValue(value, token, step));
  }
}

export class ElementStep extends ValueStep {
  constructor() {
    super('ElementStep', (value, step) => {
      if (isProperty(value) && value.element) return value.element;
      throw step.needs('a property of an element', value);
    });
  }
}

export const propertySteps: StepBuilders = {
  properties: (call) => new PropertiesStep(call.names(), 'property'),
  values: (call) => new PropertiesStep(call.names(), 'value'),
  id: () => new TokenStep(T.id),
  label: () => new TokenStep(T.label),
  key: () => new TokenStep(T.key),
  value: () => new TokenStep(T.value),
  element: () => new ElementStep(),
};
