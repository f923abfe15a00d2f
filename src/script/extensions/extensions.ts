import type { Service } from '../../graph/services.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import type { Traversal, TraversalSource } from '../gremlin/traversal.ts';
import type { Method, StaticMethod } from '../methods.ts';
import type { Variables } from '../variables.ts';
import type { MetaMethod } from './meta-class.ts';

/** Something that a plugin adds, with what `:help` and completion say of it. */
export interface Addition<Run> {
  readonly help: string;
  /** Its parameters, as they are shown between the brackets. */
  readonly usage: string;
  readonly run: Run;
}

export interface Additions {
  readonly steps: ReadonlyMap<string, Addition<Method<Traversal>>>;
  readonly startSteps: ReadonlyMap<string, Addition<Method<TraversalSource>>>;
  readonly functions: ReadonlyMap<string, Addition<StaticMethod>>;
  readonly services: ReadonlyMap<string, Service>;
}

/** What one interpreter has beyond the tables that all share: Sugar, and what its plugins and scripts add. */
export class Extensions {
  hasSugar = false;
  added: Additions = { steps: new Map(), startSteps: new Map(), functions: new Map(), services: new Map() };

  readonly metaMethods = new Map<string, MetaMethod[]>();

  private readonly lent = new WeakMap<TinkerGraph, Additions['services']>();
  private hasHadServices = false;

  /** @param variables hold the steps that the user has named */
  constructor(readonly variables: Variables) {}

  /** Of two plugins that add the same name, the later counts. */
  replace(plugins: readonly Additions[]): void {
    this.added = {
      steps: new Map(plugins.flatMap(({ steps }) => [...steps])),
      startSteps: new Map(plugins.flatMap(({ startSteps }) => [...startSteps])),
      functions: new Map(plugins.flatMap(({ functions }) => [...functions])),
      services: new Map(plugins.flatMap(({ services }) => [...services])),
    };
    this.hasHadServices ||= this.added.services.size > 0;
  }

  /** `call()` looks in the graph's registry, so that is brought up to date as a traversal begins. */
  lendServices({ target: { graph } }: TraversalSource): void {
    if (!this.hasHadServices || !(graph instanceof TinkerGraph)) return;

    const { services } = this.added;
    const before = this.lent.get(graph);
    if (before === services) return;

    for (const [name, service] of before ?? []) {
      if (graph.services.get(name) === service) graph.services.delete(name);
    }
    for (const [name, service] of services) {
      if (!graph.services.has(name)) graph.services.set(name, service);
    }
    this.lent.set(graph, services);
  }
}
