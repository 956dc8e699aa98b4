// Why a design's former cannot be printed, in terms of what the user can change.
import { InputError } from '../input-error.ts';
import { significant, within } from '../numbers.ts';
import type { FormerBase } from '../workshop/former/base.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import { planOf } from '../workshop/former/plan.ts';
import { SIZE_LIMITS_M, type Design } from '../design/design.ts';
import { envelopeOf } from '../design/dielectric.ts';
import { antennaOf } from '../design/to-antenna.ts';

type FormerSize =
  | 'ribOutsideM'
  | 'ribInsideM'
  | 'ribThicknessM'
  | 'coreOverhangM'
  | 'wireDiameterM'
  | 'reflectorSizeM'
  | 'feedRadiusM';

export interface FormerRefusal {
  reason: string;
  /** The single change, to a size of the design or to a printer setting, that brings the former within the limit. */
  correction?: { metres: number } & ({ size: FormerSize } | { option: keyof FormerOptions });
}

/**
 * Converts a field of the antenna and its nearest valid value to a size of the design. An antenna gives its ribs'
 * diameters and length, whereas a design gives how far the ribs extend beyond the wire.
 */
function sizeFor(design: Design, field: string, nearest: number): [FormerSize, number] | undefined {
  const { insideM, outsideM, topM } = envelopeOf(antennaOf(design));
  const sizes: Record<string, [FormerSize, number]> = {
    'dielectrics.0.outerDiameterM': ['ribOutsideM', (nearest - outsideM) / 2],
    'dielectrics.0.innerDiameterM': ['ribInsideM', (insideM - nearest) / 2],
    'dielectrics.0.lengthM': ['coreOverhangM', nearest - topM],
    'dielectrics.0.thicknessM': ['ribThicknessM', nearest],
    wireDiameterM: ['wireDiameterM', nearest],
    feedRadiusM: ['feedRadiusM', nearest],
    'reflector.diameterM': ['reflectorSizeM', nearest],
  };
  return sizes[field];
}

export function formerRefusalOf(design: Design, options: FormerOptions): FormerRefusal | null {
  try {
    planOf(antennaOf(design), options);
    return null;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { field, reason, nearest } = error;
    if (nearest === undefined) return { reason };
    if (field in options)
      return { reason, correction: { option: field as keyof FormerOptions, metres: nearest } };
    const found = sizeFor(design, field, nearest);
    if (!found || !within(found[1], SIZE_LIMITS_M)) return { reason };
    return { reason, correction: { size: found[0], metres: significant(found[1], 9) } };
  }
}

/** Returns null if the design has no printed former, or if its former cannot be printed. */
export const formerBaseOf = (design: Design, printing: FormerOptions): FormerBase | null =>
  design.core === 'printed' && !formerRefusalOf(design, printing)
    ? planOf(antennaOf(design), printing).base
    : null;
