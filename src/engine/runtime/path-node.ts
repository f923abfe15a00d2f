import { combineHashes, equivalent, hashOf } from '../../values/equivalence.ts';
import { tick } from '../../values/interrupt.ts';
import { Path } from '../../values/path.ts';
import type { Value } from '../../values/value.ts';

export const NO_LABELS: readonly string[] = [];

/** The newest stop of a path. Traversers that split share everything before it. */
export class PathNode {
  private knownHash = 0;
  private isKnownSimple = false;

  constructor(
    readonly value: Value,
    readonly labels: readonly string[],
    readonly parent: PathNode | null,
  ) {}

  withLabels(labels: readonly string[]): PathNode {
    const all = this.labels.length === 0 ? labels : [...new Set([...this.labels, ...labels])];
    return new PathNode(this.value, all, this.parent);
  }

  /** Whether no object comes twice. A loop asks at every stop, so only the stops since it last asked are checked. */
  isSimple(): boolean {
    for (let node: PathNode | null = this; node !== null && !node.isKnownSimple; node = node.parent) {
      for (let earlier = node.parent; earlier !== null; earlier = earlier.parent) {
        if (equivalent(node.value, earlier.value)) return false;
      }
      tick();
    }

    this.isKnownSimple = true;
    return true;
  }

  hash(): number {
    this.knownHash ||= combineHashes(this.parent?.hash() ?? 1, hashOf(this.value));
    return this.knownHash;
  }
}

/** The newest object with this label. */
export function lastLabelled(newest: PathNode | null, label: string): Value | undefined {
  for (let node = newest; node !== null; node = node.parent) {
    const { labels } = node;
    if (labels.length === 1 ? labels[0] === label : labels.length > 1 && labels.includes(label))
      return node.value;
  }
  return undefined;
}

export function toPath(newest: PathNode | null): Path {
  const objects: Value[] = [];
  const labels: (readonly string[])[] = [];
  for (let node = newest; node !== null; node = node.parent) {
    objects.push(node.value);
    labels.push(node.labels);
  }
  return new Path(objects.reverse(), labels.reverse());
}

/** The path with only these labels, and only the stops that have one of them. */
export function keepLabels(node: PathNode | null, kept: readonly string[]): PathNode | null {
  if (node === null || kept.length === 0) return null;

  const parent = keepLabels(node.parent, kept);
  const labels = node.labels.filter((label) => kept.includes(label));
  if (labels.length === 0) return parent;
  return parent === node.parent && labels.length === node.labels.length
    ? node
    : new PathNode(node.value, labels, parent);
}

/** The path with all of its stops, but without these labels. */
export function dropLabels(newest: PathNode | null, dropped: readonly string[]): PathNode | null {
  const { objects, labels } = toPath(newest);
  const kept = labels.map((own) => own.filter((label) => !dropped.includes(label)));
  return objects.reduce<PathNode | null>((parent, value, at) => new PathNode(value, kept[at], parent), null);
}

export function samePath(first: PathNode | null, second: PathNode | null): boolean {
  for (let a = first, b = second; a !== b; a = a.parent, b = b.parent) {
    if (a === null || b === null || !equivalent(a.value, b.value)) return false;
    if (a.labels !== b.labels && a.labels.join() !== b.labels.join()) return false;
  }
  return true;
}
