/** The WebSocket protocol of Gremlin Server. The vendors' stand-ins override its rules. */
import { graphBinaryCodec } from '../../../src/formats/graphbinary/messages.ts';
import { GraphsonCodec } from '../../../src/formats/graphson/messages.ts';
import { BulkedValue } from '../../../src/formats/wire/bulked-value.ts';
import { ValueMap } from '../../../src/values/map.ts';
import { textOf } from '../../../src/values/text.ts';

const CODECS = {
  graphbinary: graphBinaryCodec,
  graphson3: new GraphsonCodec({ version: 3, typed: true }),
  graphson2: new GraphsonCodec({ version: 2, typed: true }),
};

export class Refusal extends Error {
  constructor(code, message, attributes = {}) {
    super(message);
    Object.assign(this, { code, attributes });
  }
}

export class GremlinServer {
  constructor(options, database) {
    Object.assign(this, { options, database });
  }

  /** Gives a status and a body to turn the upgrade down with. */
  refuseUpgrade(_request) {}

  async onHttp(_request, response) {
    response.writeHead(404).end();
  }

  codecFor(mimeType) {
    const { wires = Object.keys(CODECS) } = this.options;
    return wires.map((wire) => CODECS[wire]).find((codec) => codec.mimeType === mimeType);
  }

  onSocket(socket) {
    const connection = { socket, isLoggedIn: !this.options.login, sessions: new Map() };
    socket.on('message', (frame) => this.onFrame(connection, frame));
    socket.on('ping', () => this.database.log.push({ op: 'ping' }));
    socket.on('close', () => this.database.log.push({ op: 'socket closed' }));
  }

  onFrame(connection, frame) {
    const mimeType = frame.toString('utf8', 1, 1 + frame[0]);
    const codec = this.codecFor(mimeType);
    if (!codec) return this.sender(connection, CODECS.graphson2, null)(498, null, `cannot read ${mimeType}`);

    const request = codec.readRequest(frame.subarray(1 + frame[0]));
    if (request.op === 'authentication') return this.logIn(connection, codec, request);
    if (connection.isLoggedIn) return this.respond(connection, codec, request);

    connection.held = request;
    this.sender(connection, codec, request.id)(407);
  }

  logIn(connection, codec, { args }) {
    const [user, password] = this.options.login;
    connection.isLoggedIn = Buffer.from(args.get('sasl'), 'base64').toString() === `\0${user}\0${password}`;

    if (connection.isLoggedIn) this.respond(connection, codec, connection.held);
    else
      this.sender(connection, codec, connection.held.id)(401, null, 'Username and/or password are incorrect');
  }

  sender({ socket }, codec, id) {
    return (code, data = null, message = '', attributes = {}) =>
      new Promise((sent) => {
        socket.send(
          codec.writeResponse({
            id,
            code,
            message,
            data,
            attributes: ValueMap.of(Object.entries(attributes)),
          }),
          sent,
        );
      });
  }

  async respond(connection, codec, request) {
    const { id, op, processor, args } = request;
    const send = this.sender(connection, codec, id);
    this.database.log.push({
      id,
      op,
      processor,
      ...Object.fromEntries(Array.from(args, ([key, value]) => [key, textOf(value)])),
    });

    const fault = this.database.faults.shift();
    try {
      if (fault) await this.play(fault, connection, request, send);
      else await this.sendResults(this.results(connection, request), request, send);
    } catch (error) {
      const { code, message, attributes } = error instanceof Refusal ? error : this.refusalFor(error);
      send(code, null, message, attributes);
    }
  }

  refusalFor(error) {
    return new Refusal(597, error.message);
  }

  results({ sessions }, { op, args }) {
    const { database } = this;
    const [gremlin, session, alias] = [
      args.get('gremlin'),
      args.get('session'),
      args.get('aliases')?.get('g') ?? 'g',
    ];
    if (op === 'close') return [];
    if (alias !== 'g' && alias !== this.options.alias)
      throw new Refusal(
        499,
        `The traversal source [${alias}] for alias [g] is not configured on the server.`,
      );

    const interpreter = sessions.get(session) ?? database.interpreter(this.language);
    if (session) sessions.set(session, interpreter);
    for (const [name, value] of args.get('bindings') ?? []) interpreter.variables.set(name, value);

    const results = database.run(gremlin, interpreter);
    if (!session || args.get('manageTransaction')) database.end('commit');
    return op === 'bytecode' ? results.map((value) => new BulkedValue(value, 1)) : results;
  }

  attributesOf(_batchesSent) {
    return {};
  }

  async sendResults(results, { args }, send) {
    const size = args.get('batchSize') ?? 64;
    if (results.length === 0) await send(204, null, '', this.attributesOf(1));

    for (let start = 0; start < results.length; start += size) {
      const code = start + size < results.length ? 206 : 200;
      await send(code, results.slice(start, start + size), '', this.attributesOf(start / size + 1));
    }
  }

  /** A fault's parts are played in the order in which they are looked at here. */
  async play(fault, connection, request, send) {
    const { socket } = connection;
    if (fault.runs) this.results(connection, request);
    if (fault.first) await send(206, fault.first);
    if (fault.bulk) await send(200, [new BulkedValue('again', fault.bulk)]);

    for (let sent = 1; sent <= fault.megabytes && socket.readyState === socket.OPEN; sent++) {
      await send(sent < fault.megabytes ? 206 : 200, ['x'.repeat(2 ** 20)]);
      this.database.log.push({ op: 'megabyte sent' });
    }

    if (fault.bytes) socket.send(Buffer.from(fault.bytes));
    if (fault.code) await send(fault.code, fault.data ?? null, fault.message, fault.attributes);
    if (fault.drops) socket.terminate();
  }
}
