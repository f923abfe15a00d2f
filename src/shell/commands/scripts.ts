import { fileURLToPath } from 'node:url';
import { withFile } from '../../formats/file-errors.ts';
import { QueryError } from '../../values/errors.ts';
import { download } from '../download.ts';
import { expandHome } from '../folders.ts';
import type { Shell } from '../shell.ts';
import { TextFile } from '../text-file.ts';
import { type Command, choiceOf, pathsOf, wordsOf } from './command.ts';

const RECORD_ACTIONS = ['start', 'stop', 'status'] as const;

function load(shell: Shell, place: string): void {
  if (/^https?:\/\//.test(place)) shell.runBytes(download(place), place);
  else shell.runFile(place.startsWith('file:') ? withFile('read', place, () => fileURLToPath(place)) : place);
}

function record({ display }: Shell, argument: string): void {
  const [word = 'status', name] = wordsOf(argument);
  const action = choiceOf(':record', word, RECORD_ACTIONS);
  const { recording } = display;

  if (action === 'start') {
    if (recording)
      throw new QueryError(`already recording to ${recording.path}`, { hint: ':record stop ends that' });

    const stamp = new Date().toISOString().replace(/[-:]|\..*/g, '');
    const file = new TextFile(expandHome(name ?? `gremsh-${stamp}.groovy`), 'append');
    display.tell(`Recording to ${file.path} until :record stop`);
    display.recording = file;
    return;
  }

  display.recording = undefined;
  if (action === 'status') {
    display.print(recording ? `Recording to ${recording.path}\n` : 'Not recording\n');
    display.recording = recording;
  } else {
    if (!recording) throw new QueryError('nothing is being recorded');
    recording.close();
    display.tell(`Recorded in ${recording.path}`);
  }
}

export const SCRIPT_COMMANDS: readonly Command[] = [
  {
    name: ':load',
    aliases: [':l', ':.'],
    usage: 'FILE|URL...',
    summary: "Run a script's statements",
    takes: 'files',
    runsStatements: true,
    run(shell, argument) {
      for (const place of pathsOf(':load', argument)) {
        if (!shell.mustStop) shell.nested(() => load(shell, place));
      }
    },
  },
  {
    name: ':record',
    aliases: [':r'],
    usage: 'start [FILE]|stop',
    summary: 'Keep statements and results in a file',
    details:
      'Results are kept as comments, so :load can run the file. A statement that may hold a password is left out. :record status says whether this is on.',
    takes: RECORD_ACTIONS,
    run: record,
  },
  {
    name: ':import',
    aliases: [':i'],
    usage: 'CLASS',
    summary: 'The same as the import statement',
    run: (shell, name) => void shell.evaluate(`import ${name}`),
  },
];
