import type { Value } from '../../values/value.ts';
import { freshTextAt, textAt } from '../bytes/strings.ts';
import type { Key, KeySet } from './keys.ts';

export type Kind = 'node' | 'edge';

/** What a piece of text in a node or an edge gives: an attribute, or the data of a key. */
export type Field = 'id' | 'source' | 'target' | 'label' | Key;

/** A node or an edge, as far as it has been read. */
export class Draft {
  id: string | undefined = undefined;
  from: string | undefined = undefined;
  to: string | undefined = undefined;
  label: string | undefined = undefined;
  /** The text that yEd draws on it. */
  caption: string | undefined = undefined;
  readonly keys: string[] = [];
  readonly values: Value[] = [];

  constructor(
    private readonly keySet: KeySet,
    private readonly isStrict: boolean,
  ) {}

  put(field: Field, text: string): void {
    if (typeof field !== 'string') this.putData(field, text);
    else if (field === 'id') this.id = text;
    else if (field === 'source') this.from = text;
    else if (field === 'target') this.to = text;
    else this.label = text;
  }

  /** The same for plain text that is still bytes. */
  putBytes(field: Field, bytes: Buffer, start: number, end: number): void {
    if (typeof field === 'string') {
      this.put(field, freshTextAt(bytes, start, end));
      return;
    }

    const number = field.quickNumber(bytes, start, end);
    if (number === undefined || this.keySet.isLabel(field)) this.putData(field, textAt(bytes, start, end));
    else this.putValue(field.name, number);
  }

  /** Fills in what the element left to its keys' defaults. */
  complete(): void {
    for (const key of this.keySet.withDefaults) {
      const isGiven = this.keySet.isLabel(key) ? this.label !== undefined : this.keys.includes(key.name);
      if (!isGiven) this.putData(key, key.defaultText ?? '');
    }

    if (this.caption && this.keys.length === 0) this.putValue('label', this.caption);
  }

  private putData(key: Key, text: string): void {
    if (this.keySet.isLabel(key)) {
      this.label = text;
      return;
    }

    const value = key.convert(text, this.isStrict);
    if (value !== undefined) this.putValue(key.name, value);
  }

  private putValue(name: string, value: Value): void {
    this.keys.push(name);
    this.values.push(value);
  }
}
