// The path of the winding and its feed wire, shared by the solver, the NEC deck, the drawings and the templates.
import { gaussLegendre } from '../gauss.ts';
import { clamp, extent, toRadians, type Range } from '../numbers.ts';
import type { Antenna, Knot } from './antenna.ts';

export type Point = readonly [x: number, y: number, z: number];

export type Shape = Pick<
  Antenna,
  'diameterM' | 'pitchDeg' | 'turns' | 'feedHeightM' | 'feedRadiusM' | 'handedness' | 'profile'
>;

/** A point on the winding. */
export interface Station extends Knot {
  /** The height above the ground plane or cup base. */
  heightM: number;
  /** The distance along the wire from the start of the winding. */
  distanceM: number;
}

/** A part of the winding over which diameter and pitch angle are linear in turns. */
export interface Stretch {
  from: Station;
  to: Station;
}

export interface Winding {
  turns: number;
  /** 1 if the winding turns anticlockwise as it rises, seen from +z, and −1 if it turns clockwise. */
  sense: 1 | -1;
  /** The parts of the winding, in order and with no gaps. A uniform helix has only one. */
  stretches: Stretch[];
  start: Station;
  end: Station;
  /** The minimum and maximum diameter, measured between wire centres. */
  diametersM: Range;
  isUniform: boolean;
  /** The point at a given turn. At a step in pitch, it has the pitch that follows the step. */
  at: (turn: number) => Station;
  pointAt: (turn: number) => Point;
}

/** Height and arc length have smooth integrands, so six Gauss points give about ten digits. */
const GAUSS_RULE = gaussLegendre(6);
const MIDPOINT_RULE = gaussLegendre(1);

/** The local turn spacing, S = π D tan α. */
export const spacingAtM = ({ diameterM, pitchDeg }: Omit<Knot, 'turn'>): number =>
  Math.PI * diameterM * Math.tan(toRadians(pitchDeg));

export const isUniformStretch = ({ from, to }: { from: Knot; to: Knot }): boolean =>
  from.diameterM === to.diameterM && from.pitchDeg === to.pitchDeg;

function interpolateKnot(from: Knot, to: Knot, turn: number): Knot {
  const fraction = (turn - from.turn) / (to.turn - from.turn);
  return {
    turn,
    diameterM: from.diameterM + fraction * (to.diameterM - from.diameterM),
    pitchDeg: from.pitchDeg + fraction * (to.pitchDeg - from.pitchDeg),
  };
}

/** The point at `turn`, between `from` and a later knot. Height and arc length are integrated from `from`. */
function stationAlong(from: Station, to: Knot, turn: number): Station {
  const radialSlopeM = (to.diameterM - from.diameterM) / 2 / (to.turn - from.turn);
  const span = turn - from.turn;
  const fraction = span / (to.turn - from.turn);
  const diameterChangeM = fraction * (to.diameterM - from.diameterM);
  const pitchChangeDeg = fraction * (to.pitchDeg - from.pitchDeg);
  let { heightM, distanceM } = from;
  const { nodes, weights } = diameterChangeM === 0 && pitchChangeDeg === 0 ? MIDPOINT_RULE : GAUSS_RULE;
  for (let i = 0; i < nodes.length; i++) {
    const circumferenceM = Math.PI * (from.diameterM + nodes[i]! * diameterChangeM);
    const riseM = circumferenceM * Math.tan(toRadians(from.pitchDeg + nodes[i]! * pitchChangeDeg));
    heightM += weights[i]! * span * riseM;
    distanceM +=
      weights[i]! *
      span *
      Math.sqrt(circumferenceM * circumferenceM + riseM * riseM + radialSlopeM * radialSlopeM);
  }
  return {
    turn,
    diameterM: from.diameterM + diameterChangeM,
    pitchDeg: from.pitchDeg + pitchChangeDeg,
    heightM,
    distanceM,
  };
}

/**
 * Divides the winding at its knots, and merges neighbouring uniform parts. Diameter and pitch are constant before the
 * first knot and after the last. A knot beyond an end of the winding still affects the interpolation up to that end.
 */
function stretchesOf({ diameterM, pitchDeg, turns, feedHeightM, profile }: Shape): Stretch[] {
  const given = profile?.length ? profile : [{ turn: 0, diameterM, pitchDeg }];
  const knots = [
    { ...given[0]!, turn: Math.min(0, given[0]!.turn) },
    ...given,
    { ...given.at(-1)!, turn: Infinity },
  ];
  const stretches: Stretch[] = [];
  for (const [i, next] of knots.slice(1).entries()) {
    const [first, last] = [Math.max(0, knots[i]!.turn), Math.min(turns, next.turn)];
    if (!(last > first)) continue;
    const [start, to] = [interpolateKnot(knots[i]!, next, first), interpolateKnot(knots[i]!, next, last)];
    const before = stretches.at(-1);
    const continuesUniform =
      before && isUniformStretch(before) && isUniformStretch({ from: before.to, to: start });
    const from =
      continuesUniform && isUniformStretch({ from: start, to })
        ? stretches.pop()!.from
        : { ...start, heightM: before?.to.heightM ?? feedHeightM, distanceM: before?.to.distanceM ?? 0 };
    stretches.push({ from, to: stationAlong(from, to, last) });
  }
  return stretches;
}

export function windingOf(shape: Shape): Winding {
  const { turns } = shape;
  const stretches = stretchesOf(shape);
  const sense = shape.handedness === 'left' ? -1 : 1;
  function at(turn: number): Station {
    const { from, to } = stretches.find((stretch) => turn < stretch.to.turn) ?? stretches.at(-1)!;
    return stationAlong(from, to, clamp(turn, [0, turns]));
  }
  return {
    turns,
    sense,
    stretches,
    start: stretches[0]!.from,
    end: stretches.at(-1)!.to,
    diametersM: extent(stretches.flatMap(({ from, to }) => [from.diameterM, to.diameterM])),
    isUniform: stretches.length === 1 && isUniformStretch(stretches[0]!),
    at,
    pointAt(turn) {
      const { diameterM, heightM } = at(turn);
      const angle = 2 * Math.PI * sense * turn;
      return [(diameterM / 2) * Math.cos(angle), (diameterM / 2) * Math.sin(angle), heightM];
    },
  };
}

/** Sample positions, in turns, that divide a range into steps of at most 1/`perTurn` and include every knot. */
export function turnsAlong(
  { stretches, turns }: Winding,
  perTurn: number,
  [first, last]: Range = [0, turns],
): number[] {
  const steps = stretches.flatMap((stretch) => {
    const [from, to] = [Math.max(first, stretch.from.turn), Math.min(last, stretch.to.turn)];
    const count = Math.max(0, Math.ceil((to - from) * perTurn - 1e-9));
    return Array.from({ length: count }, (_, i) =>
      i === count - 1 ? to : from + ((to - from) * (i + 1)) / count,
    );
  });
  return [first, ...steps];
}

/** The position in turns at a distance along the winding. It is negative on the feed wire, before the winding starts. */
export function turnAtDistance({ stretches }: Winding, distanceM: number): number {
  const { from, to } = stretches.find((stretch) => distanceM < stretch.to.distanceM) ?? stretches.at(-1)!;
  const turnsPerMetre = (to.turn - from.turn) / (to.distanceM - from.distanceM);
  let turn = from.turn + (distanceM - from.distanceM) * turnsPerMetre;
  // The mean slope is close enough to the local slope for this iteration to converge in a few steps.
  for (let step = 0; step < 8 && turn > from.turn && turn < to.turn; step++)
    turn += (distanceM - stationAlong(from, to, turn).distanceM) * turnsPerMetre;
  return turn;
}

const POINTS_PER_TURN = 24;

/** The positions, in turns, of the points of `wirePathM`. */
export const pathTurns = (winding: Winding): number[] => turnsAlong(winding, POINTS_PER_TURN);

/** The distance from the axis to the feed wire. */
export const feedRadiusOfM = (shape: Shape): number =>
  shape.feedRadiusM ?? windingOf(shape).start.diameterM / 2;

/** Whether a feed wire stands inside the winding, and so needs a horizontal run to the start of the winding. */
export const isFeedInside = (feedRadiusM: number, startDiameterM: number): boolean =>
  !(2 * feedRadiusM > startDiameterM * (1 - 1e-6));

/** Whether a feed wire would stand outside the winding, which is not allowed. */
export const isFeedOutside = (feedRadiusM: number, startDiameterM: number): boolean =>
  2 * feedRadiusM > startDiameterM * (1 + 1e-9);

/** The feed wire's centre line: up from the reflector and then, for an inner feed, level to the start of the winding. */
export function feedPathM(shape: Shape): Point[] {
  const [radiusM, start] = [feedRadiusOfM(shape), windingOf(shape).pointAt(0)];
  return isFeedInside(radiusM, 2 * start[0])
    ? [[radiusM, 0, 0], [radiusM, 0, shape.feedHeightM], start]
    : [[start[0], 0, 0], start];
}

/** The length of the horizontal run from the feed wire out to the winding, or 0 if the feed is directly below the winding. */
export function feedRunM(shape: Shape): number {
  const path = feedPathM(shape);
  return path.at(-1)![0] - path[0]![0];
}

/** The wire's centre line, from the feed point to the open end. */
export function wirePathM(shape: Shape): Point[] {
  const winding = windingOf(shape);
  return [...feedPathM(shape).slice(0, -1), ...pathTurns(winding).map(winding.pointAt)];
}
