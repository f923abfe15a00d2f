/** Why a traversal found nothing: mostly a label, key or value that is spelled otherwise in the graph. */
import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import type { ElementTable } from '../../graph/element-table.ts';
import type { TinkerGraph } from '../../graph/tinker-graph.ts';
import { Traversal } from '../../script/gremlin/traversal.ts';
import { tick } from '../../values/interrupt.ts';
import { isNumeric } from '../../values/numbers.ts';
import { closestWord } from '../../values/suggest.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { writes } from '../cursor.ts';
import type { Shell } from '../shell.ts';
import { graphIn } from '../undo-log.ts';
import { predicateFor } from './habits.ts';

/** A longer column is not searched, so that the advice never costs a noticeable time. */
const MOST_SLOTS = 200_000;
const NO_SOURCE = 'a traversal has no graph unless it starts with g';
const EDGE_STEP = /^(out|in|both)E?$/;
/** After these, names need not be the graph's own. */
const MAKES_NAMES = /^(call|inject|constant|pageRank|peerPressure|connectedComponent|program|properties)$/;
const MAKES_MAPS = /Map$|^(project|group|groupCount|match|map|flatMap|cap)$/;

const isText = (value: Value | undefined) => typeof value === 'string';

function withChildren(steps: readonly Instruction[]): Instruction[] {
  return steps.flatMap((step) => [
    step,
    ...step.args.flatMap((arg) => (arg instanceof Bytecode ? withChildren(arg.steps) : [])),
  ]);
}

function unknown(what: string, names: readonly Value[], known: readonly string[]): string | undefined {
  const name = names.filter(isText).find((each) => !known.includes(each));
  if (name === undefined) return undefined;

  const closest = closestWord(name, known);
  return `${what} '${name}'; ${closest ? `did you mean '${closest}'?` : ':schema shows what there is'}`;
}

class Spelling {
  private readonly tables: readonly ElementTable[];
  private readonly keys: readonly string[];

  constructor(private readonly graph: TinkerGraph) {
    this.tables = [graph.vertexTable, graph.edgeTable];
    this.keys = this.tables.flatMap(({ columns }) => [...columns.keys()]);
  }

  faultIn({ name, args, span }: Instruction): string | undefined {
    if (EDGE_STEP.test(name)) return unknown('no edge has the label', args, this.graph.edgeTable.labels.all);
    if (name === 'hasLabel') return this.inLabels(args);
    // Sugar has its own word to say on a bare name.
    if (name === 'values' && span?.source.text.startsWith(name, span.start)) return this.inKeys(args);
    if (name !== 'has') return undefined;
    if (args.length < 3) return this.inKeys([args[0]]) ?? this.inValue(args[0], args[1]);

    const [label, key, value] = args;
    const predicate = isText(key) && predicateFor(key);
    if (predicate) return `a comparison is written as has('${label}', ${predicate}(...))`;
    return this.inLabels([label]) ?? this.inKeys([key]) ?? this.inValue(key, value);
  }

  isKey(name: Value): boolean {
    return isText(name) && this.keys.includes(name);
  }

  private inLabels(names: readonly Value[]): string | undefined {
    const labels = this.tables.flatMap(({ labels }) => labels.all);
    return unknown('nothing has the label', names, labels);
  }

  private inKeys(names: readonly Value[]): string | undefined {
    const token = names.find((name) => (name === 'id' || name === 'label') && !this.isKey(name));
    if (token)
      return `the ${token} is not a property: use ${token}() or ${token === 'id' ? 'hasId' : 'hasLabel'}()`;
    return unknown('nothing has the key', names, this.keys);
  }

  /** Looks for the value in another letter case, or as the other of text and number. */
  private inValue(key: Value, wanted: Value | undefined): string | undefined {
    if (!isText(key) || !(isText(wanted) || typeof wanted === 'number')) return undefined;
    if (this.tables.some(({ slots, columns }) => columns.has(key) && slots > MOST_SLOTS)) return undefined;

    const folded = String(wanted).trim().toLowerCase();
    let near: Value | undefined;
    for (const value of this.valuesOf(key)) {
      if (!(isText(value) || isNumeric(value)) || String(value).trim().toLowerCase() !== folded) continue;
      if (isText(wanted) ? value === wanted : !isText(value)) return undefined;
      near ??= value;
    }

    const written = (value: Value) => (isText(value) ? `'${value}'` : String(value));
    return near === undefined
      ? undefined
      : `nothing has ${key} ${written(wanted)}; did you mean ${written(near)}?`;
  }

  private *valuesOf(key: string): Iterable<Value> {
    for (const { columns, slots, alive } of this.tables) {
      const column = columns.get(key);
      for (let slot = 0; column && slot < slots; slot++) {
        tick();
        if (alive[slot] === 1 && column.has(slot)) yield* column.valuesAt(slot);
      }
    }
  }
}

function misspelling({ steps }: Bytecode, graph: TinkerGraph): string | undefined {
  const spelling = new Spelling(graph);
  let mayBeNamed = false;

  for (const step of withChildren(steps)) {
    const { name, args } = step;
    if (MAKES_NAMES.test(name)) return undefined;
    mayBeNamed ||= name === 'as' || name === 'aggregate' || MAKES_MAPS.test(name);

    if (name === 'select' && !mayBeNamed && spelling.isKey(args[0]))
      return `select() reads what as() has named; read a property with values('${args[0]}')`;

    const fault = spelling.faultIn(step);
    if (fault) return fault;
  }
  return undefined;
}

/** As in `g.V().hasLabel('knows')`, where the name is right but belongs to the other kind of element. */
function wrongStart(
  { steps: [start, next] }: Bytecode,
  { vertexTable, edgeTable }: TinkerGraph,
): string | undefined {
  if (!next || !/^[VE]$/.test(start.name) || !/^(has|hasLabel|values)$/.test(next.name)) return undefined;

  const [name] = next.args;
  if (!isText(name)) return undefined;

  const isLabel = next.name === 'hasLabel' || (next.name === 'has' && next.args.length === 3);
  const isIn = ({ labels, columns }: ElementTable) =>
    isLabel ? labels.all.includes(name) : columns.has(name);
  const [here, there] = start.name === 'V' ? [vertexTable, edgeTable] : [edgeTable, vertexTable];
  if (isIn(here) || !isIn(there)) return undefined;

  const [kind, other] = start.name === 'V' ? ['edges', 'E'] : ['vertices', 'V'];
  return `only ${kind} have the ${isLabel ? 'label' : 'key'} '${name}'; start with g.${other}()`;
}

function whyNothing(
  bytecode: Bytecode,
  graph: TinkerGraph | undefined,
  isCount: boolean,
): string | undefined {
  // A write may have removed what it names.
  if (!graph || writes(bytecode)) return undefined;
  if (graph.vertexTable.size > 0) return wrongStart(bytecode, graph) ?? misspelling(bytecode, graph);

  const readsGraph = /^[VE]$/.test(bytecode.steps[0]?.name);
  return readsGraph && !isCount ? 'the graph is empty; :sample NAME or :open FILE loads one' : undefined;
}

/** The value, if it is a traversal that is yet to be run, and so is expected to give something. */
export function unreadQuery(value: Value): Traversal | undefined {
  return value instanceof Traversal && !value.hasStarted ? value : undefined;
}

/** Speaks up when a traversal has given nothing, or has counted nothing for a reason that we can name. */
export function remarkOnNothing(
  { display, results }: Shell,
  { bytecode, source }: Traversal,
  count: number,
): void {
  const last = bytecode.steps.at(-1)?.name ?? '';
  const countedNothing = count === 1 && last === 'count' && textOf(results.last?.value ?? null) === '0';
  if (count > 0 && !countedNothing) return;

  // These give nothing when all is well.
  if (/^(drop|discard|none|read|write|io)$/.test(last)) return;

  const reason = source ? whyNothing(bytecode, graphIn(source), countedNothing) : NO_SOURCE;
  if (!countedNothing) display.tell(reason ? `No results: ${reason}` : 'No results');
  else if (reason) display.tell(`hint: ${reason}`);
}
