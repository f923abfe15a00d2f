/** Runs the same traversals on TinkerGraphComputer and on ours, one after the other. */
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { runJavaWith } from '../java.ts';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));

/** For each graph and query, a line of `#` and the nanoseconds of the fastest run, and then a line for each result. */
function readRuns(file) {
  const runs = readFileSync(file, 'utf8').split(/^# /m).slice(1);

  return runs.map((text) => {
    const [nanoseconds, ...results] = text.trimEnd().split(/\r?\n/);
    return { milliseconds: Number(nanoseconds) / 1e6, results: results.sort() };
  });
}

/** A run of each side for each query on the first graph, then for each on the second, and so on. */
export function runBothSides({ folder, graphs, queries, runs, javaOptions }) {
  const [list, script, theirs, ours] = ['queries.txt', 'run.groovy', 'theirs.txt', 'ours.txt'].map((name) =>
    join(folder, name),
  );
  const closures = queries.map((query) => `{ g -> ${query} }`);
  writeFileSync(list, queries.join('\n'));
  writeFileSync(script, `queries = [${closures}]\n${readFileSync(here('on-computer.groovy'), 'utf8')}`);

  execFileSync(process.execPath, [here('../../../bin/gremsh.js'), '-e', script, ours, `${runs}`, ...graphs]);
  runJavaWith(javaOptions, here('OnComputer.java'), theirs, list, `${runs}`, ...graphs);
  return { theirs: readRuns(theirs), ours: readRuns(ours) };
}

const DECIMAL = /(\d+\.\d+(?:E-?\d+)?)/;

/** Ranks are sums in an order that nothing fixes, so their last digits may differ. */
function isSame(first = '', second = '') {
  const [a, b] = [first.split(DECIMAL), second.split(DECIMAL)];
  const isClose = (x, y) => Math.abs(x - y) <= 1e-9 * x;
  return a.length === b.length && a.every((part, at) => (at % 2 ? isClose(+part, +b[at]) : part === b[at]));
}

/** The first pair of results that differ, if there is one. */
export function firstDifference({ results: theirs }, { results: ours }) {
  for (let at = 0; at < Math.max(theirs.length, ours.length); at++) {
    if (!isSame(theirs[at], ours[at])) return { theirs: theirs[at], ours: ours[at] };
  }
  return undefined;
}

/** A step with options, spelt so that both sides read it. */
export function stepWith(call, options = {}) {
  const [name] = call.split('(');
  const withs = Object.entries(options).map(([key, value]) => `.with('~tinkerpop.${name}.${key}', ${value})`);
  return call + withs.join('');
}

/** A step that computes a property, and the steps that give that for each vertex. */
export const computing = (call, options = {}) =>
  `${stepWith(call, { ...options, propertyName: "'x'" })}.project('id', 'x').by(T.id).by('x')`;
