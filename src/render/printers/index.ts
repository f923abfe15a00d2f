import { encodeGraphson } from '../../formats/graphson/encode.ts';
import type { Value } from '../../values/value.ts';
import { inert } from '../cells.ts';
import type { FormatName } from '../format-names.ts';
import { consoleText } from '../gremlin-format.ts';
import { jsonText } from '../json.ts';
import { safeFor } from '../look.ts';
import { reportTable } from '../reports.ts';
import { CsvPrinter } from './csv.ts';
import type { Printer, PrintSettings } from './printer.ts';
import { TablePrinter } from './table.ts';

function gremlinPrinter({ look, resultPrompt, nullText, write }: PrintSettings): Printer {
  const prompt = look.theme['result.prompt'](inert(resultPrompt));

  return {
    add(result) {
      if (result === null && nullText === '') return;

      const report = look.isTerminal ? reportTable(result, look) : undefined;
      write(`${report ?? prompt + consoleText(result ?? nullText, look)}\n`);
    },
    end() {},
  };
}

function jsonArrayPrinter({ look, write }: PrintSettings): Printer {
  let isEmpty = true;

  return {
    add(result) {
      write(`${isEmpty ? '[' : ','}\n  ${safeFor(look, jsonText(result))}`);
      isEmpty = false;
    },
    end: () => write(isEmpty ? '[]\n' : '\n]\n'),
  };
}

const linePrinter =
  (encode: (result: Value) => string) =>
  ({ look, write }: PrintSettings): Printer => ({
    add: (result) => write(`${safeFor(look, encode(result))}\n`),
    end() {},
  });

export const PRINTERS: Record<FormatName, (settings: PrintSettings) => Printer> = {
  gremlin: gremlinPrinter,
  table: (settings) => new TablePrinter(settings),
  json: jsonArrayPrinter,
  ndjson: linePrinter(jsonText),
  csv: (settings) => new CsvPrinter(settings),
  graphson: linePrinter((result) => encodeGraphson(result, { version: 3, typed: true })),
};
