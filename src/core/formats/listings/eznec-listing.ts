// Reads EZNEC's reports: the far field table, the source data, and the LastZ.txt file of an SWR sweep.
import { complex } from '../../complex.ts';
import { toRadians } from '../../numbers.ts';
import type { Parser } from '../parser.ts';
import { parseNumber } from '../text.ts';
import type { FarFieldPoint } from './far-field.ts';
import {
  MISSING_FREQUENCY,
  angleOf,
  gainOf,
  hasNonFinite,
  hertzOf,
  listingLines,
  readNumbers,
  startsWithNumber,
  normaliseLine,
  type ListingLine,
} from './listing-line.ts';
import { emptyListing, listingMeasurements, type Listing } from './listing.ts';

const HEAD_LINES = 40;
const REPORT = /^-+ ?(far field pattern data|source data) ?-/;
const SWEEP_HEADINGS = /^"?freq mhz"?, ?"?src #"?, ?"?r"?, ?"?x"?(,|$)/;
const SLICE = /^(?:elevation pattern (azimuth)|azimuth pattern (elevation)) angle ?= ?(\S+) deg/;
const IMPEDANCE = /^impedance ?= ?(\S+) ([+-]) ?j ?(\S+) ohm/;

interface Slice {
  /** The angle that stays fixed. */
  fixedAngle: 'azimuth' | 'elevation';
  fixedDeg: number;
  columns?: string[];
}

/**
 * The two circularly polarised components, |V ± jH|² / 2, or only the total gain if the table has no phases. The table
 * does not define the directions of V and H, so RHCP and LHCP cannot be identified. `labelPolarisations` names the
 * components by their strength instead.
 */
function gainsOf(
  cell: (column: string) => number | undefined,
  referenceDb: number,
  line: ListingLine,
): FarFieldPoint['gains'] {
  const [vDb, hDb, vDeg, hDeg] = ['v_db', 'h_db', 'v_pha', 'h_pha'].map(cell);
  if (vDb === undefined || hDb === undefined || vDeg === undefined || hDeg === undefined)
    return { total: gainOf(cell('tot_db')! + referenceDb, line) };
  const [v, h] = [gainOf(vDb + referenceDb, line), gainOf(hDb + referenceDb, line)];
  const crossTerm = Math.sqrt(v * h) * Math.sin(toRadians(angleOf(vDeg, line) - angleOf(hDeg, line)));
  return { one: Math.max(0, (v + h) / 2 + crossTerm), other: Math.max(0, (v + h) / 2 - crossTerm) };
}

function labelPolarisations(points: readonly FarFieldPoint[]): FarFieldPoint[] {
  const peak = (polarisation: string): number =>
    points.reduce((max, { gains }) => Math.max(max, gains[polarisation] ?? 0), 0);
  const [main, other] = peak('one') >= peak('other') ? ['one', 'other'] : ['other', 'one'];
  return points.map(({ gains, ...point }) => ({
    ...point,
    gains: 'total' in gains ? gains : { 'co-polar': gains[main]!, 'cross-polar': gains[other]! },
  }));
}

function readReport(name: string, lines: readonly string[]): Listing {
  const listing = emptyListing('EZNEC');
  let frequencyHz: number | undefined;
  let sources = 0;
  let referenceDb = 0;
  let slice: Slice | undefined;

  for (const { text: printed, fail, lineNumber } of listingLines(name, lines)) {
    // EZNEC uses the decimal separator of the computer's locale, and no thousands separator.
    const text = printed.replaceAll(',', '.');
    const line = { text, fail };
    const number = (word: string): number => readNumbers({ text: word, fail }, 1)[0]!;
    const hertz = (): number => frequencyHz ?? fail(MISSING_FREQUENCY);

    if (hasNonFinite(text) && (slice?.columns ? startsWithNumber(text) : /^impedance ?=/.test(text))) {
      listing.skippedLines.push(lineNumber);
      if (!slice) sources++;
    } else if (slice?.columns && startsWithNumber(text)) {
      const { fixedAngle, fixedDeg, columns } = slice;
      const numbers = readNumbers(line, columns.length);
      const deg = angleOf(numbers[0]!, line);
      listing.farField.push({
        frequencyHz: hertz(),
        thetaDeg: 90 - (fixedAngle === 'elevation' ? fixedDeg : deg),
        phiDeg: fixedAngle === 'azimuth' ? fixedDeg : deg,
        gains: gainsOf((column) => numbers[columns.indexOf(column)], referenceDb, line),
      });
    } else if (slice && !slice.columns) {
      slice.columns = text.replace(/ (db|pha)\b/g, '_$1').split(' ');
      if (slice.columns[0] !== 'deg' || !slice.columns.includes('tot_db'))
        fail('the table needs the columns “Deg” and “Tot dB”. Save the table in dBi');
    } else if (/^(elevation|azimuth) pattern .*=/.test(text)) {
      const [, azimuth, , deg] =
        SLICE.exec(text) ??
        fail(
          'the angles are not supported. Save the table with azimuth and elevation, not compass bearing or zenith angle',
        );
      slice = { fixedAngle: azimuth ? 'azimuth' : 'elevation', fixedDeg: angleOf(number(deg!), line) };
    } else if (/^frequency ?=/.test(text)) {
      frequencyHz = hertzOf(parseNumber(/= ?(\S+) mhz/.exec(text)?.[1] ?? ''), line);
      [sources, slice] = [0, undefined];
    } else if (/^reference ?=/.test(text)) {
      referenceDb = number(/= ?(\S+) dbi/.exec(text)?.[1] ?? fail('the reference must be in dBi'));
    } else if (/^impedance ?=/.test(text)) {
      const [, re, sign, im] = IMPEDANCE.exec(text) ?? fail('this impedance cannot be read');
      if (sources++ > 0) listing.hasMoreSources = true;
      else
        listing.impedances.push({
          frequencyHz: hertz(),
          impedanceOhm: complex(number(re!), number(sign! + im!)),
        });
    } else if (text.startsWith('eznec') || text.startsWith('--')) {
      slice = undefined;
    }
  }

  if (listing.farField.some(({ gains }) => 'total' in gains))
    listing.gainWarnings.push({
      code: 'total-gain',
      message: 'the table has no phase data, so the gain shown is the total of both polarisations',
    });
  return { ...listing, farField: labelPolarisations(listing.farField) };
}

/** Reads LastZ.txt. Each row has the frequency, the source number, R, X and two SWR values. */
function readSweep(name: string, lines: readonly string[]): Listing {
  const listing = emptyListing('EZNEC');
  let columnCount = 0;
  let firstSource: number | undefined;
  for (const line of listingLines(name, lines)) {
    const cells = line.text.split(',').filter((cell) => cell.trim() !== '');
    if (columnCount === 0 && SWEEP_HEADINGS.test(line.text)) columnCount = cells.length;
    else if (columnCount > 0 && hasNonFinite(line.text)) listing.skippedLines.push(line.lineNumber);
    else if (columnCount > 0 && cells.length > 0) {
      const [megahertz, source, re, im] = readNumbers(
        { ...line, text: cells.join(' ').replaceAll('"', '') },
        columnCount,
      );
      if (source !== (firstSource ??= source)) listing.hasMoreSources = true;
      else
        listing.impedances.push({ frequencyHz: hertzOf(megahertz!, line), impedanceOhm: complex(re!, im) });
    }
  }
  return listing;
}

export const parseEznecListing: Parser = ({ name, lines }) => {
  const head = lines.slice(0, HEAD_LINES).map(normaliseLine);
  if (head.some((line) => SWEEP_HEADINGS.test(line)))
    return listingMeasurements(name, readSweep(name, lines));
  if (head.some((line) => REPORT.test(line) || SLICE.test(line)))
    return listingMeasurements(name, readReport(name, lines));
  return null;
};
