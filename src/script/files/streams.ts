/** The byte streams that TinkerPop's readers and writers take. */
import { appendFileSync } from 'node:fs';
import { StringDecoder } from 'node:string_decoder';
import { gunzipped, gzipping } from '../../formats/bytes/gzip.ts';
import { fileInput, type Input, memoryInput } from '../../formats/bytes/input.ts';
import { replaceFiles, type Sink } from '../../formats/bytes/output.ts';
import { withFile } from '../../formats/file-errors.ts';
import { Binary } from '../../values/binary.ts';
import { isIntegral, toDouble } from '../../values/numbers.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import { action } from '../gremlin/tables.ts';
import { type Argument, closure, instance, text } from '../library/arguments.ts';
import { decodeText } from '../library/bytes.ts';
import { File } from '../library/file.ts';
import { Reader } from '../library/readers.ts';
import { linesOf, visitLines } from '../library/strings.ts';
import { Writer } from '../library/system.ts';
import { type CallSite, type ClassDefinition, methodTable } from '../methods.ts';
import { WrongArgument } from '../runtime/exceptions.ts';

export class InputStream extends ValueObject {
  constructor(readonly input: Input) {
    super();
  }

  get typeName(): string {
    return 'InputStream';
  }

  get bytes(): Buffer {
    return Buffer.concat([...this.input.chunks()]);
  }

  toString(): string {
    return `inputstream[${this.input.name}]`;
  }
}

abstract class OutputStream extends ValueObject {
  /** Adds all that `produce` gives its sink. */
  abstract write(produce: (sink: Sink) => void): void;

  put(content: string | Buffer): void {
    this.write((sink) => sink(Buffer.from(content)));
  }

  get typeName(): string {
    return 'OutputStream';
  }

  toString(): string {
    return 'outputstream';
  }
}

/** Java empties the file on opening. This one waits for the first write, so a failed save keeps the old content. */
class FileOutputStream extends OutputStream {
  constructor(
    private readonly path: string,
    private appends: boolean,
  ) {
    super();
    this.append(Buffer.alloc(0));
  }

  write(produce: (sink: Sink) => void): void {
    if (this.appends) produce((bytes) => this.append(bytes));
    else replaceFiles([this.path], ([sink]) => produce(sink));
    this.appends = true;
  }

  private append(bytes: Buffer): void {
    withFile('write', this.path, () => appendFileSync(this.path, bytes));
  }
}

class ByteArrayOutputStream extends OutputStream {
  chunks: Buffer[] = [];

  write(produce: (sink: Sink) => void): void {
    produce((bytes) => this.chunks.push(bytes));
  }

  override toString(): string {
    return Buffer.concat(this.chunks).toString();
  }
}

class GzipOutputStream extends OutputStream {
  constructor(private readonly target: OutputStream) {
    super();
  }

  write(produce: (sink: Sink) => void): void {
    this.target.write((sink) => produce(gzipping(sink)));
  }
}

/** `System.out`, or another writer of text. */
class TextOutputStream extends OutputStream {
  constructor(private readonly print: (text: string) => void) {
    super();
  }

  write(produce: (sink: Sink) => void): void {
    const decoder = new StringDecoder();
    produce((bytes) => this.print(decoder.write(bytes)));
  }
}

export function aPath(file: Argument, access: 'read' | 'write', site: CallSite): string {
  if (typeof file !== 'string' && !(file instanceof File))
    throw new WrongArgument('a file or its name', file);
  return site.host.resolveFile(String(file), access);
}

export const anInput = (value: Argument) => instance(InputStream, 'an input stream', value);
const someBytes = (value: Argument) => instance(Binary, 'bytes', value);

export function anOutput(value: Argument, site: CallSite): OutputStream {
  if (value instanceof OutputStream) return value;
  if (value instanceof Writer) return new TextOutputStream((text) => value.write(text, site.host));
  throw new WrongArgument('an output stream', value);
}

const openInput = (file: Argument, site: CallSite) => new InputStream(fileInput(aPath(file, 'read', site)));

const openOutput = (file: Argument, site: CallSite, appends = false) =>
  new FileOutputStream(aPath(file, 'write', site), appends);

const passTo = (self: Value, [work]: Value[]) => closure(work).call([self]);
const closing = { close: () => null, withCloseable: passTo, withStream: passTo };

const textIn = (stream: InputStream, args: Value[]) =>
  decodeText(
    stream.bytes,
    args.find((arg) => typeof arg === 'string'),
  ).replace(/^\ufeff/, '');

const inputStreamMethods = methodTable((value) => value instanceof InputStream, {
  ...closing,
  getText: textIn,
  getBytes: (self) => new Binary(self.bytes, 'byte[]'),
  readAllBytes: (self) => new Binary(self.bytes, 'byte[]'),
  readLines: (self, args) => linesOf(textIn(self, args)),
  eachLine: (self, args) => visitLines(linesOf(textIn(self, args)), args.slice(-1), 1),
  newReader: (self, args) => new Reader(textIn(self, args)),
  withReader: (self, args) => passTo(new Reader(textIn(self, args)), args.slice(-1)),
});

function writeTo(stream: OutputStream, [content]: Value[]): OutputStream {
  if (isIntegral(content)) stream.put(Buffer.of(toDouble(content)));
  else stream.put(content instanceof Binary ? content.bytes : text(content));
  return stream;
}

const outputStreamMethods = methodTable((value) => value instanceof OutputStream, {
  ...closing,
  write: action(writeTo),
  leftShift: writeTo,
  flush: () => null,
});

const byteArrayMethods = methodTable((value) => value instanceof ByteArrayOutputStream, {
  toByteArray: (self) => new Binary(Buffer.concat(self.chunks), 'byte[]'),
  toString: (self: ByteArrayOutputStream, [charset]: Value[]) =>
    decodeText(Buffer.concat(self.chunks), charset),
  size: (self) => self.chunks.reduce((sum, chunk) => sum + chunk.length, 0),
  reset: action((self) => self.chunks.splice(0)),
});

const fileStreamMethods = methodTable((value) => value instanceof File, {
  newInputStream: (self, _, site) => openInput(self, site),
  newOutputStream: (self, _, site) => openOutput(self, site),
  withInputStream: (self, args, site) => passTo(openInput(self, site), args),
  withOutputStream: (self, args, site) => passTo(openOutput(self, site), args),
});

export const streamTables = [inputStreamMethods, byteArrayMethods, outputStreamMethods, fileStreamMethods];

export const streamClasses: ClassDefinition[] = [
  { name: 'InputStream' },
  { name: 'OutputStream' },
  { name: 'FileInputStream', construct: ([file], site) => openInput(file, site) },
  {
    name: 'FileOutputStream',
    construct: ([file, appends], site) => openOutput(file, site, appends === true),
  },
  { name: 'BufferedInputStream', construct: ([stream]) => anInput(stream) },
  { name: 'BufferedOutputStream', construct: ([stream], site) => anOutput(stream, site) },
  { name: 'ByteArrayOutputStream', construct: () => new ByteArrayOutputStream() },
  {
    name: 'ByteArrayInputStream',
    construct: ([array]) => new InputStream(memoryInput('the bytes', [someBytes(array).bytes])),
  },
  {
    name: 'InputStreamReader',
    construct: ([stream, ...rest]) => new Reader(textIn(anInput(stream), rest)),
  },
  {
    name: 'GZIPOutputStream',
    construct: ([stream], site) => new GzipOutputStream(anOutput(stream, site)),
  },
  {
    name: 'GZIPInputStream',
    construct([stream]) {
      const { input } = anInput(stream);
      return new InputStream({ ...input, chunks: () => gunzipped(input.chunks()) });
    },
  },
];
