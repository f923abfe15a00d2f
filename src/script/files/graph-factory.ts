import { parseLines } from 'dot-properties';
import { fileInput } from '../../formats/bytes/input.ts';
import { Source } from '../../formats/source.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { Configuration } from '../gremlin/structure/configuration.ts';
import { graphClasses } from '../gremlin/structure/graph-classes.ts';
import type { Argument } from '../library/arguments.ts';
import type { CallSite, ClassDefinition } from '../methods.ts';
import { aPath } from './streams.ts';

const GRAPH_KEY = 'gremlin.graph';
const GRAPH_HINT = `${GRAPH_KEY}=org.apache.tinkerpop.gremlin.tinkergraph.structure.TinkerGraph`;
const MOST_BYTES = 1 << 20;

/** The `key: value` lines of a flat YAML file are properties too. */
export function readProperties(path: string): Configuration {
  const pairs = parseLines(new Source(fileInput(path)).head(MOST_BYTES)).filter((line) =>
    Array.isArray(line),
  );
  return new Configuration(ValueMap.of(pairs.map(([key, value]) => [key, value.trim()])));
}

function configurationFrom(given: Argument, site: CallSite): Configuration {
  if (given instanceof Configuration) return given;
  return given instanceof ValueMap ? new Configuration(given) : readProperties(aPath(given, 'read', site));
}

function open([given]: Value[], site: CallSite): Value {
  const configuration = configurationFrom(given, site);
  const graphClass = configuration.first(GRAPH_KEY);
  if (graphClass === undefined)
    throw new QueryError(`the configuration has no ${GRAPH_KEY}`, { hint: `add ${GRAPH_HINT}` });

  const simpleName = textOf(graphClass).split(/[. ]/).at(-1);
  const openGraph = graphClasses.find(({ name }) => name === simpleName)?.methods?.open;
  if (openGraph) return openGraph([configuration], site);

  throw new QueryError(`${textOf(graphClass)} cannot be opened without a JVM`, {
    hint: `connect to a server that runs it, or use ${GRAPH_HINT}`,
  });
}

export const graphFactoryClass: ClassDefinition = { name: 'GraphFactory', methods: { open } };
