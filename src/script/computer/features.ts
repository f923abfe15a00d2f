/** `graph.compute().features()`. */
import { ValueObject } from '../../values/value.ts';
import { methodTable } from '../methods.ts';

const SUPPORTED = `GlobalMessageScopes LocalMessageScopes VertexPropertyAddition ResultGraphPersistCombination
  GraphFilter DirectObjects`;
const UNSUPPORTED = `VertexAddition VertexRemoval VertexPropertyRemoval EdgeAddition EdgeRemoval
  EdgePropertyAddition EdgePropertyRemoval`;

export class ComputerFeatures extends ValueObject {
  get typeName(): string {
    return 'GraphComputer.Features';
  }

  toString(): string {
    return this.typeName;
  }
}

const answering = (features: string, isSupported: boolean) =>
  Object.fromEntries(features.split(/\s+/).map((name) => [`supports${name}`, () => isSupported]));

export const computerFeatureMethods = methodTable((value) => value instanceof ComputerFeatures, {
  ...answering(SUPPORTED, true),
  ...answering(UNSUPPORTED, false),
  getMaxWorkers: () => 1,
});
