import type { ArgumentKind } from '../commands/command.ts';
import type { Schema } from '../schema/schema.ts';

/** A name with a few words on what it is. */
export interface Described {
  readonly name: string;
  readonly note: string;
}

export interface Variable extends Described {
  readonly kind: 'source' | 'traversal' | 'other';
  readonly methods: readonly string[];
}

/** A step or function that is not gremsh's own. A routine is the user's closure or function, which may be either. */
export interface CustomName extends Described {
  readonly kind: 'step' | 'start step' | 'function' | 'routine';
  /** Its parameters. */
  readonly usage: string;
}

/** The names that change only with the plugins. */
export interface Vocabulary {
  readonly commands: readonly (Described & {
    aliases: readonly string[];
    usage: string;
    takes?: ArgumentKind;
  })[];
  readonly preferences: readonly { name: string; choices: readonly string[] }[];
  readonly plugins: readonly { name: string; isInstalled: boolean }[];
  readonly functions: readonly string[];
  readonly classes: readonly { name: string; methods: readonly string[]; constants: readonly string[] }[];
  /** What a traversal can do besides take steps. */
  readonly traversalMethods: readonly string[];
}

/** All that can be completed, as plain data. The editor keeps a copy, so that no key waits for the shell. */
export interface Catalog {
  readonly vocabulary: Vocabulary;
  readonly variables: readonly Variable[];
  readonly custom: readonly CustomName[];
  readonly schema: Schema;
}

export const EMPTY_CATALOG: Catalog = {
  vocabulary: {
    commands: [],
    preferences: [],
    plugins: [],
    functions: [],
    classes: [],
    traversalMethods: [],
  },
  variables: [],
  custom: [],
  schema: { vertices: [], edges: [] },
};
