import type { Value } from '../../values/value.ts';

/** Where `:>` sends scripts: one entry of `:remote list`. Both commands show what its methods give. */
export interface Remote {
  configure(words: string[]): Value;
  submit(script: string): Value;
  toString(): string;
}
