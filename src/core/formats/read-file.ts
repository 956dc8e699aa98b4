// Reads any file that the page's file picker accepts: a design, or measurements.
import type { DesignSettings } from '../settings/settings.ts';
import { readDocument } from './design-codec.ts';
import { readDesign } from './design-file.ts';
import type { FileReading } from './parser.ts';
import { readMeasurementFile } from './read-measurements.ts';
import { readLines } from './text.ts';

/** A design that was saved under another name is recognised by its first field. */
const isDesignFile = (bytes: Uint8Array, name: string): boolean =>
  /\.json$/i.test(name) || /^\s*\{\s*"/.test(readLines(bytes.subarray(0, 1000), name)?.join('') ?? '');

/** @throws FileError if the file cannot be read. */
export const readFile = (bytes: Uint8Array, name: string): DesignSettings | FileReading =>
  isDesignFile(bytes, name) ? readDocument(readDesign(bytes, name)) : readMeasurementFile(bytes, name);
