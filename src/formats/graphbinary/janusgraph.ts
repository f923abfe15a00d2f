/** JanusGraph's custom types. They carry no length, so one that we do not know cannot be skipped. */

import { cannotSend, JanusPredicate } from '../../bytecode/foreign.ts';
import { VendorValue } from '../../values/carried.ts';
import type { Value } from '../../values/value.ts';
import { Malformed, quoted } from '../faults.ts';
import { Geoshape } from '../wire/geoshape.ts';
import { RELATION_IDENTIFIER, relationIdentifier } from '../wire/relation-identifier.ts';
import type { ByteReader, ByteWriter } from './bytes.ts';
import { readShape, writeShape } from './geoshape.ts';
import type { BinaryReader } from './reader.ts';
import { CODES, IS_NULL } from './type-codes.ts';
import type { BinaryWriter } from './writer.ts';

const TYPE_IDS = { Geoshape: 0x1000, RelationIdentifier: 0x1001, P: 0x1002 };

/** Bits of the marker before a vertex's id. */
const IS_STRING = 1;
const HAS_SORT_KEY = 2;
/** Set in the last byte of a string id. */
const LAST_BYTE = 0x80;

const base36 = (n: bigint) => n.toString(36);
const fromBase36 = (text: string) =>
  [...text].reduce((n, digit) => n * 36n + BigInt(Number.parseInt(digit, 36)), 0n);

function readStringId(input: ByteReader): string {
  let id = '';
  for (;;) {
    const byte = input.byte();
    id += String.fromCharCode(byte & ~LAST_BYTE);
    if (byte & LAST_BYTE) return id;
  }
}

function readVertexId(input: ByteReader): string {
  const marker = input.byte();
  if (marker > (IS_STRING | HAS_SORT_KEY)) throw new Malformed('an edge id has an unknown marker');

  const id = marker & IS_STRING ? `S${readStringId(input)}` : base36(input.long());
  if (marker & HAS_SORT_KEY) input.blob();
  return id;
}

function writeVertexId(output: ByteWriter, id: string): ByteWriter {
  if (!id.startsWith('S')) return output.byte(0).long(fromBase36(id));

  const bytes = Buffer.from(id.slice(1), 'ascii');
  bytes[bytes.length - 1] |= LAST_BYTE;
  return output.byte(IS_STRING).raw(bytes);
}

function readRelationId(input: ByteReader): VendorValue {
  const [from, type, relation, to] = [readVertexId(input), input.long(), input.long(), readVertexId(input)];
  const relationId = [base36(relation), from, base36(type), ...(to === '0' ? [] : [to])].join('-');
  return relationIdentifier(relationId);
}

function writeRelationId(output: ByteWriter, text: string): void {
  const parts = /^([\da-z]+)-([\da-z]+|S[^-]+)-([\da-z]+)(?:-([\da-z]+|S[^-]+))?$/.exec(text);
  if (!parts) throw cannotSend(`the edge id ${quoted(text)}`);

  const [, relation, from, type, to = '0'] = parts;
  writeVertexId(output, from).long(fromBase36(type)).long(fromBase36(relation));
  writeVertexId(output, to);
}

export function readCustom(input: BinaryReader): Value {
  const name = input.string();
  if (!Object.keys(TYPE_IDS).some((known) => name === `janusgraph.${known}`)) {
    throw new Malformed(
      `GraphBinary cannot step over a value of the unknown type ${quoted(name)}`,
      'connect with --wire graphson3, which keeps such values, or with --wire strings',
    );
  }

  input.int();
  if (input.byte() & IS_NULL) return null;
  if (name.endsWith('.P')) return new JanusPredicate(input.string(), input.value());
  return name.endsWith('.Geoshape') ? new Geoshape(readShape(input)) : readRelationId(input);
}

/** Says whether the value was one of JanusGraph's. */
export function writeCustom(output: BinaryWriter, value: Value): boolean {
  const start = (name: keyof typeof TYPE_IDS) =>
    output.byte(CODES.Custom).string(`janusgraph.${name}`).int(TYPE_IDS[name]).byte(0);

  if (value instanceof JanusPredicate) start('P').string(value.name).value(value.operand);
  else if (value instanceof Geoshape) writeShape(start('Geoshape'), value.shape);
  else if (value instanceof VendorValue && value.type === RELATION_IDENTIFIER)
    writeRelationId(start('RelationIdentifier'), String(value));
  else return false;
  return true;
}
