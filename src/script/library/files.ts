/** What a script can do with `new File(...)`. */

import * as fs from 'node:fs';
import { basename, dirname, join, parse, sep } from 'node:path';
import { Binary } from '../../values/binary.ts';
import { tick } from '../../values/interrupt.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import { type CallSite, type ClassDefinition, type Method, methodTable } from '../methods.ts';
import { isCase } from '../runtime/cases.ts';
import { callForEffect } from '../runtime/closure.ts';
import { WrongArgument } from '../runtime/exceptions.ts';
import { Pattern } from '../runtime/patterns.ts';
import { type Argument, closure, given, text } from './arguments.ts';
import { File, FileWriter } from './file.ts';
import { split } from './patterns.ts';
import { Reader } from './readers.ts';
import { linesOf, visitLines } from './strings.ts';
import { Writer } from './system.ts';

const charsetIn = (args: Value[]) => args.find((arg) => typeof arg === 'string');
const lines = (file: File, args: Value[], { host }: CallSite) => linesOf(file.read(host, charsetIn(args)));
const newReader: Method<File> = (self, args, { host }) => new Reader(self.read(host, charsetIn(args)));
const newWriter: Method<File> = (self, args, { host }) =>
  new FileWriter(self, host, args.includes(true), charsetIn(args));
const write: Method<File> = (self, [content, charset], { host }) =>
  self.write(host, given(content), 'w', charset);
const append: Method<File> = (self, [content, charset], { host }) =>
  self.write(host, given(content), 'a', charset);

const withWriter =
  (appends: boolean): Method<File> =>
  (self, args, { host }) => {
    const work = closure(args.at(-1));
    const writer = new FileWriter(self, host, appends, charsetIn(args));
    writer.bufferSize = 65536;
    try {
      return work.call([writer]);
    } finally {
      writer.flush();
    }
  };

function status(file: File, { host }: CallSite): fs.Stats | undefined {
  return file.use(host, 'read', (path) => (fs.existsSync(path) ? fs.statSync(path) : undefined));
}

/** Java answers false where these fail. */
function succeeds(file: File, { host }: CallSite, change: (path: string) => unknown): boolean {
  const path = host.resolveFile(file.path, 'write');
  try {
    change(path);
    return true;
  } catch {
    return false;
  }
}

function children(folder: File, { host }: CallSite): File[] {
  return folder
    .use(host, 'read', (path) => fs.readdirSync(path).sort())
    .map((name) => new File(join(folder.path, name)));
}

function descendants(folder: File, site: CallSite): File[] {
  tick();
  return children(folder, site).flatMap((child) => [
    child,
    ...(status(child, site)?.isDirectory() ? descendants(child, site) : []),
  ]);
}

function visit(files: File[], args: Value[]): null {
  for (const file of files) callForEffect(closure(args.at(-1)), [file]);
  return null;
}

const parentOf = ({ path }: File) => (parse(path).base === '' ? null : parse(path).dir || null);
const length: Method<File> = (self, _, site) => BigInt(status(self, site)?.size ?? 0);
const absolutePath = (self: File, _: Value[], { host }: CallSite) => host.resolveFile(self.path, 'read');

export const fileMethods = methodTable((value) => value instanceof File, {
  getText: (self, [charset], { host }) => self.read(host, charset),
  getBytes: (self, _, { host }) =>
    new Binary(
      self.use(host, 'read', (path) => fs.readFileSync(path)),
      'byte[]',
    ),
  readLines: lines,
  eachLine: (self, args, site) =>
    visitLines(
      lines(self, args, site),
      args.filter((arg) => typeof arg !== 'string'),
      1,
    ),
  splitEachLine(self, [separator = null, ...rest], site) {
    const pattern = Pattern.of(separator);
    for (const line of lines(self, rest, site)) callForEffect(closure(rest.at(-1)), [split(line, pattern)]);
    return null;
  },
  newReader,
  newInputStream: newReader,
  withReader: (self, args, site) => closure(args.at(-1)).call([newReader(self, args, site)]),

  write,
  setText: write,
  setBytes: write,
  append,
  leftShift: (self, args, site) => append(self, args, site) ?? self,
  newWriter,
  newPrintWriter: newWriter,
  withWriter: withWriter(false),
  withPrintWriter: withWriter(false),
  withWriterAppend: withWriter(true),

  getName: (self) => basename(self.path),
  getPath: (self) => self.path,
  getAbsolutePath: absolutePath,
  getCanonicalPath: absolutePath,
  getAbsoluteFile: (self, args, site) => new File(absolutePath(self, args, site)),
  getParent: parentOf,
  getParentFile: (self) => parentOf(self) && new File(dirname(self.path)),
  exists: (self, _, site) => status(self, site) !== undefined,
  isFile: (self, _, site) => status(self, site)?.isFile() ?? false,
  isDirectory: (self, _, site) => status(self, site)?.isDirectory() ?? false,
  length,
  size: length,
  lastModified: (self, _, site) => BigInt(Math.floor(status(self, site)?.mtimeMs ?? 0)),

  list: (self, _, site) => children(self, site).map(({ path }) => basename(path)),
  listFiles: (self, _, site) => children(self, site),
  eachFile: (self, args, site) => visit(children(self, site), args),
  eachFileRecurse: (self, args, site) => visit(descendants(self, site), args),
  eachFileMatch: (self, args, site) =>
    visit(
      children(self, site).filter(({ path }) => isCase(args.at(-2) ?? null, basename(path))),
      args,
    ),

  createNewFile: (self, _, site) =>
    succeeds(self, site, (path) => fs.writeFileSync(path, '', { flag: 'wx' })),
  mkdir: (self, _, site) => succeeds(self, site, (path) => fs.mkdirSync(path)),
  mkdirs: (self, _, site) =>
    !status(self, site) && succeeds(self, site, (path) => fs.mkdirSync(path, { recursive: true })),
  delete: (self, _, site) =>
    succeeds(self, site, (path) =>
      fs.lstatSync(path).isDirectory() ? fs.rmdirSync(path) : fs.unlinkSync(path),
    ),
  renameTo(self, [target], site) {
    const to = site.host.resolveFile(fileFrom(target).path, 'write');
    return succeeds(self, site, (path) => fs.renameSync(path, to));
  },
});

/** As in Java, a path has the system's own separator, and only a root ends in it. */
function tidied(name: string): string {
  let path = name.replaceAll('/', sep);
  while (path.endsWith(sep) && path !== parse(path).root) path = path.slice(0, -1);
  return path;
}

function fileFrom(value: Argument): File {
  if (value instanceof File) return value;
  if (typeof value === 'string') return new File(tidied(value));
  throw new WrongArgument('a file or its name', value);
}

export const fileClasses: ClassDefinition[] = [
  {
    name: 'File',
    constants: { separator: sep },
    construct: ([first, child]) => fileFrom(child === undefined ? first : join(textOf(first), text(child))),
  },
  // Wrapping a reader or a writer in another changes nothing here.
  ...['FileWriter', 'PrintWriter', 'BufferedWriter'].map(
    (name): ClassDefinition => ({
      name,
      construct: ([target, ...rest], site) =>
        target instanceof Writer ? target : newWriter(fileFrom(target), rest, site),
    }),
  ),
  ...['FileReader', 'BufferedReader'].map(
    (name): ClassDefinition => ({
      name,
      construct: ([source, ...rest], site) =>
        source instanceof Reader ? source : newReader(fileFrom(source), rest, site),
    }),
  ),
];
