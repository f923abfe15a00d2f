import type { Connection } from './connection.ts';
import type { Login } from './login.ts';
import type { Service } from './running/service.ts';

/** What a protocol needs in order to answer a request. */
export interface Context {
  readonly service: Service;
  readonly login: Login | undefined;
  readonly connection: Connection;
  /** How many bytes of answers wait to be read, over all connections. */
  unsentBytes(): number;
}
