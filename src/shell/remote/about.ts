import { remoteTargetOf } from '../../script/remote/sources.ts';
import type { Shell } from '../shell.ts';

/** A sentence on the server behind `g`, if there is one. */
export function aboutServer({ interpreter }: Shell): string | undefined {
  const target = remoteTargetOf(interpreter.variables.get('g'));
  if (!target) return undefined;

  const { server, session } = target.client;
  if (!server.isConnected) return `g is ${target}`;

  const terms = [
    server.link,
    ...(session ? ['in a session'] : []),
    ...(server.settings.readOnly ? ['read-only'] : []),
  ];
  return `g is ${target} (${terms.join(', ')})`;
}
