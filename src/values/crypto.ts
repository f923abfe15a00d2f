/** Node's crypto module is slow to load, and few runs need it. */
import { createRequire } from 'node:module';

const load = createRequire(import.meta.url);
let loaded: typeof import('node:crypto') | undefined;

export function nodeCrypto(): typeof import('node:crypto') {
  loaded ??= load('node:crypto') as typeof import('node:crypto');
  return loaded;
}

export const randomUUID = (): string => nodeCrypto().randomUUID();

export const digestOf = (algorithm: string, content: Buffer | string): Buffer =>
  nodeCrypto().createHash(algorithm).update(content).digest();
