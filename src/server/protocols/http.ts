/** What the HTTP APIs of TinkerPop 3 and 4 share: admitting a request, reading its body, and telling the two apart. */
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import type { Context } from '../context.ts';
import { MEGABYTE } from '../options.ts';
import type { Origins } from '../origins.ts';
import { Refusal, refusalOf } from '../refusal.ts';
import { answerVersion3 } from './http-3.ts';
import { answerVersion4, isVersion4 } from './http-4.ts';
import { type HttpAnswer, HttpRequest, refusalAsJson } from './http-messages.ts';

const METHODS = 'GET, POST';

function send(
  response: ServerResponse,
  { status, headers, body }: HttpAnswer,
  more: OutgoingHttpHeaders,
): void {
  const length = body.reduce((sum, piece) => sum + piece.length, 0);
  response.writeHead(status, {
    ...headers,
    ...more,
    'content-length': length,
    'x-content-type-options': 'nosniff',
  });
  for (const piece of body) response.write(piece);
  response.end();
}

function answerTo(request: HttpRequest, context: Context): HttpAnswer {
  try {
    context.connection.user = context.login?.userOfBasic(request.headers.authorization);
    return (isVersion4(request) ? answerVersion4 : answerVersion3)(request, context);
  } catch (error) {
    return refusalAsJson(refusalOf(error));
  }
}

/** What can be answered from a request's head alone. */
function earlyAnswer(
  { method, url, headers }: IncomingMessage,
  origin: string | undefined,
): HttpAnswer | undefined {
  if (method === 'OPTIONS' && origin !== undefined) {
    const allowed = {
      'access-control-allow-methods': METHODS,
      'access-control-allow-headers': headers['access-control-request-headers'] ?? '',
    };
    return { status: 200, headers: allowed, body: [] };
  }

  const refusing = (status: number, message: string) => ({
    ...refusalAsJson(new Refusal('malformed', message)),
    status,
  });
  if (url === '/favicon.ico') return refusing(404, 'there is no icon');
  return method === 'GET' || method === 'POST' ? undefined : refusing(405, `the methods are ${METHODS}`);
}

export function serveHttp(
  message: IncomingMessage,
  response: ServerResponse,
  context: Context,
  origins: Origins,
): void {
  const { requestBytes } = context.service.limits;
  let origin: string | undefined;

  const reply = (answer: HttpAnswer) =>
    send(
      response,
      answer,
      origin === undefined
        ? {}
        : { 'access-control-allow-origin': origin, 'access-control-expose-headers': '*', vary: 'origin' },
    );

  try {
    origin = origins.check(message.headers, false, message.socket.localAddress ?? '');
  } catch (error) {
    reply(refusalAsJson(refusalOf(error)));
    return;
  }

  const early = earlyAnswer(message, origin);
  if (early) {
    reply(early);
    return;
  }

  const chunks: Buffer[] = [];
  let size = 0;
  // A body that is too large is read to its end and dropped, or its sender would never see the refusal.
  message.on('data', (chunk: Buffer) => {
    size += chunk.length;
    if (size <= requestBytes) chunks.push(chunk);
  });

  message.on('end', () => {
    const tooLarge = () =>
      new Refusal('too large', `the request is larger than the limit of ${requestBytes / MEGABYTE} MB`);
    const answer = () =>
      size > requestBytes
        ? refusalAsJson(tooLarge())
        : answerTo(new HttpRequest(message, Buffer.concat(chunks)), context);
    context.connection.enqueue(size, () => reply(answer()), response);
  });
}
