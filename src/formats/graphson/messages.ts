/** Requests and responses in GraphSON 1 to 3, and the answers that TinkerPop 4 streams in GraphSON 4. */
import { cannotSend } from '../../bytecode/foreign.ts';
import { ValueMap } from '../../values/map.ts';
import { describe, textOf } from '../../values/text.ts';
import type { Value } from '../../values/value.ts';
import type { Chunks } from '../bytes/input.ts';
import { Malformed } from '../faults.ts';
import type { FinalStatus, MessageCodec, RequestMessage, ResponseMessage } from '../wire/messages.ts';
import { GraphsonDecoder, parseJson } from './decode.ts';
import type { TypeReader } from './decode-composites.ts';
import { entriesOf } from './decode-elements.ts';
import { processTypes } from './decode-process.ts';
import { GraphsonEncoder, jsonObject, type Member } from './encode.ts';
import { encodeProcess, type StrategyLayout } from './encode-process.ts';
import { type Json, JsonObject } from './json.ts';
import { JsonScanner, OPEN_BRACE, OPEN_BRACKET } from './json-scanner.ts';
import { version4Types } from './version-4.ts';

export const GRAPHSON_4 = 'application/vnd.gremlin-v4.0+json';

const REQUEST_ID = /"requestId"\s*:[^}]{0,60}?"([\da-f-]{36})"/i;

export interface GraphsonDialect {
  readonly version: 1 | 2 | 3;
  readonly typed: boolean;
  readonly strategies?: StrategyLayout;
}

const textIn = (record: JsonObject, key: string, decoder: GraphsonDecoder) =>
  textOf(decoder.decode(record.get(key) ?? null) ?? '');

function statusCode(status: JsonObject, decoder: GraphsonDecoder): number {
  const code = Number(textIn(status, 'code', decoder) || Number.NaN);
  if (!Number.isInteger(code)) throw new Malformed('the status has no code');
  return code;
}

export class GraphsonCodec implements MessageCodec {
  readonly mimeType: string;
  private readonly types = new Map(processTypes());

  constructor(private readonly dialect: GraphsonDialect) {
    this.mimeType = `application/vnd.gremlin-v${dialect.version}.0+json${dialect.typed ? '' : ';types=false'}`;
  }

  writeRequest({ id, op, processor, args }: RequestMessage): Buffer {
    const encoder = this.encoder((value) => {
      throw cannotSend(describe(value));
    });
    const members: Member[] = [
      ['requestId', encoder.tagged('g:UUID', JSON.stringify(id))],
      ['op', JSON.stringify(op)],
      ['processor', JSON.stringify(processor)],
      ['args', jsonObject(Array.from(args, ([key, value]) => [textOf(key), encoder.encode(value)]))],
    ];
    return Buffer.from(jsonObject(members));
  }

  readRequest(bytes: Buffer): RequestMessage {
    const decoder = new GraphsonDecoder({ types: this.types });
    const request = decoder.record(parseJson(bytes), 'a request');
    request.need('requestId', 'a request');

    return {
      id: textIn(request, 'requestId', decoder),
      op: textIn(request, 'op', decoder),
      processor: textIn(request, 'processor', decoder),
      args: ValueMap.of(entriesOf(request.get('args'), decoder)),
    };
  }

  idOfRequest(bytes: Buffer): string | null {
    return REQUEST_ID.exec(bytes.toString('latin1'))?.[1] ?? null;
  }

  writeResponse({ id, code, message, attributes, data }: ResponseMessage): Buffer {
    const encoder = this.encoder(() => undefined);
    const status = {
      message: JSON.stringify(message),
      code: String(code),
      attributes: encoder.encode(attributes),
    };
    const result = { data: encoder.encode(data), meta: encoder.encode(new ValueMap()) };

    const members: Member[] = [
      ['requestId', JSON.stringify(id)],
      ['status', jsonObject(Object.entries(status))],
      ['result', jsonObject(Object.entries(result))],
    ];
    return Buffer.from(jsonObject(members));
  }

  readResponse(bytes: Buffer, part = 'whole'): ResponseMessage {
    const decoder = new GraphsonDecoder({ types: this.types, typed: this.dialect.typed });
    const response = decoder.record(parseJson(bytes), 'a response');
    const status = decoder.record(response.need('status', 'the response'), 'a status');
    const result = decoder.record(response.get('result') ?? new JsonObject(), 'a result');

    return {
      id: textIn(response, 'requestId', decoder).toLowerCase() || null,
      code: statusCode(status, decoder),
      message: textIn(status, 'message', decoder),
      attributes: ValueMap.of(entriesOf(status.get('attributes'), decoder)),
      data: part === 'whole' ? decoder.decode(result.get('data') ?? null) : null,
    };
  }

  private encoder(otherwise: (value: Value) => undefined): GraphsonEncoder {
    const { version, typed, strategies = 'nested' } = this.dialect;
    return new GraphsonEncoder({
      version,
      typed,
      encodeOther: (value, encoder) => encodeProcess(value, encoder, strategies) ?? otherwise(value),
    });
  }
}

/** Walks down `{result: {data: {"@value": [...]}}}` without waiting for its end. Other members go to `rest`. */
function* itemsOfResult(scanner: JsonScanner, rest: Map<string, Json>): Generator<Json> {
  if (scanner.peek() === OPEN_BRACKET) {
    for (let hasMore = scanner.enter(); hasMore; hasMore = scanner.hasNextItem()) yield scanner.value();
  } else if (scanner.peek() === OPEN_BRACE) {
    for (let hasMore = scanner.enter(); hasMore; hasMore = scanner.hasNextKey()) {
      const key = scanner.key();
      if (['result', 'data', '@value'].includes(key)) yield* itemsOfResult(scanner, rest);
      else rest.set(key, scanner.value());
    }
  } else {
    scanner.value();
  }
}

/** Gives each result of an answer over HTTP as soon as its bytes are there, and then the status. */
export function* readJsonStream(chunks: Chunks, version: 3 | 4): Generator<Value, FinalStatus> {
  const types = new Map<string, TypeReader>([...processTypes(), ...(version === 4 ? version4Types() : [])]);
  const decoder = new GraphsonDecoder({ types });

  const rest = new Map<string, Json>();
  for (const item of itemsOfResult(new JsonScanner(chunks), rest)) yield decoder.decode(item);

  if (!rest.has('status')) throw new Malformed('the answer ends with no status');
  const status = decoder.record(rest.get('status') ?? null, 'a status');
  return {
    code: statusCode(status, decoder),
    message: textIn(status, 'message', decoder),
    exception: textIn(status, 'exception', decoder),
  };
}
