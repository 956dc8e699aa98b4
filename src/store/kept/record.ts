// The form in which one file's measurements are kept. Records of every released version must stay readable.
import * as v from 'valibot';
import type { Levels, MeasuredMatch, Measurement } from '../../core/formats/measurement.ts';
import { isSweepRecord, type OpenMeasurement, type SweepRecord } from '../tuning/workbench.ts';
import { readBasis, storedBasis } from './stored-design.ts';

/**
 * Version 2 added axial ratios and offered curves. Version 3 added the file's order, and each sweep's reference
 * impedance, basis and replaced sweep.
 */
const VERSION = 3;

export interface KeptFile {
  name: string;
  /** Files are listed by rising `order`, from "before" to "after". Saving a file again does not change it. */
  order: number;
  /** Since 1970. It tells one tab's record from another's of the same name. */
  savedAtMs: number;
  measurements: readonly OpenMeasurement[];
}

const isRising = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value >= values[i - 1]!);
const isCurve = ({ x, levelDb }: Levels): boolean => x.length === levelDb.length && isRising(x);

const finite = v.pipe(v.number(), v.finite());
const levels = { x: v.pipe(v.array(finite), v.nonEmpty()), levelDb: v.array(finite) };
const offer = { isDrawn: v.optional(v.boolean()) };
const sweep = { referenceOhm: v.optional(v.pipe(finite, v.gtValue(0))) };
const source = {
  name: v.string(),
  label: v.optional(v.string()),
  warnings: v.array(v.object({ code: v.string(), message: v.string() })),
};

const MEASUREMENT: v.GenericSchema<Measurement> = v.variant('against', [
  v.object({
    ...source,
    ...sweep,
    against: v.literal('impedance'),
    points: v.pipe(
      v.array(v.object({ frequencyHz: finite, impedanceOhm: v.object({ re: finite, im: finite }) })),
      v.nonEmpty(),
    ),
  }),
  v.object({ ...source, ...levels, ...sweep, against: v.literal('reflection') }),
  v.object({ ...source, ...levels, ...offer, against: v.literal('frequency'), isRelative: v.boolean() }),
  v.object({ ...source, ...levels, ...offer, against: v.literal('axialRatio') }),
  v.object({
    ...source,
    against: v.literal('angle'),
    cuts: v.pipe(v.array(v.object({ ...levels, label: v.string() })), v.nonEmpty()),
    isRelative: v.boolean(),
    picked: v.array(finite),
    isTurned: v.boolean(),
  }),
]);

const FILE = {
  name: v.string(),
  savedAtMs: finite,
  measurements: v.pipe(v.array(MEASUREMENT), v.nonEmpty()),
};
const RECORD = v.variant('version', [
  v.object({ ...FILE, version: v.picklist([1, 2]) }),
  v.object({ ...FILE, version: v.literal(VERSION), order: finite }),
]);

const NEWER = v.object({ version: v.pipe(v.number(), v.integer(), v.gtValue(VERSION)) });

/** What the figures rely on, beyond the shape. */
function isSound(measurement: Measurement): boolean {
  if (measurement.against === 'impedance')
    return isRising(measurement.points.map(({ frequencyHz }) => frequencyHz));
  if (measurement.against !== 'angle') return isCurve(measurement);
  const { cuts, picked } = measurement;
  return cuts.every(isCurve) && picked.every((index) => index in cuts);
}

function storedSweep({ basis, replaced, ...sweep }: SweepRecord): object {
  return {
    ...sweep,
    ...(basis && { basis: storedBasis(basis) }),
    ...(replaced && { replaced: storedSweep(replaced) }),
  };
}

/** A basis or a replaced sweep that cannot be read is left out, so that it does not cost the user the sweep itself. */
function readSweep(stored: MeasuredMatch & { basis?: unknown; replaced?: unknown }): SweepRecord {
  const { basis: links, replaced, ...sweep } = stored;
  const basis = readBasis(links);
  const isReadable = v.is(MEASUREMENT, replaced) && isSweepRecord(replaced) && isSound(replaced);
  return { ...sweep, ...(basis && { basis }), ...(isReadable && { replaced: readSweep(replaced) }) };
}

export const toRecord = (file: KeptFile): object => ({
  version: VERSION,
  ...file,
  measurements: file.measurements.map((each) => (isSweepRecord(each) ? storedSweep(each) : each)),
});

/** Reads whatever was found under a key. Versions 1 and 2 listed files in the order in which they were saved. */
export function fromRecord(key: unknown, stored: unknown): KeptFile | 'newer' | 'damaged' {
  if (v.is(NEWER, stored)) return 'newer';
  if (!v.is(RECORD, stored)) return 'damaged';
  const { name, savedAtMs, measurements } = stored;
  if (name !== key || !measurements.every((each) => each.name === key && isSound(each))) return 'damaged';
  return {
    name,
    order: stored.version === VERSION ? stored.order : savedAtMs,
    savedAtMs,
    measurements: measurements.map((each) => (isSweepRecord(each) ? readSweep(each) : each)),
  };
}
