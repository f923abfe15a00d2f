/**
 * Every step and source option, declared once. Argument checking, completion and help all read this table.
 *
 * A form lists its parameters as `name: type`. `type?` also admits null, `a|b` admits either type, a final
 * `...` repeats the parameter, and brackets mark one that may be left out. arguments.ts knows the types.
 */

export interface Signature {
  readonly forms: readonly string[];
  readonly help: string;
}

function table(rows: Record<string, [help: string, ...forms: string[]]>): ReadonlyMap<string, Signature> {
  return new Map(
    Object.entries(rows).map(([name, [help, ...forms]]) => [
      name,
      { help, forms: forms.length > 0 ? forms : [''] },
    ]),
  );
}

const SCOPE = '[scope: Scope]';
const LABELS = 'edgeLabels: string?...';
const KEYS = 'keys: string?...';
const CHILDREN = 'traversals: traversal...';
const OTHER_LIST = 'other: any';

export const STEPS = table({
  V: ['Starts at all vertices, or at those with these ids.', 'ids: any...'],
  E: ['Starts at all edges, or at those with these ids.', 'ids: any...'],
  inject: ['Adds these values to the stream.', 'values: any...'],
  io: ['Names a graph file, for read() or write().', 'file: string'],
  call: [
    'Runs a service of the graph; with no name, lists them.',
    '[service: string?]',
    'service: string, [parameters: map?], [moreParameters: traversal]',
  ],

  out: ['Moves to the vertices that outgoing edges lead to.', LABELS],
  in: ['Moves to the vertices that incoming edges come from.', LABELS],
  both: ['Moves to the neighbours in either direction.', LABELS],
  outE: ['Moves to the outgoing edges.', LABELS],
  inE: ['Moves to the incoming edges.', LABELS],
  bothE: ['Moves to the edges in either direction.', LABELS],
  toE: ['Moves to the edges in the given direction.', `direction: Direction, ${LABELS}`],
  outV: ['Moves from an edge to the vertex it leaves.'],
  inV: ['Moves from an edge to the vertex it enters.'],
  bothV: ['Moves from an edge to both of its ends.'],
  otherV: ['Moves from an edge to the end that was not just visited.'],
  toV: ['Moves from an edge to its end in the given direction.', 'direction: Direction'],

  id: ["Gives an element's id."],
  label: ["Gives an element's label."],
  key: ["Gives a property's key."],
  value: ["Gives a property's value."],
  element: ['Moves from a property to the element that has it.'],
  properties: ["Moves to an element's properties.", KEYS],
  values: ["Gives the values of an element's properties.", KEYS],
  propertyMap: ["Gives a map of an element's properties.", KEYS],
  valueMap: ["Gives a map of an element's property values.", `[withTokens: boolean], ${KEYS}`],
  elementMap: ["Gives a map of an element's id, label and property values.", KEYS],

  has: [
    'Keeps elements that have a property, or whose property passes a test.',
    'key: string?',
    'key: string?|T, test: any',
    'label: string?, key: string?, test: any',
  ],
  hasNot: ['Keeps elements that lack a property.', 'key: string?'],
  hasLabel: [
    'Keeps elements with one of these labels.',
    'label: string?, more: string?...',
    'test: predicate',
  ],
  hasId: ['Keeps elements with one of these ids.', 'id: any, more: any...'],
  hasKey: ['Keeps properties with one of these keys.', 'key: string?, more: string?...', 'test: predicate'],
  hasValue: ['Keeps properties with one of these values.', 'value: any, more: any...'],
  is: ['Keeps values that equal this one, or pass a test.', 'test: any'],
  where: [
    'Keeps traversers that compare well with labelled steps, or for which a traversal has a result.',
    '[startLabel: string], test: predicate',
    'test: traversal',
  ],
  filter: [
    'Keeps traversers for which the test has a result, or is true.',
    'test: traversal|lambda|predicate',
  ],
  not: ['Keeps traversers for which the traversal has no result.', 'test: traversal'],
  and: ['Keeps traversers for which every traversal has a result.', CHILDREN],
  or: ['Keeps traversers for which some traversal has a result.', CHILDREN],
  all: ['Keeps lists whose members all pass the test.', 'test: predicate'],
  any: ['Keeps lists with a member that passes the test.', 'test: predicate'],
  none: ['Keeps lists with no member that passes the test.', 'test: predicate'],
  dedup: ['Drops repeats of a value, or of a combination of labelled steps.', `${SCOPE}, labels: string...`],
  simplePath: ['Keeps traversers that have visited nothing twice.'],
  cyclicPath: ['Keeps traversers that have visited something twice.'],
  limit: ['Keeps the first results.', `${SCOPE}, count: integer`],
  skip: ['Drops the first results.', `${SCOPE}, count: integer`],
  range: [
    'Keeps results from one position up to another; -1 means the end.',
    `${SCOPE}, low: integer, high: integer`,
  ],
  tail: ['Keeps the last results.', `${SCOPE}, [count: integer]`],
  sample: ['Keeps this many results, picked at random.', `${SCOPE}, count: integer`],
  coin: ['Keeps each traverser with this probability.', 'probability: number'],
  timeLimit: ['Stops letting traversers through after this many milliseconds.', 'milliseconds: integer'],
  discard: ['Drops every traverser.'],

  map: [
    'Replaces each value by the first result of a traversal or function.',
    'mapping: traversal|lambda|Column|T',
  ],
  flatMap: ['Replaces each value by all results of a traversal or function.', 'mapping: traversal|lambda'],
  identity: ['Passes each traverser on unchanged.'],
  constant: ['Replaces each value by this one.', 'value: any'],
  select: [
    'Gives labelled steps, side effects or entries of a map.',
    '[pop: Pop], label: string, more: string...',
    '[pop: Pop], key: traversal',
    'column: Column',
  ],
  project: ['Makes a map with these keys, each filled by a by().', 'key: string, more: string...'],
  path: ['Gives the objects that the traverser has visited.'],
  loops: ['Gives the number of times the traverser has gone round a repeat().', '[loopName: string]'],
  sack: ["Gives the traverser's sack, or folds a value into it.", '[operator: Operator|lambda]'],
  unfold: ['Replaces a list, set, path or map by its members.'],
  index: ['Pairs each member of a list with its position.'],
  math: ['Evaluates arithmetic on the current value (_) and labelled steps.', 'expression: string'],
  match: ['Finds the ways to bind labels so that every pattern holds.', 'patterns: traversal...'],

  fold: ['Gathers all values into a list, or reduces them.', '', 'seed: any, reducer: Operator|lambda'],
  count: ['Counts the traversers, or the members of each list.', SCOPE],
  sum: ['Adds up numbers.', SCOPE],
  min: ['Gives the least value.', SCOPE],
  max: ['Gives the greatest value.', SCOPE],
  mean: ['Gives the average of numbers.', SCOPE],
  order: ['Sorts the traversers, or the members of each list.', SCOPE],
  group: ['Groups values by a key, as a result or into a side effect.', '[sideEffect: string]'],
  groupCount: ['Counts values by a key, as a result or into a side effect.', '[sideEffect: string]'],
  tree: ['Merges the paths into a tree, as a result or into a side effect.', '[sideEffect: string]'],
  barrier: [
    'Gathers traversers before going on, and merges equal ones.',
    '[size: integer]',
    'action: Barrier|lambda',
  ],

  aggregate: ['Gathers all values into a side effect before going on.', 'sideEffect: string'],
  subgraph: [
    'Copies the edges, with their ends, into a new graph kept as a side effect.',
    'sideEffect: string',
  ],
  cap: [
    'Runs everything before it, then gives the named side effects.',
    'sideEffect: string, more: string...',
  ],
  sideEffect: [
    'Runs a traversal or function, and passes the traverser on unchanged.',
    'action: traversal|lambda',
  ],
  fail: ['Stops the traversal with an error.', '[message: string]'],
  profile: ['Measures each step, as the result or into a side effect.', '[sideEffect: string]'],

  union: ['Sends each traverser through all of the traversals.', CHILDREN],
  coalesce: ['Gives the results of the first traversal that has any.', CHILDREN],
  optional: [
    "Gives the traversal's results, or the traverser itself if it has none.",
    'traversal: traversal',
  ],
  local: ['Runs the traversal on each object by itself.', 'traversal: traversal'],
  choose: [
    'Takes one branch by a test, or the first option() that matches a value.',
    'choice: traversal|lambda|T',
    'test: traversal|predicate|lambda, then: traversal, [otherwise: traversal]',
  ],
  branch: ['Takes every option() that matches a value.', 'choice: traversal|lambda|T'],
  repeat: ['Runs a traversal in a loop, ended by times() or until().', '[loopName: string], body: traversal'],

  addV: ['Adds a vertex.', '[label: string|traversal]'],
  addE: ['Adds an edge, whose ends are given by from() and to().', 'label: string|traversal'],
  property: [
    'Sets properties of an element.',
    '[cardinality: Cardinality?], key: string|T|traversal, value: any, metaProperties: any...',
    '[cardinality: Cardinality], properties: map?',
  ],
  mergeV: ['Finds the vertices that match a map, or adds one.', '[search: map?|traversal]'],
  mergeE: ['Finds the edges that match a map, or adds one.', '[search: map?|traversal]'],
  drop: ['Removes elements and properties from the graph.'],

  concat: ['Appends strings.', 'strings: string?...', CHILDREN],
  format: ['Fills the %{name} places of a template from properties and labelled steps.', 'template: string'],
  length: ["Gives a string's length.", SCOPE],
  toLower: ['Puts a string in lower case.', SCOPE],
  toUpper: ['Puts a string in upper case.', SCOPE],
  trim: ['Removes white space from both ends of a string.', SCOPE],
  lTrim: ['Removes white space from the start of a string.', SCOPE],
  rTrim: ['Removes white space from the end of a string.', SCOPE],
  replace: ['Replaces every occurrence of some text in a string.', `${SCOPE}, old: string?, new: string?`],
  split: ['Splits a string at a separator; null means white space.', `${SCOPE}, separator: string?`],
  substring: [
    'Gives part of a string; negative positions count from its end.',
    `${SCOPE}, start: integer, [end: integer]`,
  ],
  reverse: ['Reverses a string or a list.'],

  asString: ['Converts a value to a string.', SCOPE],
  asBool: ['Converts a value to true or false.'],
  asNumber: ['Converts a value to a number, of the given type if there is one.', '[type: GType]'],
  asDate: ['Converts an ISO 8601 string, or milliseconds since 1970, to a date.'],
  dateAdd: ['Moves a date by some seconds, minutes, hours or days.', 'unit: DT, amount: integer'],
  dateDiff: ['Gives the milliseconds from another date to this one.', 'other: date?|traversal'],

  combine: ['Appends another list.', OTHER_LIST],
  merge: ['Gives the union with another list, or with another map.', OTHER_LIST],
  intersect: ['Gives the members that another list has too.', OTHER_LIST],
  difference: ['Gives the members that another list lacks.', OTHER_LIST],
  disjunct: ['Gives the members that only one of two lists has.', OTHER_LIST],
  product: ["Pairs each member with each of another list's.", OTHER_LIST],
  conjoin: ["Joins a list's members into a string.", 'separator: string'],

  pageRank: ["Computes each vertex's PageRank, on a graph computer.", '[alpha: number]'],
  peerPressure: ['Clusters the vertices by vote, on a graph computer.'],
  connectedComponent: ['Names the component of each vertex, on a graph computer.'],
  shortestPath: ['Finds shortest paths, on a graph computer.'],
  program: ['Runs a vertex program, on a graph computer.', 'program: any'],

  as: ['Labels the step before it, for select(), where() and match().', 'label: string, more: string...'],
  by: [
    'Tells the step before it which part of each value to use.',
    '[projection: string|T|Column|traversal|lambda], [order: Order|lambda]',
  ],
  from: ['Gives the start of an addE(), or of a stretch of the path.', 'start: string|traversal|vertex'],
  to: [
    'Gives the end of an addE(), or of a stretch of the path; with a direction, moves to neighbours.',
    'end: string|traversal|vertex',
    `direction: Direction, ${LABELS}`,
  ],
  option: [
    'Adds a branch to choose() or branch(), or an action to mergeV() or mergeE().',
    'match: any, branch: traversal',
    'event: Merge, properties: map?, [cardinality: Cardinality]',
    'branch: traversal',
  ],
  times: ['Ends a repeat() after this many rounds.', 'rounds: integer'],
  until: ['Ends a repeat() for the traversers that pass the test.', 'test: traversal|lambda|predicate'],
  emit: [
    'Also gives the traversers inside a repeat(), or those that pass the test.',
    '[test: traversal|lambda|predicate]',
  ],
  with: ['Sets an option of the step before it.', 'key: string, [value: any]'],
  read: ['Loads the file named by io() into the graph.'],
  write: ['Saves the graph to the file named by io().'],
});

export const SOURCE_OPTIONS = table({
  withStrategies: ['Adds strategies, which rewrite or check each traversal.', 'strategies: strategy...'],
  withoutStrategies: ['Switches strategies off.', 'strategies: strategy...'],
  withSideEffect: [
    'Gives each traversal a named value.',
    'key: string, initial: any, [reducer: Operator|lambda]',
  ],
  withSack: [
    'Gives each traverser a value to carry.',
    'initial: any, [split: lambda], [merge: Operator|lambda]',
  ],
  withBulk: ['With false, merged traversers count as one.', 'useBulk: boolean'],
  withPath: ['Records paths even where no step asks for them, for use in lambdas.'],
  withComputer: ['Runs traversals on a graph computer.', '[computer: any]'],
  with: ['Sets an option for each traversal.', 'key: string, [value: any]'],
});

/** The steps that a traversal source can begin with. */
export const START_STEPS: ReadonlySet<string> = new Set([
  'V',
  'E',
  'addV',
  'addE',
  'mergeV',
  'mergeE',
  'inject',
  'union',
  'call',
  'io',
]);

/** The steps that change the graph. */
export const WRITING_STEPS: ReadonlySet<string> = new Set([
  'addV',
  'addE',
  'mergeV',
  'mergeE',
  'property',
  'drop',
  'read',
]);
