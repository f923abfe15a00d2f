import { ValueObject } from '../../values/value.ts';
import { methodTable } from '../methods.ts';
import { closure } from './arguments.ts';
import { linesOf, visitLines } from './strings.ts';

/** Text that is read from the front, a line at a time. */
export class Reader extends ValueObject {
  private position = 0;

  constructor(private readonly text: string) {
    super();
  }

  get typeName(): string {
    return 'BufferedReader';
  }

  readLine(): string | null {
    if (this.position >= this.text.length) return null;

    const line = /([^\r\n]*)(?:\r\n?|\n|$)/y;
    line.lastIndex = this.position;
    const match = line.exec(this.text);
    this.position = line.lastIndex;
    return match?.[1] ?? null;
  }

  readRest(): string {
    const rest = this.text.slice(this.position);
    this.position = this.text.length;
    return rest;
  }

  toString(): string {
    return 'reader';
  }
}

export const readerMethods = methodTable((value) => value instanceof Reader, {
  readLine: (self) => self.readLine(),
  readLines: (self) => linesOf(self.readRest()),
  getText: (self) => self.readRest(),
  eachLine: (self, args) => visitLines(linesOf(self.readRest()), args, 1),
  withCloseable: (self, [work]) => closure(work).call([self]),
  close: () => null,
});
