// Converts a fitted antenna to a design. The page can load that design, and the search for fixes starts from it.
import { shapeOf } from '../antenna/reflector.ts';
import { DESIGN_LIMITS, SIZE_LIMITS_M, scaledDesign, type Design } from '../design/design.ts';
import { DIELECTRIC_LIMITS, dielectricParts } from '../design/dielectric.ts';
import { KNOT_LIMITS, tracedProfile } from '../design/shaping.ts';
import { insulationOf } from '../design/wire.ts';
import { clamp, significant } from '../numbers.ts';
import type { SweepFit } from './fit-sweep.ts';

/** A smaller change of slow-wave factor is treated as a change of scale, so that a bare wire gains no coating a few microns thick. */
const MIN_SLOW_WAVE_CHANGE = 0.002;

function fittedDielectricsOf(
  design: Design,
  { antenna: { insulation, dielectrics = [] } }: SweepFit,
): Partial<Design> {
  const permittivities = dielectricParts(design).map((part, i) => [
    `${part}Permittivity`,
    clamp(significant(dielectrics[i]!.permittivity, 4), DIELECTRIC_LIMITS.permittivity),
  ]);
  return {
    ...(Object.fromEntries(permittivities) as Partial<Design>),
    ...(insulation && {
      insulation: insulationOf(design) ? design.insulation : 'pvc',
      insulationThicknessM: clamp(significant(insulation.thicknessM, 6), SIZE_LIMITS_M),
      insulationPermittivity: insulation.permittivity,
      insulationLossTangent: insulation.lossTangent ?? 0,
    }),
  };
}

function fittedCupOf({ antenna }: SweepFit): Partial<Design> {
  const { baseDiameterM, rimDiameterM, depthM } = shapeOf(antenna.reflector);
  const size = (metres: number): number => clamp(significant(metres, 6), SIZE_LIMITS_M);
  return {
    reflectorSizeM: size(baseDiameterM),
    cupDepthM: size(depthM),
    rimDiameterM: rimDiameterM === baseDiameterM ? null : size(rimDiameterM),
  };
}

/**
 * The fit may have made the matching bend steeper. The fitted profile has the same knots as the nominal one, in the
 * same order.
 */
function fittedPitchesOf(design: Design, { antenna: { profile, pitchDeg } }: SweepFit): Partial<Design> {
  if (!profile) return {};
  const traced = tracedProfile(design);
  const ratioAt = (i: number): number =>
    clamp(significant(profile[i]!.pitchDeg / pitchDeg, 7), KNOT_LIMITS.pitchRatio);
  const knots = design.knots?.map((knot, index) => {
    const i = traced.findIndex(({ bodyIndex, isFlat }) => bodyIndex === index && !isFlat);
    return i < 0 ? knot : { ...knot, pitchRatio: ratioAt(i) };
  });
  return { ...(design.flatTurns > 0 && { flatPitchRatio: ratioAt(0) }), ...(knots && { knots }) };
}

/** The nominal design with the fitted changes applied. The frequency and the choice of match are unchanged. */
export function asBuilt(design: Design, fit: SweepFit): Design {
  const { slowWaveChange, cupSizeChange } = fit.deviation;
  const isSlowed = Math.abs(slowWaveChange) >= MIN_SLOW_WAVE_CHANGE;
  return {
    ...scaledDesign(design, fit.scale * (isSlowed ? 1 : 1 + slowWaveChange), 6),
    ...(isSlowed && fittedDielectricsOf(design, fit)),
    ...(cupSizeChange !== 0 && fittedCupOf(fit)),
    ...fittedPitchesOf(design, fit),
    pitchDeg: clamp(significant(fit.antenna.pitchDeg, 4), DESIGN_LIMITS.pitchDeg),
    turns: clamp(Math.round(100 * fit.antenna.turns) / 100, DESIGN_LIMITS.turns),
  };
}
