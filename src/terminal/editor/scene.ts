/** All that the editor shows: the statement, and under it the menu, the search or the forms of a step. */
import { oneLine, truncate, widthOf } from '../../render/cells.ts';
import type { Theme } from '../../render/theme.ts';
import type { Catalog } from '../../shell/completion/catalog.ts';
import { usageLine } from '../../shell/completion/usage.ts';
import type { PromptState } from '../../shell/prompt-state.ts';
import type { Editor } from './editor.ts';
import { highlight } from './highlight.ts';
import { type Content, cropped, type Frame, layOut } from './layout.ts';
import type { HistorySearch } from './recall.ts';

export interface Stage {
  readonly state: PromptState;
  readonly theme: Theme;
  readonly catalog: Catalog;
  readonly columns: number;
  readonly rows: number;
}

function searchFrame(search: HistorySearch, { state, theme, columns, rows }: Stage): Frame {
  const { match, query, offset } = search;
  const stretches = [{ start: offset, end: offset + query.length, role: 'selection' as const }];
  const content = { prompt: state.text, text: match ?? '', cursor: offset, stretches, suggestion: '' };
  const found = cropped(layOut(content, columns - 1, theme), rows - 1);

  const label = match === undefined && query !== '' ? 'no match: ' : 'search: ';
  const shown = truncate(oneLine(query), columns - 1 - label.length);
  return {
    rows: [...found.rows, theme.info(label) + shown],
    cursorRow: found.rows.length,
    cursorColumn: label.length + widthOf(shown),
  };
}

/** The forms of the step that is being typed, lined up under the statement. */
function usageRows(before: string, { state, theme, catalog, columns }: Stage): string[] {
  const indent = state.text.length + 1;
  const lines = usageLine(before, catalog, { theme, columns: columns - 1 - indent, isTerminal: true });
  return lines.map((line) => ' '.repeat(indent) + line);
}

/** The last column stays empty, as terminals differ on where the cursor goes after it. */
export function frameOf(editor: Editor, stage: Stage): Frame {
  if (editor.search) return searchFrame(editor.search, stage);

  const { state, theme, columns, rows } = stage;
  const { text, cursor, before } = editor.buffer;
  const width = columns - 1;

  const [firstLine, ...otherLines] = editor.suggestion.split('\n');
  const content: Content = {
    prompt: state.text,
    text,
    cursor,
    stretches: highlight(text, cursor, state.language),
    suggestion: otherLines.length > 0 ? `${firstLine} …` : firstLine,
  };
  const frame = layOut(content, width, theme);

  const { menu } = editor;
  const wordColumn = menu ? frame.cursorColumn - widthOf(before.slice(menu.completion.start)) : 0;
  const below = menu ? menu.rows(wordColumn, width, rows - 2, theme) : usageRows(before, stage);

  const visible = cropped(frame, rows - below.length);
  return { ...visible, rows: [...visible.rows, ...below] };
}

/** The statement as it stays in the scrollback. The terminal folds its lines, so they copy whole. */
export function finalLines(text: string, { state, theme }: Stage): readonly string[] {
  const stretches = highlight(text, -1, state.language);
  const content = { prompt: state.text, text, cursor: 0, stretches, suggestion: '' };
  return layOut(content, Number.POSITIVE_INFINITY, theme).rows;
}
