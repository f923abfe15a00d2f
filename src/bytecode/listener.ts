import { type Value, ValueObject } from '../values/value.ts';

/**
 * What EventStrategy tells of each change. The arguments are those of the Java listener's method:
 *
 *   vertexAdded, vertexRemoved, edgeAdded, edgeRemoved, vertexPropertyRemoved   (element)
 *   edgePropertyRemoved, vertexPropertyPropertyRemoved                          (element, property)
 *   vertexPropertyChanged, edgePropertyChanged, vertexPropertyPropertyChanged   (element, old property or null, new value, key)
 */
export type MutationEvent =
  | `${'vertex' | 'edge'}${'Added' | 'Removed'}`
  | `${'vertex' | 'edge' | 'vertexProperty'}Property${'Changed' | 'Removed'}`;

export abstract class MutationListener extends ValueObject {
  abstract notify(event: MutationEvent, args: Value[]): void;
}
