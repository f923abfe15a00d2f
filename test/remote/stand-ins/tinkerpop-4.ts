/** The HTTP API of TinkerPop 4.0.0-beta.3. */
import { randomUUID } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { GRAPHBINARY_4 } from '../../../src/formats/graphbinary/messages.ts';
import { BinaryWriter } from '../../../src/formats/graphbinary/writer.ts';
import { encodeGraphson } from '../../../src/formats/graphson/encode.ts';
import { GRAPHSON_4 } from '../../../src/formats/graphson/messages.ts';
import { ValueMap } from '../../../src/values/map.ts';
import { bodyOf } from './database.ts';

const CHUNK_BYTES = 7;

function binaryAnswer(results, status) {
  const output = new BinaryWriter(4).byte(0x84).byte(0);
  for (const result of results) output.value(result);
  if (!status) return output.toBuffer();

  output.raw(Buffer.of(0xfd, 0, 0)).int(status.code);
  for (const text of [status.message, status.exception]) {
    if (text) output.byte(0).string(text);
    else output.byte(1);
  }
  return output.toBuffer();
}

/** Only for values that GraphSON 4 writes as 3 does. The codec's own tests have the rest. */
function jsonAnswer(results, status) {
  const data = encodeGraphson(results, { version: 3, typed: true });
  return Buffer.from(`{"result":{"data":${data}}${status ? `,"status":${JSON.stringify(status)}}` : ''}`);
}

export class TinkerPop4 {
  transactions = new Set();

  constructor(options, database) {
    Object.assign(this, { options, database });
  }

  refuseUpgrade() {
    return [405, '{"message":"Method Not Allowed"}'];
  }

  async onHttp(request, response) {
    const { login, wires = ['graphbinary4', 'graphson4'] } = this.options;
    const { accept, authorization } = request.headers;
    const fields = JSON.parse(await bodyOf(request));
    const refuse = (code, message) =>
      response.writeHead(code, { 'content-type': 'application/json' }).end(JSON.stringify({ message }));

    if (login && authorization !== `Basic ${btoa(login.join(':'))}`)
      return refuse(401, 'Missing or wrong credentials');
    if (!wires.some((wire) => accept === { graphbinary4: GRAPHBINARY_4, graphson4: GRAPHSON_4 }[wire]))
      return refuse(400, `no serializer for requested Accept header: ${accept}`);
    if (fields.transactionId !== request.headers['x-transaction-id'])
      return refuse(400, 'the two transaction ids differ');
    if (fields.transactionId && !this.transactions.has(fields.transactionId))
      return refuse(404, 'Transaction not found');

    this.database.log.push(fields);
    const fault = this.database.faults.shift();
    const [results, status] = fault
      ? [fault.first ?? [], fault.code && fault]
      : this.outcome(fields, response);
    const answer = (accept === GRAPHBINARY_4 ? binaryAnswer : jsonAnswer)(results, status);

    response.writeHead(200, { 'content-type': accept });
    for (let at = 0; at < answer.length; at += CHUNK_BYTES) {
      response.write(answer.subarray(at, at + CHUNK_BYTES));
      await setImmediate();
    }
    if (fault?.drops) response.destroy();
    else if (!fault?.hangs) response.end();
  }

  outcome(fields, response) {
    try {
      return [this.results(fields, response), { code: 200 }];
    } catch ({ message }) {
      return [[], { code: 400, message, exception: 'MalformedQueryException' }];
    }
  }

  results({ gremlin, g, parameters, transactionId }, response) {
    const { database } = this;
    if (g !== 'g')
      throw new Error(
        `Could not alias [g] to [${g}] as [${g}] not in the Graph or TraversalSource global bindings`,
      );

    if (gremlin === 'g.tx().begin()') {
      const id = randomUUID();
      this.transactions.add(id);
      response.setHeader('x-transaction-id', id);
      return [new ValueMap().set('transactionId', id)];
    }

    const interpreter = database.interpreter('gremlin-lang');
    for (const [name, value] of interpreter.evaluate({ text: parameters ?? '[:]', firstLine: 1 }))
      interpreter.variables.set(name, value);

    const results = database.run(gremlin, interpreter);
    if (!transactionId) database.end('commit');
    if (/^g\.tx\(\)\.(commit|rollback)\(\)$/.test(gremlin)) this.transactions.delete(transactionId);
    return results;
  }
}
