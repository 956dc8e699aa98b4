import { significant } from '../numbers.ts';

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

/**
 * Rounds a length to a multiple of a step. In `unit`, the step is 1 or 5 times a power of ten. It is the largest such
 * step that is at most `fraction` of the length.
 */
export function roundSizeM(metres: number, fraction: number, unit: LengthUnit): number {
  const size = metres / METRES_PER[unit];
  const decade = 10 ** Math.floor(Math.log10(size * fraction));
  const step = 5 * decade <= size * fraction ? 5 * decade : decade;
  return significant(Math.round(size / step) * step * METRES_PER[unit], 12);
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
