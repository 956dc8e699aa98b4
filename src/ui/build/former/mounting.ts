// How a printed former is fixed to the reflector, for the sheet and for the former's own page.
import { shapeOf } from '../../../core/antenna/reflector.ts';
import type { Design } from '../../../core/design/design.ts';
import { antennaOf } from '../../../core/design/to-antenna.ts';
import { formerRefusalOf } from '../../../core/review/former-refusal.ts';
import type { Base } from '../../../core/workshop/former/base.ts';
import type { FormerOptions } from '../../../core/workshop/former/options.ts';
import { planOf } from '../../../core/workshop/former/plan.ts';

/** Null if the design has no former, or one that cannot be printed. */
export const formerBaseOf = (design: Design, printing: FormerOptions): Base | null =>
  design.core === 'printed' && !formerRefusalOf(design, printing)
    ? planOf(antennaOf(design), printing).base
    : null;

/** Instructions for a base that has had to make way for a small reflector or an inner feed. Null for any other. */
export function mountingWords(design: Design, base: Base, length: (metres: number) => string): string | null {
  const { circleMm, slotHalfWidthMm, mountingHolesMm, mountingHoleRadiusMm } = base;
  if (circleMm > 500 * shapeOf(antennaOf(design).reflector).floorDiameterM)
    return 'The base lies beyond the reflector’s edge. Centre the reflector, and glue it to the feet of the ribs.';
  if (slotHalfWidthMm === 0) return null;
  const fixing =
    mountingHolesMm.length > 0
      ? `Fix it with ${mountingHolesMm.length} nylon screws, through ${length(mountingHoleRadiusMm / 500)} holes on a ${length(circleMm / 500)} circle.`
      : 'Glue it to the reflector.';
  return `The base lies inside the winding, with its opening around the feed. ${fixing}`;
}
