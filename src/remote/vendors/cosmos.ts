import { Bytecode, type Instruction } from '../../bytecode/bytecode.ts';
import { cannotSend } from '../../bytecode/foreign.ts';
import { Cardinality, type Token } from '../../bytecode/tokens.ts';
import { GremlinLangTranslator } from '../../bytecode/translators/gremlin-lang.ts';
import { ValueMap } from '../../values/map.ts';
import { unfolded } from '../../values/members.ts';
import { isNumeric, toDouble } from '../../values/numbers.ts';
import { type StepMetrics, TraversalMetrics } from '../../values/reports.ts';
import { textOf } from '../../values/text.ts';
import { Collection, Lambda, type Value } from '../../values/value.ts';
import { type RemoteDetails, RemoteError } from '../errors.ts';
import { refusal, type Status } from '../refusals.ts';
import { entriesIn, field, recogniseElements } from '../untyped.ts';
import { valuesIn } from '../walk.ts';
import type { Lack, Vendor } from './vendor.ts';

const MOST_REPEATS = 32;

/** Cosmos DB has its own parser, with JSON's numbers and the bare names of the Gremlin Console. */
class CosmosTranslator extends GremlinLangTranslator {
  /** The options of `g.with()` go in the request. */
  override translate({ sources, steps }: Bytecode, source?: string): string {
    return super.translate(
      new Bytecode(
        sources.filter(({ name }) => name !== 'with'),
        steps,
      ),
      source,
    );
  }

  protected override number(digits: string): string {
    return digits;
  }

  protected override token({ type, name }: Token): string {
    return type === 'Direction' || type === 'Pick' ? `${type}.${name}` : name;
  }

  protected override predicateCall(family: string, name: string, args: readonly Value[]): string {
    return (family === 'TextP' || name === 'not' ? `${family}.` : '') + this.call(name, args);
  }

  protected override uuid(text: string): string {
    return this.string(text);
  }

  protected override date(): never {
    throw cannotSend('a date', 'Cosmos DB has no type for dates: store a number or an ISO 8601 string');
  }
}

const numberIn = (value: Value) => (isNumeric(value) ? toDouble(value) : Number(textOf(value ?? 0)));

/** Despite its name, `x-ms-retry-after-ms` is a .NET TimeSpan, such as `00:00:03.9500000`. */
export function timeSpanMillis(text: string): number | undefined {
  const [, days = 0, hours, minutes, seconds] = /^(?:(\d+)\.)?(\d+):(\d+):(\d+(?:\.\d+)?)$/.exec(text) ?? [];
  if (seconds === undefined) return /^\d+(\.\d+)?$/.test(text) ? Number(text) : undefined;
  return Math.round(
    (((Number(days) * 24 + Number(hours)) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000,
  );
}

const ADVICE = new Map<number, RemoteDetails>([
  [401, { hint: 'the user is /dbs/DATABASE/colls/GRAPH, and the password is a key of the account' }],
  [
    404,
    {
      hint: 'check the database and the graph in --user /dbs/DATABASE/colls/GRAPH; or the element was just deleted',
    },
  ],
  [409, { hint: 'an element with that id exists' }],
  [412, { hint: 'another request changed the same element', retry: { evenWrites: true } }],
  [429, { hint: 'the traversal is over a limit of the engine; ask for less at a time' }],
  [1003, { hint: 'the traversal needs over 2 GB of memory; ask for less at a time' }],
  [1007, { retry: { evenWrites: false, onNewSocket: true } }],
  [1008, { retry: { evenWrites: false, onNewSocket: true } }],
  [1009, { hint: 'Cosmos DB limits the time of a traversal; ask for less at a time' }],
]);

export const isFromCosmos = ({ attributes }: Pick<Status, 'attributes'>) =>
  attributes.has('x-ms-status-code');

function explainRefusal(status: Status): RemoteError {
  const code = isFromCosmos(status) ? numberIn(field(status.attributes, 'x-ms-status-code')) : status.code;
  if (!isFromCosmos(status) && code !== 401) return refusal(status);

  const afterMillis = timeSpanMillis(textOf(field(status.attributes, 'x-ms-retry-after-ms')));
  const throttled = {
    hint: 'the graph is out of request units; wait, or give it more',
    retry: { afterMillis, evenWrites: false },
  };
  const advice = code === 429 && afterMillis !== undefined ? throttled : ADVICE.get(code);

  return new RemoteError(code === 401 ? 'login' : 'refused', `Cosmos DB status ${code}: ${status.message}`, {
    exception: code === 404 ? 'NotFoundException' : 'ResponseException',
    ...advice,
  });
}

function lackIn(instruction: Instruction): Lack | undefined {
  const { name, args } = instruction;
  const values = valuesIn(instruction);
  const isObject = (arg: Value) => Array.isArray(arg) || arg instanceof Collection || arg instanceof ValueMap;

  if (name === 'match') return ['match()', 'say it with where() and select()'];
  if (name === 'profile') return ['profile()', 'use executionProfile()'];
  if (name === 'times' && numberIn(args[0]) > MOST_REPEATS)
    return [`more than ${MOST_REPEATS} rounds of repeat()`];
  if (values.some((value) => value instanceof Lambda)) return ['closures', 'say it with steps'];
  if (values.includes(Cardinality.set)) return ['set cardinality', 'use list'];
  if (values.includes(null)) return ['null values'];
  return name === 'property' && args.slice(1).some(isObject)
    ? ['lists and maps as property values']
    : undefined;
}

function stepOf(metric: Value): StepMetrics {
  const count = numberIn(field(field(metric, 'counts'), 'resultCount'));
  const operations = unfolded(field(metric, 'storeOps') ?? []).map(
    (operation, position): [string, string] => [
      `storeOp ${position + 1}`,
      entriesIn(operation)
        .map(([key, value]) => `${key} ${textOf(value)}`)
        .join(', '),
    ],
  );

  return {
    name: textOf(field(metric, 'name')),
    count: count || 0,
    traversers: count || 0,
    milliseconds: numberIn(field(metric, 'time')),
    nested: [],
    annotations: new Map(operations),
  };
}

function revive(result: Value): Value {
  const metrics = field(result, 'metrics');
  const isProfile =
    Array.isArray(metrics) && field(result, 'gremlin') !== null && field(result, 'totalTime') !== null;
  return isProfile ? new TraversalMetrics(metrics.map(stepOf)) : recogniseElements(result);
}

/** The totals run on from batch to batch, so the last is the whole. */
function costOf(attributes: ValueMap): string | undefined {
  const charge = attributes.get('x-ms-total-request-charge') ?? attributes.get('x-ms-request-charge');
  return charge === undefined ? undefined : `request charge: ${Number(numberIn(charge).toFixed(2))} RU`;
}

export const cosmos: Vendor = {
  name: 'cosmos',
  title: 'Cosmos DB',
  onlyWire: 'graphson2',
  translator: new CosmosTranslator(),
  hasOnlyStringIds: true,
  isMetered: true,
  mostScriptBytes: 64 * 1024,
  explainRefusal,
  lackIn,
  revive,
  costOf,
};
