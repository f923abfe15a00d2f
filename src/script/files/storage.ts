/** `fs`: TinkerPop's Storage, on this machine's files. */

import { cpSync, existsSync, lstatSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { userInfo } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { StringDecoder } from 'node:string_decoder';
import { JavaClass } from '../../bytecode/classes.ts';
import { fileInput } from '../../formats/bytes/input.ts';
import { located } from '../../formats/faults.ts';
import { withFile } from '../../formats/file-errors.ts';
import { readGraphFiles } from '../../formats/graph-files.ts';
import { liesIn } from '../../formats/paths.ts';
import { Source } from '../../formats/source.ts';
import { TinkerGraph } from '../../graph/tinker-graph.ts';
import { FileError, QueryError } from '../../values/errors.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import type { Host } from '../host.ts';
import { integer, text } from '../library/arguments.ts';
import { type CallSite, methodTable } from '../methods.ts';
import { ItemIterator } from '../runtime/sequences.ts';

const WILDCARD = /[*?]/;
const GROUP_LIST = '/etc/group';

export class Storage extends ValueObject {
  get typeName(): string {
    return 'Storage';
  }

  toString(): string {
    return 'storage[local]';
  }
}

const isFolder = (path: string) => existsSync(path) && statSync(path).isDirectory();
const namesIn = (folder: string) => withFile('read', folder, () => readdirSync(folder)).sort();

function regexFor(mark: string): string {
  if (mark.startsWith('*')) return '.*';
  return mark === '?' ? '.' : `\\u{${mark.codePointAt(0)?.toString(16)}}`;
}

/** As in a shell, a wildcard does not match the dot that hides a file. */
function nameTest(pattern: string): RegExp {
  const source = pattern.replace(/\*+|[^\w\s]/gu, regexFor);
  return new RegExp(`^${pattern.startsWith('.') ? '' : '(?!\\.)'}${source}$`, 'su');
}

/** The paths that exist and fit a pattern. The host has a say on each. */
function matches(pattern: string, access: 'read' | 'write', host: Host): string[] {
  if (pattern.trim() === '') throw new QueryError('the name of the file is empty');

  if (!WILDCARD.test(pattern)) {
    const path = host.resolveFile(pattern, access);
    return existsSync(path) ? [path] : [];
  }

  const name = basename(pattern);
  const test = nameTest(name);
  return matches(dirname(pattern), 'read', host)
    .filter(isFolder)
    .flatMap((folder) =>
      namesIn(folder)
        .filter((other) => test.test(other))
        .map((other) => join(folder, other)),
    )
    .map((path) => host.resolveFile(path, access));
}

function groupName(id: number): string {
  const groups = existsSync(GROUP_LIST) ? readFileSync(GROUP_LIST, 'utf8') : '';
  return new RegExp(`^([^:\\n]+):[^:]*:${id}:`, 'm').exec(groups)?.[1] ?? String(id);
}

function ownerName(id: number): string {
  try {
    return id === userInfo().uid ? userInfo().username : String(id);
  } catch {
    return String(id);
  }
}

/** `rw-r--r-- ada staff 781 modern.kryo` */
function listing(path: string): string {
  const stats = withFile('read', path, () => (existsSync(path) ? statSync : lstatSync)(path));
  const permissions = [...'rwxrwxrwx']
    .map((letter, i) => (stats.mode & (0o400 >> i) ? letter : '-'))
    .join('');
  const size = stats.isDirectory() ? '0 (D)' : stats.size;
  return `${permissions} ${ownerName(stats.uid)} ${groupName(stats.gid)} ${size} ${basename(path)}`;
}

function list(pattern: string, host: Host): string[] {
  const found = matches(pattern, 'read', host);
  const [only] = found;
  const listsContents = !WILDCARD.test(pattern) && found.length === 1 && isFolder(only);
  return (listsContents ? namesIn(only).map((name) => join(only, name)) : found).map(listing);
}

/** A single source takes the target's name, unless that is a folder. */
function copy(pattern: string, target: string, host: Host): boolean {
  const sources = matches(pattern, 'read', host);
  const namesFolder = target.endsWith('/') || target.endsWith(sep);
  const goesInside = WILDCARD.test(pattern) || namesFolder || isFolder(host.resolveFile(target, 'write'));

  for (const source of sources) {
    const destination = host.resolveFile(goesInside ? join(target, basename(source)) : target, 'write');
    if (liesIn(source, destination)) throw new FileError(`cannot copy ${source} into itself`);
    withFile('write', destination, () => cpSync(source, destination, { recursive: true }));
  }
  return sources.length > 0;
}

function remove(pattern: string, host: Host): boolean {
  const paths = matches(pattern, 'write', host);
  const here = host.resolveFile('.', 'read');

  const holder = paths.find((path) => liesIn(path, here));
  if (holder) throw new FileError(`cannot remove ${holder}: the working folder is in it`);

  for (const path of paths) withFile('remove', path, () => rmSync(path, { recursive: true }));
  return paths.length > 0;
}

/** A folder stands for its files, other than those that Hadoop hides with a dot or an underscore. */
function filesAt(path: string): string[] {
  if (!isFolder(path)) return [path];
  return namesIn(path).flatMap((name) => (/^[._]/.test(name) ? [] : filesAt(join(path, name))));
}

function* linesIn(path: string): Generator<string> {
  const decoder = new StringDecoder();
  let unfinished = '';

  try {
    for (const chunk of new Source(fileInput(path)).text()) {
      const lines = decoder.write(chunk).split('\n');
      lines[0] = unfinished + lines[0];
      unfinished = lines.pop() ?? '';
      for (const line of lines) yield line.replace(/\r$/, '');
    }
  } catch (error) {
    throw located(error, path);
  }
  if (unfinished !== '') yield unfinished;
}

function firstLines(paths: readonly string[], limit: number): string[] {
  const lines: string[] = [];
  for (const path of paths) {
    for (const line of linesIn(path)) {
      if (lines.length >= limit) return lines;
      lines.push(line);
    }
  }
  return lines;
}

/** With a class such as GryoInputFormat, it gives vertices; the files' content decides their format. */
function head([location, ...rest]: Value[], site: CallSite): Value {
  const pattern = text(location);
  const paths = matches(pattern, 'read', site.host).flatMap(filesAt);
  if (paths.length === 0)
    throw new FileError(`cannot read ${pattern}: there is no such file`, {
      exception: 'FileNotFoundException',
    });

  const wantsVertices = rest[0] instanceof JavaClass;
  const count = rest[wantsVertices ? 1 : 0];
  const limit = count === undefined ? Number.POSITIVE_INFINITY : integer(count);
  if (!wantsVertices) return new ItemIterator(firstLines(paths, limit));

  const graph = new TinkerGraph();
  readGraphFiles(paths, graph, { vertexLimit: limit });
  return new ItemIterator(graph.vertices());
}

export const storageMethods = methodTable((value) => value instanceof Storage, {
  ls: (_, [pattern = '.'], site) => list(text(pattern), site.host),
  exists: (_, [pattern], site) => matches(text(pattern), 'read', site.host).length > 0,
  cp: (_, [pattern, target], site) => copy(text(pattern), text(target), site.host),
  rm: (_, [pattern], site) => remove(text(pattern), site.host),
  head: (_, args, site) => head(args, site),
});
