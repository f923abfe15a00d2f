/** Cosmos DB's documented rules: scripts only, GraphSON 2 without types, and status attributes of its own. */
import { GraphsonCodec } from '../../../src/formats/graphson/messages.ts';
import { ValueMap } from '../../../src/values/map.ts';
import { GremlinServer, Refusal } from './gremlin-server.ts';

/** Elements are laid out as in untyped GraphSON 1. */
const CODEC = new GraphsonCodec({ version: 1, typed: false });

const mapOf = (fields) => ValueMap.of(Object.entries(fields));
const cosmosRefusal = (code, message) => new Refusal(500, message, { 'x-ms-status-code': code });

export class Cosmos extends GremlinServer {
  language = 'gremlin-lang';

  codecFor(mimeType) {
    return mimeType === 'application/vnd.gremlin-v2.0+json' ? CODEC : undefined;
  }

  results(connection, request) {
    const script = request.args.get('gremlin');
    if (request.op !== 'eval') throw cosmosRefusal(1004, 'bytecode is not supported');
    if (Buffer.byteLength(script) > 64 * 1024) throw cosmosRefusal(1004, 'the script is too long');
    if (
      /\d[LDFMNBS]\b|\.(match|profile|explain|iterate|discard|tx)\(/.test(
        script.replace(/'(\\.|[^'])*'/g, ''),
      )
    )
      throw cosmosRefusal(1004, 'the script cannot be compiled');
    if (!script.endsWith('.executionProfile()')) return super.results(connection, request);

    const storeOps = [mapOf({ fanoutFactor: 1, count: 6, size: 900, time: 1.5 })];
    const metric = (name, time, resultCount, more) =>
      mapOf({ name, time, counts: mapOf({ resultCount }), ...more });
    return [
      mapOf({
        gremlin: script,
        totalTime: 4,
        metrics: [metric('GetVertices', 3, 6, { storeOps }), metric('ProjectOperator', 1, 6)],
      }),
    ];
  }

  refusalFor(error) {
    return cosmosRefusal(1000, error.message);
  }

  attributesOf(batchesSent) {
    return {
      'x-ms-status-code': 200,
      'x-ms-request-charge': 1.25,
      'x-ms-total-request-charge': 1.25 * batchesSent + 0.01,
    };
  }
}
