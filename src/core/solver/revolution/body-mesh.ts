// Meshes the boom and the reflector as one body of revolution. Its generatrix runs down the boom, out along the ground
// plane and up the cup's wall. With s the distance along it, mode m has two kinds of basis function (see segment.ts for
// J and q):
//   along s, a quadratic spline T:        (J_ρ, J_z) = T (dρ/ds, dz/ds),   q = dT/ds;
//   around the axis, a linear spline P:   J_φ = ρ P,                       q = −m P.
// Both kinds of q are linear splines, so a loop of current can be free of charge. A ring's weights are these values times
// its quadrature weight for ds. The metal is a perfectly conducting sheet of zero thickness.
// Lengths are in units of the winding's starting radius, so k = C/λ there.
import { windingOf } from '../../antenna/winding.ts';
import { clamp } from '../../numbers.ts';
import type { Antenna } from '../../antenna/antenna.ts';
import { shapeOf } from '../../antenna/reflector.ts';
import { gradedBreaks } from '../numerics/grading.ts';
import { evaluateSpline, splineOn } from '../numerics/spline.ts';
import { feedRhoOf } from '../wire/wire-mesh.ts';
import { SEGMENT_RULE, WEIGHTS, type Segment, type Frustum } from './segment.ts';

const SEGMENTS_PER_WAVELENGTH = 4.5;
/** The boom has no corners, so its segments may be longer by this factor. */
const BOOM_SEGMENT_FACTOR = 1.3;
const MAX_BOOM_SEGMENTS = 130;

export interface BodyMesh {
  segments: Segment[];
  /**
   * Basis functions are numbered along the generatrix from `first` up to `end`: the boom's, and then the
   * reflector's.
   */
  first: number;
  reflectorFirst: number;
  end: number;
  /**
   * Whether the feed wire joins the body, as it does on any finite reflector. If so, there is an extra attachment
   * function, numbered `end`, that carries the feed current across the ground plane. It has no unknown of its own.
   */
  hasFeedJunction: boolean;
}

type RhoZ = readonly [rho: number, z: number];

interface Generatrix {
  frusta: Frustum[];
  /** Indices of the frusta that begin at a corner. */
  corners: number[];
  boomFrusta: number;
  /** Index of the ground plane's first frustum outside the feed wire, or −1 for an infinite plane. */
  feedFrustum: number;
}

function generatrixOf(antenna: Antenna, k: number, fineness: number): Generatrix {
  const { reflector } = antenna;
  const winding = windingOf(antenna);
  const { diameterM } = winding.start;
  const unitM = diameterM / 2;
  const narrowest = winding.diametersM[0] / diameterM;
  const maxSize = (2 * Math.PI) / k / SEGMENTS_PER_WAVELENGTH;
  const boomRho = (antenna.boomDiameterM ?? 0) / diameterM;
  // Near the feed, the current on the ground plane varies on the scale of the feed height.
  const feedHeight = antenna.feedHeightM / unitM;
  const sizeAtFeed = Math.min(clamp(feedHeight, [0.03, 0.35]), 2 * feedHeight);
  const sizeAtEdge = maxSize / 12;
  const generatrix: Generatrix = { frusta: [], corners: [], boomFrusta: 0, feedFrustum: -1 };

  function addLine([rho, z]: RhoZ, to: RhoZ, start: number, end: number, maxLength: number): void {
    const length = Math.hypot(to[0] - rho, to[1] - z);
    const [alongRho, alongZ] = [(to[0] - rho) / length, (to[1] - z) / length];
    generatrix.corners.push(generatrix.frusta.length);
    let from = 0;
    for (const until of gradedBreaks(length, start, end, maxLength, fineness)) {
      const part = until - from;
      generatrix.frusta.push({
        rho: rho + from * alongRho,
        z: z + from * alongZ,
        deltaRho: part * alongRho,
        deltaZ: part * alongZ,
        length: part,
      });
      from = until;
    }
  }

  if (boomRho > 0) {
    const top = winding.end.heightM / unitM;
    // The closer the wire is to the boom, the more the boom's current varies from turn to turn.
    const maxLength = Math.max(
      top / MAX_BOOM_SEGMENTS,
      Math.min(BOOM_SEGMENT_FACTOR * maxSize, 2 * (narrowest - boomRho)),
    );
    addLine([boomRho, top], [boomRho, 0], 2 * sizeAtEdge, maxLength / 1.5, maxLength);
    generatrix.boomFrusta = generatrix.frusta.length;
  }
  const { isInfinite, baseDiameterM, rimDiameterM, depthM, hasWall } = shapeOf(reflector);
  if (isInfinite) return generatrix;

  const groundRho = baseDiameterM / diameterM;
  const feedRho = feedRhoOf(antenna);
  const sizeAtCorner = Math.min(maxSize / 1.5, Math.max(0.15, groundRho - 1));
  addLine(
    [boomRho, 0],
    [feedRho, 0],
    boomRho > 0 ? Math.max(0.05, 2 * boomRho) : maxSize,
    sizeAtFeed,
    maxSize,
  );
  generatrix.feedFrustum = generatrix.frusta.length;
  // The ground plane is meshed finely under the feed and under the first turn.
  const hasBreakUnderTurn = 1 - feedRho > sizeAtFeed && groundRho - 1 > sizeAtFeed;
  if (hasBreakUnderTurn) addLine([feedRho, 0], [1, 0], sizeAtFeed, sizeAtFeed, maxSize);
  addLine(
    [hasBreakUnderTurn ? 1 : feedRho, 0],
    [groundRho, 0],
    sizeAtFeed,
    hasWall ? sizeAtCorner : sizeAtEdge,
    maxSize,
  );
  if (hasWall) {
    const rimRho = rimDiameterM / diameterM;
    addLine(
      [groundRho, 0],
      [rimRho, depthM / unitM],
      sizeAtCorner,
      sizeAtEdge,
      clamp(1.6 * ((groundRho + rimRho) / 2 - 1), [maxSize / 3, maxSize]),
    );
  }
  return generatrix;
}

export function meshBody(
  antenna: Antenna,
  k: number,
  fineness: number,
  modes: { all: number; boom: number },
  first = 0,
): BodyMesh {
  const { frusta, corners, boomFrusta, feedFrustum } = generatrixOf(antenna, k, fineness);
  const breaks = [0];
  for (const { length } of frusta) breaks.push(breaks.at(-1)! + length);
  const meridional = splineOn(breaks, 2, corners);
  const azimuthal = splineOn(breaks, 1, corners, true);
  const hasFeedJunction = feedFrustum >= 0;
  // The current normal to a free edge is zero. The base of a boom on an infinite plane is not free: it joins its image.
  const isFreeEdge = (index: number): boolean =>
    index === 0 || (index === meridional.count - 1 && hasFeedJunction);

  const numbers = new Map<number, number>();
  const numberOf = (key: number): number =>
    first + (numbers.get(key) ?? (numbers.set(key, numbers.size), numbers.size - 1));
  const end =
    first + (frusta.length > 0 ? meridional.count - (hasFeedJunction ? 2 : 1) + azimuthal.count : 0);
  let reflectorFirst = first;
  const [values, slopes] = [new Float64Array(3), new Float64Array(3)];

  const segments = frusta.map((frustum, span): Segment => {
    const members: { number: number; isMeridional: boolean; local: number; sign: number }[] = [];
    for (let local = 0; local < 3; local++) {
      const index = meridional.first[span]! + local;
      if (!isFreeEdge(index)) members.push({ number: numberOf(index), isMeridional: true, local, sign: 1 });
      if (local < 2)
        members.push({
          number: numberOf(meridional.count + azimuthal.first[span]! + local),
          isMeridional: false,
          local,
          sign: 1,
        });
    }
    if (span === feedFrustum) members.push({ number: end, isMeridional: true, local: 0, sign: -1 });
    if (span < boomFrusta) reflectorFirst = first + numbers.size;

    const weights = Array.from(
      { length: span < boomFrusta ? modes.boom : modes.all },
      () => new Float64Array(WEIGHTS * members.length),
    );
    members.forEach(({ isMeridional, local, sign }, member) => {
      for (let ring = 0; ring < 3; ring++) {
        const x = SEGMENT_RULE.nodes[ring]!;
        const weight = sign * SEGMENT_RULE.weights[ring]!;
        evaluateSpline(isMeridional ? meridional : azimuthal, span, x, values, slopes);
        const at = WEIGHTS * member + 4 * ring;
        for (let mode = 0; mode < weights.length; mode++) {
          const inMode = weights[mode]!;
          if (isMeridional) {
            inMode[at] = weight * values[local]! * frustum.deltaRho;
            inMode[at + 1] = weight * values[local]! * frustum.deltaZ;
            inMode[at + 3] = weight * slopes[local]! * frustum.length;
          } else {
            inMode[at + 2] = weight * values[local]! * frustum.length * (frustum.rho + x * frustum.deltaRho);
            inMode[at + 3] = -mode * weight * values[local]! * frustum.length;
          }
        }
      }
    });
    return { ...frustum, functions: members.map(({ number }) => number), weights };
  });
  return { segments, first, reflectorFirst, end, hasFeedJunction };
}
