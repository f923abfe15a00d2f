/** `graph.io(graphml())`, and the readers and writers that it hands out. */
import { Direction } from '../../bytecode/tokens.ts';
import { readGraph, readGraphFile, writeGraph, writeGraphFile } from '../../formats/graph-files.ts';
import { encoderFor, encodeStar, writeGraphson } from '../../formats/graphson/writer.ts';
import { writeGryo } from '../../formats/gryo/writer.ts';
import type { Side } from '../../graph/adjacency.ts';
import { StoredVertex } from '../../graph/stored-vertex.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { iterableItems } from '../../values/members.ts';
import type { Value } from '../../values/value.ts';
import { aGraph, aToken } from '../gremlin/arguments.ts';
import { action, unsupported } from '../gremlin/tables.ts';
import { ValueIterator } from '../iterator.ts';
import { type Argument, given, instance } from '../library/arguments.ts';
import { type CallSite, type Method, methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import {
  builderOf,
  FormatBuilder,
  FormatObject,
  graphsonStyle,
  hasRole,
  type Role,
} from './format-objects.ts';
import { objectMapperOf } from './mappers.ts';
import { anInput, anOutput, aPath } from './streams.ts';

class GraphIo extends FormatObject {
  constructor(
    readonly graph: TinkerGraph,
    { format, settings }: FormatObject,
  ) {
    super(format, 'Io', settings);
  }
}

const readOptions = ({ format, settings }: FormatObject, { host }: CallSite) => ({
  ...settings,
  format,
  obeyCardinality: true,
  onNote: (message: string) => host.hint(message),
});

const writeOptions = ({ format, settings }: FormatObject) => ({
  ...settings,
  ...graphsonStyle(settings),
  format,
});

const graphMethods = methodTable((value) => value instanceof TinkerGraph, {
  io(self, [builder]) {
    if (builder instanceof FormatBuilder && builder.product.role === 'Io')
      return new GraphIo(self, builder.product);
    throw new WrongArgument('graphml(), graphson() or gryo()', builder);
  },
});

const building = (role: Role) => (self: GraphIo) => builderOf(self.format, role, self.settings);

const ioMethods = methodTable((value) => value instanceof GraphIo, {
  readGraph: action((self, [file], site) =>
    readGraphFile(aPath(file, 'read', site), self.graph, readOptions(self, site)),
  ),
  writeGraph: action((self, [file], site) =>
    writeGraphFile(aPath(file, 'write', site), self.graph, writeOptions(self)),
  ),
  reader: building('Reader'),
  writer: building('Writer'),
  mapper: building('Mapper'),
});

const readerMethods = methodTable(hasRole('Reader'), {
  readGraph: action((self, [stream, graph], site) =>
    readGraph([anInput(stream).input], aGraph(graph), readOptions(self, site)),
  ),
  readObject: (self, [stream], site) => objectMapperOf(self, site).read(stream),
});

const aVertex = (value: Argument) => instance(StoredVertex, 'a vertex of a graph in this process', value);

/** With no direction, a vertex is written without its edges. */
function sidesFor(direction: Argument): Side[] {
  if (direction === undefined || direction === null) return [];

  const token = aToken('Direction', direction);
  return token === Direction.BOTH ? ['in', 'out'] : [token === Direction.IN ? 'in' : 'out'];
}

function writeVertices(
  writer: FormatObject,
  [stream, source = null, direction]: Value[],
  site: CallSite,
): void {
  if (writer.format === 'graphml') throw unsupported('GraphML holds only whole graphs', 'use writeGraph()');

  const items = source instanceof ValueIterator ? source.toList() : (iterableItems(source) ?? [source]);
  const vertices = items.map((item) => aVertex(item));
  const sides = sidesFor(direction);

  anOutput(stream, site).write((sink) => {
    if (writer.format === 'gryo') writeGryo(vertices, sink, sides);
    else writeGraphson(vertices, sink, writeOptions(writer), sides);
  });
}

/** One vertex in GraphSON is a value, with no wrapper and no line end. */
function writeVertex(writer: FormatObject, args: Value[], site: CallSite): void {
  const [stream, vertex, direction] = args;
  if (writer.format !== 'graphson') {
    writeVertices(writer, args, site);
    return;
  }

  const json = encodeStar(aVertex(vertex), sidesFor(direction), encoderFor(writeOptions(writer)));
  anOutput(stream, site).put(json);
}

const writeValue: Method<FormatObject> = action((self, [stream, value], site) => {
  const json = objectMapperOf(self, site).write(given(value));
  anOutput(stream, site).put(json);
});

const writerMethods = methodTable(hasRole('Writer'), {
  writeGraph: action((self, [stream, source], site) => {
    const graph = aGraph(source);
    anOutput(stream, site).write((sink) => writeGraph(graph, sink, self.format, writeOptions(self)));
  }),
  writeVertex: action(writeVertex),
  writeVertices: action(writeVertices),
  writeObject: writeValue,
  writeEdge: writeValue,
  writeProperty: writeValue,
  writeVertexProperty: writeValue,
});

export const graphIoTables = [graphMethods, ioMethods, readerMethods, writerMethods];
