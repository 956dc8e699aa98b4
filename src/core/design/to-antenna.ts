// Converts a `Design`, which the user edits, to the `Antenna` that the solver takes. If the solver refuses that
// antenna, `refusalOf` restates the error in terms of the design's own fields.
import { finishedLengthM } from '../antenna/overall-length.ts';
import { windingOf, type Winding } from '../antenna/winding.ts';
import { memoise } from '../memoise.ts';
import { InputError } from '../input-error.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { checkLimits } from '../solver/limits.ts';
import { sizesOf, type Design } from './design.ts';
import { dielectricsOf, hasDielectric } from './dielectric.ts';
import { reflectorKindOf, toSolverReflector } from './reflector-choice.ts';
import {
  dielectricCorrection,
  withPartName,
  partOfField,
  correctionFor,
  type Correction,
} from './correction.ts';
import { stripOf, profileOf } from './shaping.ts';
import { conductivityOf, insulationOf } from './wire.ts';

export function antennaOf(design: Design): Antenna {
  const { diameterM, pitchDeg, turns, handedness } = design;
  const { wireDiameterM, feedHeightM, boomDiameterM, ...reflectorSizes } = sizesOf(design);
  const [profile, conductivitySPerM, insulation] = [
    profileOf(design),
    conductivityOf(design),
    insulationOf(design),
  ];
  const inAir: Antenna = {
    diameterM,
    pitchDeg,
    turns,
    handedness,
    wireDiameterM,
    feedHeightM,
    reflector: toSolverReflector(reflectorKindOf(design), reflectorSizes),
    ...(design.feedRadiusM !== null && { feedRadiusM: design.feedRadiusM }),
    ...(design.hasBoom && { boomDiameterM }),
    ...(profile && { profile }),
    ...(conductivitySPerM !== undefined && { conductivitySPerM }),
    ...(insulation && { insulation }),
    ...(design.stripTurns > 0 && { strip: stripOf(design) }),
    ...(design.tapeWidthM !== null && { tapeWidthM: design.tapeWidthM }),
  };
  return hasDielectric(design) ? { ...inAir, dielectrics: dielectricsOf(design, inAir) } : inAir;
}

/** The path of a design's wire. */
export const windingOfDesign: (design: Design) => Winding = memoise((design: Design) =>
  windingOf(antennaOf(design)),
);

/** The height of the centre of the wire's tip above the ground plane or the cup base. */
export const tipHeightM = (design: Design): number => windingOfDesign(design).end.heightM;

/** The length of the finished antenna, including its former, radome and cup. */
export const overallLengthM = (design: Design): number => finishedLengthM(antennaOf(design));

export interface Refusal {
  reason: string;
  /** The single change that brings the design within the limit, if there is one. */
  correction?: Correction;
}

/** Why the solver would refuse the design at this frequency, or null. */
export function refusalOf(design: Design, frequencyHz = design.frequencyHz): Refusal | null {
  try {
    checkLimits(antennaOf(design), [frequencyHz]);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { field, reason, nearest } = error;
    const part = partOfField(design, field);
    if (part) {
      const correction =
        nearest === undefined ? undefined : dielectricCorrection(design, antennaOf(design), field, nearest);
      return { reason: withPartName(reason, part), ...(correction && { correction }) };
    }
    const diameterPerSize = field === 'reflector.diameterM' ? reflectorKindOf(design).diameterPerSize : 1;
    const correction =
      nearest === undefined ? undefined : correctionFor(design, field, nearest / diameterPerSize);
    return correction ? { reason, correction } : { reason };
  }
}
