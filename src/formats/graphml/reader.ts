import type { Chunks } from '../bytes/input.ts';
import { Malformed, quoted } from '../faults.ts';
import type { Loader } from '../loading/loader.ts';
import { Draft, type Field, type Kind } from './draft.ts';
import { Key, KeySet } from './keys.ts';
import { type Blank, Templates } from './templates.ts';
import { XmlScanner } from './xml-scanner.ts';

export interface GraphmlOptions {
  /** The keys that hold labels: `labelV` and `labelE` unless given. */
  vertexLabelKey?: string;
  edgeLabelKey?: string;
  /** When false, a value that is not of its key's type is left out rather than refused. */
  strict?: boolean;
}

/** TinkerPop 2 and Neo4j put an edge's label in an attribute. */
const ATTRIBUTES = { node: ['id'], edge: ['id', 'source', 'target', 'label'] } as const;

const UNDIRECTED =
  'the graph is undirected: each edge leads from its source to its target, and both() follows it either way';

class GraphmlReader {
  private readonly keys: Record<Kind, KeySet>;
  private readonly isStrict: boolean;
  private templates = new Templates<Field | Kind>();
  /** While a node or an edge is being added, the line on which it began. */
  private blamed: number | undefined = undefined;

  constructor(
    private readonly xml: XmlScanner,
    private readonly loader: Loader,
    options: GraphmlOptions,
  ) {
    this.keys = {
      node: new KeySet(options.vertexLabelKey ?? 'labelV'),
      edge: new KeySet(options.edgeLabelKey ?? 'labelE'),
    };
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
    const { xml } = this;

    for (;;) {
      while (this.readByTemplate());

      const { offset } = xml;
      if (!xml.nextChild()) return;
      this.readMember(offset);
    }
  }

  /** @param offset where the member before it ended */
  private readMember(offset?: number): void {
    const { xml } = this;
    const { name } = xml;

    if (name === 'node' || name === 'edge') {
      this.readElement(name, offset);
    } else if (name === 'key') {
      this.readKey();
    } else if (name === 'graph') {
      if (xml.attribute('edgedefault') === 'undirected') this.note(UNDIRECTED);
      this.readMembers();
    } else {
      if (name === 'hyperedge') this.note('left out the hyperedges, which a property graph cannot hold');
      xml.skip();
    }
  }

  private readKey(): void {
    const domain = this.xml.attribute('for') ?? 'all';
    const key = Key.read(this.xml);

    if (domain === 'node' || domain === 'all') this.keys.node.declare(key);
    if (domain === 'edge' || domain === 'all') this.keys.edge.declare(key);
    this.templates = new Templates();
  }

  private readByTemplate(): boolean {
    const { xml, templates } = this;
    const end = xml.findWith(templates);
    if (end < 0) return false;

    const { fields, bytes, bounds, blanks } = templates;
    const kind = fields[blanks] as Kind;
    const draft = new Draft(kind === 'node' ? this.keys.node : this.keys.edge, this.isStrict);
    try {
      for (let i = 0; i < blanks; i++)
        draft.putBytes(fields[i] as Field, bytes, bounds[2 * i], bounds[2 * i + 1]);
    } catch {
      // The scanner will meet the same fault, and knows its line.
      return false;
    }

    this.add(kind, draft, xml.line + templates.leadingLines);
    xml.passTo(end, templates.lines);
    return true;
  }

  private readElement(kind: Kind, offset: number | undefined): void {
    const { xml } = this;
    const { line } = xml;
    const draft = new Draft(this.keys[kind], this.isStrict);
    const blanks: Blank<Field>[] = [];

    const put = (field: Field, text: string) => {
      draft.put(field, text);
      blanks.push({ field, start: xml.valueStart, end: xml.valueEnd });
    };
    for (const name of ATTRIBUTES[kind]) {
      const text = xml.attribute(name);
      if (text !== undefined) put(name, text);
    }

    let isRegular = true;
    while (xml.nextChild()) {
      if (xml.name === 'data') {
        isRegular = this.readData(kind, draft, put) && isRegular;
      } else {
        // Gephi's colours and yEd's ports differ from one element to the next, and a nested graph must be read.
        isRegular = false;
        this.readMember();
      }
    }

    const bytes = isRegular && offset !== undefined ? xml.bytesFrom(offset) : undefined;
    if (bytes) this.templates.learn(bytes, offset ?? 0, blanks, kind);
    this.add(kind, draft, line);
  }

  /** Says whether the data was one run of text. */
  private readData(kind: Kind, draft: Draft, put: (key: Key, text: string) => void): boolean {
    const { xml, keys } = this;
    const id = xml.attribute('key') ?? '';
    const key = keys[kind].find(id) ?? keys[kind === 'node' ? 'edge' : 'node'].find(id);

    if (key?.isDrawing) {
      draft.caption = this.readCaption() || draft.caption;
      return false;
    }

    const text = xml.readText();
    if (key && !xml.hadElements) {
      put(key, text);
      return xml.valueStart < xml.valueEnd;
    }

    const reason = key ? 'it is XML and not text' : 'no <key> declares it';
    this.note(`left out the data of ${quoted(key?.name ?? id)}, as ${reason}`);
    return false;
  }

  /** Passes over a drawing, and gives the text of its first label. */
  private readCaption(): string {
    const { xml } = this;
    let caption = '';

    while (xml.nextChild()) {
      const isLabel = xml.name === 'NodeLabel' || xml.name === 'EdgeLabel';
      const found = isLabel ? xml.readText().trim() : this.readCaption();
      caption ||= found;
    }
    return caption;
  }

  private add(kind: Kind, draft: Draft, line: number): void {
    const { loader } = this;
    this.blamed = line;
    draft.complete();

    const { id, label, from, to, keys, values } = draft;
    if (kind === 'node') {
      const vertex = loader.addVertex(label || 'vertex', id);
      for (let i = 0; i < keys.length; i++) loader.addValue(vertex, keys[i], values[i]);
    } else if (from === undefined || to === undefined) {
      throw new Malformed(`an <edge> has no ${from === undefined ? 'source' : 'target'}`);
    } else {
      loader.addEdge({ id: id || undefined, label: label || 'edge', from, to, keys, values }, line);
    }
    this.blamed = undefined;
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
