import { significant } from '../numbers.ts';

export const LENGTH_UNITS = ['mm', 'in'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

export const METRES_PER: Record<LengthUnit, number> = { mm: 0.001, in: 0.0254 };

export const inches = (count: number): number => significant(count * METRES_PER.in, 12);

/** American wire gauge: 36 is 0.005 in, and 39 steps multiply the diameter by 92 (ASTM B258). */
export const awgDiameterM = (gauge: number): number => inches(0.005 * 92 ** ((36 - gauge) / 39));
