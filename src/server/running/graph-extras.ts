import { checkCopyable, privateCopy } from '../../graph/private-copy.ts';
import type { Service } from '../../graph/services.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { equivalent } from '../../values/equivalence.ts';
import type { Value } from '../../values/value.ts';

function refill<Member>(map: Map<string, Member>, entries: readonly (readonly [string, Member])[]): void {
  map.clear();
  for (const [key, member] of entries) map.set(key, member);
}

const areAll = (set: ReadonlySet<string>, keys: readonly string[]) =>
  set.size === keys.length && keys.every((key) => set.has(key));

/** A copy of what a graph has besides its elements, which the journal does not cover. */
export class GraphExtras {
  private readonly variables: [string, Value][] = [];
  private readonly services: [string, Service][];
  private readonly vertexKeys: string[];
  private readonly edgeKeys: string[];

  constructor(private readonly graph: TinkerGraph) {
    for (const [key, value] of graph.variables) this.variables.push([key, privateCopy(value)]);
    this.services = [...graph.services];
    this.vertexKeys = [...graph.vertexTable.indexedKeys];
    this.edgeKeys = [...graph.edgeTable.indexedKeys];
  }

  /** Every later request will compare the variables. */
  checkSize(): void {
    const { variables } = this.graph;
    if (variables.size > 0) checkCopyable([...variables.values()]);
  }

  /** It is asked of every graph for every request, and most graphs have few extras or none. */
  get haveChanged(): boolean {
    const { variables, services, vertexTable, edgeTable } = this.graph;
    const areSame =
      areAll(vertexTable.indexedKeys, this.vertexKeys) &&
      areAll(edgeTable.indexedKeys, this.edgeKeys) &&
      services.size === this.services.length &&
      this.services.every(([name, service]) => services.get(name) === service) &&
      variables.size === this.variables.length &&
      this.variables.every(
        ([key, value]) => variables.has(key) && equivalent(variables.get(key) ?? null, value),
      );
    return !areSame;
  }

  restore(): void {
    const { variables, services, vertexTable, edgeTable } = this.graph;
    refill(
      variables,
      this.variables.map(([key, value]) => [key, privateCopy(value)]),
    );
    refill(services, this.services);

    vertexTable.indexedKeys.clear();
    edgeTable.indexedKeys.clear();
    for (const key of this.vertexKeys) vertexTable.indexedKeys.add(key);
    for (const key of this.edgeKeys) edgeTable.indexedKeys.add(key);
  }
}
