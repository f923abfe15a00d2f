/** The answers of TinkerPop 4: a start, the results, and the status last. */
import { GRAPHBINARY_4 } from '../../formats/graphbinary/messages.ts';
import { CODES, IS_NULL } from '../../formats/graphbinary/type-codes.ts';
import { BinaryWriter } from '../../formats/graphbinary/writer.ts';
import { GraphsonEncoder } from '../../formats/graphson/encode.ts';
import { encodeProcess } from '../../formats/graphson/encode-process.ts';
import { GRAPHSON_4 } from '../../formats/graphson/messages.ts';
import type { FinalStatus } from '../../formats/wire/messages.ts';
import { TraversalMetrics } from '../../values/reports.ts';
import type { Value } from '../../values/value.ts';
import { JSON_TYPE } from './codecs.ts';

export interface Format4 {
  start(): Buffer;
  results(batch: readonly Value[], isFirst: boolean): Buffer;
  end(status: FinalStatus): Buffer;
}

/** Version 4 has no type for a profile, so its table is sent. */
const sendable = (result: Value) => (result instanceof TraversalMetrics ? result.toString() : result);

const binary: Format4 = {
  start: () => Buffer.of(0x84, 0),

  results(batch) {
    const output = new BinaryWriter(4);
    for (const result of batch) output.value(sendable(result));
    return output.toBuffer();
  },

  end({ code, message, exception }) {
    const output = new BinaryWriter(4).byte(CODES.EndOfResults).byte(0).byte(0).int(code);
    for (const text of [message, exception]) {
      if (text === '') output.byte(IS_NULL);
      else output.byte(0).string(text);
    }
    return output.toBuffer();
  },
};

function json(typed: boolean): Format4 {
  const encoder = new GraphsonEncoder({
    version: 4,
    typed,
    encodeOther: (value, self) => encodeProcess(value, self, 'nested'),
  });

  return {
    start: () => Buffer.from(`{"result":{"data":${typed ? '{"@type":"g:List","@value":' : ''}[`),

    results: (batch, isFirst) =>
      Buffer.from((isFirst ? '' : ',') + batch.map((result) => encoder.encode(sendable(result))).join(',')),

    end({ code, message, exception }) {
      const status = JSON.stringify({
        code,
        message: message || undefined,
        exception: exception || undefined,
      });
      return Buffer.from(`]${typed ? '}' : ''}},"status":${status}}`);
    },
  };
}

export function format4For(mimeType: string): Format4 | undefined {
  if (mimeType === GRAPHBINARY_4) return binary;
  if (mimeType === GRAPHSON_4 || mimeType === JSON_TYPE) return json(true);
  return mimeType === `${GRAPHSON_4};types=false` ? json(false) : undefined;
}
