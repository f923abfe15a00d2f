import { devNull, homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';

/** A container's user may have no home. Nothing is then found there, and nothing can be kept. */
function home(): string {
  try {
    return homedir();
  } catch {
    return devNull;
  }
}

function xdgFolder(variable: string, underHome: string): string {
  const chosen = process.env[variable];
  return join(chosen && isAbsolute(chosen) ? chosen : join(home(), underHome), 'gremsh');
}

export const settingsPath = () => join(xdgFolder('XDG_CONFIG_HOME', '.config'), 'settings.json');
export const dataFolder = () => xdgFolder('XDG_DATA_HOME', '.local/share');
export const cacheFolder = () => xdgFolder('XDG_CACHE_HOME', '.cache');
export const historyPath = () => join(xdgFolder('XDG_STATE_HOME', '.local/state'), 'history.jsonl');

export function expandHome(path: string): string {
  return path.replace(/^~(?=$|[/\\])/, () => homedir());
}
