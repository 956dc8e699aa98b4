// A rough estimate of the slow-wave factor of a wire that is insulated or mounted on a dielectric. The solver uses it
// only to choose the sweep range and the mesh density, never in its equations.
import type { Antenna } from '../antenna/antenna.ts';
import { electricalRadiusM, outsideDiameterM } from '../antenna/conductor.ts';
import { windingOf } from '../antenna/winding.ts';

/** Decay rate of the energy in the wire's field, in nepers per helix diameter. */
const ENERGY_DECAY = 10;

/**
 * The effective permittivity due to the dielectric parts: 1 + Σ (ε − 1) times the fraction of the field's energy
 * in each.
 */
export function dielectricLoading(antenna: Antenna): number {
  const { dielectrics = [] } = antenna;
  if (dielectrics.length === 0) return 1;
  const { diameterM } = windingOf(antenna).start;
  const metalM = outsideDiameterM({ ...antenna, insulation: undefined });
  /**
   * The fraction of the field's energy inside a cylinder of the given diameter, from 0 on the axis to 1 far
   * outside.
   */
  const energyWithin = (cylinderDiameterM: number): number => {
    const gap = Math.max(0, Math.abs(cylinderDiameterM - diameterM) - metalM) / 2 / diameterM;
    return 0.5 + 0.5 * Math.sign(cylinderDiameterM - diameterM) * (1 - Math.exp(-ENERGY_DECAY * gap));
  };
  return dielectrics.reduce((sum, part) => {
    // The field that crosses a tube's surface penetrates it only partly, so a tube counts as half filled.
    const fillFactor = part.kind === 'ribs' ? (part.count * part.thicknessM) / (Math.PI * diameterM) : 0.5;
    return (
      sum +
      fillFactor *
        (part.permittivity - 1) *
        (energyWithin(part.outerDiameterM) - energyWithin(part.innerDiameterM))
    );
  }, 1);
}

/** The potential coefficient P = ln(R/a) of the bare wire, whose field extends to about R = D/7. */
export const roughPotentialCoefficient = (antenna: Antenna): number =>
  Math.log(windingOf(antenna).start.diameterM / 7 / electricalRadiusM(antenna));

/**
 * The slow-wave factor c / v = √(ε_eff P / (P − (1 − 1/ε) ln(b/a))). This is the formula for a coaxial line with
 * P = ln(R/a) whose inner conductor is insulated out to radius b. The insulation lowers the potential coefficient and
 * leaves the inductance unchanged.
 */
export function slowWaveFactor(antenna: Antenna): number {
  const { insulation } = antenna;
  const loading = dielectricLoading(antenna);
  if (!insulation) return Math.sqrt(loading);
  const coat = Math.log(1 + insulation.thicknessM / electricalRadiusM(antenna));
  const total = Math.max(coat + 0.5, roughPotentialCoefficient(antenna));
  return Math.sqrt((loading * total) / (total - coat * (1 - 1 / insulation.permittivity)));
}
