import type { Catalog } from '../shell/completion/catalog.ts';

/** What the shell tells the terminal, without waiting. */
export type Notice =
  | { readonly kind: 'write'; readonly text: string; readonly isError: boolean }
  | { readonly kind: 'progress'; readonly task: string; readonly share: number }
  | { readonly kind: 'offer' | 'edit'; readonly text: string }
  | { readonly kind: 'browse'; readonly path: string }
  | { readonly kind: 'clear screen' | 'clear history' }
  /** A server's, which comes when it is ready rather than after a prompt. */
  | { readonly kind: 'schema'; readonly schema: Catalog['schema'] }
  | { readonly kind: 'catalog'; readonly catalog: Partial<Catalog> };

/** What the shell waits for. */
export type Question =
  { readonly kind: 'confirm' | 'page' | 'secret'; readonly text: string } | { readonly kind: 'history' };

export type Answer = boolean | string | readonly string[];
