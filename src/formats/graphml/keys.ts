import { double } from '../../values/numbers.ts';
import type { Value } from '../../values/value.ts';
import { simpleNumberAt } from '../bytes/strings.ts';
import { Malformed, quoted } from '../faults.ts';
import { SCALAR_PARSERS, type ScalarParser } from '../scalars.ts';
import type { XmlScanner } from './xml-scanner.ts';

/** Any other type is read as a string, as TinkerPop does. */
const PARSERS = new Map<string, ScalarParser>([
  ['boolean', SCALAR_PARSERS.Boolean],
  ['int', SCALAR_PARSERS.Integer],
  ['integer', SCALAR_PARSERS.Integer],
  ['long', SCALAR_PARSERS.Long],
  ['float', SCALAR_PARSERS.Float],
  ['double', SCALAR_PARSERS.Double],
]);

/** A `<key>`: the name and type that `<data>` elements refer to by its id. */
export class Key {
  defaultText: string | undefined = undefined;
  private readonly parse: ScalarParser | undefined;

  constructor(
    readonly id: string,
    readonly name: string,
    private readonly type: string,
    /** yEd's drawings are declared as keys too. */
    readonly isDrawing = false,
  ) {
    this.parse = PARSERS.get(type);
  }

  /** Reads the `<key>` element that the scanner has just entered. */
  static read(xml: XmlScanner): Key {
    const id = xml.attribute('id');
    if (id === undefined) throw new Malformed('a <key> has no id');

    const type = xml.attribute('attr.type')?.trim().toLowerCase() ?? 'string';
    const key = new Key(
      id,
      xml.attribute('attr.name') || id,
      type,
      xml.attribute('yfiles.type') !== undefined,
    );

    while (xml.nextChild()) {
      if (xml.name === 'default') key.defaultText = xml.readText();
      else xml.skip();
    }
    return key;
  }

  /** The commonest numbers need no string. For anything else this gives nothing, and `convert` decides. */
  quickNumber(bytes: Buffer, start: number, end: number): Value | undefined {
    const isInteger = this.parse === SCALAR_PARSERS.Integer;
    if (!isInteger && this.parse !== SCALAR_PARSERS.Double) return undefined;

    const number = simpleNumberAt(bytes, start, end);
    if (isInteger) return (number | 0) === number ? number | 0 : undefined;
    return Number.isNaN(number) ? undefined : double(number);
  }

  /** A blank number or boolean is no value. Unless `isStrict`, neither is one that cannot be read. */
  convert(text: string, isStrict: boolean): Value | undefined {
    if (!this.parse) return text;

    const value = this.parse(text.trim());
    if (value !== undefined || !isStrict || text.trim() === '') return value;
    throw new Malformed(
      `the key ${quoted(this.name)} has the type ${this.type}, and ${quoted(text)} is not one`,
    );
  }
}

/** The keys of nodes, or those of edges. Some tools use one id for both, with different meanings. */
export class KeySet {
  readonly withDefaults: Key[] = [];
  private readonly byId = new Map<string, Key>();
  private label: Key;
  private hasDeclaredLabel = false;

  constructor(private readonly labelName: string) {
    this.label = new Key(labelName, labelName, 'string');
    this.byId.set(labelName, this.label);
  }

  declare(key: Key): void {
    // TinkerPop knows the label's key by its id. Tools that save its files again keep only the name.
    const hasOwnId = this.hasDeclaredLabel && this.label.id === this.labelName;
    if (key.id === this.labelName || (key.name === this.labelName && !hasOwnId)) {
      this.label = key;
      this.hasDeclaredLabel = true;
    }

    this.byId.set(key.id, key);
    if (key.defaultText !== undefined && !key.isDrawing) this.withDefaults.push(key);
  }

  find(id: string): Key | undefined {
    return this.byId.get(id);
  }

  isLabel(key: Key): boolean {
    return key === this.label;
  }
}
