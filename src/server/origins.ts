/** Keeps web pages out. Any page that the user visits can make the browser send requests to this machine. */
import type { IncomingHttpHeaders } from 'node:http';
import { Refusal } from './refusal.ts';

const BROWSER = /^Mozilla\/.*(?:Gecko|WebKit)/;
/** Names that nobody else's DNS can point at this machine. */
const FIXED_NAME = /^(?:[\d.]+|\[[\da-f:.]+\]|(?:[\w-]+\.)*localhost)(?::\d+)?$/i;

export const isLoopback = (address: string) => /^(?:(?:::ffff:)?127\.|::1$)/.test(address);

function parsed(origin: string): URL | undefined {
  return URL.canParse(origin) ? new URL(origin) : undefined;
}

export class Origins {
  private readonly allowed: ReadonlySet<string>;

  constructor(origins: readonly string[]) {
    this.allowed = new Set(
      origins.map((origin) => (/^https?:/i.test(origin) && parsed(origin)?.origin) || origin),
    );
  }

  /** Gives the origin to name in the answer, if the request comes from a page that may send it. */
  check(headers: IncomingHttpHeaders, isUpgrade: boolean, localAddress: string): string | undefined {
    const { origin, host = '', 'user-agent': agent = '', 'sec-fetch-site': site } = headers;
    if (this.allowed.has('*') || (origin !== undefined && this.allowed.has(origin))) return origin;

    if (origin !== undefined) {
      // Some drivers give the server itself as their origin. A page cannot hide its browser in a handshake.
      const isDriver =
        isUpgrade && !BROWSER.test(agent) && parsed(origin)?.hostname === parsed(`ws://${host}`)?.hostname;
      if (isDriver) return undefined;
      throw new Refusal(
        'forbidden',
        `requests from the web page ${origin} are refused; --allow-origin allows them`,
      );
    }

    // An image or a link names no origin. Only what was typed into the address bar is the user's own.
    const isFromPage = site === undefined ? BROWSER.test(agent) : site !== 'none';
    const mayBeRebound = 'accept-language' in headers && isLoopback(localAddress) && !FIXED_NAME.test(host);
    if (isFromPage || mayBeRebound)
      throw new Refusal('forbidden', 'requests from web pages are refused; --allow-origin allows them');
    return undefined;
  }
}
