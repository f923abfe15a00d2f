/**
 * The kinds of difference between our translations and TinkerPop's. Each erases its own from both texts, in this
 * order, and whatever is left must be the same. They blur types, so other tests hold what our texts mean.
 */
import {
  ConnectedComponent,
  IO,
  PageRank,
  PeerPressure,
  ShortestPath,
} from '../../../src/bytecode/options.ts';

const STRING = /"""(?:[^\\]|\\.)*?"""|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g;
const NUMBER = String.raw`-?\d[\d.]*(?:[eE][+-]?\d+)?`;

function unescaped(literal: string): string {
  const quotes = literal.startsWith('"""') ? 3 : 1;
  return literal
    .slice(quotes, -quotes)
    .replace(/\\(?:u(\w{4})|(.))/g, (_, hex, char) =>
      hex ? String.fromCharCode(Number.parseInt(hex, 16)) : ({ n: '\n', t: '\t', r: '\r' }[char] ?? char),
    );
}

function replacing(...rules) {
  const compiled = rules.map(([pattern, replacement]) => [new RegExp(pattern, 'g'), replacement]);
  return (text) =>
    compiled.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text);
}

const outsideStrings = (erase) => (text) =>
  text
    .split(new RegExp(`(${STRING.source})`))
    .map((part, i) => (i % 2 === 0 ? erase(part) : part))
    .join('');

/** Replaces each call that `name` matches, with its arguments, by what `replace` makes of their text. */
const inCalls = (name: RegExp, replace) => (text) => {
  const [found] = new RegExp(`(?:${name.source})\\(`).exec(text) ?? [];
  if (!found) return text;

  const start = text.indexOf(found) + found.length;
  let end = start;
  for (let depth = 1; depth > 0 && end < text.length; end++) depth += { '(': 1, ')': -1 }[text[end]] ?? 0;
  return (
    text.slice(0, start - found.length) +
    replace(text.slice(start, end - 1), found) +
    inCalls(name, replace)(text.slice(end))
  );
};

const OPTIONS = { ConnectedComponent, IO, PageRank, PeerPressure, ShortestPath };
const squashed = (name) => name.toLowerCase().replaceAll('_', '');

function optionText(whole, owner, name) {
  const [, text] = Object.entries(OPTIONS[owner]).find(([key]) => squashed(key) === squashed(name)) ?? [];
  return text ? `"${text}"` : whole;
}

interface Kind {
  readonly name: string;
  /** Whether theirs is wrong, where it differs in this way. Otherwise it is a matter of spelling. */
  isFault?(theirs: string, translator: string): boolean;
  erase(text: string): string;
}

const KINDS: Kind[] = [
  {
    name: 'quotes and escapes',
    erase: (text) => text.replace(STRING, (literal) => JSON.stringify(unescaped(literal))),
  },
  { name: 'spaces', erase: outsideStrings((text) => text.replace(/\s+/g, '')) },
  {
    name: 'names of options',
    erase: replacing([`(?:gremlingo\\.)?\\b(${Object.keys(OPTIONS).join('|')})\\.(\\w+)`, optionText]),
  },
  {
    name: 'casts',
    erase: replacing([
      /\((?:I?Traversal|java\.util\.function\.BiFunction|[oO]bject|[sS]tring|long|Map<Object,Object>|IDictionary<object,object>)\)(?=[\w"(_])/,
      '',
    ]),
  },
  {
    name: 'bytes and shorts',
    // new Byte(1) does not compile.
    isFault: () => true,
    erase: replacing(
      [/new(Byte|Short)\((-?\d+)\)/, (_, type, n) => `(${type.toLowerCase()})${n}`],
      [/\((-?\d+)as(byte|short)\)/, '($2)$1'],
    ),
  },
  {
    name: 'number types',
    // The number gets another type.
    isFault: (_, translator) => translator !== 'dotnet' && translator !== 'go',
    erase: replacing(
      [
        `\\b(?:SingleByte|short|long|bigint|bigdecimal|newBigDecimal|int8|int16|int64|float32|BigInteger.Parse|gremlingo.ParseBig\\w+)\\("?(${NUMBER})"?\\)`,
        '$1',
      ],
      [/math\.Copysign\(0,-1\)/, '0'],
      [`\\((?:sbyte|short|decimal)\\)(?=-?\\d)`, ''],
    ),
  },
  {
    name: 'digits and suffixes',
    erase: outsideStrings(
      replacing(
        [`\\b(?:float|int32)\\((${NUMBER})\\)`, '$1'],
        [`(?<![\\w.])(${NUMBER})[ilfdmngILFDMNG]?\\b`, (_, digits) => String(Number(digits))],
        [/\+Infinity|\bDouble\.(?=NaN)/, (text) => text.replace(/\+|Double\./, '')],
      ),
    ),
  },
  {
    name: 'UUIDs',
    // Java has no UUID(…).
    isFault: (_, translator) => !/^(?:groovy|Python|DotNet)/.test(translator),
    erase: replacing([/\b(?:UUID\.fromString|uuid\.UUID|Guid\.Parse|newGuid)\(/, 'UUID(']),
  },
  {
    name: 'dates',
    erase: replacing(
      [/DateTime\(/, 'datetime('],
      [/"(\d{4}-\d\d-\d\dT[^"]*)"/, (_, date) => `"${Date.parse(date)}"`],
    ),
  },
  {
    name: 'names of types',
    // The driver has no such constant.
    isFault: () => true,
    erase: replacing([/GType\.\w+/, (name) => name.toUpperCase()]),
  },
  {
    name: 'keys of maps',
    // A parameter as a key needs brackets, or it is the string of its name.
    isFault: (theirs) => /_args_\d+:/.test(theirs),
    erase: replacing([/([[,])(?:"(\w+)"|\(([\w.]+)\)):/, '$1$2$3:']),
  },
  {
    name: 'strategies',
    // A class has a name that the language lacks, or a setting a type that its strategy does not take.
    isFault: (theirs, translator) =>
      /^(?:java$|Javascript|DotNet|Golang)/.test(translator) &&
      /Strategies\(org\.|readPartitions\(new|haltedTraverserFactory\(|matchAlgorithm\(|ProductiveKeys: gremlingo/.test(
        theirs,
      ),
    erase: inCalls(/[wW]ith(?:out)?_?[sS]trategies/, (_, call) => `${call})`),
  },
  {
    name: 'type arguments',
    // C# cannot infer the type of a Tree().
    isFault: (theirs) => theirs.includes('.Tree()'),
    erase: replacing([/\b(Inject|Tree|Fold|Format|Profile|Sack)<object>/, '$1']),
  },
  {
    name: 'not()',
    // The predicate inside is lost.
    isFault: (_, translator) => translator.includes('Translator'),
    erase: inCalls(/(?:gremlingo\.)?P\.[nN]ot_?/, () => 'not'),
  },
  {
    name: "De Morgan's laws",
    erase: replacing([
      /not\.(?:[oO]r|[aA]nd)_?\((?:not|[\w.]*[gG]te\(\w+\)\.[aA]nd_?\([\w.]+\(\w+\)\))\)/,
      'not',
    ]),
  },
  {
    name: 'sets',
    // The set becomes a list, or set(('ab')) its letters.
    isFault: (theirs, translator) => !translator.startsWith('Python') || /set\(\([^,()]+\)\)/.test(theirs),
    erase: replacing(
      [/set\(\(([^()]*)\)\)/, (_, items) => (items ? `{${items}}` : 'set()')],
      [/newSet\((\[[^\]]*\])\)/, '$1'],
    ),
  },
  {
    name: 'repeated members of a set',
    erase: replacing([/(?<=[{[]|Set\()(\d+),\1(?=[\]})])/, '$1'], [/(add\(\d+\);)\1/, '$1']),
  },
  {
    name: "Python's shorthands",
    // __[0:1] and startingWith() do not exist.
    isFault: (theirs) => /__\[|TextP\.\w+With\(/.test(theirs),
    erase: replacing(
      [/(?<=[)\w])\[(\d+)\]/, (_, n) => `[${n}:${Number(n) + 1}]`],
      [/\[(\d+):(-?\d+)\]/, '.range_($1,$2)'],
      [/\.limit\((\d+)\)/, '.range_(0,$1)'],
      [/TextP\.\w+/, squashed],
    ),
  },
  {
    name: "Go's dates and infinities",
    // A bracket is missing, or the sign is -11.
    isFault: () => true,
    erase: replacing([/(FixedZone\([^)]*)\)+/, '$1'], [/Inf\(-11\)/, 'Inf(-1)']),
  },
  {
    name: 'empty collections',
    erase: replacing(
      [/\{\{\}\}/, ''],
      [/([wW]ith(?:in|out)\()(?:\[\](?:interface\{\}\{\})?|new\w*List<\w+>(?:\(\)|\{\}))\)/, '$1)'],
    ),
  },
  {
    name: 'placeholders',
    erase: replacing(
      [
        /\b(?:_args_|object|string|number|integer|long|byte|short|float|double|big[a-z]+|boolean|list|set|map|uuid|offsetdatetime|xx)\d+/,
        '?',
      ],
      [/"~tinkerpop[\w.]+"(?:,"(?:gryo|graphson|graphml)")?/, (text) => (text.includes(',') ? '?,?' : '?')],
      [/(within|without)\(\?\)/, '$1()'],
    ),
  },
  {
    name: 'empty maps',
    // [] is a list.
    isFault: () => true,
    erase: replacing([/\[:\]/, '[]']),
  },
];

/** The kinds that two texts differ by, or nothing if they differ in some other way. */
export function differences(ours: string, theirs: string): Kind[] | undefined {
  const erased = (text, kinds) => kinds.reduce((result, { erase }) => erase(result), text);
  const agree = (kinds) => erased(ours, kinds) === erased(theirs, kinds);

  const enough = [];
  for (let texts = [ours, theirs]; texts[0] !== texts[1]; ) {
    const kind = KINDS[enough.length];
    if (!kind) return undefined;

    enough.push(kind);
    texts = texts.map((text) => kind.erase(text));
  }

  const kinds = enough.reduceRight((needed, kind) => {
    const without = needed.filter((each) => each !== kind);
    return agree(without) ? without : needed;
  }, enough);

  // Most other kinds can be found only once the spaces are gone.
  return kinds.length > 1 ? kinds.filter(({ name }) => name !== 'spaces') : kinds;
}
