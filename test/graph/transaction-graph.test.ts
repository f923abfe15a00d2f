import { describe, expect, it } from 'vitest';
import { TinkerTransactionGraph } from '../../src/graph/transaction-graph.ts';

const labelsOf = (graph) => Array.from(graph.vertices(), ({ label }) => label);

describe('a transaction graph', () => {
  it('is open from a write or begin() until a commit or an abort', () => {
    const graph = new TinkerTransactionGraph();
    const moves = [
      () => {},
      () => graph.addVertex(),
      () => graph.commit(),
      () => graph.begin(),
      () => graph.abort(),
    ];

    const states = moves.map((move) => {
      move();
      return graph.isTransactionOpen;
    });
    expect(states).toEqual([false, true, false, true, false]);
  });

  it('goes back to the last commit, however often the journal was trimmed', () => {
    const graph = new TinkerTransactionGraph();
    const kept = graph.addVertex('kept');
    kept.setProperty('age', 1);
    graph.commit();

    kept.setProperty('age', 2);
    graph.journal.trim();
    graph.addEdge('knows', kept, graph.addVertex('lost'));
    kept.remove();
    graph.journal.trim();
    graph.abort();

    expect(labelsOf(graph)).toEqual(['kept']);
    expect(kept.properties().map(({ value }) => value)).toEqual([1]);
    expect(kept.edges('out')).toEqual([]);
  });

  it('does not give out the ids of an aborted transaction again', () => {
    const graph = new TinkerTransactionGraph();
    graph.addVertex();
    graph.abort();
    expect(graph.addVertex().id).toBe(1n);
  });

  it('keeps the transaction open when one change in it fails', () => {
    const graph = new TinkerTransactionGraph();
    graph.addVertex('first');
    expect(() => graph.atomically(() => graph.addVertex('second').setProperty('', 1))).toThrow('empty');

    expect([labelsOf(graph), graph.isTransactionOpen]).toEqual([['first'], true]);
    graph.abort();
    expect(labelsOf(graph)).toEqual([]);
  });

  it('can still abort after an undo that reached behind a commit', () => {
    const graph = new TinkerTransactionGraph();
    const vertex = graph.addVertex();
    const mark = graph.mark();
    graph.journal.hold(mark);
    vertex.setProperty('age', 1);
    graph.commit();
    graph.rollBack(mark);

    vertex.setProperty('age', 2);
    graph.abort();
    expect(vertex.properties()).toEqual([]);
  });
});
