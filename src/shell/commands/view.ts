import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { withFile } from '../../formats/file-errors.ts';
import type { RemoteTarget } from '../../remote/remote-target.ts';
import { pictureOf } from '../../render/view/gather.ts';
import { pageOf, pictureSize } from '../../render/view/page.ts';
import { MOST_NODES, type Picture } from '../../render/view/picture.ts';
import { Traversal, TraversalSource } from '../../script/gremlin/traversal.ts';
import { remoteTargetOf } from '../../script/remote/sources.ts';
import { QueryError } from '../../values/errors.ts';
import { unfolded } from '../../values/members.ts';
import type { Value } from '../../values/value.ts';
import { Cursor } from '../cursor.ts';
import { withLocalCopies } from '../remote/local-copies.ts';
import type { Shell } from '../shell.ts';
import { graphIn } from '../undo-log.ts';
import { type Command, pathOf } from './command.ts';

/** Results may repeat the same few elements, so many more are read than can be drawn. */
const MOST_RESULTS = 5000;
const DESTINATION = /(?:^|\s)>\s*("[^"]+\.html?"|'[^']+\.html?'|\S+\.html?)$/;
const LONE_PAGE = /^[^\s(>]+\.html?$/;

function pictureFrom(cursor: Cursor, remote: RemoteTarget | undefined): Picture {
  const results = cursor.first(MOST_RESULTS);
  const picture = pictureOf(remote ? withLocalCopies(results, remote) : results);
  picture.isCut ||= cursor.given > MOST_RESULTS || cursor.holdRest();
  return picture;
}

/** As many of a server's vertices as show that not all can be drawn. */
const firstVertices = (g: TraversalSource) =>
  new Traversal(g, [
    { name: 'V', args: [] },
    { name: 'limit', args: [MOST_NODES + 1] },
  ]);

/** `m.html` may be a map's entry, so it is taken for a file's name only once it has failed. */
function subjectOf(shell: Shell, statement: string): Value {
  try {
    return shell.evaluate(statement);
  } catch (error) {
    if (!(error instanceof QueryError && LONE_PAGE.test(statement))) throw error;
    throw new QueryError(':view takes a traversal, and this is the name of a page', {
      hint: `to write the page there, use :view > ${statement}`,
    });
  }
}

function choosePicture(shell: Shell, statement: string): { picture: Picture; title: string } {
  const remote = remoteTargetOf(shell.interpreter.variables.get('g'));

  if (statement !== '') {
    const evaluated = subjectOf(shell, statement);
    const value =
      graphIn(evaluated) ?? (evaluated instanceof TraversalSource ? firstVertices(evaluated) : evaluated);
    return {
      picture: pictureFrom(new Cursor(value, unfolded(value)), remoteTargetOf(value) ?? remote),
      title: statement,
    };
  }

  const ofLast = shell.results.last && pictureFrom(shell.results.last, remote);
  if (ofLast?.nodes.length) return { picture: ofLast, title: shell.lastStatement };
  if (remote) return choosePicture(shell, 'g');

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
