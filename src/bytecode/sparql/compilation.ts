import type { AggregateExpression, BgpPattern, Pattern, Query } from 'sparqljs';
import { notSupported } from './parse.ts';
import { type Hop, hopsOf } from './triples.ts';
import { labelOf, mentionedIn, nodesIn } from './variables.ts';

type Kind = 'vertex' | 'property' | 'value';

const isPattern = (node: object): node is Pattern => 'type' in node;

function kindReached(via: Hop['via']): Kind {
  if (typeof via === 'string') return 'value';
  if (via.prefix === 'e') return 'vertex';
  return via.prefix === 'p' && !/^(?:id|label)$/.test(via.name) ? 'property' : 'value';
}

/** What the parts of the compiler share about one query. */
export class Compilation {
  /** The label of each aggregate, once the solutions are grouped. */
  readonly aggregates = new Map<AggregateExpression, string>();

  private readonly hops = new Map<BgpPattern, Hop[]>();
  /** What each variable is given, anywhere in the query. One that is given nothing ranges over the vertices. */
  private readonly kinds = new Map<string, Set<Kind>>();
  private labelCount = 0;

  constructor(query: Query) {
    for (const node of nodesIn(query)) {
      if (isPattern(node)) this.survey(node);
    }
    for (const label of mentionedIn(query.values)) this.note(label, 'value');
  }

  /** A label that no variable has, and that math() can read. */
  freshLabel(): string {
    return `sparql${this.labelCount++}`;
  }

  hopsIn(pattern: BgpPattern): readonly Hop[] {
    return this.hops.get(pattern) ?? [];
  }

  isVertex(label: string): boolean {
    return [...(this.kinds.get(label) ?? [])].every((kind) => kind === 'vertex');
  }

  isProperty(label: string): boolean {
    const kinds = this.kinds.get(label);
    return kinds?.size === 1 && kinds.has('property');
  }

  checkSubject(label: string): void {
    if (this.isVertex(label) || this.isProperty(label)) return;
    throw notSupported(
      `${label.startsWith('?') ? label : 'a value'} as a subject, because it is not always a vertex or always a property`,
      'e:label leads to a vertex and p:key to a property, but v:key to a value, which has no properties',
    );
  }

  private survey(pattern: Pattern): void {
    if (pattern.type === 'bind') this.note(labelOf(pattern.variable), 'value');
    if (pattern.type === 'values') for (const label of mentionedIn(pattern)) this.note(label, 'value');
    if (pattern.type !== 'bgp') return;

    const hops = pattern.triples.flatMap((triple) => hopsOf(triple, () => this.freshLabel()));
    this.hops.set(pattern, hops);

    for (const { via, object } of hops) {
      if (typeof via === 'string') this.note(via, 'value');
      if (object.label) this.note(object.label, kindReached(via));
    }
  }

  private note(label: string, kind: Kind): void {
    this.kinds.set(label, (this.kinds.get(label) ?? new Set<Kind>()).add(kind));
  }
}
