// npm runs this before it packs the checkout, or installs it from a git URL.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/**
 * For `npm install -g` of a git URL, npm runs `npm install` in a temporary clone, and forgets that this one is not
 * to be global. That leaves a link to the clone, soon deleted, where npm is about to unpack the package.
 */
function takeBackGlobalLink() {
  const { _PACOTE_NO_PREPARE_: isInClone, npm_config_global_prefix: prefix } = process.env;
  if (!isInClone || !prefix) return;

  const place = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', 'gremsh');
  if (!existsSync(place) || !lstatSync(place).isSymbolicLink() || realpathSync(place) !== realpathSync(root))
    return;

  unlinkSync(place);
  mkdirSync(place);
}

takeBackGlobalLink();
await import('./ready.js');
