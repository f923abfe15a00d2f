import { Malformed, quoted } from '../faults.ts';
import { type CellType, DECLARED_TYPES } from './cell-types.ts';

export type Role = 'id' | 'label' | 'from' | 'to';

export interface PropertyField {
  readonly position: number;
  readonly key: string;
  /** Without one, the cells decide. */
  readonly type: CellType | undefined;
  /** Whether a cell has several values, with semicolons between them. */
  readonly isArray: boolean;
  readonly cardinality: 'single' | 'set' | 'list';
}

export interface Header {
  readonly cells: readonly string[];
  /** Neptune's ids and untyped columns are strings; a plain file's are inferred. */
  readonly isNeptune: boolean;
  readonly roles: Partial<Record<Role, number>>;
  readonly properties: readonly PropertyField[];
}

const END_NAMES = [
  ['from', 'to'],
  ['source', 'target'],
  ['src', 'dst'],
];
const TYPE_SUFFIX = /(?<!\\):\s*(\w+)\s*(\[\])?\s*(?:\((single|set|list)\))?\s*(\[\])?$/i;

function positionsOf(cells: readonly string[], isNeptune: boolean): Header['roles'] {
  const names = cells.map((cell) => cell.trim().toLowerCase());
  const find = (name: string) => {
    const position = names.indexOf(isNeptune ? `~${name}` : name);
    return position < 0 ? undefined : position;
  };

  const hasBoth = (pair: string[]) => pair.every((name) => find(name) !== undefined);
  const [from, to] = (isNeptune ? END_NAMES[0] : END_NAMES.find(hasBoth))?.map(find) ?? [];
  return { id: find('id'), label: find('label'), from, to };
}

const hasSystemColumn = (cells: readonly string[]) =>
  cells.some((cell) => /^\s*~(id|from|to)\s*$/i.test(cell));

/** Whether a row names the columns that vertices or edges need. */
export function isHeader(cells: readonly string[]): boolean {
  const { id, from } = positionsOf(cells, false);
  return hasSystemColumn(cells) || id !== undefined || from !== undefined;
}

/** Whether a row could be a header that has neither. Later columns may be named for years, but the first is not. */
export function readsAsNames(cells: readonly string[]): boolean {
  const [first, ...rest] = cells.filter(Boolean);
  const isName = (cell: string) => /\p{L}/u.test(cell) || /^(19|20)\d\d\b/.test(cell);
  return rest.length > 0 && /\p{L}/u.test(first) && rest.every(isName);
}

function propertyField(cell: string, position: number, isNeptune: boolean): PropertyField {
  const suffix = TYPE_SUFFIX.exec(cell);
  const type = DECLARED_TYPES.get(suffix?.[1].toLowerCase() ?? '');
  if (suffix && !type && isNeptune) {
    const hint =
      'the types are Bool, Byte, Short, Int, Long, Float, Double, String and Date; a colon in a name is written \\:';
    throw new Malformed(`the column ${quoted(cell)} has the unknown type ${quoted(suffix[1])}`, hint);
  }

  const declared = type && suffix;
  const key = (declared ? cell.slice(0, declared.index) : cell).trim().replace(/\\([:\\])/g, '$1');
  if (key.startsWith('~'))
    throw new Malformed(
      `the column ${quoted(cell)} is not one of ~id, ~label, ~from and ~to, or comes twice`,
    );

  const isArray = Boolean(declared?.[2] ?? declared?.[4]);
  const cardinality = (declared?.[3]?.toLowerCase() ?? 'set') as PropertyField['cardinality'];
  if (isArray && cardinality === 'single')
    throw new Malformed(`the column ${quoted(cell)} is both single and an array`);

  return { position, key, type: type ?? (isNeptune ? 'String' : undefined), isArray, cardinality };
}

export function parseHeader(cells: readonly string[]): Header {
  const isNeptune = hasSystemColumn(cells);
  const roles = positionsOf(cells, isNeptune);
  if ((roles.from === undefined) !== (roles.to === undefined))
    throw new Malformed('the header needs both ~from and ~to');

  const seen = new Set<string>();
  for (const name of cells.map((cell) => cell.trim())) {
    if (name !== '' && seen.has(name)) throw new Malformed(`the header has the column ${quoted(name)} twice`);
    seen.add(name);
  }

  const taken = Object.values(roles);
  const properties = cells.flatMap((cell, position) =>
    taken.includes(position) || cell.trim() === '' ? [] : [propertyField(cell.trim(), position, isNeptune)],
  );
  return { cells, isNeptune, roles, properties };
}
