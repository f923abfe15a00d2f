/**
 * What is installed and switched on, kept in the data folder as
 * `{ "version": 1, "plugins": { NAME: { "active": true, "module": PATH, "download": FOLDER } } }`.
 * Whatever this release does not know in it is written back as it was.
 */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { withFile } from '../../formats/file-errors.ts';
import { dataFolder } from '../folders.ts';
import { SettingsFile } from '../settings-file.ts';

export interface PluginRecord {
  readonly active?: boolean;
  /** A file or a package's folder; a built-in plugin has none. It is relative to the data folder. */
  readonly module?: string;
  /** The folder under `plugins` that npm filled. Nothing else is ever deleted. */
  readonly download?: string;
}

const DOWNLOADS = 'plugins';
const DOWNLOAD_PREFIX = 'package-';

const file = () => new SettingsFile(join(dataFolder(), 'plugins.json'));
const textOrNothing = (value: unknown) => (typeof value === 'string' ? value : undefined);

export function readRecords(): Map<string, PluginRecord> {
  const entries = Object.entries(file().readSection('plugins')).map(([name, entry]) => {
    const { active, module, download } = Object(entry);
    const record = {
      active: active === true,
      module: textOrNothing(module),
      download: textOrNothing(download),
    };
    return [name, record] as const;
  });
  return new Map(entries);
}

/** Changes some fields of a record, or with none given, removes it. */
export function writeRecord(name: string, changes?: PluginRecord): void {
  const before = Object(file().readSection('plugins')[name]);
  file().changeSection('plugins', { [name]: changes && { ...before, ...changes } });
}

export const inDataFolder = (...parts: string[]) => resolve(dataFolder(), ...parts);
export const downloadFolder = (download: string) => inDataFolder(DOWNLOADS, download);

/** It has forward slashes, so that the data folder can move to any system. */
export const moduleIn = (download: string, name: string) => `${DOWNLOADS}/${download}/node_modules/${name}`;

/** Each package gets a folder of its own, so that a failed install harms no other. */
export function newDownload(): string {
  const parent = inDataFolder(DOWNLOADS);
  return withFile('write', parent, () => {
    mkdirSync(parent, { recursive: true });
    return basename(mkdtempSync(join(parent, DOWNLOAD_PREFIX)));
  });
}

export function removeDownload(download: string | undefined): void {
  if (!download?.startsWith(DOWNLOAD_PREFIX) || /[/\\]/.test(download)) return;

  const folder = downloadFolder(download);
  withFile('write', folder, () => rmSync(folder, { recursive: true, force: true }));
}
