/** Reads a cell as the type that its column declares, or was found to have. */
import { DateTime, pad } from '../../values/dates.ts';
import { SCALAR_PARSERS, type ScalarParser } from '../scalars.ts';

export type CellType =
  'String' | 'Boolean' | 'Byte' | 'Short' | 'Integer' | 'Long' | 'Float' | 'Double' | 'Date';

/** By the names that headers use, in lower case. */
export const DECLARED_TYPES = new Map<string, CellType>([
  ['string', 'String'],
  ['bool', 'Boolean'],
  ['boolean', 'Boolean'],
  ['byte', 'Byte'],
  ['short', 'Short'],
  ['int', 'Integer'],
  ['integer', 'Integer'],
  ['long', 'Long'],
  ['float', 'Float'],
  ['double', 'Double'],
  ['date', 'Date'],
  ['datetime', 'Date'],
]);

/** Which mark comes before a number's fraction. The other one, or a space, may group its thousands. */
export type DecimalMark = '.' | ',';

export const NUMBER_WITH: Record<DecimalMark, RegExp> = {
  '.': /^[-−]?((0|[1-9]\d*|[1-9]\d{0,2}([,'\u00a0\u202f]\d{3})+)(\.\d+)?|\.\d+)([eE][+-]?\d{1,3})?$/,
  ',': /^[-−]?(0|[1-9]\d*|[1-9]\d{0,2}([.\u00a0\u202f]\d{3})+)(,\d+)?([eE][+-]?\d{1,3})?$/,
};

const NOT_PLAIN = /[^\d.eE+-]/;

/** The number as a program would write it. */
export function plainNumber(text: string, mark: DecimalMark): string {
  if ((mark === '.' && !NOT_PLAIN.test(text)) || !NUMBER_WITH[mark].test(text)) return text;

  const ungrouped = text.replace('−', '-').replace(mark === '.' ? /[^\d.eE+-]/g : /[^\d,eE+-]/g, '');
  return ungrouped.replace(',', '.');
}

const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:[ T](\d\d?)(:.*))?$/;

/** Spreadsheets write 2024/3/1 9:30. With the year last, nothing tells the day from the month, so that stays refused. */
function isoDate(text: string): string {
  const [, year, month, day, hour, rest] = YEAR_FIRST.exec(text) ?? [];
  if (!year) return text.replace(' ', 'T');

  const time = hour ? `T${pad(Number(hour))}${rest}` : '';
  return `${year}-${pad(Number(month))}-${pad(Number(day))}${time}`;
}

export function parserFor(type: CellType, mark: DecimalMark): ScalarParser {
  if (type === 'String') return (text) => text;
  if (type === 'Date') return (text) => DateTime.parse(isoDate(text.trim()));

  const parse = SCALAR_PARSERS[type];
  return (text) => parse(plainNumber(text.trim(), mark));
}
