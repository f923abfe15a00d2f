import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { double, float } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';

const TYPES: Record<string, (text: string) => Value> = {
  int: Number,
  long: BigInt,
  float: (text) => float(Number(text)),
  double: (text) => double(Number(text)),
  boolean: (text) => text === 'true',
  string: (text) => text,
};

export function readGraphml(path: string, graph: TinkerGraph): void {
  const parser = new SaxesParser();
  const keys = new Map<string, Record<string, string>>();
  const data = new Map<string, Value>();
  const vertex = (id: string) => graph.vertex(id) ?? graph.addVertex('vertex', id);
  let text = '';

  parser.on('text', (found) => {
    text = found;
  });
  parser.on('closetag', ({ name, attributes }) => {
    if (name === 'key') keys.set(attributes.id, attributes);
    const key = keys.get(attributes.key);
    if (key) data.set(key['attr.name'], TYPES[key['attr.type']](text));
    if (name !== 'node' && name !== 'edge') return;

    const { id, source, target } = attributes;
    const element =
      name === 'node'
        ? graph.addVertex(String(data.get('labelV') ?? 'vertex'), id)
        : graph.addEdge(String(data.get('labelE') ?? 'edge'), vertex(source), vertex(target), id);
    for (const [key, value] of data) if (!/^label[VE]$/.test(key)) element.setProperty(key, value);
    data.clear();
  });
  parser.write(readFileSync(path, 'utf8')).close();
}
