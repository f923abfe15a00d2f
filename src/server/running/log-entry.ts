import { Bytecode } from '../../bytecode/bytecode.ts';
import { GroovyTranslator } from '../../bytecode/translators/groovy.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { LogEntry } from '../options.ts';
import type { Job } from './job.ts';

/** Something that has no Groovy is still logged, as it prints. */
function orText(value: Value, translate: (groovy: GroovyTranslator) => string): string {
  try {
    return translate(new GroovyTranslator());
  } catch {
    return textOf(value);
  }
}

function gremlinOf({ gremlin, aliases }: Job): string {
  if (!(gremlin instanceof Bytecode)) return gremlin;

  const name = aliases.get('g') ?? 'g';
  const [first] = gremlin.sources;
  if (first?.name === 'tx') return `${name}.tx().${first.args[0]}()`;
  return orText(gremlin, (groovy) => groovy.translate(gremlin, name));
}

/** Call it before the request runs, as a script may change its bindings. */
export function requestText(job: Job): Pick<LogEntry, 'gremlin' | 'bindings' | 'client'> {
  const bindings = ValueMap.of(job.bindings);
  return {
    gremlin: gremlinOf(job),
    bindings: bindings.size > 0 ? orText(bindings, (groovy) => groovy.literal(bindings)) : undefined,
    client: job.client,
  };
}
