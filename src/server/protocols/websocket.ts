/** Gremlin Server's WebSocket protocol: scripts, bytecode, sessions and SASL. */
import type { WebSocket } from 'ws';
import { graphBinaryCodec } from '../../formats/graphbinary/messages.ts';
import type { MessageCodec, RequestMessage } from '../../formats/wire/messages.ts';
import { ValueMap } from '../../values/map.ts';
import { textOf } from '../../values/text.ts';
import type { Context } from '../context.ts';
import type { Login } from '../login.ts';
import { MEGABYTE } from '../options.ts';
import { Refusal, reading, refusalOf } from '../refusal.ts';
import type { Session } from '../running/sessions.ts';
import { Batches } from './batches.ts';
import { codecFor, JSON_TYPE, splitFrame } from './codecs.ts';
import { badArgument, RequestFields } from './request-fields.ts';
import { attributesOf, BYTECODE_FAILED, STATUSES, Success } from './statuses.ts';

/** Requests that a client may send before it has logged in. */
const MOST_HELD_BYTES = 16 * MEGABYTE;
/** What even the shortest takes once it has been read. */
const LEAST_HELD_BYTES = 2048;

const OPS_BY_PROCESSOR = new Map([
  ['', ['eval']],
  ['traversal', ['bytecode']],
  ['session', ['eval', 'bytecode', 'close']],
]);

/** How to answer a request: under its id, in its format, and in its kind of frame. */
interface Envelope {
  readonly id: string | null;
  readonly codec: MessageCodec;
  readonly binary: boolean;
}

interface Request extends RequestMessage, Omit<Envelope, 'id'> {}

export class WebSocketPeer {
  /** The requests that came before the login. They run once it succeeds. */
  private held: Request[] = [];
  private heldBytes = 0;

  constructor(
    private readonly socket: WebSocket,
    private readonly context: Context,
  ) {
    const { connection, service } = context;
    connection.flow = socket;

    socket.on('message', (frame: Buffer, binary) =>
      connection.enqueue(frame.length, () => this.receive(frame, binary)),
    );
    // Pongs would pile up for a client that does not read.
    socket.on('ping', (data) => connection.canTakeMore && socket.pong(data));
    socket.on('close', () => service.sessions.endWhere(({ owner }) => owner === connection));
    // The library closes the socket, with a code that says why.
    socket.on('error', () => {});
  }

  private receive(frame: Buffer, binary: boolean): void {
    const { mimeType, message } = binary ? splitFrame(frame) : { mimeType: JSON_TYPE, message: frame };
    // Gremlin Server too takes a type that it does not know for GraphBinary.
    const codec = codecFor(mimeType) ?? graphBinaryCodec;

    let request: Request;
    try {
      const { id, op, processor, args } = reading(() => codec.readRequest(message));
      request = { id, op, processor, args, codec, binary };
    } catch (error) {
      this.refuse({ id: codec.idOfRequest(message), codec, binary }, refusalOf(error));
      return;
    }

    const { login, connection } = this.context;
    if (!login || connection.user !== undefined) this.answer(request);
    else if (request.op === 'authentication') this.logIn(request, login);
    else this.holdBack(request, frame.length);
  }

  private holdBack(request: Request, bytes: number): void {
    this.heldBytes += Math.max(bytes, LEAST_HELD_BYTES);
    if (this.held.length > 0 && this.heldBytes > MOST_HELD_BYTES) {
      this.refuse(request, new Refusal('login', 'too many requests came before the login'));
      return;
    }
    if (this.held.push(request) === 1) this.send(request, Success.logIn, '', new ValueMap());
  }

  /** A login has no answer of its own. */
  private logIn(request: Request, login: Login): void {
    const { connection } = this.context;
    const held = this.held.splice(0);
    this.heldBytes = 0;

    try {
      connection.user = login.userOfSasl(textOf(request.args.get('sasl') ?? ''));
      for (const waiting of held.toReversed()) connection.enqueueFirst(() => this.answer(waiting));
      if (held.length === 0) this.send(request, Success.empty, '', new ValueMap());
    } catch (error) {
      for (const waiting of held.length > 0 ? held : [request]) this.refuse(waiting, refusalOf(error));
    }
  }

  private answer(request: Request): void {
    try {
      for (const message of this.messagesFor(request)) this.socket.send(message, { binary: request.binary });
    } catch (error) {
      const refusal = refusalOf(error);
      const isTraversalFailure = request.op === 'bytecode' && refusal.reason === 'failed';
      this.refuse(request, refusal, isTraversalFailure ? BYTECODE_FAILED : undefined);
    }
  }

  private messagesFor({ id, op, processor, args, codec }: Request): readonly Buffer[] {
    const { context } = this;
    const ops = OPS_BY_PROCESSOR.get(processor);
    if (!ops) throw badArgument(`Invalid OpProcessor requested [${processor}]`);
    if (!ops.includes(op)) throw new Refusal('malformed', `the processor [${processor}] has no op [${op}]`);

    const batchesOf = (size: number) =>
      new Batches(context, { id, codec, size, asTraversers: op === 'bytecode', hasEmptyStatus: true });

    if (op === 'close') {
      const session = context.service.sessions.find(sessionIdIn(args), context.connection);
      if (session) context.service.sessions.end(session);
      return batchesOf(1).finish([]);
    }

    const fields = new RequestFields(args);
    if ((typeof fields.gremlin === 'string') !== (op === 'eval'))
      throw badArgument(
        `the op [${op}] needs ${op === 'eval' ? 'a script' : 'bytecode'} as its [gremlin] argument`,
      );

    const job = fields.job(context, 'groovy');
    const batches = batchesOf(fields.batchSize);
    return context.service.run(
      processor === 'session' ? { ...job, session: this.session(args) } : job,
      batches,
    );
  }

  /** A session starts with its first request. */
  private session(args: ValueMap): Session {
    const { service, connection } = this.context;
    const id = sessionIdIn(args);
    return (
      service.sessions.find(id, connection) ??
      service.sessions.start(id, connection, service.limits.idleSessionMillis)
    );
  }

  private refuse(envelope: Envelope, refusal: Refusal, code = STATUSES[refusal.reason].message): void {
    this.send(envelope, code, refusal.message, attributesOf(refusal));
  }

  private send({ id, codec, binary }: Envelope, code: number, message: string, attributes: ValueMap): void {
    this.socket.send(codec.writeResponse({ id, code, message, attributes, data: null }), { binary });
  }
}

function sessionIdIn(args: ValueMap): string {
  const id = args.get('session') ?? null;
  if (id === null) throw badArgument('a request to the processor [session] needs a [session] argument');
  return textOf(id);
}
