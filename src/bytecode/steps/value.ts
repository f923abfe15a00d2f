import { CHILDREN, type Declarations, OTHER_LIST, SCOPE } from './declaration.ts';

/** Steps on strings, dates and lists. */
export const VALUE_STEPS: Declarations = {
  concat: {
    help: 'Appends strings.',
    forms: ['strings: string?...', CHILDREN],
    flow: 'string -> string',
    example: "g.V(1).values('name').concat('!')",
  },
  format: {
    help: 'Fills the %{name} places of a template from properties and labelled steps.',
    forms: ['template: string'],
    flow: 'any -> string',
    example: "g.V(1, 2).format('%{name} is %{age}')",
  },
  length: {
    help: "Gives a string's length.",
    forms: [SCOPE],
    flow: 'string list -> number',
    example: "g.V(1).values('name').length()",
  },
  toLower: {
    help: 'Puts a string in lower case.',
    forms: [SCOPE],
    flow: 'string list -> same',
    example: "g.inject('GREMLIN').toLower()",
  },
  toUpper: {
    help: 'Puts a string in upper case.',
    forms: [SCOPE],
    flow: 'string list -> same',
    example: "g.V(1).values('name').toUpper()",
  },
  trim: {
    help: 'Removes white space from both ends of a string.',
    forms: [SCOPE],
    flow: 'string list -> same',
    example: "g.inject('  hello  ').trim().length()",
  },
  lTrim: {
    help: 'Removes white space from the start of a string.',
    forms: [SCOPE],
    flow: 'string list -> same',
    example: "g.inject('  hello').lTrim()",
  },
  rTrim: {
    help: 'Removes white space from the end of a string.',
    forms: [SCOPE],
    flow: 'string list -> same',
    example: "g.inject('hello  ').rTrim().concat('!')",
  },
  replace: {
    help: 'Replaces every occurrence of some text in a string.',
    forms: [`${SCOPE}, old: string?, new: string?`],
    flow: 'string list -> same',
    example: "g.V(1).values('name').replace('k', 'c')",
  },
  split: {
    help: 'Splits a string at a separator; null means white space.',
    forms: [`${SCOPE}, separator: string?`],
    flow: 'string list -> list',
    example: "g.inject('a,b,c').split(',')",
  },
  substring: {
    help: 'Gives part of a string; negative positions count from its end.',
    forms: [`${SCOPE}, start: integer, [end: integer]`],
    flow: 'string list -> same',
    example: "g.V(1).values('name').substring(0, 3)",
  },
  reverse: {
    help: 'Reverses a string or a list.',
    flow: 'string list -> same',
    example: "g.V(1).values('name').reverse()",
  },

  asString: {
    help: 'Converts a value to a string.',
    forms: [SCOPE],
    flow: 'any -> string',
    example: "g.V(1).values('age').asString().concat(' years')",
  },
  asBool: {
    help: 'Converts a value to true or false.',
    flow: 'string number -> value',
    example: "g.inject('true', 0).asBool()",
  },
  asNumber: {
    help: 'Converts a value to a number, of the given type if there is one.',
    forms: ['[type: GType]'],
    flow: 'string number date -> number',
    example: "g.inject('41').asNumber().math('_ + 1')",
  },
  asDate: {
    help: 'Converts an ISO 8601 string, or milliseconds since 1970, to a date.',
    flow: 'string number date -> date',
    example: "g.inject('2024-02-29T12:00:00Z').asDate()",
  },
  dateAdd: {
    help: 'Moves a date by some seconds, minutes, hours or days.',
    forms: ['unit: DT, amount: integer'],
    flow: 'date -> date',
    example: "g.inject(datetime('2024-02-28T00:00:00Z')).dateAdd(DT.day, 2)",
  },
  dateDiff: {
    help: 'Gives the milliseconds from another date to this one.',
    forms: ['other: date?|traversal'],
    flow: 'date -> number',
    example: "g.inject(datetime('2024-01-02')).dateDiff(datetime('2024-01-01'))",
  },

  combine: {
    help: 'Appends another list.',
    forms: [OTHER_LIST],
    flow: 'list -> list',
    example: 'g.inject([1, 2]).combine([2, 3])',
  },
  merge: {
    help: 'Gives the union with another list, or with another map.',
    forms: [OTHER_LIST],
    flow: 'list map -> same',
    example: 'g.inject([1, 2]).merge([2, 3])',
  },
  intersect: {
    help: 'Gives the members that another list has too.',
    forms: [OTHER_LIST],
    flow: 'list -> list',
    example: 'g.inject([1, 2]).intersect([2, 3])',
  },
  difference: {
    help: 'Gives the members that another list lacks.',
    forms: [OTHER_LIST],
    flow: 'list -> list',
    example: 'g.inject([1, 2]).difference([2, 3])',
  },
  disjunct: {
    help: 'Gives the members that only one of two lists has.',
    forms: [OTHER_LIST],
    flow: 'list -> list',
    example: 'g.inject([1, 2]).disjunct([2, 3])',
  },
  product: {
    help: "Pairs each member with each of another list's.",
    forms: [OTHER_LIST],
    flow: 'list -> list',
    example: "g.inject([1, 2]).product(['a', 'b'])",
  },
  conjoin: {
    help: "Joins a list's members into a string.",
    forms: ['separator: string'],
    flow: 'list -> string',
    example: "g.V(1).out().values('name').fold().conjoin(', ')",
  },
};
