import { clamp, significant, type Range } from '../numbers.ts';

export const LENGTH_UNITS = ['mm', 'in'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

export const METRES_PER: Record<LengthUnit, number> = { mm: 0.001, in: 0.0254 };

export const inches = (count: number): number => significant(count * METRES_PER.in, 12);

/** American wire gauge: gauge 36 has a diameter of 0.005 in, and 39 steps multiply the diameter by 92. */
export const awgDiameterM = (gauge: number): number => inches(0.005 * 92 ** ((36 - gauge) / 39));

/** The nearest gauge from 4/0 to 40, and whether the wire is within 1 % of it. */
export function nearestAwg(diameterM: number): { name: string; isExact: boolean } | null {
  const gauge = Math.round(36 - (39 * Math.log(diameterM / inches(0.005))) / Math.log(92));
  if (gauge < -3 || gauge > 40) return null;
  return {
    name: gauge > 0 ? String(gauge) : `${1 - gauge}/0`,
    isExact: Math.abs(awgDiameterM(gauge) / diameterM - 1) <= 0.01,
  };
}

/** The largest number that is 1 or 5 times a power of ten, and is at most `limit`. */
function roundStep(limit: number): number {
  const decade = 10 ** Math.floor(Math.log10(limit));
  return 5 * decade <= limit ? 5 * decade : decade;
}

/** Rounds a length to a multiple of the largest round step, in `unit`, that is at most `fraction` of the length. */
export function roundSizeM(metres: number, fraction: number, unit: LengthUnit): number {
  const size = metres / METRES_PER[unit];
  const step = roundStep(size * fraction);
  return significant(Math.round(size / step) * step * METRES_PER[unit], 12);
}

/** Like `roundSizeM`, but rounds upwards, for material to buy. */
export function roundUpM(metres: number, fraction: number, unit: LengthUnit): number {
  const size = metres / METRES_PER[unit];
  const step = roundStep(size * fraction);
  return significant(Math.ceil(size / step - 1e-6) * step * METRES_PER[unit], 12);
}

/** The resolution of a calliper, in each unit. */
const CALLIPER_RESOLUTION: Record<LengthUnit, number> = { mm: 0.01, in: 0.001 };

/**
 * Like `roundSizeM`, but never zero and no finer than a calliper's resolution, so that the build sheet
 * prints it exactly.
 */
export function workshopSizeM(metres: number, fraction: number, unit: LengthUnit): number {
  const stepM = CALLIPER_RESOLUTION[unit] * METRES_PER[unit];
  const steps = metres > 0 ? Math.round(roundSizeM(metres, fraction, unit) / stepM) : 0;
  return significant(Math.max(1, steps) * stepM, 12);
}

/** The finest and the coarsest step, in each unit, to which a builder measures with a calliper or a rule. */
const MEASURING_STEPS: Record<LengthUnit, Range> = { mm: [0.05, 1], in: [0.001, 0.05] };

/** Rounds a length as a builder would measure it. The step is at most `fraction` of the length, within those limits. */
export function measuredSizeM(metres: number, unit: LengthUnit, fraction: number): number {
  const size = metres / METRES_PER[unit];
  const step = clamp(roundStep(Math.abs(size) * fraction), MEASURING_STEPS[unit]);
  return significant(Math.round(size / step) * step * METRES_PER[unit], 12);
}

/** Like `roundSizeM`, but never finer than a builder measures, so that the build sheet need not round the size again. */
export const buildableSizeM = (metres: number, fraction: number, unit: LengthUnit): number =>
  measuredSizeM(roundSizeM(metres, fraction, unit), unit, fraction);
