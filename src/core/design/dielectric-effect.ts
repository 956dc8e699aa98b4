// The effect of a design's former and radome, compared with the same helix in air.
import type { Antenna } from '../antenna/antenna.ts';
import { PLASTICS } from '../antenna/materials.ts';
import { clamp, toDb } from '../numbers.ts';
import type { SweepSummary } from '../solver/sweep-summary.ts';
import type { Warning } from '../warning.ts';
import type { Design } from './design.ts';
import { DIELECTRIC_LIMITS, materialOf, dielectricParts } from './dielectric.ts';
import { antennaOf } from './to-antenna.ts';

export const antennaInAir = (design: Design): Antenna =>
  antennaOf({ ...design, core: 'air', hasRadome: false });

/**
 * Two antennas: one with every dielectric part at the low end of its material's permittivity range, and one at the
 * high end. A permittivity that the user has entered gets the same relative range.
 */
export const antennasAtPermittivityLimits = (design: Design): Antenna[] =>
  ([0, 1] as const).map((end) =>
    antennaOf(
      dielectricParts(design).reduce((each, part) => {
        const { range, permittivity } = PLASTICS[design[`${part}Material`]];
        const atEnd = (materialOf(design, part).permittivity * range[end]) / permittivity;
        return { ...each, [`${part}Permittivity`]: clamp(atEnd, DIELECTRIC_LIMITS.permittivity) };
      }, design),
    ),
  );

/** The upper 3 dB band edge, or null if it is beyond the sweep. This steep edge shows a frequency shift best. */
export const upperEdgeHz = ({ band }: SweepSummary): number | null => (band.isHighFound ? band.highHz : null);

export interface DielectricEffect {
  /** How far the dielectric lowers the upper band edge. Null unless both sweeps include that edge. */
  lowerPercent: number | null;
  peakChangeDb: number;
  /** The loss in the dielectric at the frequency of peak gain. */
  lossDb: number;
  warnings: Warning[];
}

export function dielectricEffect(loaded: SweepSummary, inAir: SweepSummary): DielectricEffect {
  const [loadedHz, airHz] = [upperEdgeHz(loaded), upperEdgeHz(inAir)];
  return {
    lowerPercent: loadedHz && airHz && 100 * (1 - loadedHz / airHz),
    peakChangeDb: loaded.peak.gainDbic - inAir.peak.gainDbic,
    lossDb: Math.max(0, toDb(inAir.peak.efficiency / loaded.peak.efficiency)),
    warnings: [...loaded.peakWarnings, ...inAir.peakWarnings],
  };
}
