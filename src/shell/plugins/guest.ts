import { format } from 'node:util';
import { isMainThread } from 'node:worker_threads';
import type { Span } from '../../../grammar/span.ts';
import { reasonOf } from '../../formats/file-errors.ts';
import type { CallSite } from '../../script/methods.ts';
import { GremshError, QueryError } from '../../values/errors.ts';
import type { Shell } from '../shell.ts';
import { Bridge, type Crossing } from './bridge.ts';

/** For work that no statement asked for by name. It is taken off an error before that is shown. */
const NOWHERE: Span = { source: { text: '', firstLine: 1 }, start: 0, end: 0 };

function refuseExit(): never {
  throw new Error('a plugin cannot call process.exit()');
}

/** One plugin's code, run so that its faults are reported as its own and do not end gremsh. */
export class Guest implements Crossing {
  readonly bridge = new Bridge(this);

  private span = NOWHERE;
  /** The shell's thread has no streams for the usual console to write to. */
  private readonly console: Console;

  constructor(
    readonly name: string,
    readonly shell: Shell,
  ) {
    const { display } = shell;
    const log = (...parts: unknown[]) => display.print(`${format(...parts)}\n`);
    const error = (...parts: unknown[]) => display.printError(`${format(...parts)}\n`);
    this.console = { ...console, log, info: log, debug: log, warn: error, error };

    // A timer or a promise of the plugin's may fail between statements.
    if (!isMainThread && process.listenerCount('uncaughtException') === 0) {
      process.on('uncaughtException', (fault) =>
        shell.attempt(() => display.warn(`a plugin failed in the background: ${reasonOf(fault)}`)),
      );
    }
  }

  site(): CallSite {
    const { host, interpreter } = this.shell;
    return { host, name: this.name, span: this.span, extensions: interpreter.extensions };
  }

  enter<Result>(work: () => Result, span = this.span): Result {
    const before = [this.span, globalThis.console, process.exit] as const;
    [this.span, globalThis.console, process.exit] = [span, this.console, refuseExit];

    try {
      return work();
    } catch (cause) {
      if (!(cause instanceof GremshError)) throw this.fault(cause);
      if (cause.span === NOWHERE) cause.span = undefined;
      throw cause;
    } finally {
      [this.span, globalThis.console, process.exit] = before;
    }
  }

  private fault(cause: unknown): QueryError {
    return new QueryError(reasonOf(cause), {
      cause,
      hint: `this comes from the plugin ${this.name}; :trace shows where`,
      exception: 'RuntimeException',
    });
  }
}
