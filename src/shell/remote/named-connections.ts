/** The settings file's `"connections": { NAME: { "url": …, "readOnly": true } }`. It never holds a password. */

import { resolve } from 'node:path';
import { type ConnectionSettings, isServerUrl, readUrl, usesTls } from '../../remote/settings.ts';
import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import { flagName } from '../flag-table.ts';
import { expandHome, settingsPath } from '../folders.ts';
import { SettingsFile } from '../settings-file.ts';
import { CONNECTION_FLAGS, type ConnectionFlags, connectionFlagsIn, FLAG_KEYS } from './flags.ts';

export const savedConnections = () => new SettingsFile(settingsPath()).readSection('connections');

function saved(name: string): ConnectionSettings {
  const all = savedConnections();
  if (!Object.hasOwn(all, name)) {
    throw new QueryError(
      `${name.replace(/:.*@/s, ':***@')} is neither a server's URL nor a saved connection`,
      {
        hint: didYouMean(name, Object.keys(all)) ?? 'write a URL as ws://host:8182/gremlin',
      },
    );
  }

  const entry: Record<string, unknown> = Object(
    typeof all[name] === 'string' ? { url: all[name] } : all[name],
  );
  const where = `the connection ${name} in ${settingsPath()}`;
  if (typeof entry.url !== 'string') throw new QueryError(`${where} has no "url"`);

  // A key of a later release is passed over, but a misspelt "readOnly" must not be.
  for (const key of Object.keys(entry)) {
    const meant = FLAG_KEYS.find((each) => each.toLowerCase() === key.replace(/[-_]/g, '').toLowerCase());
    if (meant && meant !== key) throw new QueryError(`${where} has "${key}", which is spelled "${meant}"`);
  }
  return { ...readUrl(entry.url), ...connectionFlagsIn(entry, (key) => `"${key}" of ${where}`) };
}

/** @param place a URL, or a saved name with or without an `@` before it */
export function settingsFor(place: string, flags: ConnectionFlags): ConnectionSettings {
  const settings = { ...(isServerUrl(place) ? readUrl(place) : saved(place.replace(/^@/, ''))), ...flags };
  const files = FLAG_KEYS.filter((key) => CONNECTION_FLAGS[key].takes === 'file' && settings[key]);

  const tlsFlag = [...files, ...(settings.insecure ? ['insecure'] : [])][0];
  if (tlsFlag && !usesTls(settings.url))
    throw new QueryError(`${flagName(tlsFlag)} is for TLS, which ${settings.url} does not use`, {
      hint: 'connect with wss:// or https://',
    });

  return {
    ...settings,
    ...Object.fromEntries(files.map((key) => [key, resolve(expandHome(String(settings[key])))])),
  };
}

export function saveConnection(name: string, settings: ConnectionSettings): void {
  const entry = { url: settings.url, ...connectionFlagsIn({ ...settings }) };
  new SettingsFile(settingsPath()).changeSection('connections', { [name.replace(/^@/, '')]: entry });
}
