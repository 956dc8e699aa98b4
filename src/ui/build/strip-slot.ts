// Instructions for fitting the matching strip where it meets a rib, a pipe, a rod or a radome.
import { stripSections } from '../../core/antenna/strip-surface.ts';
import type { Design } from '../../core/design/design.ts';
import { dielectricParts } from '../../core/design/dielectric.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { trimmed } from '../../core/units/format.ts';

/** If the strip overlaps the plastic by less than this, no slot is needed: the wire can move that far on its pipe. */
const MIN_DEPTH_M = 5e-5;

export function stripSlotInstructions(design: Design, length: (metres: number) => string): string[] {
  const antenna = antennaOf(design);
  const sections = stripSections(antenna, 360);
  if (sections.length === 0) return [];
  return (antenna.dielectrics ?? []).flatMap(({ kind, innerDiameterM, outerDiameterM }, i) => {
    if (kind === 'ribs')
      return 'Press the strip onto the step in the first rib. The step sets the gap under the strip.';
    const isCore = dielectricParts(design)[i] === 'core';
    const depthsM = sections.map(({ diameterM, widthM }) =>
      isCore ? (outerDiameterM - diameterM + widthM) / 2 : (diameterM + widthM - innerDiameterM) / 2,
    );
    const within = sections.filter((_, at) => depthsM[at]! > MIN_DEPTH_M);
    if (within.length === 0) return [];
    const depthM = Math.max(...depthsM);
    const isThrough = innerDiameterM > 0 && depthM >= (outerDiameterM - innerDiameterM) / 2;
    const [from, to] = [within[0]!, within.at(-1)!].map(
      ({ turn, gapM }) =>
        `${length(gapM)} above the reflector at ${turn > 0 ? `turn ${trimmed(turn, 2)}` : 'the feed'}`,
    );
    return `Slot the ${isCore ? design.core : 'radome'} for the strip: saw ${isThrough ? 'through the wall' : `${length(depthM)} deep`} along the underside of the wire, from ${from} to ${to}.`;
  });
}
