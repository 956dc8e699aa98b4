// Converts measurements and derived designs to and from their stored form. Every released version must stay readable.
import * as v from 'valibot';
import type { Design } from '../../core/design/design.ts';
import type { Levels, MeasuredMatch, Measurement } from '../../core/formats/measurement.ts';
import { readLink, writeLink } from '../../core/link/link.ts';
import { DEFAULT_SETTINGS, centreOf } from '../../core/settings/settings.ts';
import {
  isSweepRecord,
  type DerivedDesign,
  type FitBasis,
  type OpenMeasurement,
  type SweepRecord,
} from '../tuning/workbench.ts';

/**
 * The version of a file's record. Version 2 added axial ratios and optional curves. Version 3 added the file's order,
 * and each sweep's reference impedance, basis and replaced sweep.
 */
const VERSION = 3;

export interface StoredFile {
  name: string;
  /**
   * Files are listed by increasing `order`, from "before" to "after". Saving a file again does not change its order.
   */
  order: number;
  /** Milliseconds since 1970. The time distinguishes records that different tabs saved under the same name. */
  savedAtMs: number;
  measurements: readonly OpenMeasurement[];
}

/** Designs are stored as links, because every later release must be able to read a link anyway. */
const writeDesign = (design: Design): string =>
  writeLink({ ...DEFAULT_SETTINGS, design, centre: centreOf(design) });

/** Rejects a link that is only partly readable, because filling the gaps with defaults would give another antenna. */
const DESIGN = v.pipe(
  v.string(),
  v.startsWith('#v='),
  v.transform(readLink),
  v.check(({ notice }) => notice === null),
  v.transform(({ settings }) => settings.design),
);

/** The stored formats call the nominal design `drawn`. */
const BASIS = v.object({ against: DESIGN, drawn: DESIGN });
const DERIVATION = v.object({ design: DESIGN, isChanged: v.boolean() });

const writeBasis = ({ against, nominal }: FitBasis): v.InferInput<typeof BASIS> => ({
  against: writeDesign(against),
  drawn: writeDesign(nominal),
});

export function readBasis(stored: unknown): FitBasis | undefined {
  const { success, output } = v.safeParse(BASIS, stored);
  return success ? { against: output.against, nominal: output.drawn } : undefined;
}

export const writeDerivedDesign = (derived: DerivedDesign): object => ({
  ...writeBasis(derived),
  design: writeDesign(derived.design),
  isChanged: derived.isChanged,
});

export function readDerivedDesign(stored: unknown): DerivedDesign | undefined {
  const basis = readBasis(stored);
  const { success, output } = v.safeParse(DERIVATION, stored);
  return basis && success ? { ...basis, ...output } : undefined;
}

const isAscending = (values: readonly number[]): boolean =>
  values.every((value, i) => i === 0 || value >= values[i - 1]!);
const isCurve = ({ x, levelDb }: Levels): boolean => x.length === levelDb.length && isAscending(x);

const finite = v.pipe(v.number(), v.finite());
const levels = { x: v.pipe(v.array(finite), v.nonEmpty()), levelDb: v.array(finite) };
const optionalCurve = { isDrawn: v.optional(v.boolean()) };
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
  v.object({
    ...source,
    ...levels,
    ...optionalCurve,
    against: v.literal('frequency'),
    isRelative: v.boolean(),
  }),
  v.object({ ...source, ...levels, ...optionalCurve, against: v.literal('axialRatio') }),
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

/** Checks what the plots rely on and the schema does not express: sorted axes, matching lengths and valid indices. */
function isConsistent(measurement: Measurement): boolean {
  if (measurement.against === 'impedance')
    return isAscending(measurement.points.map(({ frequencyHz }) => frequencyHz));
  if (measurement.against !== 'angle') return isCurve(measurement);
  const { cuts, picked } = measurement;
  return cuts.every(isCurve) && picked.every((index) => index in cuts);
}

function writeSweep({ basis, replaced, ...sweep }: SweepRecord): object {
  return {
    ...sweep,
    ...(basis && { basis: writeBasis(basis) }),
    ...(replaced && { replaced: writeSweep(replaced) }),
  };
}

/** Omits a basis or a replaced sweep that cannot be read, so that the user does not lose the sweep itself. */
function readSweep(stored: MeasuredMatch & { basis?: unknown; replaced?: unknown }): SweepRecord {
  const { basis: links, replaced, ...sweep } = stored;
  const basis = readBasis(links);
  const isReadable = v.is(MEASUREMENT, replaced) && isSweepRecord(replaced) && isConsistent(replaced);
  return { ...sweep, ...(basis && { basis }), ...(isReadable && { replaced: readSweep(replaced) }) };
}

export const toRecord = (file: StoredFile): object => ({
  version: VERSION,
  ...file,
  measurements: file.measurements.map((each) => (isSweepRecord(each) ? writeSweep(each) : each)),
});

/**
 * Reads the value stored under a key. Versions 1 and 2 have no order, so their files are listed by the time of saving.
 */
export function fromRecord(key: unknown, stored: unknown): StoredFile | 'newer' | 'damaged' {
  if (v.is(NEWER, stored)) return 'newer';
  if (!v.is(RECORD, stored)) return 'damaged';
  const { name, savedAtMs, measurements } = stored;
  if (name !== key || !measurements.every((each) => each.name === key && isConsistent(each)))
    return 'damaged';
  return {
    name,
    order: stored.version === VERSION ? stored.order : savedAtMs,
    savedAtMs,
    measurements: measurements.map((each) => (isSweepRecord(each) ? readSweep(each) : each)),
  };
}
