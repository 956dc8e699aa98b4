// The space that an antenna leaves for a printed former's base. Used to design the former and route the matching line.
import { extent, type Range } from '../numbers.ts';
import type { Antenna, Dielectric } from './antenna.ts';
import { outsideDiameterM } from './conductor.ts';
import { shapeOf } from './reflector.ts';
import { stripSections } from './strip-surface.ts';
import { turnsAlong, windingOf } from './winding.ts';

export const BASE_THICKNESS_MM = 2;
/** The width of the narrowest base, and of the plastic on each side of a mounting hole. */
export const MIN_BASE_WIDTH_MM = 2;
/** The preferred gap between the wire's surface and any plastic that the solver does not model. */
export const WIRE_GAP_MM = 3;
/** The clearance between the base and a boom, a tube or a cup's wall. */
export const SLIDING_GAP_MM = 0.5;

/** All sizes are radii. */
export interface FormerSpace {
  /** The space outside any boom or inner tube, and inside any radome or cup. The edge of a flat reflector is no limit. */
  freeRadiiMm: Range;
  reflectorRadiusMm: number;
  /**
   * The ring around the first turn and any matching strip. The former's base must stay outside this ring. The second
   * range allows a smaller gap beside the strip.
   */
  keepOutRadiiMm: [preferred: Range, narrowest: Range];
}

function keepOutRangeMm(antenna: Antenna, stripGapMm: number): Range {
  const winding = windingOf(antenna);
  const clearanceMm = 500 * outsideDiameterM(antenna) + WIRE_GAP_MM;
  const radiiMm: number[] = [];
  for (const turn of turnsAlong(winding, 48)) {
    const { heightM, diameterM } = winding.at(turn);
    if (turn > 1 && 1000 * heightM >= BASE_THICKNESS_MM + 2 * clearanceMm) break;
    radiiMm.push(500 * diameterM);
  }
  const [nearestMm, farthestMm] = extent(radiiMm);
  const stripMm = stripSections(antenna).flatMap(({ diameterM, widthM }) =>
    [-1, 1].map((side) => 500 * diameterM + side * (500 * widthM + stripGapMm)),
  );
  return extent([nearestMm - clearanceMm, farthestMm + clearanceMm, ...stripMm]);
}

export function formerSpaceOf(antenna: Antenna): FormerSpace {
  const { dielectrics = [], boomDiameterM = 0, reflector } = antenna;
  const { baseDiameterM, hasWall } = shapeOf(reflector);
  const startM = windingOf(antenna).start.diameterM;
  const tubes = dielectrics.filter(({ kind }) => kind === 'tube');
  const isInside = ({ outerDiameterM }: Dielectric): boolean => outerDiameterM < startM;
  const boresM = tubes.filter((tube) => !isInside(tube)).map((tube) => tube.innerDiameterM);
  return {
    freeRadiiMm: [
      500 * Math.max(boomDiameterM, ...tubes.filter(isInside).map((tube) => tube.outerDiameterM)),
      500 * Math.min(hasWall ? baseDiameterM : Infinity, ...boresM),
    ],
    reflectorRadiusMm: 500 * baseDiameterM,
    keepOutRadiiMm: [keepOutRangeMm(antenna, WIRE_GAP_MM), keepOutRangeMm(antenna, SLIDING_GAP_MM)],
  };
}

/** Whether the former's base fits on the reflector outside the winding. Otherwise the base goes inside the winding. */
export const hasSpaceOutside = ({ freeRadiiMm, reflectorRadiusMm, keepOutRadiiMm }: FormerSpace): boolean =>
  keepOutRadiiMm[1][1] + MIN_BASE_WIDTH_MM <= Math.min(reflectorRadiusMm, freeRadiiMm[1]) - SLIDING_GAP_MM;
