/** Every step as a method, made from the table of signatures. */
import { START_STEPS, STEPS } from '../../../bytecode/signatures.ts';
import { own, type StaticMethod } from '../../methods.ts';
import { memberFor } from '../tables.ts';
import { Traversal } from '../traversal.ts';
import { instruction } from './instructions.ts';
import { type AddStep, OLD_FORMS, store } from './old-spellings.ts';

const withServices =
  (add: AddStep): AddStep =>
  (self, args, site) => {
    if (self.source) site.extensions?.lendServices(self.source);
    return add(self, args, site);
  };

export const stepMethods: Record<string, AddStep> = {
  ...memberFor(STEPS, (name, signature) => {
    const add: AddStep = (self, args, { span }) => self.addStep(instruction(name, signature, args, span));
    if (START_STEPS.has(name)) return withServices(add);
    return own(OLD_FORMS, name)?.(add) ?? add;
  }),
  store,
};

/** The methods of `__`, which are also functions. */
export const anonymousSteps: Record<string, StaticMethod> = {
  ...memberFor(
    Object.entries(stepMethods),
    (_, add): StaticMethod =>
      (args, site) =>
        add(new Traversal(), args, site),
  ),
  start: () => new Traversal(),
  __: (args, site) => stepMethods.inject(new Traversal(), args, site),
};
