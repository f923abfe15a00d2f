import { reasonOf } from '../formats/file-errors.ts';
import { FORMAT_NAMES, type FormatName } from '../render/format-names.ts';
import { byRole, type Colours, DEFAULT_COLOURS, ROLES, type Role, styleOf } from '../render/theme.ts';
import { QueryError } from '../values/errors.ts';
import { didYouMean } from '../values/suggest.ts';
import type { SettingsFile } from './settings-file.ts';

interface Values extends Record<`${Role}.color`, string> {
  'max-iteration': number;
  format: FormatName;
  timer: boolean;
  pager: boolean;
  colors: boolean;
  warnings: boolean;
  'input.prompt': string;
  'result.prompt': string;
  'result.indicator.null': string;
}

export type PreferenceName = keyof Values;

interface Preference<Held> {
  readonly initial: Held;
  /** What completion offers. */
  readonly choices?: readonly string[];
  read(text: string, name: string): Held;
}

function refuse(name: string, wanted: string, text: string, hint?: string): never {
  throw new QueryError(`${name} must be ${wanted}, not '${text}'`, { hint });
}

const words = (initial: string): Preference<string> => ({ initial, read: (text) => text });

const flag = (initial: boolean): Preference<boolean> => ({
  initial,
  choices: ['true', 'false'],
  read: (text, name) =>
    /^(true|on|false|off)$/i.test(text) ? /^(true|on)$/i.test(text) : refuse(name, 'true or false', text),
});

const colour = (initial: string): Preference<string> => ({
  initial,
  read(text) {
    styleOf(text);
    return text;
  },
});

const COLOUR_PREFERENCES = Object.fromEntries(
  ROLES.map((role) => [`${role}.color`, colour(DEFAULT_COLOURS[role])]),
) as Record<`${Role}.color`, Preference<string>>;

export const PREFERENCES: { readonly [Name in PreferenceName]: Preference<Values[Name]> } = {
  'max-iteration': {
    initial: 100,
    read: (text, name) =>
      /^(-1|\d{1,15})$/.test(text) ? Number(text) : refuse(name, 'a count, or -1 for no limit', text),
  },
  format: {
    initial: 'gremlin',
    choices: FORMAT_NAMES,
    read: (text, name) =>
      FORMAT_NAMES.find((format) => format === text.toLowerCase()) ??
      refuse(name, `one of ${FORMAT_NAMES.join(', ')}`, text, didYouMean(text, FORMAT_NAMES)),
  },
  timer: flag(false),
  pager: flag(false),
  colors: flag(true),
  warnings: flag(true),
  'input.prompt': words('gremlin>'),
  'result.prompt': words('==>'),
  'result.indicator.null': words('null'),
  ...COLOUR_PREFERENCES,
};

export const PREFERENCE_NAMES = Object.keys(PREFERENCES) as PreferenceName[];

export function findPreference(name: string): PreferenceName {
  const known = PREFERENCE_NAMES.find((each) => each === name);
  if (known) return known;

  const hint = didYouMean(name, PREFERENCE_NAMES) ?? ':set lists them';
  throw new QueryError(`there is no preference ${name}`, { hint });
}

export class Preferences {
  /** Rises with every change. */
  version = 0;

  private chosen: Partial<Values> = {};
  private file: SettingsFile | undefined = undefined;

  /** Takes what was saved, and saves there from now on. What is not valid is reported and left out. */
  keepIn(file: SettingsFile, report: (problem: string) => void): void {
    this.file = file;
    const tolerating = (work: () => void) => {
      try {
        work();
      } catch (error) {
        report(reasonOf(error));
      }
    };

    tolerating(() => {
      const saved = file.readSection('preferences');
      for (const name of PREFERENCE_NAMES) {
        if (saved[name] !== undefined) tolerating(() => this.set(name, String(saved[name])));
      }
    });
  }

  get<Name extends PreferenceName>(name: Name): Values[Name] {
    return this.chosen[name] ?? PREFERENCES[name].initial;
  }

  isChosen(name: PreferenceName): boolean {
    return this.chosen[name] !== undefined;
  }

  get colours(): Colours | undefined {
    return this.get('colors') ? byRole((role) => this.get(`${role}.color`)) : undefined;
  }

  /** For this run only. */
  set<Name extends PreferenceName>(name: Name, text: string): void {
    this.chosen[name] = PREFERENCES[name].read(text, name);
    this.version++;
  }

  save(name: PreferenceName): void {
    this.file?.changeSection('preferences', { [name]: this.get(name) });
  }

  reset(): void {
    this.chosen = {};
    this.version++;
    this.file?.changeSection(
      'preferences',
      Object.fromEntries(PREFERENCE_NAMES.map((name) => [name, undefined])),
    );
  }
}
