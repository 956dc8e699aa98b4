// The shapes that every drawing of an antenna is made from, in metres and in the antenna's coordinates: z is the axis,
// the reflector is at z = 0, and the feed is on +x. The canvas, SVG and 3D renderers only project and paint these.
import type { Antenna, Reflector } from '../../core/antenna/antenna.ts';
import { feedDiameterM, isTape, tapeEdgeOffsetM } from '../../core/antenna/conductor.ts';
import { outlineOf } from '../../core/antenna/reflector.ts';
import { stripSections, type StripSection } from '../../core/antenna/strip-surface.ts';
import { pathTurns, feedPathM, wirePathM, type Point } from '../../core/antenna/winding.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { dielectricParts, type DielectricPart } from '../../core/design/dielectric.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { antennaOf, tipHeightM, windingOfDesign } from '../../core/design/to-antenna.ts';

/** A circle centred on the axis. */
export type AxialRing = readonly [radiusM: number, zM: number];

/** A point on each edge of a tape. The lower edge is the one nearer to the reflector. */
export type TapeEdges = readonly [lower: Point, upper: Point];

export interface ReflectorGeometry {
  /** Radius of the ground plane or cup base. For a square plate, this is half its side. */
  radiusM: number;
  /** The top of the wall, for a cup or a cone. */
  rim?: AxialRing;
  isSquare: boolean;
  /** An infinite ground plane is cut off at `radiusM`. */
  isInfinite: boolean;
}

/** A tube, a rod or a set of ribs, standing on the reflector. */
export interface PlasticGeometry {
  role: DielectricPart;
  innerRadiusM: number;
  outerRadiusM: number;
  lengthM: number;
  /** Present for ribs, which are flat radial plates. Azimuths are measured from the feed. */
  ribs?: { thicknessM: number; azimuthsDeg: number[] };
}

/** Every part of an antenna except its winding. */
export interface AntennaStructure {
  /** The feed wire's centre line, from the reflector to the start of the winding. */
  feedM: readonly Point[];
  /** Includes the insulation. With a tape winding, this applies only to the feed wire. */
  wireDiameterM: number;
  reflector: ReflectorGeometry;
  boom?: { radiusM: number; lengthM: number };
  plastic: readonly PlasticGeometry[];
  /** Cross-sections of the matching strip. Empty if there is no strip. */
  strip: readonly StripSection[];
}

interface WindingSamples {
  centreM: Point[];
  /** Present for a tape winding, with one pair of edges for each point of the centre line. */
  tapeEdgesM?: TapeEdges[];
}

export interface AntennaGeometry extends AntennaStructure, Pick<WindingSamples, 'tapeEdgesM'> {
  /** The centre line of the feed and the winding, from the reflector to the open end. */
  wireM: readonly Point[];
}

/** The colour of the matching strip, in both themes. */
export const COPPER = '#c2703a';

/** Default radius at which an infinite ground plane is cut off, in helix diameters. */
const PLANE_RADIUS = 2;

function reflectorGeometry(design: Design, antenna: Antenna, planeRadiusM: number): ReflectorGeometry {
  const { isSquare, isInfinite } = reflectorKindOf(design);
  // The solver models a square plate as the disc of equal area, but a drawing shows the plate as it is built.
  const reflector: Reflector = isSquare
    ? { kind: 'disc', diameterM: sizesOf(design).reflectorSizeM }
    : antenna.reflector;
  const [, edge, rim] = outlineOf(reflector, planeRadiusM);
  return { radiusM: edge![0], rim, isSquare, isInfinite };
}

function plasticGeometry(design: Design, { dielectrics = [] }: Antenna): PlasticGeometry[] {
  const roles = dielectricParts(design);
  return dielectrics.map((part, i) => ({
    role: roles[i]!,
    innerRadiusM: part.innerDiameterM / 2,
    outerRadiusM: part.outerDiameterM / 2,
    lengthM: part.lengthM,
    ...(part.kind === 'ribs' && {
      ribs: {
        thicknessM: part.thicknessM,
        // The feed is midway between two ribs.
        azimuthsDeg: Array.from({ length: part.count }, (_, rib) => (360 * (rib + 0.5)) / part.count),
      },
    }),
  }));
}

/** `planeRadius` is the radius at which an infinite ground plane is cut off, in helix diameters. */
export function structureOf(design: Design, planeRadius = PLANE_RADIUS): AntennaStructure {
  const antenna = antennaOf(design);
  const { boomDiameterM } = antenna;
  return {
    feedM: feedPathM(antenna),
    wireDiameterM: feedDiameterM(antenna),
    reflector: reflectorGeometry(design, antenna, planeRadius * windingOfDesign(design).diametersM[1]),
    ...(boomDiameterM !== undefined && { boom: { radiusM: boomDiameterM / 2, lengthM: tipHeightM(design) } }),
    plastic: plasticGeometry(design, antenna),
    strip: stripSections(antenna),
  };
}

/** Samples the winding at the given turns. The ends of a tape are cut parallel to the axis. */
export function sampleWinding(design: Design, turns: readonly number[]): WindingSamples {
  const winding = windingOfDesign(design);
  const centreM = turns.map(winding.pointAt);
  const { tapeWidthM } = design;
  if (tapeWidthM === null) return { centreM };
  const tapeEdgesM = centreM.map(([x, y, z], i): TapeEdges => {
    const offsetM = tapeEdgeOffsetM(tapeWidthM, winding.at(turns[i]!));
    return [
      [x, y, z - offsetM],
      [x, y, z + offsetM],
    ];
  });
  return { centreM, tapeEdgesM };
}

/** The whole antenna, with its winding sampled finely enough for a perspective view. */
export function geometryOf(design: Design): AntennaGeometry {
  const tape = !isTape(design) ? null : sampleWinding(design, pathTurns(windingOfDesign(design)));
  return { ...structureOf(design), wireM: wirePathM(antennaOf(design)), tapeEdgesM: tape?.tapeEdgesM };
}

/** The outermost rings of the reflector and the plastic, for fitting a view around them. */
export const boundingRings = ({ reflector, plastic }: AntennaStructure): AxialRing[] => [
  [reflector.radiusM, 0],
  ...(reflector.rim ? [reflector.rim] : []),
  ...plastic.map(({ outerRadiusM, lengthM }): AxialRing => [outerRadiusM, lengthM]),
];
