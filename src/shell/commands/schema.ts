import { oneLine, padding, widest } from '../../render/cells.ts';
import { type GridRow, grid, type Heading } from '../../render/grid.ts';
import type { Look } from '../../render/look.ts';
import { grouped } from '../../render/quantities.ts';
import { QueryError } from '../../values/errors.ts';
import { ValueMap } from '../../values/map.ts';
import { didYouMean } from '../../values/suggest.ts';
import { schemaSourceOf } from '../schema/graph-schema.ts';
import type { LabelSummary } from '../schema/schema.ts';
import type { Command } from './command.ts';

/** One key a line, with its types, and the share of elements that have it unless all do. */
function keysText({ keys, lookedAt }: LabelSummary): string {
  const width = widest(keys.map(({ key }) => oneLine(key)));

  const lines = keys.map(({ key, types, count }) => {
    const percent = Math.floor((100 * count) / lookedAt);
    const share = count < lookedAt ? ` (${percent || '<1'}%)` : '';
    return `${oneLine(key)}${padding(oneLine(key), width)}  ${types.join(' or ')}${share}`;
  });
  return lines.join('\n');
}

function joinsText({ joins }: LabelSummary): string {
  return joins.map(({ from, to }) => oneLine(`${from} → ${to}`)).join('\n');
}

function labelTable(kind: 'vertex' | 'edge', labels: readonly LabelSummary[], look: Look): string[] {
  if (labels.length === 0) return [];

  const isEdge = kind === 'edge';
  const headings: Heading[] = [
    { title: isEdge ? 'Edge label' : 'Vertex label' },
    { title: 'Count', align: 'right', isFixed: true },
    ...(isEdge ? [{ title: 'Joins' }] : []),
    { title: 'Keys' },
  ];
  const rowOf = (summary: LabelSummary): GridRow => [
    { text: oneLine(summary.label), style: look.theme[kind] },
    { text: grouped(summary.count), style: look.theme.number },
    ...(isEdge ? [joinsText(summary)] : []),
    keysText(summary),
  ];
  return [
    grid(
      headings,
      labels.map((summary) => [rowOf(summary)]),
      look,
    ),
  ];
}

function record(kind: 'vertex' | 'edge', { label, count, keys, joins }: LabelSummary): ValueMap {
  return ValueMap.of([
    ['kind', kind],
    ['label', label],
    ['count', count],
    ['keys', ValueMap.of(keys.map(({ key, types }) => [key, types.join(' or ')]))],
    ['joins', joins.map(({ from, to }) => [from, to])],
  ]);
}

export const schemaCommand: Command = {
  name: ':schema',
  usage: '[LABEL]',
  summary: 'Show labels, keys and what each edge joins',
  details:
    'A percentage marks a key that only some elements of its label have. In a format for programs, such as json, each label is one result.',
  takes: 'label',
  run({ interpreter, display, results }, label) {
    const schema = schemaSourceOf(interpreter.variables.get('g'))?.read('everything');
    if (!schema)
      throw new QueryError('g is not a graph', { hint: ':open FILE or :sample NAME gives it one' });

    const wanted = (summary: LabelSummary) => label === '' || summary.label === label;
    const [vertices, edges] = [schema.vertices.filter(wanted), schema.edges.filter(wanted)];

    if (vertices.length + edges.length === 0 && label !== '') {
      const labels = [...schema.vertices, ...schema.edges].map((summary) => summary.label);
      throw new QueryError(`nothing has the label ${label}`, { hint: didYouMean(label, labels) });
    }

    if (results.areForPrograms) {
      results.show([
        ...vertices.map((each) => record('vertex', each)),
        ...edges.map((each) => record('edge', each)),
      ]);
    } else {
      const tables = [
        ...labelTable('vertex', vertices, display.look),
        ...labelTable('edge', edges, display.look),
      ];
      display.writeLines(tables.length > 0 ? tables : ['The graph is empty']);
    }
    if (schema.isPartial) display.note("note: this is a sample of the server's graph, which may hold more");
  },
};
