export type FormatName = 'graphml' | 'graphson' | 'gryo' | 'csv';

const EXTENSIONS: Record<FormatName, RegExp> = {
  graphml: /\.(graphml(\.gz|z)?|xml(\.gz)?)$/i,
  graphson: /\.(json|jsonl|ndjson|graphson)(\.gz)?$/i,
  gryo: /\.(kryo|gryo)(\.gz)?$/i,
  csv: /\.(csv|tsv)(\.gz)?$/i,
};

/** The format that a file's extension stands for. */
export function formatOfName(path: string): FormatName | undefined {
  return (Object.keys(EXTENSIONS) as FormatName[]).find((format) => EXTENSIONS[format].test(path));
}

export const isGzipName = (path: string) => /\.(gz|graphmlz)$/i.test(path);
