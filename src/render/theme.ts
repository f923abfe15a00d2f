import { Chalk, type ChalkInstance } from 'chalk';
import { QueryError } from '../values/errors.ts';
import { capitalised } from '../values/text.ts';

export type Style = (text: string) => string;

/** The numbers are mid-tones of the 256-colour palette, which read well on both black and white. */
export const DEFAULT_COLOURS = {
  gremlin: '28',
  info: '244',
  error: '167,bold',
  warning: '166',
  vertex: '32',
  edge: '134',
  string: '29',
  number: '166',
  T: '134',
  'input.prompt': '28,bold',
  'result.prompt': '244',
  step: '32',
  keyword: '134',
  heading: 'bold',
  bracket: 'bold,underline',
  selection: 'inverse',
};

export type Role = keyof typeof DEFAULT_COLOURS;
export type Colours = Readonly<Record<Role, string>>;
export type Theme = Readonly<Record<Role, Style>>;

export const ROLES = Object.keys(DEFAULT_COLOURS) as Role[];

export function byRole<Item>(make: (role: Role) => Item): Record<Role, Item> {
  return Object.fromEntries(ROLES.map((role) => [role, make(role)])) as Record<Role, Item>;
}

export const unstyled: Style = (text) => text;
export const PLAIN: Theme = byRole(() => unstyled);

const HUES = ['black', 'blue', 'cyan', 'green', 'magenta', 'red', 'white', 'yellow'] as const;

function withWord(style: ChalkInstance, word: string): ChalkInstance {
  if (word === 'bold' || word === 'underline' || word === 'italic' || word === 'inverse') return style[word];
  if (word === 'faint') return style.dim;
  if (word === 'reset') return style;
  if (/^\d+$/.test(word) && Number(word) < 256) return style.ansi256(Number(word));

  const hue = HUES.find((name) => word === name || word === `bg_${name}`);
  if (hue && word === hue) return style[hue];
  if (hue) return style[`bg${capitalised(hue)}` as `bg${Capitalize<typeof hue>}`];

  throw new QueryError(`'${word}' is not a colour`, {
    hint: `join with commas: ${HUES.join(', ')}, or a number up to 255;\nbg_ and a name; bold, faint, underline`,
  });
}

/** The style for a colour preference, such as `bg_black,green,bold`. */
export function styleOf(colour: string): Style {
  const words = colour.split(',').map((word) => word.trim().toLowerCase());
  const style = words.reduce(withWord, new Chalk({ level: 2 }));
  return (text) => style(text);
}

export function themeOf(colours: Colours | undefined): Theme {
  return colours ? byRole((role) => styleOf(colours[role])) : PLAIN;
}
