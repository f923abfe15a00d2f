import type { RequestOptions } from 'node:https';
import { isIP } from 'node:net';
import { checkServerIdentity } from 'node:tls';
import { type ChannelEvent, type Endpoint, type Fault, type HttpCall, WINDOW_BYTES } from './messages.ts';
import { signedHeaders } from './signing.ts';

export const networkError = (code: string, message: string) => Object.assign(new Error(message), { code });

/** The network's end of a channel. It ends once, with `end` or a fault, and reads no faster than it is read. */
export abstract class Line {
  protected stage: Fault['stage'] = 'connecting';
  protected isOver = false;
  /** What the bytes come from, once there is one. */
  protected source: { pause(): void; resume(): void } | undefined = undefined;

  private untaken = 0;
  private connectTimer: NodeJS.Timeout | undefined = undefined;

  constructor(
    protected readonly endpoint: Endpoint,
    protected readonly emit: (event: ChannelEvent) => void,
  ) {}

  protected abstract connect(): Promise<void>;
  protected abstract destroy(): void;

  protected get isPaused(): boolean {
    return this.untaken >= WINDOW_BYTES;
  }

  start(): void {
    const { connectMillis } = this.endpoint;
    const late = () => this.fail(networkError('ETIMEDOUT', `no answer in ${connectMillis / 1000} s`));
    this.connectTimer = setTimeout(late, connectMillis);
    this.connect().catch((error) => this.fail(error));
  }

  send(_bytes: Uint8Array): void {}

  taken(size: number): void {
    this.untaken -= size;
    if (!this.isPaused) this.source?.resume();
  }

  close(): void {
    this.isOver = true;
    clearTimeout(this.connectTimer);
    this.destroy();
  }

  fail(error: NodeJS.ErrnoException, status?: number): void {
    if (this.isOver) return;

    // A name with several addresses fails with one error for each.
    const { code, name, message }: NodeJS.ErrnoException =
      error instanceof AggregateError ? error.errors[0] : error;
    this.emit({ kind: 'fault', stage: this.stage, code: code ?? name, message, status });
    this.close();
  }

  protected opened(): void {
    this.stage = 'open';
    clearTimeout(this.connectTimer);
  }

  protected deliver(bytes: Buffer): void {
    if (this.isOver) return;

    // A view would be posted together with all of the buffer behind it.
    this.emit({ kind: 'data', bytes: new Uint8Array(bytes) });
    this.untaken += bytes.length;
    if (this.isPaused) this.source?.pause();
  }

  /** The headers and TLS settings of a request to `url`, signed afresh each time. */
  protected async optionsFor(url: URL, call: HttpCall): Promise<RequestOptions> {
    const { serverName, tls, awsRegion } = this.endpoint;
    const host = serverName ? serverName + (url.port && `:${url.port}`) : url.host;
    const signature = awsRegion
      ? await signedHeaders({ ...call, host, path: url.pathname }, awsRegion)
      : { host };

    return {
      ...tls,
      pfx: tls.pfx && Buffer.from(tls.pfx),
      headers: { 'user-agent': 'gremsh', ...call.headers, ...signature },
      ...(serverName && {
        servername: isIP(serverName) ? '' : serverName,
        checkServerIdentity: (_, certificate) => checkServerIdentity(serverName, certificate),
      }),
    };
  }
}
