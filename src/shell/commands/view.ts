import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pictureOf } from '../../render/view/gather.ts';
import { pageOf, pictureSize } from '../../render/view/page.ts';
import type { Picture } from '../../render/view/picture.ts';
import { QueryError } from '../../values/errors.ts';
import { unfolded } from '../../values/members.ts';
import { Cursor } from '../cursor.ts';
import { withFile } from '../files.ts';
import type { Shell } from '../shell.ts';
import { graphIn } from '../undo-log.ts';
import { type Command, pathOf } from './command.ts';

/** Results may repeat the same few elements, so many more are read than can be drawn. */
const MOST_RESULTS = 5000;
const DESTINATION = /(?:^|\s)>\s*("[^"]+\.html?"|'[^']+\.html?'|\S+\.html?)$/;

function pictureFrom(cursor: Cursor): Picture {
  const picture = pictureOf(cursor.first(MOST_RESULTS));
  picture.isCut ||= cursor.given > MOST_RESULTS || cursor.holdRest();
  return picture;
}

function choosePicture(shell: Shell, statement: string): { picture: Picture; title: string } {
  if (statement !== '') {
    const evaluated = shell.evaluate(statement);
    const value = graphIn(evaluated) ?? evaluated;
    return { picture: pictureFrom(new Cursor(value, unfolded(value))), title: statement };
  }

  const ofLast = shell.results.last && pictureFrom(shell.results.last);
  if (ofLast?.nodes.length) return { picture: ofLast, title: shell.lastStatement };

  const { graph, opened } = shell;
  return { picture: pictureOf([graph]), title: (opened?.graph === graph && opened.title) || 'the graph' };
}

export const viewCommand: Command = {
  name: ':view',
  aliases: [':v'],
  usage: '[TRAVERSAL]',
  summary: 'Draw a result, or the graph, in a browser',
  details:
    'Alone it draws the last result, or the graph if that holds nothing to draw; :view g always draws the graph. ' +
    'End it with > FILE.html to choose where the page goes.',
  takes: 'statement',
  runsStatements: true,
  run(shell, argument) {
    const [, chosen] = DESTINATION.exec(argument) ?? [];
    const { picture, title } = choosePicture(shell, argument.replace(DESTINATION, '').trim());
    if (picture.nodes.length === 0)
      throw new QueryError('there is nothing to draw', {
        hint: ':view draws vertices, edges, paths, trees and graphs',
      });

    const folder = () => withFile('write', tmpdir(), () => mkdtempSync(join(tmpdir(), 'gremsh-')));
    const path = chosen ? resolve(pathOf(chosen)) : join(folder(), 'view.html');
    const page = pageOf(picture, title);
    withFile('write', path, () => writeFileSync(path, page));

    shell.display.print(`Drew ${pictureSize(picture)} in ${path}\n`);
    if (!chosen) shell.user?.browse(path);
  },
};
