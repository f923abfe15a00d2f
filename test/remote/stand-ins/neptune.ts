/** Neptune's documented rules: IAM signatures, plain Gremlin with no bindings, and its own endpoints and errors. */
import { createHash, createHmac } from 'node:crypto';
import { bodyOf } from './database.ts';
import { GremlinServer, Refusal } from './gremlin-server.ts';

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const errorBody = (code, detailedMessage) => JSON.stringify({ requestId: '1', code, detailedMessage });

/** Worked out from AWS's description, apart from the library that the client signs with. */
function expectedAuthorization({ method, url, headers }, body, { keyId, secret, region }) {
  const names = ['host', 'x-amz-date', 'x-amz-security-token'].filter((name) => headers[name]);
  const time = headers['x-amz-date'] ?? '';
  const scope = [time.slice(0, 8), region, 'neptune-db', 'aws4_request'];

  const canonical = [
    method,
    url,
    '',
    ...names.map((name) => `${name}:${headers[name]}`),
    '',
    names.join(';'),
    sha256(body),
  ];
  const toSign = ['AWS4-HMAC-SHA256', time, scope.join('/'), sha256(canonical.join('\n'))].join('\n');
  const signature = [...scope, toSign].reduce(
    (key, part) => createHmac('sha256', key).update(part).digest(),
    `AWS4${secret}`,
  );
  return `AWS4-HMAC-SHA256 Credential=${keyId}/${scope.join('/')}, SignedHeaders=${names.join(';')}, Signature=${signature.toString('hex')}`;
}

export class Neptune extends GremlinServer {
  language = 'gremlin-lang';

  refuseUpgrade(request, body = '') {
    const { iam } = this.options;
    const { authorization, host } = request.headers;
    if (!iam) return undefined;

    if (!authorization) return [403, errorBody('AccessDeniedException', 'Missing Authentication Token')];
    if (authorization === expectedAuthorization(request, body, iam) && host.startsWith(`${iam.host}:`))
      return undefined;
    return [403, errorBody('AccessDeniedException', 'The request signature we calculated does not match')];
  }

  async onHttp(request, response) {
    const body = await bodyOf(request);
    const [status, refusal] = this.refuseUpgrade(request, body) ?? [];
    if (status) return response.writeHead(status).end(refusal);

    const { gremlin } = JSON.parse(body || '{}');
    this.database.log.push({ op: `${request.method} ${request.url}`, gremlin });
    if (request.url === '/gremlin/profile')
      this.database.run(gremlin, this.database.interpreter(this.language));
    response.end(`Neptune ${request.url.split('/')[2]}\n\n${gremlin}\n`);
  }

  results(connection, request) {
    const { args } = request;
    const gremlin = args.get('gremlin');
    const isPlain =
      typeof gremlin !== 'string' ||
      (/^g\./.test(gremlin) && !/org\.apache|\bnew Date|\{ *it\b/.test(gremlin));

    if (!isPlain || args.has('bindings') || args.has('materializeProperties'))
      throw new Error('Query parsing failed');
    return super.results(connection, request);
  }

  refusalFor(error) {
    return new Refusal(499, errorBody('MalformedQueryException', error.message));
  }
}
