/** A workspace in Gephi, changed through the events of its Graph Streaming plugin. */

import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { RemoteError } from '../../remote/errors.ts';
import { bufferOf, Channel } from '../../remote/network/channel.ts';
import { silence } from '../../remote/network-faults.ts';
import { jsonText } from '../../render/json.ts';
import type { Element } from '../../values/elements.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf, unicodeEscape } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { GephiSettings } from './settings.ts';

export type Attributes = Record<string, Value>;

const PATIENCE_MILLIS = 30_000;
const ELEMENTS_PER_EVENT = 1000;
const LONGEST_COMPLAINT = 200;
const UNVISITED = { r: 0.6, g: 0.6, b: 0.6, size: 10, visited: 0 };
const HOW_TO_START =
  'in Gephi, open a project and start the Master Server in the Streaming tab; :remote config sets the host, port and workspace';

export const idOf = (element: Element) => textOf(element.id);

/** Gephi has one value for each attribute, so a multi-property gives its first. */
function attributesOf(element: Element): Attributes {
  const entries = element.properties().map(({ key, value }) => [key, value] as const);
  const firsts = entries.filter(
    ([key], position) => entries.findIndex(([other]) => other === key) === position,
  );
  return { ...Object.fromEntries(firsts), label: element.label };
}

function* nodesOf(graph: TinkerGraph): Iterable<[string, Attributes]> {
  // Gephi's layouts cannot part nodes that lie on one spot.
  for (const vertex of graph.vertices())
    yield [idOf(vertex), { ...attributesOf(vertex), ...UNVISITED, x: Math.random(), y: Math.random() }];
}

function* edgesOf(graph: TinkerGraph): Iterable<[string, Attributes]> {
  for (const edge of graph.edges()) {
    const ends = { source: idOf(edge.outVertex), target: idOf(edge.inVertex) };
    yield [idOf(edge), { ...attributesOf(edge), ...ends, directed: true, visited: 0 }];
  }
}

export class Workspace {
  constructor(private readonly settings: GephiSettings) {}

  clear(): void {
    this.post(JSON.stringify({ dn: { filter: 'ALL' } }));
  }

  show(graph: TinkerGraph): void {
    this.clear();
    this.send('an', nodesOf(graph));
    this.send('ae', edgesOf(graph));
  }

  /** Takes away the colours that the last traversal left. */
  forgetVisits(): void {
    const filter = { nodeAttribute: { attribute: 'visited', value: 1 } };
    this.post(JSON.stringify({ cn: { filter, attributes: UNVISITED } }));
  }

  changeNodes(changes: Iterable<[string, Attributes]>): void {
    this.send('cn', changes);
  }

  private send(event: 'an' | 'ae' | 'cn', elements: Iterable<[string, Attributes]>): void {
    const batch: string[] = [];
    const flush = () => this.post(`{"${event}":{${batch.splice(0).join(',')}}}`);

    for (const [id, attributes] of elements) {
      batch.push(`${JSON.stringify(id)}:${jsonText(ValueMap.of(Object.entries(attributes)))}`);
      if (batch.length === ELEMENTS_PER_EVENT) flush();
    }
    if (batch.length > 0) flush();
  }

  /** The body is ASCII, so it does not matter which character set the other side assumes. */
  private post(json: string): void {
    const { url } = this.settings;
    const channel = new Channel(
      {
        url: `${url}?format=JSON&operation=updateGraph`,
        tls: { rejectUnauthorized: true },
        connectMillis: PATIENCE_MILLIS,
        keepAliveMillis: 0,
      },
      {
        method: 'POST',
        headers: { 'content-type': 'text/plain' },
        body: json.replace(/[\u007f-\uffff]/g, unicodeEscape),
      },
    );

    try {
      awaitSuccess(channel, url);
    } finally {
      channel.close();
    }
  }
}

function awaitSuccess(channel: Channel, url: string): void {
  let status = 0;
  let complaint = '';

  for (
    let event = channel.take(PATIENCE_MILLIS);
    event?.kind !== 'end';
    event = channel.take(PATIENCE_MILLIS)
  ) {
    if (!event) throw silence(url, PATIENCE_MILLIS);
    if (event.kind === 'head') status = event.status;
    if (event.kind === 'data') complaint = (complaint + bufferOf(event.bytes)).slice(0, LONGEST_COMPLAINT);
    if (event.kind === 'fault') {
      const why = event.code === 'ECONNREFUSED' ? 'the connection was refused' : event.message || event.code;
      throw new RemoteError('unreachable', `cannot reach Gephi at ${url}: ${why}`, { hint: HOW_TO_START });
    }
  }

  if (status === 200) return;
  const message = `Gephi at ${url} answered with HTTP ${status}${complaint.trim() && `: ${complaint.trim()}`}`;
  throw new RemoteError('unreachable', message, { hint: HOW_TO_START });
}
