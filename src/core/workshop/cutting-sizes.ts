// The dimensions that a builder needs in order to buy, cut and mark the materials.
import { feedDiameterM, isTape, outsideDiameterM, surfaceWidthM } from '../antenna/conductor.ts';
import { feedRunM, spacingAtM, turnsAlong, type Station } from '../antenna/winding.ts';
import type { Design } from '../design/design.ts';
import { isRoundCore } from '../design/dielectric.ts';
import { isAroundCore } from '../design/fit-dielectric.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { extent, toRadians, type Range } from '../numbers.ts';
import { mandrelOf } from './mandrel.ts';

/** Extra wire for holding the ends while winding and for trimming, as a fraction of the finished length. */
export const SPARE_WIRE_FRACTION = 0.05;
const SAMPLES_PER_TURN = 8;
/** Two positions closer than this many turns would print as the same number, so they share a table row. */
const TURN_TOLERANCE = 5e-4;

export interface WorkshopSizes {
  /** Mandrel diameter at the widest turn. */
  mandrelDiameterM: number;
  /** Minimum and maximum axial spacing between consecutive turns. */
  spacingsM: Range;
  /** Minimum gap between the surfaces of adjacent turns, measured along the mandrel. */
  gapM: number;
  /** Length of the winding, the feed wire and its horizontal run, plus spare. For tape, the feed is excluded. */
  wireToCutM: number;
}

/** Radial thickness of the winding: the wire's diameter including insulation, or zero for tape. */
export const windingThicknessM = (design: Design): number => outsideDiameterM(antennaOf(design));

/** Whether the wire is wound on a separate mandrel, instead of on a pipe or rod that stays in the antenna. */
export const needsMandrel = (design: Design): boolean => !isRoundCore(design) || isAroundCore(design);

/** Diameter of the feed wire, including insulation. */
export const feedWireDiameterM = (design: Design): number => feedDiameterM(antennaOf(design));

/** Width of the winding on the mandrel's surface: the tape's width, or the wire's diameter including insulation. */
export const windingWidthM = (design: Design): number => surfaceWidthM(antennaOf(design));

export function workshopSizes(design: Design): WorkshopSizes {
  const [thicknessM, widthM] = [windingThicknessM(design), windingWidthM(design)];
  const winding = windingOfDesign(design);
  const { at, start, end, turns, diametersM, isUniform } = winding;
  const steps = isUniform
    ? [{ riseM: spacingAtM(start), outwardM: 0, pitchDeg: start.pitchDeg }]
    : turnsAlong(winding, SAMPLES_PER_TURN, [0, turns - 1]).map((turn) => {
        const [lower, upper] = [at(turn), at(turn + 1)];
        return {
          riseM: upper.heightM - lower.heightM,
          outwardM: (upper.diameterM - lower.diameterM) / 2,
          pitchDeg: (lower.pitchDeg + upper.pitchDeg) / 2,
        };
      });
  const gapsM = steps.map(
    ({ riseM, outwardM, pitchDeg }) => Math.hypot(riseM, outwardM) - widthM / Math.cos(toRadians(pitchDeg)),
  );
  const feedWireM = start.heightM + feedRunM(antennaOf(design));
  const finishedLengthM = end.distanceM + (isTape(design) ? 0 : feedWireM);
  return {
    mandrelDiameterM: diametersM[1] - thicknessM,
    spacingsM: extent(steps.map(({ riseM }) => riseM)),
    gapM: extent(gapsM)[0],
    wireToCutM: finishedLengthM * (1 + SPARE_WIRE_FRACTION),
  };
}

const stationsEvery = (design: Design, stepTurns: number): Station[] =>
  Array.from({ length: Math.floor(design.turns / stepTurns + 1e-9) + 1 }, (_, i) => ({
    ...windingOfDesign(design).at(i * stepTurns),
    turn: i * stepTurns,
  }));

/** The points where the wire crosses the feed side (whole turns) and the opposite side (half turns). */
export const halfTurnStations = (design: Design): Station[] => stationsEvery(design, 0.5);

/** Wire position and mandrel diameter at every quarter turn, at every knot of the profile, and at the tip. */
export function quarterTurns(design: Design): (Station & { mandrelDiameterM: number })[] {
  const winding = windingOfDesign(design);
  const mandrelAt = mandrelOf(winding, windingThicknessM(design));
  const knots = winding.stretches.map(({ to }) => to);
  const quarters = stationsEvery(design, 0.25).filter(({ turn }) =>
    knots.every((knot) => Math.abs(knot.turn - turn) > TURN_TOLERANCE),
  );
  const stations = [...quarters, ...knots].sort((one, other) => one.turn - other.turn);
  return stations.map((station) => ({ ...station, mandrelDiameterM: mandrelAt(station.heightM) }));
}
