// Coaxial cables that can transform a helix's impedance to that of the feed line.
import { inches } from '../units/length.ts';

export interface StockCable {
  name: string;
  ohm: number;
  velocityFactor: number;
  /** Over the jacket. */
  diameterM: number;
}

/**
 * Nominal values, whose sources are in docs/using.md. The velocity factor depends on the make: RG-59 with a foam
 * dielectric has about 0.78, and RG-62 is also listed at 0.86.
 */
export const STOCK_CABLES: readonly StockCable[] = [
  { name: 'RG-62', ohm: 93, velocityFactor: 0.84, diameterM: inches(0.242) },
  { name: 'RG-59B, solid dielectric', ohm: 75, velocityFactor: 0.66, diameterM: inches(0.242) },
];
