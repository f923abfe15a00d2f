import { openSample, type Sample } from '../formats/samples.ts';
import type { TinkerGraph } from '../graph/tinker-graph.ts';
import { oneLine } from '../render/cells.ts';
import { graphSize } from '../render/quantities.ts';
import { OpenedGraph } from './opened-graph.ts';
import { aboutServer } from './remote/about.ts';
import { TOURS } from './sample-tours.ts';
import type { Shell } from './shell.ts';
import { graphIn } from './undo-log.ts';

export const sizeText = (graph: TinkerGraph) => graphSize(graph.vertexTable.size, graph.edgeTable.size);

export const openedSample = (sample: Sample) =>
  new OpenedGraph(openSample(sample), `the ${sample.name} sample`);

/** A sentence on what `g` is. A script may have bound it to something other than what was opened. */
export function aboutG(shell: Shell): string {
  const { interpreter, opened } = shell;
  const g = interpreter.variables.get('g');
  const graph = graphIn(g);
  if (!graph) return g === undefined ? 'g is not set' : oneLine(aboutServer(shell) ?? `g is ${g}`);

  const isAsOpened = graph === opened?.graph && opened.title !== undefined;
  if (isAsOpened) return `g is ${oneLine(opened.title)}: ${sizeText(graph)}`;
  return graph.vertexTable.size === 0 ? 'g is an empty graph' : `g is a graph of ${sizeText(graph)}`;
}

/** Two lines: what `g` is, and what to type first. */
export function banner(shell: Shell, version: string, sample: Sample | undefined): string[] {
  const { gremlin, heading, info, step } = shell.display.look.theme;
  const isEmpty = graphIn(shell.interpreter.variables.get('g'))?.vertexTable.size === 0;

  const first = sample ? TOURS[sample.name].queries[0] : isEmpty ? ':sample modern' : ':schema';
  const others = sample ? '' : ` or ${step(isEmpty ? ':open FILE' : 'g.V().limit(5)')}; Tab completes`;
  return [
    `${heading(gremlin('gremsh'))} ${info(`${version} ·`)} ${aboutG(shell)}`,
    `Try ${step(first)}${others}${sample ? ' or' : ';'} ${step(':help')}${sample ? '' : ' explains'}`,
  ];
}
