/** The formats of TinkerPop 3, by MIME type. */
import { textAt } from '../../formats/bytes/strings.ts';
import { GRAPHBINARY_1, graphBinaryCodec } from '../../formats/graphbinary/messages.ts';
import { GraphsonCodec } from '../../formats/graphson/messages.ts';
import type { MessageCodec } from '../../formats/wire/messages.ts';
import { textOf } from '../../values/text.ts';

export const JSON_TYPE = 'application/json';

/** What the Gremlin Console asks for, so that it can print any result. */
const asStrings: MessageCodec = {
  ...graphBinaryCodec,
  mimeType: `${GRAPHBINARY_1}-stringd`,

  writeResponse(response) {
    const { data } = response;
    return graphBinaryCodec.writeResponse({
      ...response,
      data: Array.isArray(data) ? data.map(textOf) : data,
    });
  },
};

let codecs: Map<string, MessageCodec> | undefined;

function allCodecs(): Map<string, MessageCodec> {
  const graphson = ([3, 2, 1] as const).flatMap((version) =>
    [true, false].map((typed) => new GraphsonCodec({ version, typed })),
  );
  const byType = new Map([graphBinaryCodec, asStrings, ...graphson].map((codec) => [codec.mimeType, codec]));
  // Gremlin Server writes untyped version 3 as it does version 2, whatever its documentation shows.
  byType.set(graphson[1].mimeType, graphson[3]);
  return byType.set(JSON_TYPE, graphson[0]);
}

export function codecFor(mimeType: string): MessageCodec | undefined {
  codecs ??= allCodecs();
  return codecs.get(mimeType);
}

/** A binary request is the length of its MIME type, the type, and the message. */
export function splitFrame(frame: Buffer): { mimeType: string; message: Buffer } {
  const end = 1 + (frame[0] ?? 0);
  return {
    mimeType: textAt(frame, 1, Math.min(end, Math.max(frame.length, 1))),
    message: frame.subarray(end),
  };
}
