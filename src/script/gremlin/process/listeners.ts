/** The listeners that scripts can give to EventStrategy. */
import { type MutationEvent, MutationListener } from '../../../bytecode/listener.ts';
import type { TinkerGraph } from '../../../graph/tinker-graph.ts';
import { QueryError } from '../../../values/errors.ts';
import { ValueMap } from '../../../values/map.ts';
import { collectionItems } from '../../../values/members.ts';
import { didYouMean } from '../../../values/suggest.ts';
import { textOf } from '../../../values/text.ts';
import { Lambda, type Value, ValueObject } from '../../../values/value.ts';
import type { Host } from '../../host.ts';
import { closure } from '../../library/arguments.ts';
import type { ClassDefinition } from '../../methods.ts';
import { WrongArgument } from '../../runtime/exceptions.ts';
import { aGraph } from '../arguments.ts';
import { EMPTY_PROPERTY, EMPTY_VERTEX_PROPERTY } from '../structure/property-methods.ts';
import { type Transaction, transactionOf } from '../structure/transaction-methods.ts';
import { enumClass, tokensOf } from '../tables.ts';

type Report = (element: string, property: string, value: string) => string;

const added =
  (kind: string): Report =>
  (element) =>
    `${kind} [${element}] added to`;
const removed =
  (kind: string): Report =>
  (element) =>
    `${kind} [${element}] removed from`;
const changed =
  (kind: string): Report =>
  (element, old, value) =>
    `${kind} [${element}] property change value from [${old}] to [${value}] in`;
const lostProperty =
  (kind: string): Report =>
  (element, old) =>
    `${kind} [${element}] property with value of [${old}] removed in`;

const REPORTS: Record<MutationEvent, Report> = {
  vertexAdded: added('Vertex'),
  vertexRemoved: removed('Vertex'),
  vertexPropertyChanged: (vertex, old, value) =>
    `Vertex [${vertex}] property [${old}] change to [${value}] in`,
  vertexPropertyRemoved: removed('Vertex Property'),
  edgeAdded: added('Edge'),
  edgeRemoved: removed('Edge'),
  edgePropertyChanged: changed('Edge'),
  edgePropertyRemoved: lostProperty('Edge'),
  vertexPropertyPropertyChanged: changed('VertexProperty'),
  vertexPropertyPropertyRemoved: lostProperty('VertexProperty'),
};

/** The arguments as Java's listener has them, where a property that was not there before is an empty one. */
function javaArguments(event: MutationEvent, args: Value[]): Value[] {
  if (!event.endsWith('Changed')) return args;

  const [element, old, value] = args;
  if (event === 'vertexPropertyChanged') return [element, old ?? EMPTY_VERTEX_PROPERTY, value, []];
  return [element, old ?? EMPTY_PROPERTY, value];
}

abstract class ScriptListener extends MutationListener {
  get typeName(): string {
    return 'MutationListener';
  }

  toString(): string {
    return this.typeName;
  }
}

class ConsoleMutationListener extends ScriptListener {
  constructor(
    private readonly graph: TinkerGraph,
    private readonly host: Host,
  ) {
    super();
  }

  notify(event: MutationEvent, args: Value[]): void {
    const [element, property, value] = javaArguments(event, args).map(textOf);
    this.host.print(`${REPORTS[event](element, property, value)} graph [${this.graph}]\n`);
  }

  override toString(): string {
    return `MutationListener[${this.graph}]`;
  }
}

/** `[vertexAdded: { v -> ... }]`. Events that it has no closure for pass unnoticed. */
class ClosureListener extends ScriptListener {
  constructor(private readonly closures: ValueMap) {
    super();
  }

  notify(event: MutationEvent, args: Value[]): void {
    const handler = this.closures.get(event);
    if (handler instanceof Lambda) handler.call(javaArguments(event, args).slice(0, handler.arity));
  }
}

/** Holds events back until their transaction commits, and forgets them if it is rolled back. */
class TransactionalEventQueue extends ValueObject {
  private waiting: (() => void)[] = [];

  constructor(transaction: Transaction) {
    super();
    transaction.observers.push((status) => {
      const { waiting } = this;
      this.waiting = [];
      if (status === 'COMMIT') for (const deliver of waiting) deliver();
    });
  }

  get typeName(): string {
    return 'TransactionalEventQueue';
  }

  add(deliver: () => void): void {
    this.waiting.push(deliver);
  }

  toString(): string {
    return this.typeName;
  }
}

class QueuedListener extends ScriptListener {
  constructor(
    private readonly listener: MutationListener,
    private readonly queue: TransactionalEventQueue,
  ) {
    super();
  }

  notify(event: MutationEvent, args: Value[]): void {
    this.queue.add(() => this.listener.notify(event, args));
  }
}

function toListener(value: Value): MutationListener {
  if (value instanceof MutationListener) return value;
  if (!(value instanceof ValueMap)) throw new WrongArgument('a listener or a map of closures', value);

  const events = Object.keys(REPORTS);
  for (const [key, handler] of value) {
    closure(handler);
    if (events.includes(textOf(key))) continue;

    throw new QueryError(`there is no event ${textOf(key)}`, {
      hint: didYouMean(textOf(key), events) ?? `the events are ${events.join(', ')}`,
    });
  }
  return new ClosureListener(value);
}

/** EventStrategy's listeners as the engine calls them, from its settings as a script gave them. */
export function listenersOf(settings: ValueMap): MutationListener[] {
  const listed = settings.get('listeners') ?? [];
  const listeners = (collectionItems(listed) ?? [listed]).map(toListener);

  const queue = settings.get('eventQueue');
  if (!(queue instanceof TransactionalEventQueue)) return listeners;
  return listeners.map((listener) => new QueuedListener(listener, queue));
}

const DETACHMENTS = ['NONE', 'DETACHED_WITH_PROPERTIES', 'DETACHED_NO_PROPERTIES', 'REFERENCE'];

export const listenerClasses: ClassDefinition[] = [
  { name: 'MutationListener' },
  {
    name: 'ConsoleMutationListener',
    construct: ([graph], { host }) => new ConsoleMutationListener(aGraph(graph), host),
  },
  {
    name: 'TransactionalEventQueue',
    construct: ([graph]) => new TransactionalEventQueue(transactionOf(aGraph(graph))),
  },
  enumClass('Detachment', tokensOf('Detachment', DETACHMENTS)),
];
