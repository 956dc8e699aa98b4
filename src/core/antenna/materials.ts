// Electrical properties of the materials for formers, radomes, wire and insulation.
import type { Range } from '../numbers.ts';
import type { Insulation } from './antenna.ts';

interface Material {
  name: string;
  permittivity: number;
  /** The plausible range of the permittivity. */
  range: Range;
  lossTangent: number;
}

/**
 * Typical values for solid material at 1 to 3 GHz, not taken from any one data sheet. All but PTFE and acrylic vary
 * with their formulation, so their values are rounded, and the three printing filaments share one range. The ranges
 * for acrylic, PTFE and glass fibre are assumed, not measured.
 */
export const PLASTICS = {
  pvc: { name: 'PVC', permittivity: 2.85, range: [2.7, 3], lossTangent: 0.01 },
  petg: { name: 'PETG', permittivity: 2.75, range: [2.55, 2.95], lossTangent: 0.01 },
  pla: { name: 'PLA', permittivity: 2.75, range: [2.55, 2.95], lossTangent: 0.01 },
  abs: { name: 'ABS', permittivity: 2.75, range: [2.55, 2.95], lossTangent: 0.007 },
  acrylic: { name: 'Acrylic', permittivity: 2.6, range: [2.5, 2.7], lossTangent: 0.006 },
  ptfe: { name: 'PTFE', permittivity: 2.08, range: [2.03, 2.13], lossTangent: 0.0004 },
  glass: { name: 'Glass fibre', permittivity: 4.5, range: [4, 5], lossTangent: 0.02 },
} as const satisfies Record<string, Material>;

export type PlasticName = keyof typeof PLASTICS;
export const PLASTIC_NAMES = Object.keys(PLASTICS) as PlasticName[];

/** Annealed copper at 20 °C: the customary 100 % IACS. */
const IACS_S_PER_M = 5.8e7;

/** Typical values at 20 °C. The solver assumes a non-magnetic conductor, and all of these metals are non-magnetic. */
export const METALS = {
  copper: { name: 'Copper', conductivitySPerM: IACS_S_PER_M },
  /** Alloy 1350, the electrical grade: 61 % IACS. */
  aluminium: { name: 'Aluminium', conductivitySPerM: 0.61 * IACS_S_PER_M },
  /** Cartridge brass, C26000: 28 % IACS. */
  brass: { name: 'Brass', conductivitySPerM: 0.28 * IACS_S_PER_M },
  /** Type 304: 0.72 µΩ m. */
  steel: { name: 'Stainless steel', conductivitySPerM: 1.39e6 },
} as const;

/**
 * Typical values at 1 to 3 GHz, not taken from any one data sheet. Flexible PVC and enamel vary most with their
 * formulation. The thicknesses are typical of 1.5 mm² house wire, common hook-up wire and 1 mm magnet wire.
 */
export const INSULATION_MATERIALS = {
  pvc: { name: 'PVC house wire', thicknessM: 0.0007, permittivity: 3.2, lossTangent: 0.02 },
  pe: { name: 'Polyethylene', thicknessM: 0.0005, permittivity: 2.26, lossTangent: 0.0003 },
  ptfe: { name: 'PTFE', thicknessM: 0.00025, permittivity: 2.08, lossTangent: 0.0004 },
  enamel: { name: 'Enamel', thicknessM: 0.00004, permittivity: 3.5, lossTangent: 0.02 },
} as const satisfies Record<string, Required<Insulation> & { name: string }>;
