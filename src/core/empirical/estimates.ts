// The empirical formulas as the page shows them. Slightly outside its range, a formula gives a value with warnings.
// Far outside its range, it gives no value, only the reason. The library's `predict` always gives a value.
import { circumferenceWl, lengthWl, type Helix } from '../helix.ts';
import { toDb, type Range } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { hpbwDeg } from './beamwidth.ts';
import { emerson, EMERSON_MAX_LENGTH_WL } from './emerson.ts';
import { band, gainDbic, type Band } from './gain-curve.ts';
import { kraus, type KrausEstimate } from './kraus.ts';
import { beamwidthWarnings, gainWarnings, shapeWarnings, warnOutside } from './measured-range.ts';
import { peakFrequencyHz, peakGainDbic, pitchRatio } from './peak-gain.ts';

export interface Estimate<Value = number> {
  /** Null if the formula does not apply. The warnings then give the reason. */
  value: Value | null;
  warnings: readonly Warning[];
}

/** The range of C/λ in which the formulas give a value. It extends twice as far from 1 as the measurements do. */
const AXIAL_MODE_C: Range = [0.5, 1.5];
/** The pitch term of King and Wong's eq. 1 is at most 2 dB for their helices. Beyond this limit, it dominates. */
const MAX_PITCH_TERM_DB = 7;
/** The power laws for the skirts of the gain curve describe a beam, and no beam remains this far below the peak. */
const MAX_SKIRT_DROP_DB = 20;
/** The beamwidth formulas describe a forward beam. */
const MAX_BEAMWIDTH_DEG = 180;

const checkRange = (value: number, range: Range, message: string): Warning[] =>
  warnOutside(value, range, 'far-outside', message);

const checkCircumference = (helix: Helix, frequencyHz: number): Warning[] =>
  checkRange(circumferenceWl(helix, frequencyHz), AXIAL_MODE_C, 'far outside the axial mode');

const checkPitch = ({ pitchDeg, turns }: Helix): Warning[] =>
  checkRange(
    (Math.sqrt(turns) / 2) * toDb(pitchRatio(pitchDeg)),
    [-MAX_PITCH_TERM_DB, MAX_PITCH_TERM_DB],
    'far from the measured pitch',
  );

const checkBeamwidth = (widthDeg: number): Warning[] =>
  checkRange(widthDeg, [0, MAX_BEAMWIDTH_DEG], 'too short to form a beam');

const checkGainModel = (helix: Helix, frequencyHz: number): Warning[] => [
  ...checkCircumference(helix, frequencyHz),
  ...checkPitch(helix),
  ...checkRange(
    peakGainDbic(helix) - gainDbic(helix, frequencyHz),
    [-Infinity, MAX_SKIRT_DROP_DB],
    'far outside the band',
  ),
];

const toEstimate = <Value>(
  [outOfRange]: Warning[],
  value: Value,
  warnings: readonly Warning[],
): Estimate<Value> => (outOfRange ? { value: null, warnings: [outOfRange] } : { value, warnings });

export const gainEstimate = (helix: Helix, frequencyHz: number): Estimate =>
  toEstimate(
    checkGainModel(helix, frequencyHz),
    gainDbic(helix, frequencyHz),
    gainWarnings(helix, frequencyHz),
  );

export function beamwidthEstimate(helix: Helix, frequencyHz: number): Estimate {
  const widthDeg = hpbwDeg(helix, frequencyHz);
  return toEstimate(
    [...checkGainModel(helix, frequencyHz), ...checkBeamwidth(widthDeg)],
    widthDeg,
    beamwidthWarnings(helix, frequencyHz),
  );
}

export interface Peak {
  gainDbic: number;
  frequencyHz: number;
}

export const peakEstimate = (helix: Helix): Estimate<Peak> =>
  toEstimate(
    checkPitch(helix),
    { gainDbic: peakGainDbic(helix), frequencyHz: peakFrequencyHz(helix) },
    shapeWarnings(helix),
  );

export const bandEstimate = (helix: Helix, dropDb: 2 | 3): Estimate<Band> =>
  toEstimate(checkPitch(helix), band(helix, dropDb), shapeWarnings(helix));

export type KrausQuantity = Exclude<keyof KrausEstimate, 'warnings'>;

export function krausEstimate(helix: Helix, frequencyHz: number, quantity: KrausQuantity): Estimate {
  const estimate = kraus(helix, frequencyHz);
  return toEstimate(
    [
      ...checkCircumference(helix, frequencyHz),
      ...(quantity === 'hpbwDeg' ? checkBeamwidth(estimate.hpbwDeg) : []),
    ],
    estimate[quantity],
    estimate.warnings,
  );
}

export function emersonEstimate(helix: Helix): Estimate {
  const { peakGainDbi, warnings } = emerson(helix);
  const outOfRange = checkRange(
    lengthWl(helix, peakFrequencyHz(helix)),
    [0, EMERSON_MAX_LENGTH_WL],
    'far too long for Emerson’s formula',
  );
  return toEstimate(outOfRange, peakGainDbi, warnings);
}

/** Selects one number from an estimate that holds several, and keeps its warnings. */
export const mapEstimate = <Value>(
  { value, warnings }: Estimate<Value>,
  read: (value: Value) => number,
): Estimate => ({
  value: value === null ? null : read(value),
  warnings,
});
