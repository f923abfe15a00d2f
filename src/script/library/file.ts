/** A file as a script holds it. Every path goes through the host, which may refuse it. */

import * as fs from 'node:fs';
import { replaceFiles } from '../../formats/bytes/output.ts';
import { withFile } from '../../formats/file-errors.ts';
import { decodeUnicode } from '../../formats/source-text.ts';
import { Binary } from '../../values/binary.ts';
import { hashString } from '../../values/equivalence.ts';
import { type Value, ValueObject } from '../../values/value.ts';
import type { Host } from '../host.ts';
import { groovyText } from '../runtime/groovy-text.ts';
import { decodeText, encodeText } from './bytes.ts';
import { Writer } from './system.ts';

export class File extends ValueObject {
  constructor(readonly path: string) {
    super();
  }

  get typeName(): string {
    return 'File';
  }

  use<Result>(host: Host, access: 'read' | 'write', work: (path: string) => Result): Result {
    const path = host.resolveFile(this.path, access);
    return withFile(access, this.path, () => work(path));
  }

  /** With no character set, it is UTF-8 or UTF-16. */
  read(host: Host, charset?: Value): string {
    return this.use(host, 'read', (path) => {
      const bytes = fs.readFileSync(path);
      return charset === undefined ? decodeUnicode(bytes) : decodeText(bytes, charset).replace(/^\ufeff/, '');
    });
  }

  write(host: Host, content: Value, flag: 'w' | 'a', charset?: Value): null {
    const bytes = content instanceof Binary ? content.bytes : encodeText(groovyText(content), charset);
    this.use(host, 'write', (path) => {
      if (flag === 'a') fs.appendFileSync(path, bytes);
      else replaceFiles([path], ([sink]) => sink(bytes));
    });
    return null;
  }

  override equals(other: Value): boolean {
    return other instanceof File && other.path === this.path;
  }

  override hash(): number {
    return hashString(this.path);
  }

  toString(): string {
    return this.path;
  }
}

/** Outside `withWriter`, it writes at once, so that a script that forgets `close()` loses nothing. */
export class FileWriter extends Writer {
  private pending = '';
  bufferSize = 0;

  constructor(
    private readonly file: File,
    private readonly host: Host,
    appends: boolean,
    private readonly charset?: Value,
  ) {
    super();
    file.write(host, '', appends ? 'a' : 'w', charset);
  }

  write(content: string): void {
    this.pending += content;
    if (this.pending.length > this.bufferSize) this.flush();
  }

  override flush(): void {
    const { pending } = this;
    this.pending = '';
    if (pending) this.file.write(this.host, pending, 'a', this.charset);
  }
}
