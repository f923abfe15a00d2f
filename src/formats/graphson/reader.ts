import type { Chunks } from '../bytes/input.ts';
import { Malformed, quoted } from '../faults.ts';
import type { Loader } from '../loading/loader.ts';
import { StarLoader } from '../loading/star-loader.ts';
import { GraphsonDecoder } from './decode.ts';
import { decodeEdge, decodeStar } from './decode-elements.ts';
import { type Json, JsonObject } from './json.ts';
import { END, JsonScanner, OPEN_BRACE, OPEN_BRACKET } from './json-scanner.ts';
import { loadLegacyElement } from './legacy.ts';

const VERTEX_MEMBERS = new Set(['id', 'label', 'type', 'properties', 'outE', 'inE']);
const LAYOUT_HINT =
  'GraphSON has a vertex on each line, such as {"id":1,"label":"person","properties":{...},"outE":{...}}';

/**
 * Finds the elements in a file: one on each line, or in lists under "vertices" and "edges", which may have a
 * `tinker:graph` or a "graph" around them. Those wrappers are streamed, so that only one element is in memory.
 */
class GraphsonReader {
  private readonly decoder = new GraphsonDecoder({ vendorTags: /^janusgraph:/ });
  private readonly stars: StarLoader;
  /** While the graph takes an element, the line on which that began. */
  private blamed: number | undefined = undefined;

  constructor(
    private readonly json: JsonScanner,
    private readonly loader: Loader,
  ) {
    this.stars = new StarLoader(loader);
  }

  get line(): number {
    return this.blamed ?? this.json.line;
  }

  readAll(): void {
    while (this.json.peek() !== END) this.readElements();
  }

  private readElements(): void {
    const { json } = this;
    const first = json.peek();

    if (first === OPEN_BRACKET) this.readList();
    else if (first === OPEN_BRACE) this.readObject();
    else throw json.unexpected('a vertex in braces');
  }

  private readList(): void {
    const { json } = this;

    for (let hasMore = json.enter(); hasMore; hasMore = json.hasNextItem()) {
      const first = json.peek();
      const { line } = json;
      if (first === OPEN_BRACKET) {
        this.readList();
        continue;
      }

      // Version 1 names the list's class before it.
      const item = json.value();
      if (item !== 'java.util.ArrayList') this.load(item, line);
    }
  }

  private readObject(): void {
    const { json } = this;
    const { line } = json;
    const object = new JsonObject();
    let isWrapper = false;

    for (let hasMore = json.enter(); hasMore; hasMore = json.hasNextKey()) {
      const key = json.key();
      if (this.holdsElements(key, object)) {
        this.readElements();
        isWrapper = true;
      } else {
        object.keys.push(key);
        object.values.push(json.value());
      }
    }
    if (!isWrapper) this.load(object, line);
  }

  private holdsElements(key: string, before: JsonObject): boolean {
    if (key === '@value') return before.get('@type') === 'tinker:graph' || before.get('@type') === 'g:List';
    if (key === 'graph') return before.keys.length === 0;
    return key === 'vertices' || key === 'edges';
  }

  private load(json: Json, line: number): void {
    const { decoder, loader } = this;
    this.blamed = line;
    const record = decoder.record(json, 'a vertex in braces');

    if (record.get('_id') !== undefined) {
      loadLegacyElement(record, decoder, loader, line);
    } else if (record.get('outV') !== undefined) {
      loader.addEdge(decodeEdge(record, decoder), line);
    } else {
      checkVertex(record);
      this.stars.add(decodeStar(record, decoder), line);
    }
    this.blamed = undefined;
  }
}

function checkVertex(record: JsonObject): void {
  const stranger = record.keys.find((key) => !VERTEX_MEMBERS.has(key));
  if (stranger !== undefined)
    throw new Malformed(`${quoted(stranger)} is not a part of a GraphSON vertex`, LAYOUT_HINT);

  const hasEdges = record.get('outE') !== undefined || record.get('inE') !== undefined;
  if (record.get('id') === undefined && (hasEdges || record.keys.length === 0)) {
    throw new Malformed('a vertex has no "id"', LAYOUT_HINT);
  }
}

export function readGraphson(text: Chunks, loader: Loader): void {
  const reader = new GraphsonReader(new JsonScanner(text), loader);
  loader.locating(
    () => reader.line,
    () => reader.readAll(),
  );
}
