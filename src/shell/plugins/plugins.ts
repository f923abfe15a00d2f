import { reasonOf } from '../../formats/file-errors.ts';
import { needsJvm } from '../../script/extensions/jvm-only.ts';
import { Cancelled, FileError, GremshError, QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import type { Command } from '../commands/command.ts';
import type { Shell } from '../shell.ts';
import { BUILT_IN, EXAMPLE, examplePath, JVM_PLUGIN, SUGAR } from './built-in.ts';
import { type Definition, readDefinition } from './definition.ts';
import { Guest } from './guest.ts';
import { inDataFolder, type PluginRecord, readRecords, removeDownload, writeRecord } from './store.ts';

/** Where in its files a plugin failed, if the error says. Node puts a syntax error's place above its message. */
function placeOf(error: unknown): string | undefined {
  const cause = error instanceof GremshError ? error.cause : error;
  const [firstLine] = cause instanceof SyntaxError ? `${cause.stack}`.split('\n') : [];
  return firstLine && /:\d+$/.test(firstLine) ? `at ${firstLine}` : undefined;
}

/** One shell's plugins: which there are, and which are active. */
export class Plugins {
  /** Those that the active plugins add. It is a new list whenever anything changes. */
  commands: readonly Command[] = [];

  private readonly active = new Map<string, Definition | undefined>(
    Object.keys(BUILT_IN).flatMap((name) => (BUILT_IN[name] ? [[name, undefined]] : [])),
  );

  constructor(private readonly shell: Shell) {}

  /** The file is read afresh, as another gremsh may have changed it. */
  get installed(): Map<string, PluginRecord> {
    return new Map([...readRecords()].filter(([, { module }]) => module !== undefined));
  }

  get names(): string[] {
    const installed = this.warnOfFailure(() => this.installed)?.keys() ?? [];
    return [...new Set([...Object.keys(BUILT_IN), ...installed, ...this.active.keys()])];
  }

  isActive(name: string): boolean {
    return name === SUGAR ? this.shell.interpreter.extensions.hasSugar : this.active.has(name);
  }

  /** Switches on what was left on. Whatever fails only earns a warning. */
  restore(): void {
    const records = this.warnOfFailure(readRecords) ?? [];

    for (const [name, { active, module }] of records) {
      const isKnown = module !== undefined || Object.hasOwn(BUILT_IN, name);
      if (!active) this.active.delete(name);
      else if (isKnown) this.warnOfFailure(() => this.use(name), `:uninstall ${name} removes it`);
    }
  }

  /** A plugin that is already active is read again. */
  use(name: string): void {
    this.checkName(name);
    const builtInPath = name === EXAMPLE ? examplePath() : undefined;
    const path = Object.hasOwn(BUILT_IN, name) ? builtInPath : this.installed.get(name)?.module;
    this.change(name, true, path === undefined ? undefined : this.load(name, path));
  }

  unuse(name: string): void {
    this.checkName(name);
    this.change(name, false);
  }

  /** Makes later runs start with the plugin as it is now. */
  remember(name: string): void {
    this.warnOfFailure(
      () => writeRecord(name, { active: this.isActive(name) }),
      'the change lasts for this run only',
    );
  }

  /** Nothing is changed unless the plugin loads. */
  add(name: string, { module, download }: PluginRecord & { module: string }): void {
    if (Object.hasOwn(BUILT_IN, name) || !/^[@\w][^\s"']*$/.test(name) || name === '__proto__')
      throw new QueryError(`a plugin cannot be called '${name}'`, { hint: 'rename its file or its package' });

    const replaced = this.installed.get(name);
    const definition = this.load(name, module);
    writeRecord(name, { active: true, module, download });
    this.change(name, true, definition);
    this.warnOfFailure(() => removeDownload(replaced?.download));
  }

  remove(name: string): void {
    const { installed } = this;
    if (Object.hasOwn(BUILT_IN, name))
      throw new QueryError(`${name} is part of gremsh`, { hint: `:plugin unuse ${name} switches it off` });
    if (!installed.has(name)) throw this.unknown(name, installed.keys());

    writeRecord(name);
    this.change(name, false);
    removeDownload(installed.get(name)?.download);
  }

  private checkName(name: string): void {
    if (Object.hasOwn(BUILT_IN, name) || this.names.includes(name)) return;
    throw JVM_PLUGIN.test(name) ? needsJvm(`the plugin ${name}`) : this.unknown(name, this.names);
  }

  private unknown(name: string, known: Iterable<string>): QueryError {
    const names = [...known];
    const fullName = names.find((each) => each.endsWith(`.${name}`) || each.endsWith(`/${name}`));
    const guess = fullName ? `did you mean ${fullName}?` : didYouMean(name, names);
    return new QueryError(`there is no plugin ${name}`, {
      hint: guess ?? ':plugin list shows those there are',
    });
  }

  private load(name: string, module: string): Definition {
    const path = inDataFolder(module);
    try {
      return readDefinition(path, new Guest(name, this.shell));
    } catch (cause) {
      if (cause instanceof Cancelled) throw cause;

      const [reason] = reasonOf(cause).split('\n');
      throw new FileError(`cannot load the plugin ${name}: ${reason}`, {
        cause,
        hint: placeOf(cause) ?? `in ${path}`,
      });
    }
  }

  private change(name: string, isActive: boolean, definition?: Definition): void {
    const { extensions } = this.shell.interpreter;
    if (name === SUGAR) extensions.hasSugar = isActive;

    this.active.delete(name);
    if (isActive) this.active.set(name, definition);

    const definitions = [...this.active.values()].filter((each) => each !== undefined);
    const commands = definitions.flatMap((each) => each.commands);
    extensions.replace(definitions);
    this.commands = [...new Map(commands.map((command) => [command.name, command])).values()];
  }

  private warnOfFailure<Result>(work: () => Result, wayOn?: string): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof GremshError) || error instanceof Cancelled) throw error;
      this.shell.display.warn([error.message, error.hint, wayOn].filter(Boolean).join('\n'));
      return undefined;
    }
  }
}
