import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { memoryInput } from '../../src/formats/bytes/input.ts';
import { readGraph, writeGraph } from '../../src/formats/graph-files.ts';
import { findSample, openSample } from '../../src/formats/samples.ts';
import { TinkerGraph } from '../../src/graph/tinker-graph.ts';
import { Binary } from '../../src/values/binary.ts';
import { FileError } from '../../src/values/errors.ts';
import { ValueMap } from '../../src/values/map.ts';
import { ValueSet } from '../../src/values/set.ts';
import { textOf, typeNameOf } from '../../src/values/text.ts';

export const sample = (name) => openSample(findSample(name));

/** A value with its type, which for strings and Integers goes without saying. */
export function show(value) {
  if (typeof value === 'string') return `'${value}'`;
  if (Array.isArray(value)) return `[${value.map(show)}]`;
  if (value instanceof ValueSet) return `{${[...value].map(show)}}`;
  if (value instanceof ValueMap) return `{${[...value].map((entry) => entry.map(show).join(':'))}}`;
  if (value instanceof Binary) return `${value.type}(${value.bytes.toString('hex')})`;
  if (value?.epochMillis !== undefined && !value.wallClock) return `${value.typeName}(${value.epochMillis})`;

  const type = typeNameOf(value);
  return ['Integer', 'Boolean', 'null'].includes(type) ? textOf(value) : `${type}(${textOf(value)})`;
}

/** A line for each element. With `inFull`, vertex properties show their ids. */
export function lines(graph, { inFull = false } = {}) {
  const property = (one) => {
    const meta = one.properties?.().map(property).join(' ');
    return `${one.key}${inFull && 'id' in one ? `#${show(one.id)}` : ''}=${show(one.value)}${meta ? `<${meta}>` : ''}`;
  };
  const line = (element, ...ends) =>
    [show(element.id), element.label, ...ends, ...element.properties().map(property)].join(' ');

  return [
    ...[...graph.vertices()].map((vertex) => line(vertex)),
    ...[...graph.edges()].map((edge) => line(edge, `${show(edge.outVertex.id)}->${show(edge.inVertex.id)}`)),
  ];
}

function inPieces(content, size) {
  const bytes = Buffer.from(content);
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
    bytes.subarray(i * size, (i + 1) * size),
  );
}

/** Reads files given as `{ name: content }`, delivered `chunkSize` bytes at a time. */
export function read(files, { graph = new TinkerGraph(), chunkSize = 1 << 16, ...options } = {}) {
  const inputs = Object.entries(files).map(([name, content]) =>
    memoryInput(name, inPieces(content, chunkSize)),
  );
  readGraph(inputs, graph, options);
  return graph;
}

export function notesOn(files, options = {}) {
  const notes = [];
  read(files, { ...options, onNote: (note) => notes.push(note) });
  return notes;
}

/** The message with which reading fails. */
export function refusal(files, options = {}) {
  try {
    read(files, options);
  } catch (error) {
    if (error instanceof FileError) return error.message;
    throw error;
  }
  throw new Error('the files were read');
}

export function written(graph, format, options = {}) {
  const chunks = [];
  writeGraph(graph, (bytes) => chunks.push(bytes), format, options);
  return Buffer.concat(chunks);
}

/** A folder for the running test. The function gives the path of a name in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'gremsh-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return (name = '') => join(folder, name);
}
