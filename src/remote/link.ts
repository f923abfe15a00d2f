/** A way of talking to a server that it is known to understand. handshake.ts finds one. */
import { GremlinLangTranslator } from '../bytecode/translators/gremlin-lang.ts';
import { GroovyTranslator } from '../bytecode/translators/groovy.ts';
import type { Translator } from '../bytecode/translators/translator.ts';
import { GRAPHBINARY_1, GRAPHBINARY_4, graphBinaryCodec } from '../formats/graphbinary/messages.ts';
import { GRAPHSON_4, GraphsonCodec } from '../formats/graphson/messages.ts';
import type { ScriptLanguage, WireName } from './settings.ts';
import { HttpTransport } from './transports/http.ts';
import type { Route, Transport } from './transports/transport.ts';
import { WebSocketTransport } from './transports/websocket.ts';
import type { Vendor } from './vendors/vendor.ts';

const WIRES: Record<WireName, { title: string; mimeType: string }> = {
  graphbinary: { title: 'GraphBinary 1', mimeType: GRAPHBINARY_1 },
  strings: { title: 'GraphBinary 1 with results as strings', mimeType: `${GRAPHBINARY_1}-stringd` },
  graphson3: { title: 'GraphSON 3', mimeType: 'application/vnd.gremlin-v3.0+json' },
  graphson2: { title: 'GraphSON 2', mimeType: 'application/vnd.gremlin-v2.0+json' },
  graphbinary4: { title: 'GraphBinary 4', mimeType: GRAPHBINARY_4 },
  graphson4: { title: 'GraphSON 4', mimeType: GRAPHSON_4 },
};

export const isVersion4 = (wire: WireName) => wire.endsWith('4');

export interface Terms {
  readonly vendor: Vendor;
  readonly carrier: 'WebSocket' | 'HTTP';
  readonly wire: WireName;
  readonly prefersScripts: boolean;
  readonly scriptLanguage?: ScriptLanguage;
  /** Before 3.8, `discard()` was `none()`, dates had no offset, and GraphSON laid strategies out differently. */
  readonly isBefore38: boolean;
}

export class Link {
  readonly route: Route;
  readonly transport: Transport;

  constructor(
    readonly terms: Terms,
    route: Omit<Route, 'explainRefusal'>,
  ) {
    const { vendor, wire, carrier } = terms;
    const { mimeType } = WIRES[wire];
    this.route = { ...route, explainRefusal: vendor.explainRefusal };

    this.transport =
      carrier === 'WebSocket'
        ? new WebSocketTransport({ ...this.route, mimeType, codec: this.codec() })
        : new HttpTransport({
            ...this.route,
            accept: mimeType,
            version: isVersion4(wire) ? 4 : 3,
            namesQueries: vendor.cancel !== undefined,
          });
  }

  /** A traverser that is turned into a string loses its bulk, so strings go with scripts. */
  get sendsBytecode(): boolean {
    const { carrier, wire, vendor, prefersScripts } = this.terms;
    return carrier === 'WebSocket' && wire !== 'strings' && !vendor.onlyWire && !prefersScripts;
  }

  get translator(): Translator {
    const {
      vendor,
      wire,
      scriptLanguage = isVersion4(wire) ? 'gremlin-lang' : 'gremlin-groovy',
    } = this.terms;
    return (
      vendor.translator ??
      (scriptLanguage === 'gremlin-lang' ? new GremlinLangTranslator() : new GroovyTranslator())
    );
  }

  toString(): string {
    const { vendor, carrier, wire } = this.terms;
    const service = vendor.name === 'tinkerpop' ? '' : `${vendor.title}, `;
    return `${service}${WIRES[wire].title} over ${carrier}, sending ${this.sendsBytecode ? 'bytecode' : 'scripts'}`;
  }

  private codec() {
    const { wire, vendor, isBefore38 } = this.terms;
    if (wire !== 'graphson2' && wire !== 'graphson3') return graphBinaryCodec;

    return new GraphsonCodec({
      version: wire === 'graphson2' ? 2 : 3,
      typed: !vendor.onlyWire,
      strategies: isBefore38 ? 'flat' : 'nested',
    });
  }
}
