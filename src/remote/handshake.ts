/** Works out what a server speaks, by sending a traversal that reads and writes nothing until one is understood. */

import { Bytecode } from '../bytecode/bytecode.ts';
import { randomUUID } from '../values/crypto.ts';
import { ValueMap } from '../values/map.ts';
import { RemoteError } from './errors.ts';
import { isVersion4, Link, type Terms } from './link.ts';
import { fieldsIn } from './network-faults.ts';
import { type ConnectionSettings, hostNameOf, type WireName } from './settings.ts';
import type { Route } from './transports/transport.ts';
import { cosmos, isFromCosmos } from './vendors/cosmos.ts';
import { neptune } from './vendors/neptune.ts';
import { tinkerPop, type Vendor } from './vendors/vendor.ts';
import type { Task } from './waiting.ts';

const WIRES_TO_TRY: Record<Terms['carrier'], WireName[]> = {
  WebSocket: ['graphbinary', 'graphson3', 'graphson2'],
  HTTP: ['graphbinary4', 'graphson4', 'graphson3', 'graphson2'],
};

/** A server that has just started may take long over its first script. */
const LEAST_PATIENCE_MILLIS = 30_000;

export interface Handshake {
  readonly link: Link;
  /** The server has no such traversal source. Scripts that do not use it still run. */
  readonly aliasFault?: RemoteError;
}

interface Outcome {
  readonly error?: RemoteError;
  readonly attributes: ValueMap;
}

export function vendorFor(settings: ConnectionSettings): Vendor {
  if (settings.vendor) return { tinkerpop: tinkerPop, neptune, cosmos }[settings.vendor];

  const host = hostNameOf(settings);
  if (settings.iam || /\.neptune\.(.+\.)?amazonaws\.com(\.cn)?$/.test(host)) return neptune;
  return /\.cosmos(db)?\.azure\.\w+$/.test(host) || settings.user?.startsWith('/dbs/') ? cosmos : tinkerPop;
}

function candidates(settings: ConnectionSettings, vendor: Vendor, carrier: Terms['carrier']): Terms[] {
  const named = settings.wire ?? vendor.onlyWire;
  const wires = named
    ? [named]
    : WIRES_TO_TRY[carrier].filter((wire) => vendor === tinkerPop || !isVersion4(wire));
  const { scripts: prefersScripts = false, scriptLanguage } = settings;

  return wires.map((wire) => ({
    vendor,
    carrier: isVersion4(wire) ? 'HTTP' : carrier,
    wire,
    prefersScripts,
    scriptLanguage,
    isBefore38: false,
  }));
}

/** Servers before 3.8 do not know `discard()`, which tells their age without a second request. */
function* probe(link: Link, settings: ConnectionSettings): Task<Outcome> {
  const steps = [
    { name: 'inject', args: [0] },
    ...(link.terms.vendor === cosmos ? [] : [{ name: 'discard', args: [] }]),
  ];
  const bytecode = new Bytecode([], steps);

  const reply = link.transport.send({
    id: randomUUID(),
    gremlin: link.sendsBytecode ? bytecode : link.translator.translate(bytecode),
    mayWrite: false,
    language: link.terms.scriptLanguage,
    aliases: ValueMap.of(settings.alias ? [['g', settings.alias]] : []),
    options: new ValueMap(),
    patienceMillis: settings.connectTimeout ?? LEAST_PATIENCE_MILLIS,
  });

  try {
    do yield reply;
    while (reply.read());
    return { attributes: reply.attributes };
  } catch (error) {
    if (error instanceof RemoteError) return { error, attributes: reply.attributes };
    link.transport.close();
    throw error;
  }
}

/** Terms that the answer to a probe shows to be better than those it was sent on. */
function amended(link: Link, { error, attributes }: Outcome, mayGuess: boolean): Terms | undefined {
  const { terms } = link;
  const message = error?.message ?? '';

  if (mayGuess && terms.vendor === tinkerPop) {
    if (isFromCosmos({ attributes })) return { ...terms, vendor: cosmos, wire: 'graphson2' };
    if (fieldsIn(message).detailedMessage) return { ...terms, vendor: neptune };
  }
  if (
    link.sendsBytecode &&
    /OpProcessor requested \[traversal|op code \[bytecode|bytecode.* not (yet )?supported/i.test(message)
  )
    return { ...terms, prefersScripts: true };
  return undefined;
}

/** A Gremlin server that refuses the probe has still read it. Over HTTP, any web server may refuse. */
function wasRead({ failure, exception, message }: RemoteError, { carrier, vendor }: Terms): boolean {
  if (failure !== 'refused') return false;
  return (
    carrier === 'WebSocket' ||
    vendor !== tinkerPop ||
    exception !== 'ResponseException' ||
    message.includes('discard')
  );
}

/** No other format would fare better. The last is Cosmos DB's word for a wrong database or graph. */
const isFinal = ({ failure, exception }: RemoteError) =>
  failure === 'login' ||
  failure === 'unreachable' ||
  failure === 'silent' ||
  exception === 'NotFoundException';

const showsOldServer = ({ message }: RemoteError, { vendor, wire }: Terms) =>
  !isVersion4(wire) && (vendor === neptune || message.includes('discard'));

function notUnderstood({ url, wire }: ConnectionSettings, errors: RemoteError[]): RemoteError {
  const cause = errors[errors.length - 1];
  if (errors[0].failure === 'no websocket') return errors[0];

  const hint = wire
    ? 'leave --wire out, and the format is worked out'
    : 'check the port and the path, and whether the server uses TLS';
  const spoken = wire ?? 'Gremlin in a known format';
  return new RemoteError('unreachable', `${url} does not speak ${spoken}: ${cause.message.split('\n')[0]}`, {
    hint,
    cause,
  });
}

export function* shakeHands(
  settings: ConnectionSettings,
  route: Omit<Route, 'explainRefusal'>,
): Task<Handshake> {
  const vendor = vendorFor(settings);
  const errors: RemoteError[] = [];
  let toTry = candidates(settings, vendor, settings.url.startsWith('ws') ? 'WebSocket' : 'HTTP');

  for (let terms = toTry.shift(); terms; terms = toTry.shift()) {
    const link = new Link(terms, route);
    const outcome = yield* probe(link, settings);

    const better = amended(link, outcome, !settings.vendor);
    if (better) {
      link.transport.close();
      toTry.unshift(better);
      continue;
    }

    const { error } = outcome;
    if (!error || error.failure === 'alias') return { link, aliasFault: error };

    link.transport.close();
    if (isFinal(error)) throw error;
    if (wasRead(error, terms))
      return { link: new Link({ ...terms, isBefore38: showsOldServer(error, terms) }, route) };

    errors.push(error);
    if (error.failure === 'no websocket') toTry = candidates(settings, vendor, 'HTTP');
  }
  throw notUnderstood(settings, errors);
}
