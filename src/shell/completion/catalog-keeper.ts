import { STEPS } from '../../bytecode/signatures.ts';
import { Traversal, TraversalSource } from '../../script/gremlin/traversal.ts';
import { CLASSES, FUNCTIONS, METHOD_TABLES } from '../../script/library/index.ts';
import { typeNameOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Command } from '../commands/command.ts';
import { COMMANDS } from '../commands/index.ts';
import { BUILT_IN } from '../plugins/built-in.ts';
import { customNames } from '../plugins/custom-names.ts';
import { PREFERENCE_NAMES, PREFERENCES } from '../preferences.ts';
import { schemaSourceOf } from '../schema/graph-schema.ts';
import type { Shell } from '../shell.ts';
import { type Catalog, EMPTY_CATALOG, type Variable, type Vocabulary } from './catalog.ts';

const MOST_VARIABLES = 2000;

function methodsOf(value: Value): string[] {
  const tables = METHOD_TABLES.filter((table) => table.matches(value));
  return [...new Set(tables.flatMap(({ methods }) => [...methods.keys()]))];
}

function vocabulary({ plugins }: Shell): Vocabulary {
  return {
    commands: [...COMMANDS, ...plugins.commands].map(
      ({ name, summary, aliases = [], usage = '', takes }) => ({
        name,
        note: summary,
        aliases,
        usage,
        takes,
      }),
    ),
    preferences: PREFERENCE_NAMES.map((name) => ({ name, choices: PREFERENCES[name].choices ?? [] })),
    plugins: plugins.names.map((name) => ({ name, isInstalled: !Object.hasOwn(BUILT_IN, name) })),
    functions: [...FUNCTIONS.keys()],
    classes: Array.from(CLASSES, ([name, { methods = {}, constants = {} }]) => ({
      name,
      methods: Object.keys(methods),
      constants: Object.keys(constants),
    })),
    traversalMethods: methodsOf(new Traversal()).filter((name) => !STEPS.has(name)),
  };
}

/** Keeps the editor's catalog up to date, gathering only what may have changed. */
export class CatalogKeeper {
  private readonly methodsByType = new Map<string, string[]>();
  private commandsSeen: readonly Command[] | undefined = undefined;
  private seen: { g: Value | undefined; version: number | undefined } | undefined = undefined;

  changes(shell: Shell): Partial<Catalog> {
    const { interpreter, plugins } = shell;
    const g = interpreter.variables.get('g');
    const source = schemaSourceOf(g);
    const { seen } = this;
    const isStale = !seen || seen.g !== g || seen.version !== source?.version;
    const variables = [...interpreter.variables];
    // Of very many, the oldest and the newest are kept.
    variables.splice(MOST_VARIABLES / 2, variables.length - MOST_VARIABLES);

    const changes = {
      ...(plugins.commands !== this.commandsSeen && { vocabulary: vocabulary(shell) }),
      custom: customNames(interpreter.extensions).slice(0, MOST_VARIABLES),
      ...(isStale && { schema: source?.read('sample') ?? EMPTY_CATALOG.schema }),
      variables: variables.map(([name, value]) => this.describe(name, value)),
    };

    this.commandsSeen = plugins.commands;
    this.seen = { g, version: source?.version };
    return changes;
  }

  /** Moves on a sample that is being taken in the background, and gives the schema if it is new. */
  advance({ interpreter }: Shell): { isSampling: boolean; schema?: Catalog['schema'] } {
    const source = schemaSourceOf(interpreter.variables.get('g'));
    const isSampling = source?.advance?.() ?? false;
    if (!source || !this.seen || this.seen.version === source.version) return { isSampling };

    this.seen.version = source.version;
    return { isSampling, schema: source.read('sample') };
  }

  private describe(name: string, value: Value): Variable {
    const note = typeNameOf(value);
    const methods = this.methodsByType.get(note) ?? methodsOf(value);
    this.methodsByType.set(note, methods);

    const kind =
      value instanceof TraversalSource ? 'source' : value instanceof Traversal ? 'traversal' : 'other';
    return { name, note, kind, methods };
  }
}
