// Reads NEC-2 output, as printed by nec2c and by the Fortran engines that 4nec2 uses.
import { complex, divide, magnitude, multiply, scale, type Complex } from '../../complex.ts';
import { toDb } from '../../numbers.ts';
import { fixed } from '../../units/format.ts';
import type { Parser } from '../parser.ts';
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
  type ListingLine,
} from './listing-line.ts';
import { emptyListing, listingMeasurements, type Listing } from './listing.ts';

const BANNER = /^\W*numerical electromagnetics code/;
const SECTION = /^-[- ]*(antenna input parameters|radiation patterns) ?-/;
const FREQUENCY = /^frequency ?[=:] ?(\S+) ?mhz/;
const AVERAGE_GAIN = /^average power gain ?[=:] ?([\d.e+-]+).*\( ?([\d.+-]+)\) ?\* ?pi/;
const SOURCE_COLUMNS = 11;
/** The total gain's column comes after theta, phi and two linear gains. */
const TOTAL_GAIN_COLUMN = 4;
/** A warning is given if the average gain differs from its ideal value by more than this. */
const AVERAGE_GAIN_TOLERANCE_DB = 0.2;

/**
 * A row of the network table: two tags and segments, then Y₁₁, Y₁₂ and Y₂₂. A transmission line's row ends
 * in a word.
 */
const NETWORK_ROW = /^(\d+ ){3}\d+( ?[+-]?\d\.\d+e[+-]\d+){6}$/;
/**
 * The minimum |Y₁₂| of a network that is treated as a current source, which normally has 1 S. A quarter-wave line also
 * has Y₁₁ = Y₂₂ = 0, but would need Z₀ ≤ 5 Ω to reach this limit.
 */
const MIN_SOURCE_SIEMENS = 0.2;
/** The first tag number that 4nec2 gives to the dummy wires of its current sources. */
const FIRST_DUMMY_TAG = 9901;

/** The Y₁₂ of each network that converts a voltage source to a current source, keyed by the segment at either port. */
type CurrentSources = Map<number, Complex>;

function addCurrentSource(sources: CurrentSources, line: ListingLine): void {
  const [, from, , to, ...y] = readNumbers(line, 10);
  const transfer = complex(y[2]!, y[3]);
  if ([y[0], y[1], y[4], y[5]].every((part) => part === 0) && magnitude(transfer) >= MIN_SOURCE_SIEMENS)
    sources.set(from!, transfer).set(to!, transfer);
}

/**
 * NEC-2 has no current source. 4nec2 makes one from a voltage source on a distant dummy wire and a network with
 * Y₁₁ = Y₂₂ = 0, so the listing's input admittance is −Y₁₂² Z, where Z is the impedance at the antenna's feed.
 * `sources` is undefined if the listing has no network table.
 */
function feedImpedance(line: ListingLine, sources: CurrentSources | undefined): Complex {
  // The columns are tag, segment, voltage, current, impedance, admittance and power. An asterisk marks one source type.
  const numbers = readNumbers({ ...line, text: line.text.replace(' * ', ' ') }, SOURCE_COLUMNS);
  const [tag, segment] = numbers;
  if (!sources && tag! >= FIRST_DUMMY_TAG && Math.hypot(numbers[6]!, numbers[7]!) < 1)
    line.fail(
      `wire ${tag} is the dummy wire of a current source, and the network data are missing. Open the whole listing`,
    );
  const transfer = sources?.get(segment!);
  return transfer
    ? scale(divide(complex(numbers[8]!, numbers[9]), multiply(transfer, transfer)), -1)
    : complex(numbers[6]!, numbers[7]);
}

function readListing(name: string, lines: readonly string[]): Listing {
  const listing = emptyListing('NEC');
  let section: string | undefined;
  let rows = 0;
  let frequencyHz: number | undefined;
  /**
   * The solid angle that receives all the power, in units of π steradians. NaN over real ground, which absorbs some of
   * the power.
   */
  let fullSolidAngle = 4;
  let worstBalanceDb = 0;
  let currentSources: CurrentSources | undefined;

  for (const line of listingLines(name, lines)) {
    const { text } = line;
    // A line that contains only "1" is Fortran's page break.
    if (text === '1') continue;
    if (startsWithNumber(text)) {
      if (currentSources && NETWORK_ROW.test(text)) addCurrentSource(currentSources, line);
      if (!section) continue;
      const hertz = frequencyHz ?? line.fail(MISSING_FREQUENCY);
      if (hasNonFinite(text)) listing.skippedLines.push(line.lineNumber);
      else if (section === 'radiation patterns')
        listing.farField.push(readFarFieldRow(line, hertz, TOTAL_GAIN_COLUMN));
      else {
        const impedanceOhm = feedImpedance(line, currentSources);
        if (rows > 0) listing.hasMoreSources = true;
        else listing.impedances.push({ frequencyHz: hertz, impedanceOhm });
      }
      rows++;
      continue;
    }
    if (section && rows > 0 && /[a-z]{4}/.test(text.replace(SENSE, ''))) section = undefined;
    else if (section && rows > 0 && /\d/.test(text)) line.fail('this row does not start with a number');

    const heading = SECTION.exec(text)?.[1];
    if (heading) [section, rows] = [heading, 0];
    if (/^-[- ]*network data/.test(text)) currentSources = new Map();
    if (/^-[- ]*structure specification/.test(text)) currentSources = undefined;
    const megahertz = FREQUENCY.exec(text)?.[1];
    if (megahertz) [frequencyHz, section] = [hertzOf(Number(megahertz), line), undefined];
    if (text === 'free space') fullSolidAngle = 4;
    if (text === 'perfect ground') fullSolidAngle = 2;
    if (text.startsWith('finite ground')) fullSolidAngle = NaN;
    const [average = NaN, solidAngle = NaN] = AVERAGE_GAIN.exec(text)?.slice(1).map(Number) ?? [];
    const balanceDb =
      Math.abs(Math.abs(solidAngle) - fullSolidAngle) < 0.01 ? toDb((average * fullSolidAngle) / 4) : 0;
    if (Math.abs(balanceDb) > Math.abs(worstBalanceDb)) worstBalanceDb = balanceDb;
  }

  if (Math.abs(worstBalanceDb) > AVERAGE_GAIN_TOLERANCE_DB)
    listing.gainWarnings.push({
      code: 'average-gain',
      message: `the gains are shown without correction, and NEC’s average gain indicates that they are up to ${fixed(Math.abs(worstBalanceDb), 1)} dB ${worstBalanceDb > 0 ? 'above' : 'below'} the directivity`,
    });
  return listing;
}

/** Recognises a NEC listing by its banner or, if the file is only an extract, by a section heading. */
export const parseNecListing: Parser = ({ name, lines }) =>
  lines.some(
    (line) =>
      /[a-z]{7}/i.test(line) && [BANNER, SECTION].some((pattern) => pattern.test(normaliseLine(line))),
  )
    ? listingMeasurements(name, readListing(name, lines))
    : null;
