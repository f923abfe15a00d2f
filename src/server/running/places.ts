import type { Span } from '../../../grammar/span.ts';
import type { Bytecode } from '../../bytecode/bytecode.ts';

const MOST_NODES = 10_000;
const LONGEST_KEPT = 200;

interface Node {
  place?: Span;
  readonly next: Map<string, Node>;
}

function newPlace({ steps }: Bytecode): Span {
  const text = `g${steps.map(({ name }) => `.${name}(…)`).join('')}`;
  return { source: { text, firstLine: 1 }, start: 0, end: text.length };
}

/** The engine reuses the last plan of each place in a script. Bytecode has no place, so its steps' names stand in. */
export class Places {
  private root: Node = { next: new Map() };
  private nodes = 0;

  of(bytecode: Bytecode): Span {
    if (bytecode.steps.length > LONGEST_KEPT) return newPlace(bytecode);
    if (this.nodes > MOST_NODES) this.clear();

    let node = this.root;
    for (const { name } of bytecode.steps) {
      if (name.length > LONGEST_KEPT) return newPlace(bytecode);
      node = node.next.get(name) ?? this.add(node, name);
    }
    node.place ??= newPlace(bytecode);
    return node.place;
  }

  clear(): void {
    this.root = { next: new Map() };
    this.nodes = 0;
  }

  private add(parent: Node, name: string): Node {
    const node = { next: new Map() };
    parent.next.set(name, node);
    this.nodes++;
    return node;
  }
}
