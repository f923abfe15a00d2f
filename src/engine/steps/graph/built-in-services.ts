import { Direction } from '../../../bytecode/tokens.ts';
import type { Service } from '../../../graph/services.ts';
import { StoredVertex } from '../../../graph/stored-vertex.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import type { AnyProperty } from '../../../values/elements.ts';
import { QueryError } from '../../../values/errors.ts';
import { tick } from '../../../values/interrupt.ts';
import { ValueMap } from '../../../values/map.ts';
import { long } from '../../../values/numbers.ts';
import { javaRegex } from '../../../values/regex.ts';
import { describe, textOf } from '../../../values/text.ts';

export const DIRECTORY = '--list';

const SEARCHED_TYPES = ['Vertex', 'Edge', 'VertexProperty'];

function* propertiesOf(graph: TinkerGraph, type: string): Generator<AnyProperty> {
  for (const element of type === 'Edge' ? graph.edges() : graph.vertices()) {
    tick();
    const properties: AnyProperty[] = element.properties();
    yield* type === 'VertexProperty'
      ? properties.flatMap((each) => ('properties' in each ? each.properties() : []))
      : properties;
  }
}

function textSearch(graph: TinkerGraph): Service {
  return {
    parameters: ValueMap.of([
      ['search', 'Text that the value must contain'],
      ['regex', 'A pattern that the whole value must match'],
      ['type', `Whose properties to search: ${SEARCHED_TYPES.join(', ')}; all three by default`],
    ]),

    *start(parameters) {
      const [search, regex, type] = ['search', 'regex', 'type'].map((key) => parameters.get(key));
      if (search === undefined && regex === undefined)
        throw new QueryError("tinker.search needs a 'search' or a 'regex' parameter");

      const types = SEARCHED_TYPES.filter((each) => type === undefined || each === type);
      if (types.length === 0)
        throw new QueryError(`the type to search must be one of ${SEARCHED_TYPES.join(', ')}`);

      const pattern = javaRegex(regex === undefined ? textOf(search ?? null) : `^(?:${textOf(regex)})$`);
      for (const each of types) {
        for (const property of propertiesOf(graph, each)) {
          if (pattern.test(textOf(property.value))) yield property;
        }
      }
    },
  };
}

const degreeCentrality: Service = {
  parameters: ValueMap.of([['direction', 'Which edges to count; Direction.IN by default']]),

  streaming({ value }, parameters) {
    if (!(value instanceof StoredVertex))
      throw new QueryError(`tinker.degree.centrality needs a vertex, got ${describe(value)}`);

    const direction = parameters.get('direction') ?? Direction.IN;
    const outgoing = direction === Direction.IN ? 0 : value.edges('out').length;
    const incoming = direction === Direction.OUT ? 0 : value.edges('in').length;
    return [long(outgoing + incoming)];
  },
};

function description(name: string, service: Service): string {
  const positions = { Start: service.start, Streaming: service.streaming, Barrier: service.barrier };
  const offered = Object.keys(positions).filter((_, index) => Object.values(positions)[index]);
  return JSON.stringify({
    name,
    'type:[requirements]:': Object.fromEntries(offered.map((position) => [position, []])),
    params: Object.fromEntries(
      Array.from(service.parameters, ([key, meaning]) => [textOf(key), textOf(meaning)]),
    ),
  });
}

function directory(services: ReadonlyMap<string, Service>): Service {
  return {
    parameters: ValueMap.of([
      ['service', 'The one service to list'],
      ['verbose', 'Whether to describe each service'],
    ]),

    start(parameters) {
      const wanted = [...services].filter(([name]) => name === (parameters.get('service') ?? name));
      return wanted.map(([name, service]) =>
        parameters.get('verbose') === true ? description(name, service) : name,
      );
    },
  };
}

export const builtInServices = (graph: TinkerGraph) =>
  new Map([
    ['tinker.search', textSearch(graph)],
    ['tinker.degree.centrality', degreeCentrality],
  ]);

/** The built-in services can always be called, but as in TinkerGraph, they are listed only once registered. */
export function servicesOf(graph: TinkerGraph): Map<string, Service> {
  return new Map([...builtInServices(graph), ...graph.services, [DIRECTORY, directory(graph.services)]]);
}
