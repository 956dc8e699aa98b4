// The sizes that a builder buys, cuts and marks.
import { axialLengthM, spacingM, windingLengthM } from '../helix.ts';
import { sizesOf, type Design } from './design.ts';

/** Extra wire, to hold the ends while winding and to trim. */
export const SPARE_WIRE = 0.05;

export interface WorkshopSizes {
  mandrelDiameterM: number;
  outsideDiameterM: number;
  /** Between the surfaces of neighbouring turns, along the axis. */
  gapM: number;
  /** The winding and the feed wire. */
  wireInPlaceM: number;
  wireToCutM: number;
}

export function workshopSizes(design: Design): WorkshopSizes {
  const { wireDiameterM, feedHeightM } = sizesOf(design);
  const wireInPlaceM = windingLengthM(design) + feedHeightM;
  return {
    mandrelDiameterM: design.diameterM - wireDiameterM,
    outsideDiameterM: design.diameterM + wireDiameterM,
    gapM: spacingM(design) - wireDiameterM / Math.cos((design.pitchDeg * Math.PI) / 180),
    wireInPlaceM,
    wireToCutM: wireInPlaceM * (1 + SPARE_WIRE),
  };
}

type Point = readonly [acrossM: number, upM: number];

/** The mandrel's surface, unrolled and seen from outside, with the start of the winding on its bottom edge. */
export function unrolledMandrel(design: Design): {
  widthM: number;
  heightM: number;
  lines: [from: Point, to: Point][];
} {
  const widthM = Math.PI * workshopSizes(design).mandrelDiameterM;
  // Seen from outside with the tip up, a right-handed winding rises to the right.
  const across = (part: number): number => widthM * (design.handedness === 'right' ? part : 1 - part);
  const lines = Array.from({ length: Math.ceil(design.turns - 1e-9) }, (_, turn): [Point, Point] => {
    const part = Math.min(1, design.turns - turn);
    return [
      [across(0), turn * spacingM(design)],
      [across(part), (turn + part) * spacingM(design)],
    ];
  });
  return { widthM, heightM: axialLengthM(design), lines };
}

/** Where the wire crosses the feed's side (whole turns) and the far side (half turns), above the reflector. */
export const crossings = (design: Design): { turn: number; heightM: number }[] =>
  Array.from({ length: Math.floor(2 * design.turns + 1e-9) + 1 }, (_, half) => ({
    turn: half / 2,
    heightM: sizesOf(design).feedHeightM + (half / 2) * spacingM(design),
  }));
