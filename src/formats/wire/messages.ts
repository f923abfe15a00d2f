/** What clients and servers say to each other, in whichever format. */
import type { ValueMap } from '../../values/map.ts';
import type { Value } from '../../values/value.ts';

export interface RequestMessage {
  /** A UUID. */
  readonly id: string;
  readonly op: string;
  readonly processor: string;
  readonly args: ValueMap;
}

export interface ResponseMessage {
  /** Null when the server could not read the request. */
  readonly id: string | null;
  readonly code: number;
  readonly message: string;
  readonly attributes: ValueMap;
  /** As a rule a list of results, or null. */
  readonly data: Value;
}

/** One format's way with the messages of TinkerPop 3. A request's frame has the MIME type before these bytes. */
export interface MessageCodec {
  readonly mimeType: string;
  writeRequest(request: RequestMessage): Buffer;
  readRequest(bytes: Buffer): RequestMessage;
  /** The id of a request that cannot be read as a whole, if it has one. */
  idOfRequest(bytes: Buffer): string | null;
  writeResponse(response: ResponseMessage): Buffer;
  /** Without its data, a response can be placed even when the data cannot be read. */
  readResponse(bytes: Buffer, part?: 'whole' | 'without data'): ResponseMessage;
}

/** What ends an answer of TinkerPop 4. */
export interface FinalStatus {
  readonly code: number;
  readonly message: string;
  readonly exception: string;
}
