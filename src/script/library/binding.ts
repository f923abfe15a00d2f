/** `binding`, through which a script can ask which variables there are. */
import { ValueMap } from '../../values/map.ts';
import { ValueObject } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { methodTable } from '../methods.ts';
import { failure } from '../runtime/exceptions.ts';
import type { Variables } from '../variables.ts';
import { given, text } from './arguments.ts';

export class ScriptBinding extends ValueObject {
  constructor(readonly variables: Variables) {
    super();
  }

  get typeName(): string {
    return 'Binding';
  }

  toString(): string {
    return 'binding';
  }
}

export const bindingMethods = methodTable((value) => value instanceof ScriptBinding, {
  getVariables: (self) => ValueMap.of(self.variables),
  hasVariable: (self, [name]) => self.variables.has(text(name)),
  getVariable(self, [name]) {
    const value = self.variables.get(text(name));
    if (value === undefined) throw failure('MissingPropertyException', `there is no variable ${name}`);
    return value;
  },
  setVariable: action((self, [name, value]) => self.variables.set(text(name), given(value))),
  removeVariable: action((self, [name]) => self.variables.delete(text(name))),
});
