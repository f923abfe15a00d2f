import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import type { Language } from '../../grammar/tree.ts';
import manifest from '../../package.json' with { type: 'json' };
import { FORMAT_NAMES, type FormatName } from '../render/format-names.ts';
import { ExitStatus } from '../shell/exit-status.ts';
import { type Flag, flagUsage } from '../shell/flag-table.ts';
import { CONNECTION_FLAGS } from '../shell/remote/flags.ts';
import { SERVE_FLAGS } from '../shell/serving/flags.ts';
import { adviceOnFlag, looksLikeStatement } from './usage-advice.ts';

/** A script of `-e` or `-i`. */
export interface ScriptCall {
  readonly file: string;
  readonly args: readonly string[];
}

/** What the command line asks for. */
export interface Invocation {
  readonly version: string;
  /** Samples, graph files, a server and scripts. */
  readonly inputs: readonly string[];
  readonly scripts: readonly ScriptCall[];
  /** The scripts came with `-i`. */
  readonly staysOpen: boolean;
  readonly commands: readonly string[];
  readonly language: Language;
  readonly format?: FormatName;
  /** The flags for connecting to a server, among others, and not yet checked. */
  readonly connection: Record<string, unknown>;
  /** The flags of `gremsh serve`, not yet checked; absent for any other run. */
  readonly serve?: Record<string, unknown>;
  readonly keepGoing: boolean;
  readonly isQuiet: boolean;
  readonly isVerbose: boolean;
  readonly showsTraces: boolean;
  readonly wantsColour: boolean;
}

const EXAMPLES = `
Examples:
  gremsh modern                            a prompt on a sample graph
  gremsh nodes.csv edges.csv               a prompt on your own files
  gremsh ws://localhost:8182/gremlin       a prompt on a Gremlin server
  gremsh air-routes -c "g.V().count()"     one query
  gremsh modern report.groovy              a script, printed as at the prompt
  gremsh serve air-routes                  a Gremlin server; see gremsh serve --help

Samples: modern, classic, crew, kitchen-sink, grateful-dead, air-routes
Exit status: 0 success, 1 a statement failed, 2 wrong usage, 130 interrupted`;

const SERVE_EXAMPLES = `
Examples:
  gremsh serve air-routes                  a sample, on ws://127.0.0.1:8182/gremlin
  gremsh serve routes.graphml --read-only  your own file
  gremsh serve -i graphs.groovy --log      each traversal source that the script leaves is an alias`;

const append = (text: string, earlier: string[] = []) => [...earlier, text];

function addFlags(program: Command, table: Record<string, Flag>, heading = 'Options:'): Command {
  for (const [key, flag] of Object.entries(table)) {
    const option = new Option(flagUsage(key, flag), flag.help).helpGroup(heading);
    if (typeof flag.takes === 'object') option.choices(flag.takes);
    if (flag.repeats) option.argParser(append);
    program.addOption(option);
  }
  return program;
}

/** Commander's complaints, in the words that `:connect` and `:serve` use for theirs. */
function reworded(complaint: string, program: string): string {
  const [, flag] = /^error: unknown option '([^'=]*)/.exec(complaint) ?? [];
  if (flag) {
    const [, similar] = /\(Did you mean (.*)\?\)/.exec(complaint) ?? [];
    const advice = program === 'gremsh' ? adviceOnFlag(flag) : undefined;
    const hint = advice ?? (similar ? `did you mean ${similar}?` : `${program} --help lists them`);
    return `error: ${program} has no flag ${flag}\n  ${hint}\n`;
  }

  return complaint
    .replace(/option '(?:-\w, )?(\S+) <.*>' argument missing/, '$1 needs a value')
    .replace(
      /option '(\S+) <.*>' argument '(.*)' is invalid. Allowed choices are (.*)\./s,
      '$1 takes one of $3, not "$2"',
    )
    .replace(/\n(?=.)/g, '\n  ');
}

function newProgram(name: string, examples: string): Command {
  return new Command(name)
    .argument('[inputs...]')
    .helpOption('-h, --help', 'show this help')
    .addHelpText('after', examples)
    .configureOutput({ outputError: (text, write) => write(reworded(text, name)) })
    .exitOverride(({ exitCode }) => process.exit(exitCode === 0 ? ExitStatus.ok : ExitStatus.usage));
}

function describeServer(): Command {
  const program = newProgram('gremsh serve', SERVE_EXAMPLES)
    .description('Serve a graph to Gremlin drivers, over WebSocket and HTTP')
    .usage('[options] [sample | graph files]')
    .option('-i, --interactive <script args...>', 'run this script first; may be repeated')
    .option('-D, --debug', 'follow each error with its stack');
  return addFlags(program, SERVE_FLAGS);
}

function describeConsole(): Command {
  const program = newProgram('gremsh', EXAMPLES)
    .description('A Gremlin console with no JVM')
    .usage('[options] [sample | graph files | URL] [scripts]')
    .option('-c, --command <text>', 'run these statements and leave; may be repeated', append)
    .option('-e, --execute <script args...>', 'run a script without printing results, and leave')
    .option('-i, --interactive <script args...>', 'the same, but stay at the prompt')
    .option('--keep-going', 'go on after a failed statement')
    .addOption(new Option('--format <name>', 'how results print').choices(FORMAT_NAMES))
    .addOption(
      new Option('--language <name>', 'how literals are read')
        .choices(['groovy', 'gremlin-lang'])
        .default('groovy'),
    )
    .option('-C, --color', "no colour, as with the Gremlin Console's flag")
    .addOption(new Option('--no-color').hideHelp())
    .option('-Q, --quiet', 'no banner or hints')
    .option('-V, --verbose', 'show how long each statement takes')
    .option('-D, --debug', 'follow each error with its stack')
    .option('-l, --log-level <level>', 'accepted for the Gremlin Console; gremsh keeps no log')
    .version(manifest.version, '-v, --version', 'show the version');
  return addFlags(program, CONNECTION_FLAGS, 'With a server:');
}

/** The Console's rule: a script's arguments run up to the next of our own flags, unless quoted with its name. */
function takeScripts(program: Command, words: readonly string[]) {
  const flags = new Set(['-h', '--help', ...program.options.flatMap(({ short, long }) => [short, long])]);
  const groups: { flag: string; words: string[] }[] = [];
  const rest: string[] = [];
  let current = rest;

  for (const [position, word] of words.entries()) {
    const [, flag, attached] = /^(-[ei]|--execute|--interactive)(?:=(.*))?$/s.exec(word) ?? [];

    if (word === '--') {
      current.push(...words.slice(current === rest ? position : position + 1));
      break;
    }
    if (flag) {
      current = attached === undefined ? [] : [attached];
      groups.push({ flag, words: current });
    } else {
      if (flags.has(word.split('=')[0])) current = rest;
      current.push(word);
    }
  }

  const scripts = groups.map(({ flag, words: [first, ...more] }): ScriptCall => {
    if (!first) return program.error(`error: ${flag} needs a script's name`);
    if (looksLikeStatement(first) && !existsSync(first))
      return program.error(`error: ${flag} takes a script's name\n-c TEXT runs a statement`);

    const [file, ...quoted] = existsSync(first) ? [first] : first.trim().split(/\s+/);
    return { file, args: [...quoted, ...more] };
  });

  const modes = new Set(groups.map(({ flag }) => flag.replace(/^-+/, '')[0]));
  if (modes.size > 1)
    program.error('error: -e leaves when its scripts end and -i stays, so use one or the other');
  return { scripts, staysOpen: modes.has('i'), rest };
}

export function readCommandLine(words: readonly string[]): Invocation {
  const isServer = words[0] === 'serve';
  const program = isServer ? describeServer() : describeConsole();
  const { scripts, staysOpen, rest } = takeScripts(program, words.slice(isServer ? 1 : 0));
  const flags = program.parse(rest, { from: 'user' }).opts();
  if (flags.execute || flags.interactive)
    program.error("error: put a space between -e or -i and the script's name");

  return {
    version: manifest.version,
    inputs: program.args,
    scripts,
    staysOpen: staysOpen && !isServer,
    commands: flags.command ?? [],
    language: flags.language ?? 'groovy',
    format: flags.format,
    connection: isServer ? {} : flags,
    serve: isServer ? flags : undefined,
    keepGoing: flags.keepGoing === true,
    isQuiet: flags.quiet === true,
    isVerbose: flags.verbose === true,
    showsTraces: flags.debug === true,
    wantsColour: flags.color === undefined && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
  };
}
