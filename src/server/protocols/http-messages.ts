import type { IncomingHttpHeaders, IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { GraphsonDecoder, parseJson } from '../../formats/graphson/decode.ts';
import { processTypes } from '../../formats/graphson/decode-process.ts';
import { version4Types } from '../../formats/graphson/version-4.ts';
import { ValueMap } from '../../values/map.ts';
import { Refusal, reading } from '../refusal.ts';
import { JSON_TYPE } from './codecs.ts';
import { STATUSES } from './statuses.ts';

export interface HttpAnswer {
  readonly status: number;
  readonly headers: OutgoingHttpHeaders;
  readonly body: readonly Buffer[];
}

let types: Map<string, ReturnType<typeof processTypes>[number][1]> | undefined;

/** `bindings.x=1` in a URL is `{"bindings": {"x": "1"}}` in a body. */
function fieldsOfQuery(url: string): ValueMap {
  const fields = new ValueMap();

  for (const [name, value] of new URLSearchParams(url.replace(/^[^?]*/, ''))) {
    const [, group, key] = /^(bindings|aliases)\.(.+)$/.exec(name) ?? [];
    const members = group && fields.get(group);
    if (!group) fields.set(name, value);
    else fields.set(group, (members instanceof ValueMap ? members : new ValueMap()).set(key, value));
  }
  return fields;
}

/** A media type in the spelling that the tables have: no spaces, weight or character set. */
const plainType = (type: string) =>
  type
    .toLowerCase()
    .replace(/\s/g, '')
    .replace(/;(?:q=|charset=)[^;]*|;types=true/g, '');

const weightOf = (type: string) => Number(/;\s*q=([\d.]+)/.exec(type)?.[1] ?? 1);

export class HttpRequest {
  readonly headers: IncomingHttpHeaders;
  readonly contentType: string;
  private decoded: ValueMap | undefined = undefined;

  constructor(
    private readonly message: IncomingMessage,
    readonly body: Buffer,
  ) {
    this.headers = message.headers;
    this.contentType = plainType(message.headers['content-type'] ?? JSON_TYPE);
  }

  /** Whether its fields are JSON or in the URL, rather than in a binary message. */
  get isPlain(): boolean {
    return (
      this.message.method === 'GET' ||
      !this.contentType.startsWith('application/vnd.') ||
      this.body[0] === 0x7b
    );
  }

  get fields(): ValueMap {
    this.decoded ??=
      this.message.method === 'GET' ? fieldsOfQuery(this.message.url ?? '') : this.fieldsOfBody();
    return this.decoded;
  }

  /** The format that the client likes best, of those that `find` knows. */
  accepted<Format>(find: (type: string) => Format | undefined): [type: string, format: Format] {
    const header = this.headers.accept || JSON_TYPE;

    for (const wish of header.split(',').sort((a, b) => weightOf(b) - weightOf(a))) {
      const type = plainType(wish).replace(/^(?:\*|application)\/\*$/, JSON_TYPE);
      const format = find(type);
      if (format !== undefined) return [type, format];
    }
    throw new Refusal('bad arguments', `no serializer for requested Accept header: ${header}`);
  }

  private fieldsOfBody(): ValueMap {
    types ??= new Map(processTypes());
    const isVersion4 = this.contentType.includes('v4.0');
    const decoder = new GraphsonDecoder({
      types: isVersion4 ? new Map([...types, ...version4Types()]) : types,
    });

    const fields = reading(() => decoder.decode(parseJson(this.body)));
    if (fields instanceof ValueMap) return fields;
    throw new Refusal('malformed', 'the body must be a JSON object, such as {"gremlin": "g.V()"}');
  }
}

export function refusalAsJson(refusal: Refusal, requestId?: string): HttpAnswer {
  const { reason, message, exception, details } = refusal;
  const fields = {
    message,
    'Exception-Class': exception,
    exceptions: exception && [exception],
    stackTrace: details,
    requestId,
  };

  return {
    // TinkerPop 3 does not tell a script's syntax from its other faults.
    status: reason === 'bad syntax' ? 500 : STATUSES[reason].http,
    headers: {
      'content-type': JSON_TYPE,
      ...(reason === 'login' && { 'www-authenticate': 'Basic realm="gremsh"' }),
    },
    body: [Buffer.from(JSON.stringify(fields))],
  };
}
