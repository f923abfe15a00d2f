/** Mistakes that come from another language or shell, known by how the text around the fault reads. */

import { own } from '../../script/methods.ts';
import type { GremshError } from '../../values/errors.ts';
import { capitalised } from '../../values/text.ts';

interface Habit {
  /** It must touch the fault. */
  readonly text: RegExp;
  /** What the error must say, where the text alone could be right. */
  readonly message?: RegExp;
  readonly advice: string | ((match: RegExpExecArray, commands: readonly string[]) => string | undefined);
}

const REACH = 200;
const NO_SUCH_NAME = /^there is no /;
const SYNTAX = /^unexpected /;

const PREDICATES = {
  '>': 'gt',
  '>=': 'gte',
  '<': 'lt',
  '<=': 'lte',
  '!=': 'neq',
  '<>': 'neq',
  '==': 'eq',
  '=': 'eq',
};

const SQL = {
  select: "g.V().hasLabel('person').has('age', gt(30)).elementMap()",
  insert: "g.addV('person').property('name', 'ann')",
  update: "g.V().has('name', 'ann').property('age', 31)",
  delete: "g.V().has('name', 'ann').drop()",
};

const COMMANDS = {
  '?': ':help',
  clear: ':cls',
  d: ':schema',
  desc: ':schema',
  describe: ':schema',
  dt: ':schema',
  ls: ':schema',
  mode: ':format',
  q: ':exit',
  quit: ':exit',
  read: ':load',
  tables: ':schema',
  timing: ':timer',
};

const STEPS = {
  avg: 'mean()',
  average: 'mean()',
  delete: 'drop()',
  distinct: 'dedup()',
  neighbors: 'both()',
  neighbours: 'both()',
  offset: 'skip(count)',
  orderBy: 'order().by(key)',
  set: 'property(key, value)',
  sortBy: 'order().by(key)',
  top: 'limit(count)',
  update: 'property(key, value)',
};

const CONSTANTS = { True: 'true', TRUE: 'true', False: 'false', FALSE: 'false' };

/** The predicate that stands for an operator such as `>`. */
export const predicateFor = (operator: string) => own(PREDICATES, operator);

function commandFor([, word]: RegExpExecArray, commands: readonly string[]): string | undefined {
  const name = word.toLowerCase();
  const command = own(COMMANDS, name) ?? commands.find((each) => each === `:${name}`);
  return command && `did you mean ${command}?`;
}

const OTHER_LANGUAGES: readonly Habit[] = [
  {
    text: /^\s*(prefix\s+\w*:|select\s+(distinct\s+)?\?\w|select\s+\*\s+where\s*\{).*/gi,
    advice: "SPARQL goes in a string, as in g.sparql('SELECT ?name WHERE { ?p v:name ?name }')",
  },
  {
    text: /^\s*(select(?=\s+[\w*])|insert(?=\s+into\b)|update(?=\s+\w+\s+set\b)|delete(?=\s+from\b)).*/gi,
    advice: ([, verb]) =>
      `this looks like SQL; in Gremlin it goes like this:\n${own(SQL, verb.toLowerCase())}`,
  },
  {
    text: /^\s*((OPTIONAL )?MATCH|CREATE|MERGE|match(?=.*\breturn\b))\s*(\w+\s*=\s*)?\(.*/g,
    advice:
      "this looks like Cypher; in Gremlin, (a:person)-[:knows]->(b) goes like this:\ng.V().hasLabel('person').out('knows')",
  },
  { text: /^\s*show\s+(tables|labels|schema|columns)\b.*/gi, advice: 'did you mean :schema?' },
  {
    text: /^\s*[.\\]?(\w{2,}|(?<=\\)[\w?])(\(\)|\s+[\w'"~./].*)?[\s;]*$/g,
    message: /^(there is no|unexpected) /,
    advice: commandFor,
  },
  { text: /^\s*--\s.*/g, advice: 'a comment starts with //' },
];

const OTHER_DRIVERS: readonly Habit[] = [
  {
    text: /^\s*from\s+[\w.]+\s+import\b.*|\brequire\(/g,
    advice: 'there is nothing to import: g, __, P, T and the steps are all here',
  },
  {
    text: /\bawait\s/g,
    message: NO_SUCH_NAME,
    advice: 'leave out await: a traversal gives its results at once',
  },
  {
    text: /\b(const|let)\s+(\w+)/g,
    message: NO_SUCH_NAME,
    advice: ([, word, name]) => `leave out ${word}: ${name} = ... makes a variable`,
  },
  {
    text: /(\w+)\)?\s*=>|\blambda\s+(\w+)\s*:/g,
    message: SYNTAX,
    advice: ([, arrow, name = arrow]) => `a function is written in braces, as in { ${name} -> ... }`,
  },
  {
    text: /\b(True|TRUE|False|FALSE|None|NULL|nil|undefined)\b/g,
    message: /^there is no .*variable/,
    advice: ([word]) => `did you mean ${own(CONSTANTS, word) ?? 'null'}?`,
  },
  {
    text: /(?<![\w.])(order|scope|column|cardinality|direction|pop|operator|merge)\.(\w+)/g,
    message: /^there is no variable/,
    advice: ([text]) => `did you mean ${capitalised(text)}?`,
  },
  { text: /\bconsole\.log\b/g, message: NO_SUCH_NAME, advice: 'did you mean println()?' },
  {
    text: /\blen\(|\.(length|size)\b(?!\()/g,
    message: /^(there is no|a traversal has no)/,
    advice: 'count() counts the results of a traversal, and size() the items of a list',
  },
];

const FIRST_STEPS: readonly Habit[] = [
  {
    text: /\b(?:has|where|filter)\(\s*(['"])(\w+)\1\s*([<>!=]=|<>|[<>=])\s*([^(),]+)\)/g,
    advice: ([, , key, operator, value]) => {
      const predicate = predicateFor(operator);
      return `write it as has('${key}', ${predicate === 'eq' ? value : `${predicate}(${value})`})`;
    },
  },
  {
    text: /\b(?:where|filter)\(\s*(['"]\w+['"]\s*,[^()]+)\)/g,
    message: /cannot take/,
    advice: ([, args]) => `has() tests a property: has(${args})`,
  },
  {
    text: /\bby\((.*?)['"](asc|desc)['"]\)/gi,
    message: /cannot take/,
    advice: ([, key, order]) => `an order has no quotes: by(${key}${order.toLowerCase()})`,
  },
  {
    text: /\b(from|to)\((\d+)\)/g,
    message: /cannot take/,
    advice: ([, step, id]) => `name a vertex by its id with ${step}(__.V(${id}))`,
  },
  {
    text: /\b([VE])\((['"][^'"]*['"])\)/g,
    message: /^this graph's ids/,
    advice: ([, step, value]) =>
      `${step}() takes ids; to search by a property, write ${step}().has(key, ${value})`,
  },
  {
    text: /\.groupBy\((['"]\w+['"])\)/g,
    advice: ([, key]) => `in Gremlin that is group().by(${key}), or groupCount().by(${key})`,
  },
  {
    text: /\.(\w+)\(/g,
    message: /^there is no step \w+\(\) here/,
    advice: ([, name]) => own(STEPS, name) && `in Gremlin that is ${own(STEPS, name)}`,
  },
];

/** A last guess, for when nothing else has been proposed. */
const UNQUOTED: Habit = {
  text: /(?<=\b(?:has\w*|out[E]?|in[E]?|both[E]?|values|valueMap|elementMap|by|property|add[VE]|as|select)\([^()]*)\b[A-Za-z]\w*(?=\s*[,)])/g,
  message: /^there is no .*variable/,
  advice: ([word]) => `if it is text, put it in quotes: '${word}'`,
};

/** A better way on than the error's own, if the statement shows where its writer is coming from. */
export function adviceOn(error: GremshError, commands: readonly string[]): string | undefined {
  if (!error.span) return undefined;

  const { source, start, end } = error.span;
  const before = source.text.slice(Math.max(0, start - REACH), start).replace(/^.*\n/s, '');
  const line = before + source.text.slice(start, start + REACH).replace(/\n.*/s, '');
  const touchesFault = ({ index, 0: text }: RegExpExecArray) =>
    index < before.length + Math.max(1, end - start) && index + text.length > before.length;

  const habits = [...OTHER_LANGUAGES, ...OTHER_DRIVERS, ...FIRST_STEPS, ...(error.hint ? [] : [UNQUOTED])];
  for (const { text, message, advice } of habits) {
    if (message && !message.test(error.message)) continue;

    const match = [...line.matchAll(text)].find(touchesFault);
    const said = match && (typeof advice === 'string' ? advice : advice(match, commands));
    if (said) return said;
  }
  return undefined;
}
