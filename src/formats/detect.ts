import { findLayout } from './csv/table.ts';
import { located, Malformed } from './faults.ts';
import { type FormatName, formatOfName } from './format-names.ts';
import { HEADER } from './gryo/classes.ts';
import type { Source } from './source.ts';

const HEAD_BYTES = 1 << 16;
const FORMATS_HINT =
  'the formats are GraphML, GraphSON, Gryo, and CSV with a header such as id,name or from,to';

const ARCHIVES: [RegExp, string][] = [
  [/^PK[^ -~]{2}/, 'this is a zip archive or a spreadsheet; unpack it, or save it as CSV'],
  [/^\xd0\xcf.\xe0\xa1/, 'this is a spreadsheet; save it as CSV'],
  [
    /^(BZh\d1AY|\xfd7zXZ|\(\xb5\/\xfd)/,
    'this file is packed with something other than gzip; unpack it first',
  ],
];

function detect(source: Source): FormatName {
  const start = source.firstBytes(HEADER.length);
  const named = formatOfName(source.name);
  if (start.length > 3 && start.equals(HEADER.subarray(0, start.length))) return 'gryo';

  const refusal = ARCHIVES.find(([signature]) => signature.test(start.toString('latin1')));
  if (refusal) throw new Malformed(refusal[1]);
  if (named === 'gryo' && start.includes(0)) return 'gryo';

  const head = source.head(HEAD_BYTES);
  const first = head.trimStart().charAt(0);
  const guess = first === '<' ? 'graphml' : first === '{' || first === '[' ? 'graphson' : undefined;
  if ((!guess || named === 'csv') && findLayout(head)) return 'csv';

  // An empty graph is an empty file in GraphSON and Gryo.
  const format = guess ?? named;
  if (start.length === 0 && format !== 'graphson' && format !== 'gryo')
    throw new Malformed('the file is empty');
  if (!format) throw new Malformed('this is not a graph file', FORMATS_HINT);
  return format;
}

/** The format that the content shows. The name only decides whose reader explains what is wrong with it. */
export function formatOfContent(source: Source): FormatName {
  try {
    return detect(source);
  } catch (error) {
    throw located(error, source.name);
  }
}
