import { checkCopyable, privateCopy } from '../../graph/private-copy.ts';
import type { Service } from '../../graph/services.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { equivalent } from '../../values/equivalence.ts';
import type { Value } from '../../values/value.ts';

function refill<Member>(map: Map<string, Member>, entries: readonly (readonly [string, Member])[]): void {
  map.clear();
  for (const [key, member] of entries) map.set(key, member);
}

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

  /** Every later request will copy the variables. */
  checkSize(): void {
    const { variables } = this.graph;
    if (variables.size > 0) checkCopyable([...variables.values()]);
  }

  get haveChanged(): boolean {
    const now = new GraphExtras(this.graph);
    const sameServices =
      now.services.length === this.services.length &&
      this.services.every(([name, service]) => this.graph.services.get(name) === service);

    return (
      !sameServices ||
      !equivalent(
        [now.variables, now.vertexKeys, now.edgeKeys],
        [this.variables, this.vertexKeys, this.edgeKeys],
      )
    );
  }

  restore(): void {
    const { variables, services, vertexTable, edgeTable } = this.graph;
    refill(variables, this.variables);
    refill(services, this.services);

    vertexTable.indexedKeys.clear();
    edgeTable.indexedKeys.clear();
    for (const key of this.vertexKeys) vertexTable.indexedKeys.add(key);
    for (const key of this.edgeKeys) edgeTable.indexedKeys.add(key);
  }
}
