import { findSample, openSample } from '../../formats/samples.ts';
import { copyEdge, copyProperties } from '../../graph/copy.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import type { RemoteTarget } from '../../remote/remote-target.ts';
import { pull, Selection } from '../../remote/transfer/pull.ts';
import { Push } from '../../remote/transfer/push.ts';
import { Traversal } from '../../script/gremlin/traversal.ts';
import { ValueIterator } from '../../script/iterator.ts';
import { remoteTargetOf } from '../../script/remote/sources.ts';
import type { Element } from '../../values/elements.ts';
import { QueryError } from '../../values/errors.ts';
import { type Command, pathsOf } from '../commands/command.ts';
import { openFiles } from '../opened-graph.ts';
import type { Shell } from '../shell.ts';
import { graphIn } from '../undo-log.ts';
import { sizeText } from '../welcome.ts';

function connectedTarget({ remotes: { target } }: Shell, command: string): RemoteTarget {
  if (target) return target;
  throw new QueryError(`${command} needs a server`, { hint: ':connect URL names one' });
}

function graphToPush(shell: Shell, name: string): TinkerGraph {
  const sample = findSample(name);
  const graph = graphIn(shell.interpreter.variables.get(name || 'graph'));
  if (graph) return graph;
  if (!name)
    throw new QueryError('the variable graph holds no local graph', { hint: ':push FILE pushes a file' });
  return sample ? openSample(sample) : openFiles(shell, pathsOf(':push', name)).graph;
}

export const pushCommand: Command = {
  name: ':push',
  usage: '[FILE...]',
  summary: "Copy the local graph, or files, into the server's",
  details:
    'It also takes a sample or a variable that holds a graph. Ids are kept where the server allows it; ' +
    ':push --new-ids lets the server choose them. If it stops, it tells what was written.',
  takes: 'files',
  run(shell, argument) {
    const target = connectedTarget(shell, ':push');
    const name = argument.replace(/(^|\s)--new-ids\b/, '').trim();
    const graph = graphToPush(shell, name);
    if (graph.vertexTable.size === 0)
      throw new QueryError('there is nothing to push: the local graph is empty', {
        hint: ':push FILE pushes a file',
      });

    const push = new Push(target, graph, {
      keepsIds: name === argument,
      onProgress: (share) => shell.user?.showProgress(`Pushing ${sizeText(graph)}`, share),
    });
    push.run();

    const ids = push.writer.keepsIds.vertices ? '' : ', with ids that the server chose';
    const pending = target.client.session ? '; in a session they last once it is committed' : '';
    shell.display.print(`Pushed ${sizeText(graph)} to ${target}${ids}${pending}\n`);
  },
};

function checkSame(ours: Element | undefined, theirs: Element): void {
  if (!ours || (ours.label === theirs.label && String(ours) === String(theirs))) return;

  throw new QueryError(`the local graph has a different ${ours}, labelled ${ours.label}`, {
    hint: 'nothing was pulled; graph = TinkerGraph.open() starts an empty one',
  });
}

/** An element that was pulled before is brought up to date. */
function merge(pulled: TinkerGraph, graph: TinkerGraph): void {
  for (const vertex of pulled.vertices()) {
    checkSame(graph.vertex(vertex.id), vertex);
    const ours = graph.vertex(vertex.id) ?? graph.addVertex(vertex.label, vertex.id);
    for (const property of ours.properties()) property.remove();
    copyProperties(vertex, ours, 'new ids');
  }

  for (const edge of pulled.edges()) {
    checkSame(graph.edge(edge.id), edge);
    graph.edge(edge.id)?.remove();
    copyEdge(edge, graph);
  }
}

export const pullCommand: Command = {
  name: ':pull',
  usage: 'TRAVERSAL',
  summary: "Copy part of the server's graph into the local one",
  details:
    'It takes the vertices and edges in the results, and the ends of the edges. Where there are only vertices, it ' +
    'takes the edges among them. They go into graph, which is g again after :disconnect.',
  takes: 'statement',
  runsStatements: true,
  run(shell, argument) {
    if (argument === '')
      throw new QueryError(':pull needs a traversal', {
        hint: "as in :pull g.V().hasLabel('person').outE()",
      });

    const { variables } = shell.interpreter;
    const value = shell.evaluate(argument);
    const target = remoteTargetOf(value) ?? connectedTarget(shell, ':pull');

    const selection = new Selection();
    for (const result of value instanceof ValueIterator ? value : [value]) selection.add(result);
    if (selection.vertices.size + selection.edges.size === 0)
      throw new QueryError('there is nothing to pull', {
        hint: ':pull takes vertices, edges, paths, trees and subgraphs',
      });

    const pulled = pull(target, selection, {
      sources: value instanceof Traversal ? value.bytecode.sources : [],
      withEdgesAmongVertices: selection.edges.size === 0,
      onProgress: (share) => shell.user?.showProgress('Pulling', share),
    });

    const graph = graphIn(variables.get('graph')) ?? new TinkerGraph();
    graph.atomically(() => merge(pulled, graph));
    variables.set('graph', graph);
    shell.display.print(`Pulled ${sizeText(pulled)} into graph\n`);
  },
};
