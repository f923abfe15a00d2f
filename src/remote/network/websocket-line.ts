import type { IncomingMessage } from 'node:http';
import WebSocket, { type ClientOptions } from 'ws';
import { Line, networkError } from './line.ts';

const LARGEST_FRAME_BYTES = 2 ** 30;
const LONGEST_REFUSAL = 4096;

/** Neptune Serverless may take 20 seconds over a pong. */
const PINGS_BEFORE_GIVING_UP = 2;

export class WebSocketLine extends Line {
  private socket: WebSocket | undefined = undefined;
  private readonly unsent: Uint8Array[] = [];
  private pinger: NodeJS.Timeout | undefined = undefined;
  private unansweredPings = 0;

  override send(bytes: Uint8Array): void {
    if (this.stage === 'open') this.socket?.send(bytes);
    else this.unsent.push(bytes);
  }

  protected async connect(): Promise<void> {
    const url = new URL(this.endpoint.url);
    const options = (await this.optionsFor(url, { method: 'GET' })) as ClientOptions;
    if (this.isOver) return;

    const socket = new WebSocket(url, {
      ...options,
      maxPayload: LARGEST_FRAME_BYTES,
      perMessageDeflate: false,
    });
    this.socket = socket;
    this.source = socket;

    socket.on('upgrade', (response) => socket.once('open', () => this.onOpen(response)));
    socket.on('message', (bytes: Buffer) => this.deliver(bytes));
    socket.on('unexpected-response', (_, response) => this.onRefusal(response));
    socket.on('error', (error) => this.fail(error));
    socket.on('close', (code, reason) => this.fail(networkError(`CLOSED_${code}`, reason.toString())));
  }

  protected destroy(): void {
    clearInterval(this.pinger);
    this.socket?.terminate();
  }

  private onOpen({ socket }: IncomingMessage): void {
    this.opened();
    socket.on('data', () => {
      this.unansweredPings = 0;
    });
    for (const bytes of this.unsent.splice(0)) this.send(bytes);

    const { keepAliveMillis } = this.endpoint;
    if (keepAliveMillis > 0) this.pinger = setInterval(() => this.ping(), keepAliveMillis);
  }

  private ping(): void {
    // While we do not read, we cannot hear a pong.
    if (this.isPaused) this.unansweredPings = 0;

    if (this.unansweredPings++ < PINGS_BEFORE_GIVING_UP) this.socket?.ping();
    else this.fail(networkError('SILENT', 'the server stopped answering pings'));
  }

  private onRefusal(response: IncomingMessage): void {
    let body = '';
    const report = () =>
      this.fail(networkError('REFUSED', body.slice(0, LONGEST_REFUSAL)), response.statusCode);

    response.setEncoding('utf8').on('end', report).on('error', report);
    response.on('data', (text) => {
      body += text;
      if (body.length > LONGEST_REFUSAL) report();
    });
  }
}
