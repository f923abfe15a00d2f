import { Cardinality } from '../../../bytecode/tokens.ts';
import { type FeatureGroup, type Features, featuresOf, idManagerOf } from '../../../graph/features.ts';
import type { IdManagerName } from '../../../graph/id-managers.ts';
import { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { QueryError } from '../../../values/errors.ts';
import { isNumeric } from '../../../values/numbers.ts';
import { Uuid } from '../../../values/uuid.ts';
import { type Value, ValueObject } from '../../../values/value.ts';
import { given } from '../../library/arguments.ts';
import { type CallSite, type Method, methodTable } from '../../methods.ts';

function groupText(group: string, features: Features): string {
  const lines = Object.entries(features).map(([name, isSupported]) => `>-- ${name}: ${isSupported}`);
  return [`> ${group}Features`, ...lines].join('\n');
}

/** `graph.features()`. */
export class FeatureList extends ValueObject {
  constructor(readonly graph: TinkerGraph) {
    super();
  }

  get typeName(): string {
    return 'Features';
  }

  toString(): string {
    const groups = Object.entries(featuresOf(this.graph)).map(([name, group]) => groupText(name, group));
    return ['FEATURES', ...groups].join('\n');
  }
}

/** One part of the list, such as `graph.features().vertex()`. */
class FeatureSet extends ValueObject {
  constructor(
    readonly graph: TinkerGraph,
    readonly group: FeatureGroup,
  ) {
    super();
  }

  get typeName(): string {
    return `${this.group}Features`;
  }

  get features(): Features {
    return featuresOf(this.graph)[this.group];
  }

  toString(): string {
    return groupText(this.group, this.features);
  }
}

export const featureListMethods = methodTable((value) => value instanceof FeatureList, {
  graph: (self) => new FeatureSet(self.graph, 'Graph'),
  vertex: (self) => new FeatureSet(self.graph, 'Vertex'),
  edge: (self) => new FeatureSet(self.graph, 'Edge'),
});

/** All sets share one table, so a method can be asked of a set that lacks it. */
function present<Found>(found: Found | undefined, self: FeatureSet, { name }: CallSite): Found {
  if (found !== undefined) return found;
  throw new QueryError(`${self.typeName} has no method ${name}()`, { exception: 'MissingMethodException' });
}

function subset(below: Partial<Record<FeatureGroup, FeatureGroup>>): Method<FeatureSet> {
  return (self, _, site) => new FeatureSet(self.graph, present(below[self.group], self, site));
}

function allowsId(manager: IdManagerName, id: Value): boolean {
  if (manager === 'ANY' || typeof id === 'string') return true;
  return manager === 'UUID' ? id instanceof Uuid : manager !== 'STRING' && isNumeric(id);
}

const FEATURE_NAMES = Object.values(featuresOf(new TinkerGraph())).flatMap(Object.keys);

export const featureSetMethods = methodTable((value) => value instanceof FeatureSet, {
  ...Object.fromEntries(
    FEATURE_NAMES.map((name): [string, Method<FeatureSet>] => [
      `supports${name}`,
      (self, _, site) => present(self.features[name], self, site),
    ]),
  ),
  variables: subset({ Graph: 'Variable' }),
  properties: subset({ Vertex: 'VertexProperty', Edge: 'EdgeProperty' }),
  getCardinality: (self) => Cardinality[self.graph.settings.defaultCardinality],
  willAllowId: (self, [id], site) =>
    allowsId(present(idManagerOf(self.graph, self.group), self, site), given(id)),
});
