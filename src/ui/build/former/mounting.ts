// How a printed former is fixed to the reflector. The build sheet and the former's own page both use this.
import { shapeOf } from '../../../core/antenna/reflector.ts';
import type { Design } from '../../../core/design/design.ts';
import { antennaOf } from '../../../core/design/to-antenna.ts';
import type { FormerBase } from '../../../core/workshop/former/base.ts';

/** Mounting instructions for a base that is wider than the reflector or has a slot for the feed. Otherwise null. */
export function mountingInstruction(
  design: Design,
  base: FormerBase,
  length: (metres: number) => string,
): string | null {
  const { circleRadiusMm, slotHalfWidthMm, mountingHolesMm, mountingHoleRadiusMm } = base;
  if (circleRadiusMm > 500 * shapeOf(antennaOf(design).reflector).baseDiameterM)
    return 'The former’s base is wider than the reflector. Centre the reflector and glue it to the feet of the ribs.';
  if (slotHalfWidthMm === 0) return null;
  const fixing =
    mountingHolesMm.length > 0
      ? `Fix it with ${mountingHolesMm.length} nylon screws, through ${length(mountingHoleRadiusMm / 500)} holes on a ${length(circleRadiusMm / 500)} circle.`
      : 'Glue it to the reflector.';
  return `The former’s base goes inside the winding, with its opening around the feed. ${fixing}`;
}
