// Making the reflector: flat patterns for its base and wall, and the wire mesh that may replace sheet metal.
// The sheet is treated as thin, so the patterns have no bend allowance.
import { shapeOf, type ReflectorShape } from '../antenna/reflector.ts';
import { feedRadiusOfM } from '../antenna/winding.ts';
import { sizesOf, type Design } from '../design/design.ts';
import { reflectorKindOf } from '../design/reflector-choice.ts';
import { antennaOf, windingOfDesign } from '../design/to-antenna.ts';
import { wavelengthM } from '../helix.ts';
import type { MatchingLine } from '../match/match.ts';
import { clamp } from '../numbers.ts';
import type { FlatCorner, FlatHole, FlatLayer, FlatPath, FlatPiece, FlatPoint } from './flat-piece.ts';
import type { FormerBase } from './former/base.ts';

/** Fraction of the incident power that a mesh may transmit. This is −20 dB, and it reduces the reflection by 0.04 dB. */
const MAX_MESH_TRANSMISSION = 0.01;
/** Ratio of the mesh's pitch to its wire diameter. */
const PITCH_PER_WIRE = 10;

/**
 * The coarsest wire mesh that may replace the solid metal that the solver models.
 *
 * At normal incidence, a grid of wires of diameter d and pitch g ≪ λ acts as a shunt reactance X/η = (g/λ) ln(g/πd)
 * (https://scilit.com/publications/2fb883089ce7bccbe869ad73e8925ba8). It transmits the fraction
 * T = 4(X/η)² / (1 + 4(X/η)²) of the power. A square mesh is one such grid for each polarisation. A finer pitch or a
 * thicker wire transmits less.
 */
export function coarsestMesh(frequencyHz: number): { pitchM: number; wireM: number } {
  const reactance = Math.sqrt(MAX_MESH_TRANSMISSION / (1 - MAX_MESH_TRANSMISSION)) / 2;
  const pitchM = (wavelengthM(frequencyHz) * reactance) / Math.log(PITCH_PER_WIRE / Math.PI);
  return { pitchM, wireM: pitchM / PITCH_PER_WIRE };
}

export interface FlatWall {
  slantM: number;
  /** The radii and angle of the annular sector. For a cylinder, the radii are infinite and the angle is 0. */
  innerRadiusM: number;
  outerRadiusM: number;
  angleRad: number;
}

/** A cone of radii r and R and slant s unrolls to a sector of 2π(R − r)/s, with an inner radius of rs/(R − r). */
export function flatWallOf({ baseDiameterM, rimDiameterM, depthM }: ReflectorShape): FlatWall {
  const flareM = (rimDiameterM - baseDiameterM) / 2;
  const slantM = Math.hypot(flareM, depthM);
  const innerRadiusM = ((baseDiameterM / 2) * slantM) / flareM;
  return {
    slantM,
    innerRadiusM,
    outerRadiusM: innerRadiusM + slantM,
    angleRad: (2 * Math.PI * flareM) / slantM,
  };
}

/** Width of the seam's overlap and depth of the tabs. Both are reduced on a small base. */
const LAP_MM = 10;
const TAB_PITCH_MM = 30;
const RIM_ARCS = 8;
/** Connectors vary in size, so the pattern has only a pilot hole for the connector. */
const PILOT_MM = 3;

const line = (layer: FlatLayer, ...points: FlatPoint[]): FlatPath => ({
  layer,
  corners: points.map((at) => ({ at })),
  isClosed: false,
});
const outline = (corners: FlatCorner[]): FlatPath => ({ layer: 'cut', corners, isClosed: true });
const rectangle = (x: number, y: number): FlatPath =>
  outline([{ at: [x, y] }, { at: [-x, y] }, { at: [-x, -y] }, { at: [x, -y] }]);

/** `freeMm` is the distance from the base's edge to its nearest hole. If possible, the tabs are no deeper than this. */
function wallPieces(shape: ReflectorShape, freeMm: number): FlatPiece[] {
  const { slantM, innerRadiusM, angleRad } = flatWallOf(shape);
  const [baseRadiusMm, slantMm] = [500 * shape.baseDiameterM, 1000 * slantM];
  const circumferenceMm = 2 * Math.PI * baseRadiusMm;
  const lapMm = Math.min(LAP_MM, baseRadiusMm / 4);
  const tabMm = clamp(freeMm, [lapMm / 3, lapMm]);
  /**
   * The point on the flat wall at a fraction of the way around, `upMm` up the slant and `tangentMm` along the tangent.
   * The formula does not use the sector's radius, so it also works for a cylinder.
   */
  function pointAt(fraction: number, upMm: number, tangentMm = 0): FlatPoint {
    const [alongMm, rad] = [(fraction - 0.5) * circumferenceMm, (fraction - 0.5) * angleRad];
    const chordMm = rad === 0 ? alongMm : (alongMm * Math.sin(rad / 2)) / (rad / 2);
    return [
      chordMm * Math.cos(rad / 2) + upMm * Math.sin(rad) + tangentMm * Math.cos(rad),
      -chordMm * Math.sin(rad / 2) + upMm * Math.cos(rad) - tangentMm * Math.sin(rad),
    ];
  }
  const count = clamp(Math.round(circumferenceMm / TAB_PITCH_MM), [16, 60]);
  const tabs = Array.from(
    { length: count },
    (_, tab) =>
      (fraction: number, upMm = 0) =>
        pointAt((tab + fraction) / count, upMm),
  );
  const gapRad = (-0.25 * angleRad) / count;
  const foot = tabs.flatMap((at): FlatCorner[] => [
    { at: at(0), arcRad: gapRad },
    { at: at(0.25) },
    { at: at(0.32, -tabMm) },
    { at: at(0.68, -tabMm) },
    { at: at(0.75), arcRad: gapRad },
  ]);
  // A nearly flat cone unrolls to almost a full ring. That leaves no room for an overlap, so a strap joins its ends.
  const hasLap = (2 * Math.PI - angleRad) * 1000 * innerRadiusM > 1.5 * lapMm;
  const bevelMm = Math.min(lapMm / 2, slantMm / 4);
  const lap = hasLap ? [pointAt(1, bevelMm, lapMm), pointAt(1, slantMm - bevelMm, lapMm)] : [];
  const rim = Array.from({ length: RIM_ARCS }, (_, i) => ({
    at: pointAt(1 - i / RIM_ARCS, slantMm),
    arcRad: angleRad / RIM_ARCS,
  }));
  const paths = [
    outline([...foot, ...[pointAt(1, 0), ...lap].map((at) => ({ at })), ...rim, { at: pointAt(0, slantMm) }]),
    ...tabs.map((at) => line('fold', at(0.25), at(0.75))),
  ];
  if (hasLap)
    return [{ name: 'wall', paths: [...paths, line('mark', pointAt(1, 0), pointAt(1, slantMm))], holes: [] }];
  const strap = [rectangle(slantMm / 2, lapMm), line('mark', [-slantMm / 2, 0], [slantMm / 2, 0])];
  return [
    { name: 'wall', paths, holes: [] },
    { name: 'seam strap', paths: strap, holes: [] },
  ];
}

export interface ReflectorPattern {
  /** The base comes first, seen from the helix side with the feed towards +x. An infinite ground plane has no pieces. */
  pieces: FlatPiece[];
  /** The names of holes that do not fit on the base. */
  leftOut: string[];
}

/** `matchingLine` is the design's matching line and `base` is the base of its printed former. Either may be null. */
export function reflectorPatternOf(
  design: Design,
  matchingLine: Pick<MatchingLine, 'route'> | null,
  base: Pick<FormerBase, 'mountingHolesMm' | 'mountingHoleRadiusMm'> | null,
): ReflectorPattern {
  const antenna = antennaOf(design);
  const shape = shapeOf(antenna.reflector);
  if (shape.isInfinite) return { pieces: [], leftOut: [] };
  const { isSquare } = reflectorKindOf(design);
  const halfMm = 500 * sizesOf(design).reflectorSizeM;
  const toEdgeMm = ([x, y]: FlatPoint): number =>
    halfMm - (isSquare ? Math.max(Math.abs(x), Math.abs(y)) : Math.hypot(x, y));
  const marginMm = ({ at, diameterMm }: FlatHole): number => toEdgeMm(at) - diameterMm / 2;
  const [feedMm, boomMm] = [1000 * feedRadiusOfM(antenna), 1000 * (antenna.boomDiameterM ?? 0)];

  const requested: FlatHole[] = [];
  const route = matchingLine ? matchingLine.route : { radiusM: feedMm / 1000, angleRad: 0 };
  if (route) {
    // The matching line runs around the axis in the opposite direction to the winding.
    const [radiusMm, rad] = [1000 * route.radiusM, -windingOfDesign(design).sense * route.angleRad];
    const at: FlatPoint = [radiusMm * Math.cos(rad), radiusMm * Math.sin(rad)];
    const roomMm = Math.min(toEdgeMm(at), boomMm > 0 ? radiusMm - boomMm / 2 : Infinity);
    requested.push({ name: 'connector', at, diameterMm: clamp(roomMm, [PILOT_MM / 10, PILOT_MM]) });
  }
  if (boomMm > 0) requested.push({ name: 'boom', at: [0, 0], diameterMm: boomMm });
  for (const at of base?.mountingHolesMm ?? [])
    requested.push({ name: 'former', at, diameterMm: 2 * base!.mountingHoleRadiusMm });
  const holes = requested.filter((hole) => marginMm(hole) > 0);
  const omitted = requested.filter((hole) => !holes.includes(hole)).map(({ name }) => name);

  const quarters: FlatPoint[] = [
    [halfMm, 0],
    [0, halfMm],
    [-halfMm, 0],
    [0, -halfMm],
  ];
  const tickMm = Math.min(PILOT_MM, halfMm / 10);
  const paths = [
    isSquare ? rectangle(halfMm, halfMm) : outline(quarters.map((at) => ({ at, arcRad: Math.PI / 2 }))),
    line('mark', [-halfMm, 0], [halfMm, 0]),
    line('mark', [0, -halfMm], [0, halfMm]),
    line('mark', [feedMm, -tickMm], [feedMm, tickMm]),
  ];
  return {
    pieces: [
      { name: shape.hasWall ? 'base' : 'plate', paths, holes },
      ...(shape.hasWall ? wallPieces(shape, Math.min(...holes.map(marginMm))) : []),
    ],
    leftOut: [...new Set([...(route ? [] : ['connector']), ...omitted])],
  };
}
