import { createContext, Script } from 'node:vm';
import { checkInterrupt, millisLeft } from './interrupt.ts';

/** A match that can take no more steps than this is over in a fraction of a second. */
const FEW_STEPS = 5e7;
const FIRST_SLICE_MILLIS = 50;

const ESCAPES_AND_CLASSES = /\\[\s\S]|\[(?:\\[\s\S]|[^\]\\])*\]|\(\?(?:<?[=!]|:|<\w+>)/g;

let runner: { script: Script; context: { match?: () => RegExpExecArray | null } } | undefined;

/** Only V8's own timeout can stop a match. A stopped match starts over, with twice the time. */
function inSlices(match: () => RegExpExecArray | null): RegExpExecArray | null {
  runner ??= { script: new Script('match()'), context: createContext({}) };
  runner.context.match = match;

  for (let slice = FIRST_SLICE_MILLIS; ; slice *= 2) {
    try {
      const timeout = Math.max(1, Math.ceil(Math.min(slice, millisLeft())));
      return runner.script.runInContext(runner.context, { timeout });
    } catch (error) {
      if (Object(error).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
      checkInterrupt();
    }
  }
}

/** A generous bound on the steps of one match, by the length of the text. */
function worstCase(source: string): (length: number) => number {
  const shape = source.replace(ESCAPES_AND_CLASSES, (piece) => (piece[0] === '(' ? '(' : '.'));
  const count = (marks: RegExp) => shape.match(marks)?.length ?? 0;
  const [repeats, choices] = [count(/[*+{]/g), count(/[?|]/g)];

  const repeatsAChoice = /[*+{?|].*\)[*+{]/s.test(shape.slice(0, 1000)) || shape.length > 1000;
  return (length) =>
    repeatsAChoice ? Number.POSITIVE_INFINITY : (length + 1) ** (repeats + 1) * 2 ** choices;
}

/** Searching, replacing and splitting all go through `exec`. */
class StoppableRegExp extends RegExp {
  private readonly stepsFor = worstCase(this.source);

  override exec(text: string): RegExpExecArray | null {
    if (this.stepsFor(text.length) < FEW_STEPS) return super.exec(text);

    const { lastIndex } = this;
    return inSlices(() => {
      this.lastIndex = lastIndex;
      return super.exec(text);
    });
  }
}

/** A user's pattern. Under a deadline it is slower, but one that backtracks without end can be stopped. */
export function userRegex(source: string | RegExp, flags?: string): RegExp {
  return Number.isFinite(millisLeft()) ? new StoppableRegExp(source, flags) : new RegExp(source, flags);
}
