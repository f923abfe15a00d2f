import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import https from 'node:https';
import { Line } from './line.ts';
import type { ChannelEvent, Endpoint, HttpCall } from './messages.ts';

export class HttpLine extends Line {
  private request: ClientRequest | undefined = undefined;

  constructor(
    endpoint: Endpoint,
    emit: (event: ChannelEvent) => void,
    private readonly call: HttpCall,
  ) {
    super(endpoint, emit);
  }

  protected async connect(): Promise<void> {
    const { call } = this;
    const url = new URL(this.endpoint.url.replace(/^ws/, 'http'));
    if (call.subpath) url.pathname = url.pathname.replace(/\/$/, '') + call.subpath;

    const options = await this.optionsFor(url, call);
    if (this.isOver) return;

    const isSecure = url.protocol === 'https:';
    this.request = (isSecure ? https : http).request(url, { ...options, method: call.method });
    this.request.on('socket', (socket) => {
      if (this.request?.reusedSocket) this.opened();
      else socket.once(isSecure ? 'secureConnect' : 'connect', () => this.opened());
    });
    this.request.on('response', (response) => this.onResponse(response));
    this.request.on('error', (error) => this.fail(error)).end(call.body);
  }

  /** A finished request leaves its socket open for the next. */
  protected destroy(): void {
    this.request?.destroy();
  }

  private onResponse(response: IncomingMessage): void {
    this.emit({ kind: 'head', status: response.statusCode ?? 0, headers: response.headers });
    this.source = response;

    response.on('error', (error) => this.fail(error));
    response.on('data', (bytes) => this.deliver(bytes));
    response.on('end', () => {
      this.request = undefined;
      this.emit({ kind: 'end' });
      this.close();
    });
  }
}
