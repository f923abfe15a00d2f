/** From what a socket reports to what the user can do about it. */
import { RemoteError } from './errors.ts';
import type { Fault } from './network/messages.ts';
import { usesTls } from './settings.ts';

const CERTIFICATE_HINTS: [code: RegExp, hint: string][] = [
  [/ALTNAME/, 'if you reach it through a tunnel, give the name in its certificate with --server-name'],
  [/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/, "check this machine's clock, or have the certificate renewed"],
  [
    /SELF_SIGNED|UNABLE_TO_(GET|VERIFY)|CERT_UNTRUSTED|CERT_SIGNATURE/,
    'give the certificate of its authority with --ca FILE',
  ],
];

/** The `message` or `detailedMessage` of a body that is JSON, and otherwise the body. */
export function messageIn(body: string): string {
  const { detailedMessage, message } = fieldsIn(body);
  const text = detailedMessage ?? message;
  return typeof text === 'string' ? text : body;
}

export function fieldsIn(body: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(body));
  } catch {
    return {};
  }
}

function refusedUpgrade({ status, message }: Fault, url: string): RemoteError {
  const why = `${url} refused the connection with HTTP ${status}${message && `: ${messageIn(message)}`}`;
  if (status === 429)
    return new RemoteError('unreachable', why, { hint: 'it has too many connections; try later' });
  if (status !== 401 && status !== 403)
    return new RemoteError('no websocket', why, { hint: 'check the path, which as a rule is /gremlin' });

  const hint = /signature|token|credential/i.test(message)
    ? 'Neptune with IAM needs --iam, current AWS credentials, the right --region and, through a tunnel, --server-name'
    : 'check --user and the password';
  return new RemoteError('login', why, { hint });
}

function diagnose({ code, message }: Fault, url: string): [why: string, hint?: string] {
  const { hostname, protocol } = new URL(url);
  const isSecure = usesTls(url);
  const otherScheme = isSecure ? protocol.replace(/s:$/, ':') : protocol.replace(':', 's:');
  const tryOther = `if the server ${isSecure ? 'does not use' : 'uses'} TLS, connect with ${otherScheme}//`;

  const certificateHint = CERTIFICATE_HINTS.find(([pattern]) => pattern.test(code))?.[1];
  if (certificateHint) return [`its certificate is not trusted: ${message}`, certificateHint];

  if (code === 'ECONNREFUSED')
    return [
      'the connection was refused',
      'check that the server is running, and that the host and port are right',
    ];
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN')
    return [`there is no host ${hostname}`, 'check its spelling'];
  if (/TIMEDOUT|UNREACH/.test(code))
    return [
      message,
      `a firewall may be in the way; Neptune is reached from its VPC or through a tunnel\n${tryOther}`,
    ];
  if (code === 'CredentialsProviderError')
    return [
      `there are no AWS credentials: ${message}`,
      'set AWS_PROFILE or AWS_ACCESS_KEY_ID, or run aws sso login',
    ];
  if (/certificate.required|bad.certificate|unknown.ca|handshake.failure/i.test(code + message))
    return [
      'the server wants a client certificate that it trusts',
      'give one with --cert FILE and --key FILE',
    ];
  if (/OSSL|PEM/.test(code) || /mac verify|bad decrypt/.test(message))
    return [
      `the client certificate cannot be used: ${message}`,
      'check --cert and --key; GREMSH_KEY_PASSWORD unlocks a key',
    ];
  if (/EPROTO|WRONG_VERSION|PACKET_LENGTH/.test(code)) return ['the server does not speak TLS', tryOther];
  return [message || code, tryOther];
}

export function networkFault(fault: Fault, url: string): RemoteError {
  if (fault.status !== undefined) return refusedUpgrade(fault, url);

  // TLS 1.3 tells of a missing client certificate only after the connection seems open.
  if (fault.stage === 'connecting' || fault.code.includes('ALERT')) {
    const [why, hint] = diagnose(fault, url);
    return new RemoteError('unreachable', `cannot connect to ${url}: ${why}`, { hint });
  }

  const isTooLarge = fault.code === 'CLOSED_1009';
  const reason = fault.message && fault.message !== 'aborted' ? ` (${fault.message})` : '';
  return new RemoteError(
    'lost',
    `the connection to ${url} was lost before the answer was complete${reason}`,
    {
      hint: isTooLarge ? "the request is larger than the server's maxContentLength" : undefined,
    },
  );
}

export function silence(url: string, millis: number): RemoteError {
  return new RemoteError('silent', `timed out: ${url} has been silent for ${millis / 1000} s`, {
    exception: 'TimeoutException',
  });
}
