/** Apart from the printers, so that reading the command line loads none of them. */
export const FORMAT_NAMES = ['gremlin', 'table', 'json', 'ndjson', 'csv', 'graphson'] as const;

export type FormatName = (typeof FORMAT_NAMES)[number];

export const isForReading = (format: FormatName) => format === 'gremlin' || format === 'table';
