import type { Import } from '../../grammar/tree.ts';
import { isNumeric } from '../values/numbers.ts';
import type { Value } from '../values/value.ts';
import { CLASSES, CONSTANTS, FUNCTIONS } from './library/index.ts';
import { own, type StaticMethod } from './methods.ts';
import { classNamed } from './runtime/types.ts';

/**
 * What a bare name means when no variable has it. Every class we have is known without an import, so only
 * static imports and aliases change anything.
 */
export class Imports {
  /** The statements so far, as typed. */
  readonly statements: string[] = [];
  private readonly aliases = new Map<string, string>();
  private readonly constants = new Map<string, Value>();
  private readonly functions = new Map<string, StaticMethod>();

  add({ path, isStatic, alias, span }: Import): void {
    this.statements.push(span.source.text.slice(span.start, span.end));

    const last = path[path.length - 1];
    if (!isStatic) {
      if (alias) this.aliases.set(alias, last);
      return;
    }

    const { constants = {}, methods = {} } = CLASSES.get(path[path.length - 2]) ?? {};
    // A wildcard leaves Gremlin's own names alone: `max(local)` stays a step after Math.* is imported.
    const names = last === '*' ? [...Object.keys(constants), ...Object.keys(methods)] : [last];
    for (const name of names) {
      const [constant, method] = [own(constants, name), own(methods, name)];
      if (constant !== undefined) this.constants.set(alias ?? name, constant);
      if (method) this.functions.set(alias ?? name, last === '*' ? besideStep(name, method) : method);
    }
  }

  className(name: string): string {
    return this.aliases.get(name) ?? name;
  }

  value(name: string): Value | undefined {
    const className = this.className(name);
    return (
      this.constants.get(name) ??
      CONSTANTS.get(name) ??
      (CLASSES.has(className) ? classNamed(className) : undefined)
    );
  }

  function(name: string): StaticMethod | undefined {
    return this.functions.get(name) ?? FUNCTIONS.get(name) ?? CLASSES.get(name)?.construct;
  }
}

function besideStep(name: string, imported: StaticMethod): StaticMethod {
  const builtIn = FUNCTIONS.get(name);
  if (!builtIn) return imported;

  return (args, site) => (args.length === 2 && args.every(isNumeric) ? imported : builtIn)(args, site);
}
