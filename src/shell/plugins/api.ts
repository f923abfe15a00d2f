/** All that a plugin is given. docs/plugins.md promises that it stays, so nothing here may change its meaning. */
import { CLASSES } from '../../script/library/index.ts';
import { classNamed } from '../../script/runtime/types.ts';
import { QueryError } from '../../values/errors.ts';
import { Lambda } from '../../values/value.ts';
import type { Guest } from './guest.ts';

const IDENTIFIER = /^[A-Za-z_]\w*$/;

function evaluate({ shell, bridge }: Guest, script: unknown, variables: object = {}): unknown {
  const names = Object.keys(variables);
  const misnamed = names.find((name) => !IDENTIFIER.test(name));
  if (misnamed !== undefined) throw new QueryError(`'${misnamed}' cannot be the name of a variable`);

  // As a closure's parameters, they leave the user's variables alone.
  const text = `({ ${names.join(', ')} ->\n${script}\n})`;
  const closure = shell.interpreter.evaluate({ text, file: 'its script', firstLine: 0 });
  if (!(closure instanceof Lambda)) throw new QueryError("the script's brackets do not match");
  return bridge.toPlugin(closure.call(Object.values(variables).map(bridge.fromPlugin)));
}

/** Besides its two functions it has every class that a script has, such as `__`, `P` and `T`. */
export function apiFor(guest: Guest): object {
  const api = {
    evaluate: (script: unknown, variables?: object) => evaluate(guest, script, variables),
    print: (text: unknown = '') => guest.shell.display.print(`${text}\n`),
  };

  for (const name of CLASSES.keys()) {
    const get = () => guest.bridge.toPlugin(classNamed(name));
    if (/^[A-Z_]/.test(name)) Object.defineProperty(api, name, { get });
  }
  return api;
}
