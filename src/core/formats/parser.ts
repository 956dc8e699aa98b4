import type { ColumnMapping } from './table-mapping.ts';
import type { Measurement } from './measurement.ts';
import type { Table } from './table.ts';

export interface TextFile {
  name: string;
  /** Line n is at index n − 1. */
  lines: readonly string[];
}

/** A table whose headings do not fully define its columns, so the user must be asked. */
export interface ColumnQuestion {
  table: Table;
  /** The part of the column mapping that the file does define. */
  stated: Partial<ColumnMapping>;
}

/** One or more measurements, or a question for the user. */
export type FileReading = Measurement[] | ColumnQuestion;

/**
 * Reads one file format. Returns null if the file is in another format.
 * @throws FileError if the file is in this format but is invalid.
 */
export type Parser = (file: TextFile) => FileReading | null;
