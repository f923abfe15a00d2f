import { basename } from 'node:path';
import { LossRefused, writeGraphFile } from '../../formats/graph-files.ts';
import { findSample, SAMPLES } from '../../formats/samples.ts';
import { oneLine, truncate } from '../../render/cells.ts';
import { remoteTargetOf } from '../../script/remote/sources.ts';
import { QueryError } from '../../values/errors.ts';
import { didYouMean } from '../../values/suggest.ts';
import { OpenedGraph, openFiles, pairBeside } from '../opened-graph.ts';
import { TOURS } from '../sample-tours.ts';
import type { Shell } from '../shell.ts';
import { graphIn } from '../undo-log.ts';
import { aboutG, openedSample, sizeText } from '../welcome.ts';
import { type Command, pathOf, pathsOf } from './command.ts';
import { schemaCommand } from './schema.ts';
import { viewCommand } from './view.ts';

const SAMPLE_NAMES = SAMPLES.map(({ name }) => name);

function switchTo(shell: Shell, open: () => OpenedGraph, queries: readonly string[] = []): void {
  if (shell.opened?.mayBeLeft(shell, 'Switch') === false) return;
  const wasRemote = remoteTargetOf(shell.interpreter.variables.get('g')) !== undefined;
  shell.useGraph(open());

  const { display, user } = shell;
  const suggestions = queries.map((query) => `  ${display.look.theme.step(query)}`);
  if (user) display.writeLines([aboutG(shell) + (queries.length > 0 ? '. Try:' : ''), ...suggestions]);

  const server = wasRemote && shell.remotes.target;
  if (server) display.tell(`note: the connection to ${server} stays open, for :push, :pull and :submit`);
}

function useSample(shell: Shell, name: string): void {
  const { display } = shell;
  if (name === '') {
    const { step } = display.look.theme;
    display.writeLines(SAMPLE_NAMES.map((each) => `${step(each.padEnd(15))}${TOURS[each].about}`));
    return;
  }

  const sample = findSample(name);
  if (!sample) {
    const hint = didYouMean(name, SAMPLE_NAMES) ?? `the samples are ${SAMPLE_NAMES.join(', ')}`;
    throw new QueryError(`there is no sample ${name}`, { hint });
  }
  switchTo(shell, () => openedSample(sample), TOURS[name].queries);
}

/** Returns false if the user would rather not lose what the format cannot hold. */
function write(shell: Shell, path: string, allowLoss: boolean): boolean {
  const { graph, user, display } = shell;

  try {
    writeGraphFile(path, graph, {
      allowLoss,
      onProgress: (done, total) => user?.showProgress(`Saving ${basename(path)}`, done / total),
      onNote: (message) => display.note(`note: ${message}`),
    });
    return true;
  } catch (error) {
    if (!(error instanceof LossRefused)) throw error;

    error.hint = [error.hint ?? [], ':save --force FILE writes what it can'].flat().join('\n');
    if (!user) throw error;

    const loss = error.message.replace(`cannot write ${path}: `, '');
    return user.confirm(`${loss}. Save the rest?`) && write(shell, path, true);
  }
}

function save(shell: Shell, argument: string): void {
  const { graph, opened, display } = shell;
  const [, force, name] = /^(--force\b)?\s*(.*)$/s.exec(argument) ?? [];
  const origin = opened?.graph === graph && opened.files.length === 1 ? opened.files[0] : undefined;
  const path = name ? pathOf(name) : origin;
  if (!path)
    throw new QueryError(":save needs a file's name", {
      hint: 'as in :save graph.json or :save graph.graphml',
    });

  if (!write(shell, path, force !== undefined)) return;

  shell.opened = new OpenedGraph(graph, basename(path), [path]);
  const pair = pairBeside(path);
  display.tell(`Saved ${sizeText(graph)} to ${pair ? `${pair.join(' and ')}; ${path} is as it was` : path}`);
  if (graph.transactions?.isOpen)
    display.note('note: the file has the writes of the open transaction, which are not yet committed');
}

function undoLimit({ interpreter, serving }: Shell): string | undefined {
  const g = interpreter.variables.get('g');
  if (remoteTargetOf(g))
    return 'a write to a server cannot be taken back, except in a transaction: see g.tx()';
  if (serving.server) return "it reaches back only to a client's last write";
  return graphIn(g)?.transactions ? 'it reaches back only to the last commit' : undefined;
}

export const GRAPH_COMMANDS: readonly Command[] = [
  {
    name: ':sample',
    usage: '[NAME]',
    summary: 'Switch to a sample graph, or list them',
    takes: SAMPLE_NAMES,
    run: useSample,
  },
  {
    name: ':open',
    usage: 'FILE...',
    summary: 'Load graph files into a new graph and g',
    details: 'It reads GraphML, GraphSON, Gryo and CSV, gzipped or not.',
    takes: 'files',
    run: (shell, argument) => switchTo(shell, () => openFiles(shell, pathsOf(':open', argument))),
  },
  {
    name: ':save',
    usage: '[FILE]',
    summary: 'Write the graph to a file',
    details:
      'The extension picks the format. With no name it writes the file that was opened. It asks before using a ' +
      'format that cannot hold everything; :save --force FILE does not.',
    takes: 'files',
    run: save,
  },
  schemaCommand,
  viewCommand,
  {
    name: ':undo',
    summary: 'Take back the last statement that wrote',
    details:
      'Repeat it to go back further. Variables stay as they are. In a transaction, it reaches back to the last commit.',
    run(shell) {
      const { undoLog, display } = shell;
      const statement = undoLog.undo();
      if (statement === undefined)
        throw new QueryError('there is nothing to undo', { hint: undoLimit(shell) });
      display.tell(truncate(`Undid ${oneLine(statement.replace(/\n\s*/g, ''))}`, display.look.columns));
    },
  },
];
