import type { Span } from '../../grammar/span.ts';
import type { FileAccess } from '../formats/graph-files.ts';

/** What a script may reach outside itself. The shell grants all of it; a server withholds it. */
export interface Host extends FileAccess {
  /** The files that the `io()` step may use, where those are more than the script's own. */
  readonly filesOfIo?: FileAccess;
  /** Writes text as it is; `println` adds its own line break. */
  print(text: string): void;
  /** The same for `System.err`. Without it, that prints with the rest. */
  printError?(text: string): void;
  /** Tells of a likely mistake that does not stop the script. */
  warn(message: string, span?: Span): void;
  /** Advice, which only a person at a terminal is given, and only once. */
  hint(message: string): void;
  /** What `System.getenv` and `System.exit` need. Without it, they are refused. */
  readonly process?: {
    readonly environment: Readonly<Record<string, string | undefined>>;
    exit(status: number): never;
  };
}
