// Whether a design can have a matching strip, and how wide the strip can be.
import { isTape, outsideDiameterM } from '../antenna/conductor.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { feedRunM } from '../antenna/winding.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { extent } from '../numbers.ts';

/** A strip can be soldered only to round wire, not to tape. */
export const acceptsStrip = (design: Design): boolean => !isTape(design);

/**
 * The widest strip that stays `marginM` away from the boom, the post of an inner feed, a radome, and the reflector's
 * edge or wall. A former can be slotted, so it sets no limit.
 */
export function maxStripWidthM(design: Design, turns: number, marginM: number): number {
  const antenna = antennaOf(design);
  const [innerM, outerM] = extent([0, turns].map((turn) => windingOfDesign(design).at(turn).diameterM / 2));
  const [runM, wireM] = [feedRunM(antenna), outsideDiameterM(antenna)];
  const radome = design.hasRadome ? antenna.dielectrics?.at(-1) : undefined;
  const clearancesM = [
    innerM - (antenna.boomDiameterM ?? 0) / 2,
    runM > wireM ? runM - wireM / 2 : Infinity,
    shapeOf(antenna.reflector).baseDiameterM / 2 - outerM,
    (radome?.innerDiameterM ?? Infinity) / 2 - outerM,
  ];
  return 2 * (Math.min(...clearancesM) - marginM);
}
