// Discretises an antenna: chooses the number of azimuthal modes, and meshes the wire, the body and the dielectric.
import type { Antenna } from '../antenna/antenna.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { windingOf, type Winding } from '../antenna/winding.ts';
import { circumferenceWl } from '../helix.ts';
import { clamp, toDegrees } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import type { Heap } from './heap.ts';
import { thinWireWarnings } from './limits.ts';
import { isNearlyAir, layersOf } from './dielectric/layers.ts';
import { dielectricWarnings } from './dielectric/dielectric-limits.ts';
import { meshDielectric, type DielectricMesh } from './dielectric/dielectric-mesh.ts';
import { meshBody, type BodyMesh } from './revolution/body-mesh.ts';
import type { PackedSegments } from './revolution/segment.ts';
import { MAX_HARMONICS } from './revolution/ring-reaction.ts';
import { meshWireModes, type WireSegment } from './revolution/wire-modes.ts';
import { dielectricLoading, slowWaveFactor } from './slow-wave.ts';
import { stripWarnings } from './strip/strip-limits.ts';
import { stripCrossSections, type StripCrossSection } from './strip/equivalent-wire.ts';
import { localTermsOf, type LocalTerm } from './wire/local-terms.ts';
import type { PackedWire } from './wire/wire-matrix.ts';
import { meshWire, stretchesToMesh, type WireMesh } from './wire/wire-mesh.ts';

/**
 * The C/λ at the upper band edge of the axial mode. All lower frequencies use the same mesh, so that a result at a
 * single frequency agrees with a sweep.
 */
const MIN_MESH_K = 1.3;
/** An azimuthal mode is included if its round-trip reflection from a surface is stronger than this. */
const MIN_REFLECTION = 1e-3;
/**
 * The boom needs this many fewer modes than `modesAcross` gives, because the wire's high modes also vary along the
 * axis, which makes them decay faster.
 */
const BOOM_MODE_REDUCTION = 1;
const MAX_BOOM_MODES = 8;
const MAX_GROUND_MODES = 10;
/**
 * Modes whose order is this far above kρ hardly radiate. A coarse draft is used only for a winding of many turns, which
 * radiates in fewer modes.
 */
const RADIATING_MARGIN = { full: 3, coarse: 1.65 };
/** In a coarse draft, the wire's segments may be longer by this additional factor. */
const COARSE_SEGMENT_FACTOR = 1.2;
/**
 * A draft counts as coarse if its fineness is below `fineness` and its mean pitch angle is at least `minPitchDeg`. At a
 * lower pitch, a coarse mesh would spoil the power balance.
 */
const COARSE = { fineness: 0.75, minPitchDeg: 10 };
const DIELECTRIC_SEGMENTS_PER_WAVELENGTH = 4.2;

/** An antenna divided into spans, segments and azimuthal modes. The body is the boom and the reflector together. */
export interface Discretisation {
  /** The solver's unit of length, which is the radius at the start of the winding. */
  unitM: number;
  /** The highest wavenumber that the mesh is valid for. */
  k: number;
  fineness: number;
  wire: WireMesh;
  localTerms: LocalTerm[];
  stripSections: StripCrossSection[];
  wireModes: WireSegment[];
  body: BodyMesh;
  dielectric: DielectricMesh | null;
  /** Azimuthal modes 0 to modes − 1 are solved. */
  modes: number;
  /** The number of those modes in which the boom carries current. */
  boomModes: number;
  hasInfinitePlane: boolean;
  /** Warnings for the ways in which this geometry is outside the solver's validated range. */
  warningsAt: (frequencyHz: number) => Warning[];
}

/** A discretisation whose geometry has been copied into the kernels' memory. */
export interface PackedGeometry extends Discretisation {
  heap: Heap;
  packed: Record<'all' | 'wireModes' | 'dielectric' | 'body', PackedSegments> & { wire: PackedWire };
}

/** The wavenumber in the solver's units, which is C/λ at the start of the winding. */
export const wavenumberOf = (antenna: Antenna, frequencyHz: number): number =>
  circumferenceWl(antenna.profile ? windingOf(antenna).start : antenna, frequencyHz);

/**
 * The number of modes that couple across a gap. Mode m decays as `ratio`^m, where `ratio` is inner over outer
 * radius.
 */
const modesAcross = (ratio: number): number =>
  ratio < 1 ? 1 + Math.floor(Math.log(MIN_REFLECTION) / (2 * Math.log(ratio))) : Infinity;

/** A helix with at least this many turns counts as long. */
export const LONG_TURNS = 18;

/**
 * Relative differences in diameter or wave speed below `fraction`, and in pitch below `pitchDeg`, do not affect
 * the mesh.
 */
const NEGLIGIBLE = { fraction: 1e-3, pitchDeg: 0.01 };

const isInAir = (antenna: Antenna): boolean => dielectricLoading(antenna) < 1 + NEGLIGIBLE.fraction;

/** The pitch angle of the uniform winding with the same height and length of wire. */
const meanPitchDeg = ({ start, end }: Winding): number =>
  toDegrees(Math.asin((end.heightM - start.heightM) / end.distanceM));

/** Whether the band ends well below C/λ = 1.3, as it does for a long, uniform, low-pitch winding in air. */
export function hasLowUpperEdge(antenna: Antenna): boolean {
  const winding = windingOf(antenna);
  const pitchDeg = meanPitchDeg(winding);
  const isNearlyUniform =
    winding.diametersM[1] < (1 + NEGLIGIBLE.fraction) * winding.diametersM[0] &&
    stretchesToMesh(winding.stretches).every(({ from, to }) =>
      [from, to].every((knot) => Math.abs(knot.pitchDeg - pitchDeg) < NEGLIGIBLE.pitchDeg),
    );
  return (
    antenna.turns >= LONG_TURNS &&
    pitchDeg < 13.5 + NEGLIGIBLE.pitchDeg &&
    isNearlyUniform &&
    isInAir(antenna)
  );
}

/** A `fineness` above 1 refines every part of the mesh, for convergence tests. A value below 1 gives a draft. */
export function discretise(antenna: Antenna, highestK: number, fineness = 1): Discretisation {
  const { boomDiameterM } = antenna;
  const reflector = shapeOf(antenna.reflector);
  const winding = windingOf(antenna);
  const { diameterM } = winding.start;
  const unitM = diameterM / 2;
  const [narrowest, widest] = [winding.diametersM[0] / diameterM, winding.diametersM[1] / diameterM];
  const k = Math.max(MIN_MESH_K / widest, highestK);
  const extraModes = Math.round(2 * (fineness - 1));
  const boomRho = (boomDiameterM ?? 0) / diameterM;
  const groundRho = reflector.baseDiameterM / diameterM;
  const layers = layersOf(antenna, unitM);
  // The dielectric radiates in modes up to about kρ at its outer radius. The static kernel covers the higher modes.
  const outermost = layers.findLast((layer) => !isNearlyAir(layer))?.outer ?? 0;
  const dielectricModes =
    layers.length > 0 ? Math.max(2, Math.ceil(k * outermost + 0.2)) + Math.max(0, extraModes) : 0;
  const boomModes =
    boomRho > 0
      ? Math.max(
          2,
          dielectricModes,
          clamp(modesAcross(boomRho / narrowest) - BOOM_MODE_REDUCTION, [2, MAX_BOOM_MODES]) + extraModes,
        )
      : 0;
  const isCoarse =
    fineness < COARSE.fineness && meanPitchDeg(winding) > COARSE.minPitchDeg - NEGLIGIBLE.pitchDeg;
  const radiatingModes = isCoarse
    ? Math.ceil(k * widest + RADIATING_MARGIN.coarse)
    : Math.ceil(k * widest + RADIATING_MARGIN.full) + extraModes;
  const groundModes = Math.min(MAX_GROUND_MODES, modesAcross(widest / groundRho));
  const modes = Math.min(
    MAX_HARMONICS - 1,
    Math.max(boomModes, dielectricModes, radiatingModes, groundModes + extraModes),
  );

  // Long spans make the computed wave too slow at high C/λ, and gain changes steeply at the upper band edge. A draft
  // may therefore coarsen the wire only if that edge is at a low C/λ.
  const wireFineness = hasLowUpperEdge(antenna) ? fineness : Math.max(1, fineness);
  const bareWire = meshWire(antenna, Math.max(k, highestK * slowWaveFactor(antenna)), wireFineness);
  const stripSections = stripCrossSections(antenna, bareWire, layers);
  const wire = { ...bareWire, exposures: stripSections.map(({ exposure }) => exposure) };
  const wallTop = reflector.depthM / unitM;
  // A segment may be about as long as its distance from the nearest metal, up to a fifth of a wavelength. A draft
  // lengthens segments where the field is smooth, but not near the ground plane.
  const lengthFactor = isCoarse && isInAir(antenna) ? COARSE_SEGMENT_FACTOR : 1;
  const maxSegmentLength = (rho: number, z: number): number =>
    Math.min(
      (lengthFactor * Math.min((2 * Math.PI) / k / 5, boomRho > 0 ? 1.25 * (rho - boomRho) : Infinity)) /
        fineness,
      groundRho < Infinity
        ? (1.25 * Math.min(z, Math.hypot(groundRho - rho, Math.max(0, z - wallTop)))) / Math.max(1, fineness)
        : Infinity,
    );
  const wireModes = meshWireModes(wire, modes, maxSegmentLength);
  // Dielectric segments line up with wire segments of the same length, so that most pairs can share an integral.
  const maxStep =
    (2 * Math.PI) /
    Math.max(k, highestK * slowWaveFactor(antenna)) /
    DIELECTRIC_SEGMENTS_PER_WAVELENGTH /
    fineness;
  const aligned = wireModes[((2 * wireModes.length) / 3) | 0]!.deltaZ;
  const step = aligned <= maxStep && aligned > 0.6 * maxStep ? aligned : maxStep;
  const dielectric = layers.length > 0 ? meshDielectric(layers, step, dielectricModes, wire) : null;
  const checks = [thinWireWarnings(antenna), dielectricWarnings(antenna), stripWarnings(antenna)];
  return {
    unitM,
    k,
    fineness,
    wire,
    localTerms: localTermsOf(antenna, wire, unitM),
    stripSections,
    wireModes,
    body: meshBody(antenna, k, fineness, { all: modes, boom: boomModes }, dielectric?.count),
    dielectric,
    modes,
    boomModes,
    hasInfinitePlane: reflector.isInfinite,
    warningsAt: (frequencyHz) => checks.flatMap((warnings) => warnings(frequencyHz)),
  };
}
