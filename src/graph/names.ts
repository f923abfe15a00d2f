import { QueryError } from '../values/errors.ts';

/** Numbers the labels, so that arrays can hold them. */
export class Names {
  readonly all: string[] = [];
  private readonly codes = new Map<string, number>();

  /** The name's number, or -1 if it has never been used. */
  find(name: string): number {
    return this.codes.get(name) ?? -1;
  }

  intern(name: string): number {
    let code = this.codes.get(name);
    if (code === undefined) {
      checkName('Label', name);
      code = this.all.push(name) - 1;
      this.codes.set(name, code);
    }
    return code;
  }
}

export function checkName(what: 'Label' | 'Property key', name: string): void {
  if (name === '') throw new QueryError(`${what} can not be empty`);
  if (name.startsWith('~')) throw new QueryError(`${what} can not be a hidden key: ${name}`);
}
