/** The HTTP API of TinkerPop 3: one message with all of the results. */

import { graphBinaryCodec } from '../../formats/graphbinary/messages.ts';
import type { MessageCodec } from '../../formats/wire/messages.ts';
import { ValueMap } from '../../values/map.ts';
import { unfolded } from '../../values/members.ts';
import { textOf } from '../../values/text.ts';
import { Uuid } from '../../values/uuid.ts';
import type { Context } from '../context.ts';
import { reading, refusalOf } from '../refusal.ts';
import { Batches } from './batches.ts';
import { codecFor, splitFrame } from './codecs.ts';
import { type HttpAnswer, type HttpRequest, refusalAsJson } from './http-messages.ts';
import { badArgument, RequestFields } from './request-fields.ts';

const TEXT_TYPE = 'text/plain';

/** Results as the Console prints them. */
const textCodec: MessageCodec = {
  ...graphBinaryCodec,
  mimeType: TEXT_TYPE,
  writeResponse: ({ data }) =>
    Buffer.from(
      unfolded(data)
        .map((result) => `==>${textOf(result)}`)
        .join('\n'),
    ),
};

/** Drivers send a whole message as they would over WebSocket, and people send its arguments alone. */
function fieldsOf(request: HttpRequest): ValueMap {
  if (request.isPlain) {
    const args = request.fields.get('args');
    return args instanceof ValueMap
      ? args.set('requestId', request.fields.get('requestId') ?? null)
      : request.fields;
  }

  const { mimeType, message } = splitFrame(request.body);
  const codec = codecFor(mimeType);
  if (!codec) throw badArgument(`no serializer for requested Content-Type header: ${request.contentType}`);

  const { id, args } = reading(() => codec.readRequest(message));
  return args.set('requestId', id);
}

function idIn(fields: ValueMap): string {
  const given = fields.get('requestId') ?? null;
  const id = given === null ? Uuid.random() : Uuid.parse(textOf(given));
  if (!id) throw badArgument('[requestId] must be a UUID');
  return id.text;
}

export function answerVersion3(request: HttpRequest, context: Context): HttpAnswer {
  const given = fieldsOf(request);
  const id = idIn(given);

  try {
    const [type, codec] = request.accepted((wish) => (wish === TEXT_TYPE ? textCodec : codecFor(wish)));
    const job = new RequestFields(given).job(context, 'groovy');
    const asTraversers = typeof job.gremlin !== 'string' || given.get('op') === 'bytecode';

    const batches = new Batches(context, {
      id,
      codec,
      size: Number.POSITIVE_INFINITY,
      asTraversers,
      hasEmptyStatus: false,
    });
    const contentType = type === TEXT_TYPE ? `${type}; charset=utf-8` : type;
    return { status: 200, headers: { 'content-type': contentType }, body: context.service.run(job, batches) };
  } catch (error) {
    return refusalAsJson(refusalOf(error), id);
  }
}
