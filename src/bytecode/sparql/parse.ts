/** SPARQL text to the syntax tree of sparqljs, and the terms of that tree as Gremlin knows them. */
import { createRequire } from 'node:module';
import type { IriTerm, LiteralTerm, SparqlQuery } from 'sparqljs';
import { DateTime } from '../../values/dates.ts';
import { QueryError } from '../../values/errors.ts';
import { double, float, narrowestInteger } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';

const XSD = 'http://www.w3.org/2001/XMLSchema#';
const PREFIXES = {
  v: 'http://tinkerpop.apache.org/traversal/value#',
  e: 'http://tinkerpop.apache.org/traversal/edge#',
  p: 'http://tinkerpop.apache.org/traversal/property#',
};

export function notSupported(what: string, hint?: string): QueryError {
  return new QueryError(`sparql() does not support ${what}`, {
    hint,
    exception: 'UnsupportedOperationException',
  });
}

export function invalid(problem: string, hint?: string): QueryError {
  return new QueryError(`invalid SPARQL: ${problem}`, { hint });
}

/** What the parser adds to an error of syntax. */
interface SyntaxFault extends Error {
  readonly hash?: { readonly text: string; readonly token: string | null; readonly line: number };
}

function explain({ hash, message }: SyntaxFault): QueryError {
  if (!hash) return invalid(message.charAt(0).toLowerCase() + message.slice(1));
  if (hash.token === 'EOF') return invalid('the query ends too soon');

  const [, excerpt, caret] = message.split('\n');
  return invalid(`unexpected '${hash.text}' on line ${hash.line + 1}`, `near\n  ${excerpt}\n  ${caret}`);
}

export function parseSparql(text: string): SparqlQuery {
  const { Parser }: typeof import('sparqljs') = createRequire(import.meta.url)('sparqljs');
  if (text.trim() === '') throw invalid('the query is empty');

  try {
    return new Parser({ prefixes: { ...PREFIXES, xsd: XSD } }).parse(text);
  } catch (error) {
    throw error instanceof Error ? explain(error) : error;
  }
}

/** `v:name`, `e:knows` or `p:location`. */
export interface Accessor {
  readonly prefix: string;
  readonly name: string;
}

/** `%20` is SPARQL's only way to put a space in a name. */
function unescaped(name: string): string {
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function accessorOf({ value: iri }: IriTerm): Accessor {
  const [prefix, namespace] = Object.entries(PREFIXES).find(([, each]) => iri.startsWith(each)) ?? [];
  if (prefix && namespace && iri !== namespace)
    return { prefix, name: unescaped(iri.slice(namespace.length)) };

  throw notSupported(
    `the name <${iri}>`,
    'v:key reads a value (v:id and v:label too), e:label follows an edge, and p:key gives a property',
  );
}

const whole = (text: string) => (/^[+-]?\d+$/.test(text) ? narrowestInteger(BigInt(text)) : undefined);

const real = (box: (n: number) => Value) => (text: string) => {
  const isNumber = /^(?:[+-]?(?:(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?|INF)|NaN)$/.test(text);
  return isNumber ? box(Number(text.replace('INF', 'Infinity'))) : undefined;
};

const DATATYPES = new Map<string, (text: string) => Value | undefined>([
  ['string', (text) => text],
  ['boolean', (text) => (/^(?:true|false|1|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined)],
  ['integer', whole],
  ['long', whole],
  ['int', whole],
  ['short', whole],
  ['byte', whole],
  ['decimal', real(double)],
  ['double', real(double)],
  ['float', real(float)],
  ['dateTime', DateTime.parse],
  ['date', DateTime.parse],
]);

export function literalValue({ value: text, language, datatype }: LiteralTerm): Value {
  if (language) throw notSupported(`language tags, as in "${text}"@${language}`);

  const type = datatype.value.replace(XSD, '');
  const read = DATATYPES.get(type);
  if (!read) throw notSupported(`the datatype <${datatype.value}>`);

  const value = read(text);
  if (value === undefined) throw invalid(`"${text}" is not an xsd:${type}`);
  return value;
}
