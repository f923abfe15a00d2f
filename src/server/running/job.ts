import type { Language } from '../../../grammar/tree.ts';
import type { Bytecode } from '../../bytecode/bytecode.ts';
import { optionsOf } from '../../bytecode/wire.ts';
import { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';
import type { Session } from './sessions.ts';

/** A request, whichever protocol brought it. */
export interface Job {
  readonly gremlin: string | Bytecode;
  readonly language: Language;
  readonly bindings: ReadonlyMap<string, Value>;
  /** From a name in the request to a name on the server. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly timeoutMillis: number | undefined;
  /** Elements are to be sent without their properties. */
  readonly wantsReferences: boolean;
  readonly session: Session | undefined;
  /** Even in a session, it is a transaction of its own. */
  readonly isManaged: boolean;
  readonly client: string;
}

const OPTION_IN_SCRIPT =
  /\.with\(\s*['"](evaluationTimeout|timeoutMillis|batchSize|materializeProperties|bulkResults)['"]\s*,\s*['"]?(\w{1,20})/g;

/** What `g.with(…)` says about the request itself. It must be known before the request runs. */
export function requestOptionsIn(gremlin: string | Bytecode): ValueMap {
  if (typeof gremlin !== 'string') return optionsOf(gremlin.sources);

  const options = new ValueMap();
  for (const [, name, value] of gremlin.includes('.with(') ? gremlin.matchAll(OPTION_IN_SCRIPT) : [])
    options.set(name, /^\d/.test(value) ? Number.parseInt(value, 10) : value);
  return options;
}
