// Reads the .out file of the FEKO solver: the impedance of the first source, and the far fields.
import { complex } from '../../complex.ts';
import type { Parser } from '../parser.ts';
import { HERTZ_PER, parseNumber } from '../text.ts';
import type { FarFieldPoint } from './far-field.ts';
import {
  MISSING_FREQUENCY,
  SENSE,
  readFarFieldRow,
  hasNonFinite,
  hertzOf,
  listingLines,
  readNumbers,
  startsWithNumber,
  normaliseLine,
} from './listing-line.ts';
import { emptyListing, listingMeasurements, type Listing } from './listing.ts';

const HEAD_LINES = 60;
const FREQUENCY = /^frequency in hz:? freq ?= ?(\S*)/;
const SOURCE = /^data of the [a-z ]*source no\.? ?(\d+)/;
const IMPEDANCE = /^impedance in ohm:?(.*)/;
const FAR_FIELD = /^location etheta ephi (.*)/;
/** Distinguishes a gain table from a radar cross-section table, which starts with the same headings. */
const LEVELS = /(directivity|gain) in db/;
const GAIN_FACTOR = /^gain is a factor of (\S+) .*larger than directivity/;
/** Real part, imaginary part, magnitude and phase. */
const IMPEDANCE_COLUMNS = 4;
/** Before this column come theta, phi, the magnitude and phase of two field components, and two linear gains. */
const TOTAL_GAIN_COLUMN = 8;

interface FarFieldTable {
  points: FarFieldPoint[];
  /**
   * The ratio of gain to the printed level. For a directivity table, this ratio is unknown until it is read from a line
   * below the table.
   */
  gainFactor: number | undefined;
}

const toGains = ({ points, gainFactor = 1 }: FarFieldTable): FarFieldPoint[] =>
  points.map(({ gains, ...direction }) => ({
    ...direction,
    gains: Object.fromEntries(
      Object.entries(gains).map(([polarisation, level]) => [polarisation, level * gainFactor]),
    ),
  }));

function readListing(name: string, lines: readonly string[]): Listing {
  const listing = emptyListing('FEKO');
  const tables: FarFieldTable[] = [];
  /** The table whose rows are being read. */
  let currentTable: FarFieldTable | undefined;
  let frequencyHz: number | undefined;
  let firstSource: string | undefined;
  let source: string | undefined;

  for (const line of listingLines(name, lines, listing.program)) {
    const { text, fail, lineNumber } = line;
    const hertz = (): number => frequencyHz ?? fail(MISSING_FREQUENCY);
    if (currentTable && startsWithNumber(text)) {
      if (hasNonFinite(text)) listing.skippedLines.push(lineNumber);
      else if (SENSE.test(text)) currentTable.points.push(readFarFieldRow(line, hertz(), TOTAL_GAIN_COLUMN));
      else fail('this row does not end in LEFT, RIGHT or LINEAR');
      continue;
    }
    if (currentTable && /\d (left|right|linear)$/.test(text)) fail('this row does not start with a number');
    if (/[a-z]/.test(text) && !text.startsWith('theta phi')) currentTable = undefined;

    const levels = LEVELS.exec(FAR_FIELD.exec(text)?.[1] ?? '')?.[1];
    if (levels) tables.push((currentTable = { points: [], gainFactor: levels === 'gain' ? 1 : undefined }));
    const factor = parseNumber(GAIN_FACTOR.exec(text)?.[1] ?? '');
    const last = tables.at(-1);
    // The factor is an efficiency. The limit of 2 allows for the solver's numerical error.
    if (last && factor > 0 && factor < 2) last.gainFactor ??= factor;
    const printedHz = FREQUENCY.exec(text)?.[1];
    if (printedHz !== undefined) frequencyHz = hertzOf(parseNumber(printedHz) / HERTZ_PER.mhz, line);
    source = SOURCE.exec(text)?.[1] ?? source;
    firstSource ??= source;

    const values = IMPEDANCE.exec(text)?.[1];
    if (values === undefined) continue;
    if (source !== firstSource) listing.hasMoreSources = true;
    else if (hasNonFinite(values)) listing.skippedLines.push(lineNumber);
    else {
      const [re, im] = readNumbers({ text: values, fail }, IMPEDANCE_COLUMNS);
      listing.impedances.push({ frequencyHz: hertz(), impedanceOhm: complex(re!, im) });
    }
  }

  if (tables.some(({ gainFactor }) => gainFactor === undefined))
    listing.gainWarnings.push({
      code: 'directivity',
      message: 'the levels are directivity, which does not include losses',
    });
  return { ...listing, farField: tables.flatMap(toGains) };
}

/**
 * Recognises a FEKO listing by its result lines or, if the run stopped early, by its banner. Tables that FEKO exports
 * are left to the other parsers.
 */
export const parseFekoListing: Parser = ({ name, lines }) => {
  const isResultLine = (line: string): boolean =>
    /freq|source|etheta/i.test(line) &&
    [FREQUENCY, SOURCE, FAR_FIELD].some((pattern) => pattern.test(normaliseLine(line)));
  const hasBanner =
    /\.out$/i.test(name) &&
    lines.slice(0, HEAD_LINES).some((line) => /\bf ?e ?k ?o\b/.test(normaliseLine(line)));
  return hasBanner || lines.some(isResultLine) ? listingMeasurements(name, readListing(name, lines)) : null;
};
