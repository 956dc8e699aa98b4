// From a design as the user holds it to what the solver takes, and from the solver's refusals back again.
import { finishedLengthM } from '../antenna/overall-length.ts';
import { windingOf, type Winding } from '../antenna/winding.ts';
import { within } from '../numbers.ts';
import { memoise } from '../memoise.ts';
import { InputError } from '../input-error.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { checkLimits } from '../solver/limits.ts';
import { SIZE_LIMITS_M, sizesOf, type Design } from './design.ts';
import { dielectricsOf, hasDielectric } from './dielectric.ts';
import { namingPart, partOfField, dielectricRemedy } from './dielectric-remedy.ts';
import { reflectorKindOf, solvedReflector } from './reflector-choice.ts';
import { remedyOf, type Remedy } from './remedy.ts';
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
    reflector: solvedReflector(reflectorKindOf(design), reflectorSizes),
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

/** From the reflector's floor to the centre of the wire's tip. */
export const tipHeightM = (design: Design): number => windingOfDesign(design).end.heightM;

/** Of the finished antenna, with its former, radome and cup. */
export const overallLengthM = (design: Design): number => finishedLengthM(antennaOf(design));

export interface Refusal {
  reason: string;
  /** The one change that answers the reason. */
  remedy?: Remedy;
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
      const mend =
        nearest === undefined ? undefined : dielectricRemedy(design, antennaOf(design), field, nearest);
      const isInReach = mend && (mend.name === 'hasBoom' || within(mend.value, SIZE_LIMITS_M));
      return { reason: namingPart(reason, part), ...(isInReach && { remedy: mend }) };
    }
    const perSize = field === 'reflector.diameterM' ? reflectorKindOf(design).diameterPerSize : 1;
    const remedy = nearest === undefined ? undefined : remedyOf(design, field, nearest / perSize);
    return remedy ? { reason, remedy } : { reason };
  }
}
