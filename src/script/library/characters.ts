import { Character } from '../../values/character.ts';
import { type ClassDefinition, methodTable } from '../methods.ts';
import { text } from './arguments.ts';

const test = (pattern: RegExp) => (unit: string) => pattern.test(unit);

/** Each is both a method of a character and a static method of Character. */
const OF_CHARACTER = Object.entries({
  isDigit: test(/\p{Nd}/u),
  isLetter: test(/\p{L}/u),
  isAlphabetic: test(/\p{Alphabetic}/u),
  isLetterOrDigit: test(/[\p{L}\p{Nd}]/u),
  isUpperCase: test(/\p{Lu}/u),
  isLowerCase: test(/\p{Ll}/u),
  isWhitespace: test(/\s/),
  toUpperCase: (unit: string) => new Character(unit.toUpperCase().charAt(0)),
  toLowerCase: (unit: string) => new Character(unit.toLowerCase().charAt(0)),
  getNumericValue: (unit: string) => (/[\da-z]/i.test(unit) ? Number.parseInt(unit, 36) : -1),
  next: (unit: string) => new Character(String.fromCharCode(unit.charCodeAt(0) + 1)),
  previous: (unit: string) => new Character(String.fromCharCode(unit.charCodeAt(0) - 1)),
});

export const characterMethods = methodTable(
  (value) => value instanceof Character,
  Object.fromEntries(OF_CHARACTER.map(([name, apply]) => [name, (self: Character) => apply(self.text)])),
);

export const characterClass: ClassDefinition = {
  name: 'Character',
  methods: Object.fromEntries(OF_CHARACTER.map(([name, apply]) => [name, ([unit]) => apply(text(unit))])),
};
