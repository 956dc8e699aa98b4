import Papa from 'papaparse';

export type CsvCell = string | number | null;

/** Rows of CSV, each with its line ending. Text that would start a formula in a spreadsheet gets a leading apostrophe. */
export const csvLines = (rows: CsvCell[][], newline = '\r\n'): string =>
  Papa.unparse(rows, { escapeFormulae: /^\s*[=+\-@\t\r]/, newline }) + newline;

/** CSV for a spreadsheet. The byte-order mark makes Excel read λ and ° as UTF-8. */
export const toCsv = (rows: CsvCell[][]): string => `\uFEFF${csvLines(rows)}`;
