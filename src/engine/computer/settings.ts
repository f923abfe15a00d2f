import { Bytecode } from '../../bytecode/bytecode.ts';
import { QueryError } from '../../values/errors.ts';
import type { ValueMap } from '../../values/map.ts';
import { isIntegral, toDouble } from '../../values/numbers.ts';
import { textOf } from '../../values/text.ts';
import { wrongSetting } from '../strategies/settings.ts';

export const RESULT_GRAPHS = ['ORIGINAL', 'NEW'] as const;
export const PERSISTS = ['NOTHING', 'VERTEX_PROPERTIES', 'EDGES'] as const;

export type ResultGraph = (typeof RESULT_GRAPHS)[number];
export type Persist = (typeof PERSISTS)[number];

/** What a graph computer sees of the graph, and where it leaves what it has computed. */
export interface ComputerSettings {
  readonly vertices?: Bytecode;
  readonly edges?: Bytecode;
  readonly vertexProperties?: Bytecode;
  readonly result?: ResultGraph;
  readonly persist?: Persist;
}

const LOCAL_COMPUTERS = ['GraphComputer', 'TinkerGraphComputer'];

function checkComputer(settings: ValueMap): void {
  const type = settings.get('graphComputer') ?? LOCAL_COMPUTERS[0];
  const name = textOf(type).replace(/.*\./, '');
  if (!name.endsWith('GraphComputer'))
    throw wrongSetting('graphComputer', 'the class of a graph computer', type);

  if (!LOCAL_COMPUTERS.includes(name)) {
    throw new QueryError(`${name} needs a JVM, and gremsh has none`, {
      hint: 'leave the class out, or use a server that has it, with :connect ws://host:8182/gremlin',
    });
  }

  const workers = settings.get('workers') ?? 1;
  if (!isIntegral(workers) || toDouble(workers) < 1) throw wrongSetting('workers', 'one or more', workers);
}

/** Reads the settings of VertexProgramStrategy. Those that it does not know are meant for other computers. */
export function computerSettings(settings: ValueMap): ComputerSettings {
  function filter(key: string): Bytecode | undefined {
    const value = settings.get(key) ?? undefined;
    if (value === undefined || value instanceof Bytecode) return value;
    throw wrongSetting(key, 'an anonymous traversal', value);
  }

  function choice<Name extends string>(key: string, names: readonly Name[]): Name | undefined {
    const value = settings.get(key) ?? undefined;
    const chosen = names.find((name) => name === textOf(value ?? null));
    if (value === undefined || chosen) return chosen;
    throw wrongSetting(key, names.join(' or '), value);
  }

  checkComputer(settings);
  return {
    vertices: filter('vertices'),
    edges: filter('edges'),
    vertexProperties: filter('vertexProperties'),
    result: choice('result', RESULT_GRAPHS),
    persist: choice('persist', PERSISTS),
  };
}
