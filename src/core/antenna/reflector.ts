// The reflector's shape, and its limits. Other files call `shapeOf` instead of testing `reflector.kind`.
import { requireBetween, type Bound } from '../bounds.ts';
import { InputError, requireObject } from '../input-error.ts';
import type { Reflector } from './antenna.ts';
import { isFeedInside, type Station } from './winding.ts';

/** A point on the reflector's cross-section: its distance from the axis, and its height above the base. */
export type OutlinePoint = readonly [rhoM: number, zM: number];

export interface ReflectorShape {
  isInfinite: boolean;
  /** The diameter of the disc or the cup base. It is Infinity for an infinite ground plane. */
  baseDiameterM: number;
  /** The diameter at the top of the wall, where the reflector is widest. With no wall, it equals the base diameter. */
  rimDiameterM: number;
  /** The height of the wall, or 0 if there is none. */
  depthM: number;
  hasWall: boolean;
}

export function shapeOf(reflector: Reflector): ReflectorShape {
  const isInfinite = reflector.kind === 'infinite';
  const baseDiameterM = isInfinite ? Infinity : reflector.diameterM;
  if (reflector.kind !== 'cup')
    return {
      isInfinite,
      baseDiameterM,
      rimDiameterM: baseDiameterM,
      depthM: 0,
      hasWall: false,
    };
  const { depthM, rimDiameterM = baseDiameterM } = reflector;
  return { isInfinite, baseDiameterM, rimDiameterM, depthM, hasWall: true };
}

/** The cross-section from the axis out to the rim. An infinite ground plane is cut off at `planeRadiusM`. */
export function outlineOf(reflector: Reflector, planeRadiusM: number): OutlinePoint[] {
  const { isInfinite, baseDiameterM, rimDiameterM, depthM, hasWall } = shapeOf(reflector);
  return [
    [0, 0],
    [isInfinite ? planeRadiusM : baseDiameterM / 2, 0],
    ...(hasWall ? [[rimDiameterM / 2, depthM] as const] : []),
  ];
}

/** The same kind of reflector, with its diameters and its depth multiplied by the given factors. */
export function resizedReflector(reflector: Reflector, widthFactor: number, depthFactor: number): Reflector {
  if (reflector.kind === 'infinite') return reflector;
  const { baseDiameterM, rimDiameterM, depthM, hasWall } = shapeOf(reflector);
  const wall = hasWall && { rimDiameterM: widthFactor * rimDiameterM, depthM: depthFactor * depthM };
  return { ...reflector, diameterM: widthFactor * baseDiameterM, ...wall };
}

/** The largest reflector that the solver accepts, in wavelengths. */
export const REFLECTOR_LIMITS_WL = { width: 8, depth: 5 };
/** The minimum ratio of the reflector's diameter to that of the circle through the feed, or of any turn in a cup. */
export const REFLECTOR_MARGIN = 1.15;

/**
 * The minimum base diameter, in diameters of the first turn and of the wire. A smaller reflector is little more than
 * the end of the feed wire.
 */
const MIN_BASE_DIAMETER = { winding: 0.1, wire: 4 };

/** The base diameter needed to clear a point on the winding. It is 0 if the wall is below the point or clears it. */
function requiredBaseM(shape: ReflectorShape, station: Station, wireM: number): number {
  const widthM = station.diameterM + wireM;
  if (!shape.hasWall || station.heightM > shape.depthM + 0.1 * widthM) return 0;
  const flareM = shape.rimDiameterM - shape.baseDiameterM;
  const wallM = shape.baseDiameterM + flareM * Math.min(1, station.heightM / shape.depthM);
  return wallM >= REFLECTOR_MARGIN * widthM ? 0 : widthM;
}

/** The properties of the antenna that limit its reflector's size. */
export interface ReflectorContext {
  /** Points along the winding, in order from its start. */
  stations: readonly Station[];
  isUniform: boolean;
  /** The conductor's radial thickness, including any insulation. */
  wireM: number;
  feedRadiusM: number;
  shortestWaveM: number;
}

/** Throws an InputError if the reflector touches the wire or is outside the solver's limits. */
export function checkReflector(
  reflector: Reflector,
  { stations, isUniform, wireM, feedRadiusM, shortestWaveM }: ReflectorContext,
): void {
  requireObject('reflector', reflector);
  if (!['infinite', 'disc', 'cup'].includes(reflector.kind))
    throw new InputError('reflector.kind', reflector.kind, 'the kind must be "infinite", "disc" or "cup"');
  const shape = shapeOf(reflector);
  if (shape.isInfinite) return;
  const { width, depth } = REFLECTOR_LIMITS_WL;
  const maxWidth: Bound = [
    width * shortestWaveM,
    `the reflector is wider than the solver’s limit of ${width} wavelengths`,
  ];
  const { diameterM } = stations[0]!;
  const requiredM = stations.map((station) => requiredBaseM(shape, station, wireM));
  const outsideM = Math.max(...requiredM);
  const place = isUniform ? '' : ` at turn ${Number(stations[requiredM.indexOf(outsideM)]!.turn.toFixed(2))}`;
  const feedM = 2 * feedRadiusM + wireM;
  const isFedInside = isFeedInside(feedRadiusM, diameterM);
  requireBetween(
    'reflector.diameterM',
    shape.baseDiameterM,
    [
      [
        feedM,
        `the reflector ${isFedInside ? 'does not reach the feed' : 'is smaller than the helix and does not reach the feed. Widen the reflector, or move the feed towards the axis'}`,
      ],
      [outsideM, `the reflector is smaller than the helix and touches the wire${place}`],
      [
        REFLECTOR_MARGIN * feedM,
        `the reflector must be at least 15 % wider than the ${isFedInside ? 'circle through the feed point' : 'helix'}`,
      ],
      [REFLECTOR_MARGIN * outsideM, `the reflector must be at least 15 % wider than the helix${place}`],
      [
        Math.max(MIN_BASE_DIAMETER.winding * diameterM, MIN_BASE_DIAMETER.wire * wireM),
        'the reflector is too small for the solver',
      ],
    ],
    [maxWidth],
  );
  if (!shape.hasWall) return;
  requireBetween(
    'reflector.depthM',
    shape.depthM,
    [[diameterM / 1000, 'the cup is too shallow to solve, so use a disc instead']],
    [[depth * shortestWaveM, `the cup is deeper than the solver’s limit of ${depth} wavelengths`]],
  );
  requireBetween(
    'reflector.rimDiameterM',
    shape.rimDiameterM,
    [[shape.baseDiameterM, 'the rim is narrower than the cup’s base']],
    [maxWidth],
  );
}
