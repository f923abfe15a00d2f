/** What the argument of `:install` may be, and how each kind is brought in. */
import { existsSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { similarFileHint, withFile } from '../../formats/file-errors.ts';
import { THROUGH_A_SERVER } from '../../script/extensions/jvm-only.ts';
import { FileError, QueryError } from '../../values/errors.ts';
import { pathOf, wordsOf } from '../commands/command.ts';
import type { Shell } from '../shell.ts';
import { BUILT_IN_ARTIFACT } from './built-in.ts';
import { moduleName } from './modules.ts';
import { npmInstall } from './npm.ts';
import { downloadFolder, moduleIn, newDownload, removeDownload } from './store.ts';

const TARBALL = /\.(tgz|tar\.gz|tar)$/;
const MODULE_FILE = /\.[cm]?[jt]s$/;
const MAVEN_WITH_COLONS = /^[\w-]+\.[\w.-]+:[\w.-]+|^[\w-]+:[\w.-]+:\d/;
const URL_OR_ALIAS = /^[a-z+]{2,}:/;

/** A mistyped file must not be looked for in a registry, where anyone may have taken the name. */
function looksLikePath(text: string): boolean {
  if (isAbsolute(text) || text.startsWith('.') || text.includes('\\')) return true;
  if (URL_OR_ALIAS.test(text)) return false;

  const hasFolder = text.includes('/') && !text.startsWith('@');
  return hasFolder || MODULE_FILE.test(text) || TARBALL.test(text);
}

/** `group artifact version`, or the same with colons. */
function mavenCoordinates(argument: string): string[] | undefined {
  const words = wordsOf(argument);
  const parts = words.length === 1 && MAVEN_WITH_COLONS.test(argument) ? argument.split(':') : words;
  const fits = parts.length === 3 ? /^\d/.test(parts[2]) : parts.length === 2 && /^\w+\.\w/.test(parts[0]);
  return fits ? parts : undefined;
}

function noJars(what: string): QueryError {
  return new QueryError(`${what} is a Java library, and gremsh has no JVM`, {
    hint: `${THROUGH_A_SERVER}\n:install takes an npm package or a JavaScript module`,
  });
}

function installWithNpm({ plugins, display }: Shell, wanted: string): string {
  display.tell(`Installing ${wanted} with npm`);
  display.flush();

  const download = newDownload();
  try {
    const name = npmInstall(wanted, downloadFolder(download));
    plugins.add(name, { module: moduleIn(download, name), download });
    return name;
  } catch (error) {
    removeDownload(download);
    throw error;
  }
}

/** A file or a folder stays where it is, so that its author's changes are seen. */
function installLocal(shell: Shell, path: string): string {
  if (TARBALL.test(path)) return installWithNpm(shell, path);

  const name = withFile('read', path, () => moduleName(path));
  shell.plugins.add(name, { module: path });
  return name;
}

/** Gives the line to show. */
export function install(shell: Shell, argument: string): string {
  const wanted = pathOf(argument);
  if (wanted === '') throw new QueryError(':install needs an npm package, or a local file or folder');
  if (wanted.endsWith('.jar')) throw noJars(wanted);
  if (existsSync(wanted)) return `${installLocal(shell, resolve(wanted))} installed and activated`;

  const coordinates = mavenCoordinates(argument);
  if (coordinates && BUILT_IN_ARTIFACT.test(coordinates.join(' ')))
    return `Loaded: [${coordinates.join(', ')}]`;
  if (coordinates) throw noJars(coordinates.join(':'));

  if (looksLikePath(wanted))
    throw new FileError(`cannot read ${wanted}: there is no such file or folder`, {
      hint: similarFileHint(wanted),
    });
  if (/^-|\s/.test(wanted)) throw new QueryError(':install takes one package, and no flags');
  return `${installWithNpm(shell, wanted)} installed and activated`;
}
