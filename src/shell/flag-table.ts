/** Flags that are declared once, for both the command line and a command. */
import { QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';

export interface Flag {
  readonly help: string;
  /** What its value is called, or the values that it may have. A switch has none. */
  readonly takes?: 'name' | 'file' | 'folder' | 'ms' | 'count' | 'MB' | 'number' | readonly string[];
  /** It may be given more than once. */
  readonly repeats?: boolean;
}

export type FlagTable<Flags> = Readonly<Record<keyof Required<Flags>, Flag>>;

const NUMBERS: Readonly<Record<string, string>> = {
  ms: 'a number of milliseconds',
  MB: 'a whole number of megabytes',
  count: 'a whole number',
  number: 'a whole number',
};

/** `readOnly` is `--read-only`. */
export const flagName = (key: string) =>
  `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;

export function flagUsage(key: string, { takes }: Flag): string {
  return flagName(key) + (takes === undefined ? '' : ` <${typeof takes === 'string' ? takes : 'name'}>`);
}

function checked(value: unknown, { takes }: Flag, name: string): unknown {
  const wrong = (wanted: string) => new QueryError(`${name} takes ${wanted}, not ${JSON.stringify(value)}`);

  if (takes === undefined) {
    if (typeof value !== 'boolean') throw wrong('true or false');
  } else if (typeof takes !== 'string') {
    if (!takes.some((choice) => choice === value)) throw wrong(`one of ${takes.join(', ')}`);
  } else if (takes in NUMBERS) {
    if (!/^\d{1,9}$/.test(String(value))) throw wrong(NUMBERS[takes]);
    return Number(value);
  } else if (typeof value !== 'string' || value === '') {
    throw wrong(`a ${takes}`);
  }
  return value;
}

/** A table's flags among some options, with their values checked. Other options are passed over. */
export function flagsIn<Flags>(
  table: FlagTable<Flags>,
  options: Record<string, unknown>,
  nameOf = flagName,
): Partial<Flags> {
  const given = Object.entries<Flag>(table).filter(([key]) => options[key] !== undefined);

  return Object.fromEntries(
    given.map(([key, flag]) => {
      const check = (value: unknown) => checked(value, flag, nameOf(key));
      return [key, flag.repeats ? [options[key]].flat().map(check) : check(options[key])];
    }),
  ) as Partial<Flags>;
}

/** Sorts the words after a command into flags and the rest. */
export function readWords<Flags>(
  command: string,
  table: FlagTable<Flags>,
  words: readonly string[],
): { flags: Partial<Flags>; others: string[] } {
  const declared = Object.entries<Flag>(table);
  const options: Record<string, unknown> = {};
  const others: string[] = [];

  for (const rest = [...words]; rest.length > 0; ) {
    const word = rest.shift() ?? '';
    const [, name, attached] = /^(-[^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    if (name === undefined) {
      others.push(word);
      continue;
    }

    const [key, flag] = declared.find(([each]) => flagName(each) === name) ?? [];
    if (!key || !flag) {
      const names = declared.map(([each]) => flagName(each));
      throw new QueryError(`${command} has no flag ${name}`, {
        hint: didYouMean(name, names) ?? `:help ${command} lists them`,
      });
    }

    const value = attached ?? (flag.takes ? rest.shift() : true);
    if (value === undefined) throw new QueryError(`${name} needs a value`);
    options[key] = flag.repeats ? [options[key] ?? [], value].flat() : value;
  }
  return { flags: flagsIn(table, options), others };
}
