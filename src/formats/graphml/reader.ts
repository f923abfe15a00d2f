import type { Value } from '../../values/value.ts';
import type { Chunks } from '../bytes/input.ts';
import { Malformed, quoted } from '../faults.ts';
import type { Loader } from '../loading/loader.ts';
import { Key, KeySet } from './keys.ts';
import { XmlScanner } from './xml-scanner.ts';

export interface GraphmlOptions {
  /** The keys that hold labels: `labelV` and `labelE` unless given. */
  vertexLabelKey?: string;
  edgeLabelKey?: string;
  /** When false, a value that is not of its key's type is left out rather than refused. */
  strict?: boolean;
}

/** What the `<data>` of one node or edge have said. */
class Content {
  label: string | undefined = undefined;
  /** The text that yEd draws on it. */
  caption: string | undefined = undefined;
  readonly keys: string[] = [];
  readonly values: Value[] = [];
}

class GraphmlReader {
  private readonly nodeKeys: KeySet;
  private readonly edgeKeys: KeySet;
  private readonly isStrict: boolean;
  /** While the graph takes a node or an edge, the line on which that began. */
  private blamed: number | undefined = undefined;

  constructor(
    private readonly xml: XmlScanner,
    private readonly loader: Loader,
    options: GraphmlOptions,
  ) {
    this.nodeKeys = new KeySet(options.vertexLabelKey ?? 'labelV');
    this.edgeKeys = new KeySet(options.edgeLabelKey ?? 'labelE');
    this.isStrict = options.strict ?? true;
  }

  get line(): number {
    return this.blamed ?? this.xml.line;
  }

  readDocument(): void {
    const { xml } = this;
    if (!xml.nextChild()) throw new Malformed('there is no <graphml> element');
    if (xml.name !== 'graphml')
      throw new Malformed(`this is not GraphML: its root element is ${quoted(xml.name)}`);

    this.readMembers();
    if (xml.nextChild()) throw new Malformed('there is more after </graphml>');
  }

  private readMembers(): void {
    while (this.xml.nextChild()) this.readMember();
  }

  private readMember(): void {
    const { xml } = this;

    if (xml.name === 'edge') this.readEdge();
    else if (xml.name === 'node') this.readNode();
    else if (xml.name === 'key') this.readKey();
    else if (xml.name === 'graph') this.readGraph();
    else {
      if (xml.name === 'hyperedge') this.note('left out the hyperedges, which a property graph cannot hold');
      xml.skip();
    }
  }

  private readKey(): void {
    const domain = this.xml.attribute('for') ?? 'all';
    const key = Key.read(this.xml);

    if (domain === 'node' || domain === 'all') this.nodeKeys.declare(key);
    if (domain === 'edge' || domain === 'all') this.edgeKeys.declare(key);
  }

  private readGraph(): void {
    if (this.xml.attribute('edgedefault') === 'undirected') {
      this.note(
        'the graph is undirected: each edge leads from its source to its target, and both() follows it either way',
      );
    }
    this.readMembers();
  }

  private readNode(): void {
    const { loader, xml } = this;
    const { line } = xml;
    const id = xml.attribute('id');
    const { label, keys, values } = this.readContent(this.nodeKeys, this.edgeKeys);

    this.blamed = line;
    const vertex = loader.addVertex(label || 'vertex', id);
    for (let i = 0; i < keys.length; i++) loader.addValue(vertex, keys[i], values[i]);
    this.blamed = undefined;
  }

  private readEdge(): void {
    const { xml } = this;
    const { line } = xml;
    const id = xml.attribute('id') || undefined;
    const from = xml.attribute('source');
    const to = xml.attribute('target');
    if (from === undefined || to === undefined) {
      throw new Malformed(`an <edge> has no ${from === undefined ? 'source' : 'target'}`);
    }

    // TinkerPop 2 and Neo4j put the label in an attribute.
    const ownLabel = xml.attribute('label');
    const { label, keys, values } = this.readContent(this.edgeKeys, this.nodeKeys);

    this.blamed = line;
    this.loader.addEdge({ id, label: label || ownLabel || 'edge', from, to, keys, values }, line);
    this.blamed = undefined;
  }

  private readContent(keys: KeySet, otherKeys: KeySet): Content {
    const { xml } = this;
    const content = new Content();

    while (xml.nextChild()) {
      if (xml.name === 'data') this.readData(content, keys, otherKeys);
      else this.readMember();
    }

    for (const key of keys.withDefaults) {
      const isGiven = keys.isLabel(key) ? content.label !== undefined : content.keys.includes(key.name);
      if (!isGiven) this.put(content, keys, key, key.defaultText ?? '');
    }

    if (content.caption && content.keys.length === 0) {
      content.keys.push('label');
      content.values.push(content.caption);
    }
    return content;
  }

  private readData(content: Content, keys: KeySet, otherKeys: KeySet): void {
    const { xml } = this;
    const id = xml.attribute('key') ?? '';
    const key = keys.find(id) ?? otherKeys.find(id);

    if (key?.isDrawing) {
      content.caption = this.readCaption() ?? content.caption;
      return;
    }

    const text = xml.readText();
    if (!key) this.note(`left out the data of ${quoted(id)}, as no <key> declares it`);
    else if (xml.hadElements)
      this.note(`left out the data of ${quoted(key.name)}, which is XML and not text`);
    else this.put(content, keys, key, text);
  }

  private put(content: Content, keys: KeySet, key: Key, text: string): void {
    if (keys.isLabel(key)) {
      content.label = text;
      return;
    }

    const value = key.convert(text, this.isStrict);
    if (value === undefined) return;
    content.keys.push(key.name);
    content.values.push(value);
  }

  /** Passes over a drawing, and gives the text of its first label. */
  private readCaption(): string | undefined {
    const { xml } = this;
    let caption: string | undefined;

    while (xml.nextChild()) {
      const isLabel = xml.name === 'NodeLabel' || xml.name === 'EdgeLabel';
      const found = isLabel ? xml.readText().trim() : this.readCaption();
      caption ||= found;
    }
    return caption;
  }

  private note(message: string): void {
    this.loader.plan.note(message);
  }
}

export function readGraphml(text: Chunks, loader: Loader, options: GraphmlOptions = {}): void {
  const reader = new GraphmlReader(new XmlScanner(text), loader, options);
  loader.makesMissingVertices = true;
  loader.locating(
    () => reader.line,
    () => reader.readDocument(),
  );
}
