import type { Bytecode, Instruction } from '../../bytecode/bytecode.ts';
import type { Translator } from '../../bytecode/translators/translator.ts';
import { QueryError } from '../../values/errors.ts';
import type { ValueMap } from '../../values/map.ts';
import { Explanation } from '../../values/reports.ts';
import type { Value } from '../../values/value.ts';
import type { RemoteError } from '../errors.ts';
import { refusal, type Status } from '../refusals.ts';
import type { VendorName, WireName } from '../settings.ts';
import type { Route } from '../transports/transport.ts';
import type { Task } from '../waiting.ts';
import { instructionsIn } from '../walk.ts';

/** A construct that a service does not have, and what to write in its place. */
export type Lack = readonly [what: string, hint?: string];

/** Where a service departs from Gremlin Server. */
export interface Vendor {
  readonly name: VendorName;
  readonly title: string;
  /** The only format that it speaks, and then only in scripts. */
  readonly onlyWire?: WireName;
  /** The one language of its scripts. */
  readonly translator?: Translator;
  readonly hasOnlyStringIds?: boolean;
  readonly mostScriptBytes?: number;
  /** Each element that is read costs money. */
  readonly isMetered?: boolean;

  explainRefusal(status: Status): RemoteError;
  lackIn?(instruction: Instruction): Lack | undefined;
  revive?(result: Value): Value;
  /** A line on what a request cost, from its status attributes. */
  costOf?(attributes: ValueMap): string | undefined;
  /** Plans that come from endpoints of their own, as text. */
  report?(route: Route, kind: 'explain' | 'profile', script: string): Task<TextReport>;
  cancel?(route: Route, requestId: string): Task<void>;
}

export const tinkerPop: Vendor = {
  name: 'tinkerpop',
  title: 'this server',
  explainRefusal: refusal,
  lackIn: ({ name }) =>
    name === 'executionProfile' ? ["Cosmos DB's executionProfile()", 'use profile()'] : undefined,
};

/** A plan or a profile that the server has already laid out. */
export class TextReport extends Explanation {
  constructor(text: string) {
    super(text, []);
  }

  override toString(): string {
    return this.original;
  }
}

export function lacking({ title }: Vendor, [what, hint]: Lack, instruction?: Instruction): QueryError {
  return new QueryError(`${title} does not support ${what}`, {
    hint,
    span: instruction?.span,
    exception: 'UnsupportedOperationException',
  });
}

export function checkSupport(vendor: Vendor, bytecode: Bytecode): void {
  for (const instruction of instructionsIn(bytecode)) {
    const lack = vendor.lackIn?.(instruction);
    if (lack) throw lacking(vendor, lack, instruction);
  }
}
