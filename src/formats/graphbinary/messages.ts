/** Requests and responses in GraphBinary 1, and the answers that TinkerPop 4 streams in GraphBinary 4. */

import type { ValueMap } from '../../values/map.ts';
import { isIntegral, toDouble } from '../../values/numbers.ts';
import { UUID_TEXT } from '../../values/uuid.ts';
import type { Value } from '../../values/value.ts';
import { Malformed } from '../faults.ts';
import { BulkedValue } from '../wire/bulked-value.ts';
import type { FinalStatus, MessageCodec } from '../wire/messages.ts';
import { BinaryReader } from './reader.ts';
import { readUuid, writeUuid } from './scalars.ts';
import { CODES, IS_NULL, type Version } from './type-codes.ts';
import { BinaryWriter } from './writer.ts';

export const GRAPHBINARY_1 = 'application/vnd.graphbinary-v1.0';
export const GRAPHBINARY_4 = 'application/vnd.graphbinary-v4.0';

const versionByte = (version: Version) => 0x80 | version;

function startReading(input: BinaryReader): BinaryReader {
  if (input.byte() !== versionByte(input.version))
    throw new Malformed(`it is not GraphBinary ${input.version}`);
  return input;
}

function finished<Message>(input: BinaryReader, message: Message): Message {
  if (!input.isAtEnd) throw new Malformed('there are bytes after the end of the message');
  return message;
}

function idOf(text: string): string {
  if (!UUID_TEXT.test(text)) throw new Malformed("a request's id is not a UUID");
  return text;
}

const isNull = (input: BinaryReader) => (input.byte() & IS_NULL) !== 0;
const optionalText = (input: BinaryReader) => (isNull(input) ? '' : input.string());

export const graphBinaryCodec: MessageCodec = {
  mimeType: GRAPHBINARY_1,

  writeRequest({ id, op, processor, args }) {
    const output = new BinaryWriter().byte(versionByte(1));
    writeUuid(output, idOf(id));
    return output.string(op).string(processor).map(args).toBuffer();
  },

  readRequest(bytes) {
    const input = startReading(new BinaryReader(bytes));
    return finished(input, {
      id: readUuid(input).text,
      op: input.string(),
      processor: input.string(),
      args: input.map(),
    });
  },

  idOfRequest: (bytes) =>
    bytes.length > 16 && bytes[0] === versionByte(1)
      ? readUuid(startReading(new BinaryReader(bytes))).text
      : null,

  writeResponse({ id, code, message, attributes, data }) {
    const output = new BinaryWriter().byte(versionByte(1)).byte(id === null ? IS_NULL : 0);
    if (id !== null) writeUuid(output, idOf(id));
    return output.int(code).byte(0).string(message).map(attributes).int(0).value(data).toBuffer();
  },

  readResponse(bytes, part = 'whole') {
    const input = startReading(new BinaryReader(bytes));
    const id = isNull(input) ? null : readUuid(input).text;
    const [code, message, attributes, _meta] = [input.int(), optionalText(input), input.map(), input.map()];
    if (part !== 'whole') return { id, code, message, attributes, data: null };
    return finished(input, { id, code, message, attributes, data: input.value() });
  },
};

/** The fields of a request of TinkerPop 4, its script among them. */
export function readBinaryRequest4(bytes: Buffer): ValueMap {
  const input = startReading(new BinaryReader(bytes, 4));
  return finished(input, input.map().set('gremlin', input.string()));
}

/** Gives each result as soon as its bytes are there, and then the status. */
export function* readBinaryStream(more: () => Buffer | undefined): Generator<Value, FinalStatus> {
  const input = startReading(new BinaryReader(Buffer.alloc(0), 4, more));
  const isBulked = input.byte() === 1;

  while (input.peek() !== CODES.EndOfResults) {
    const value = input.value();
    const bulk = isBulked ? input.value() : 1;
    if (!isIntegral(bulk)) throw new Malformed('a result is not followed by its count');
    yield isBulked ? new BulkedValue(value, toDouble(bulk)) : value;
  }

  input.raw(3);
  return { code: input.int(), message: optionalText(input), exception: optionalText(input) };
}
