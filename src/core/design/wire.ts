// The conductor's metal and insulation, as the user specifies them.
import type { Insulation } from '../antenna/antenna.ts';
import { isTape } from '../antenna/conductor.ts';
import { INSULATION_MATERIALS, METALS } from '../antenna/materials.ts';
import type { Range } from '../numbers.ts';
import { materialOf, dielectricParts, type DielectricChoice } from './dielectric.ts';

export const MATERIALS = ['perfect', 'copper', 'aluminium', 'brass', 'steel', 'other'] as const;
export const INSULATIONS = ['none', 'pvc', 'pe', 'ptfe', 'enamel'] as const;

/** An insulation property that is null takes the typical value for that kind of insulation. */
export interface ConductorChoice {
  material: (typeof MATERIALS)[number];
  /** Used only when the material is `other`. */
  conductivitySPerM: number;
  /** Null for a winding of round wire. */
  tapeWidthM: number | null;
  insulation: (typeof INSULATIONS)[number];
  insulationThicknessM: number | null;
  insulationPermittivity: number | null;
  insulationLossTangent: number | null;
}

export const IDEAL_WIRE: ConductorChoice = {
  material: 'perfect',
  conductivitySPerM: METALS.copper.conductivitySPerM,
  tapeWidthM: null,
  insulation: 'none',
  insulationThicknessM: null,
  insulationPermittivity: null,
  insulationLossTangent: null,
};

export const WIRE_LIMITS = {
  conductivitySPerM: [1e4, 1e9],
  insulationPermittivity: [1, 12],
  insulationLossTangent: [0, 0.2],
} as const satisfies Partial<Record<keyof ConductorChoice, Range>>;

/** Undefined for a perfect conductor. */
export function conductivityOf({ material, conductivitySPerM }: ConductorChoice): number | undefined {
  if (material === 'perfect') return undefined;
  return material === 'other' ? conductivitySPerM : METALS[material].conductivitySPerM;
}

/** Undefined for bare wire and for tape. A design with tape keeps its insulation setting in case the user returns to wire. */
export function insulationOf(wire: ConductorChoice): Required<Insulation> | undefined {
  if (wire.insulation === 'none' || isTape(wire)) return undefined;
  const typical = INSULATION_MATERIALS[wire.insulation];
  return {
    thicknessM: wire.insulationThicknessM ?? typical.thicknessM,
    permittivity: wire.insulationPermittivity ?? typical.permittivity,
    lossTangent: wire.insulationLossTangent ?? typical.lossTangent,
  };
}

export const isLossy = (construction: ConductorChoice & DielectricChoice): boolean =>
  construction.material !== 'perfect' ||
  (insulationOf(construction)?.lossTangent ?? 0) > 0 ||
  dielectricParts(construction).some((part) => materialOf(construction, part).lossTangent > 0);
