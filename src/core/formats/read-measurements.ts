// Reads a measurement file in any supported format.
import type { FileReading, Parser } from './parser.ts';
import { parseEznecListing } from './listings/eznec-listing.ts';
import { parseFekoListing } from './listings/feko-listing.ts';
import { parseNecListing } from './listings/nec-listing.ts';
import { parseTable } from './table-measurements.ts';
import { FileError, readLines } from './text.ts';
import { parseTouchstone } from './touchstone.ts';

/** The parsers are tried in this order. The table parser is last because it accepts any rows of numbers. */
const PARSERS: readonly Parser[] = [
  parseNecListing,
  parseEznecListing,
  parseFekoListing,
  parseTouchstone,
  parseTable,
];

const UNSUPPORTED_FORMAT =
  'the file is not in a supported format. Open a Touchstone file, a text table (CSV) of impedance, VSWR, return loss, gain, axial ratio or radiation pattern, or the output of nec2c, 4nec2, EZNEC or FEKO. Save a spreadsheet as CSV first';

/** @throws FileError if the file cannot be read. */
export function readMeasurementFile(bytes: Uint8Array, name: string): FileReading {
  const lines = readLines(bytes, name);
  if (lines)
    for (const parse of PARSERS) {
      const result = parse({ name, lines });
      if (result) return result;
    }
  throw new FileError(name, null, UNSUPPORTED_FORMAT);
}
