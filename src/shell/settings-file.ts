/**
 * The settings are one JSON object, `{ "version": 1, "preferences": { NAME: VALUE }, "connections": … }`.
 * Whatever this release does not know in it is written back as it was, so that releases can share the file.
 */

import { existsSync, mkdirSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readBytes, reasonOf, withFile } from '../formats/file-errors.ts';
import { decodeUnicode } from '../formats/source-text.ts';
import { FileError } from '../values/errors.ts';

type JsonObject = Record<string, unknown>;
type Section = 'preferences' | 'connections' | 'plugins';

const isObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export class SettingsFile {
  constructor(readonly path: string) {}

  readSection(name: Section): JsonObject {
    const section = this.read()[name];
    return isObject(section) ? section : {};
  }

  /** Reads the file afresh, as another gremsh may have changed it. An `undefined` value removes its name. */
  changeSection(name: Section, changes: JsonObject): void {
    const settings = { version: 1, ...this.read(), [name]: { ...this.readSection(name), ...changes } };

    withFile('write', this.path, () => {
      mkdirSync(dirname(this.path), { recursive: true });
      const target = existsSync(this.path) ? realpathSync(this.path) : this.path;
      const draft = `${target}.${process.pid}.tmp`;
      writeFileSync(draft, `${JSON.stringify(settings, null, 2)}\n`, { mode: 0o600 });
      renameSync(draft, target);
    });
  }

  private read(): JsonObject {
    if (!existsSync(this.path)) return {};

    const bytes = readBytes(this.path);
    try {
      const text = decodeUnicode(bytes).trim();
      const settings: unknown = JSON.parse(text || '{}');
      if (isObject(settings)) return settings;
      throw new Error('it does not hold a JSON object');
    } catch (cause) {
      throw new FileError(`cannot use the settings in ${this.path}: ${reasonOf(cause)}`, {
        hint: 'mend the file or remove it',
      });
    }
  }
}
