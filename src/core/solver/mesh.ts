// Chooses how finely to describe an antenna.
import type { Antenna } from '../antenna/antenna.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { windingOf, type Winding } from '../antenna/winding.ts';
import { circumferenceWl } from '../helix.ts';
import { clamp, toDegrees } from '../numbers.ts';
import type { Warning } from '../warning.ts';
import { prepareFarField, type FarField } from './far-field.ts';
import { takeHeap, type Heap } from './heap.ts';
import { thinWireWarnings } from './limits.ts';
import { insulationLossTerms } from './dielectric/insulation-loss.ts';
import { isFaint, layersOf } from './dielectric/layers.ts';
import { dielectricWarnings } from './dielectric/dielectric-limits.ts';
import { meshDielectric, type DielectricMesh } from './dielectric/dielectric-mesh.ts';
import { prepareDielectric, type DielectricReaction } from './dielectric/dielectric-reaction.ts';
import { wireKernelOf } from './dielectric/wire-statics.ts';
import { meshBody, type BodyMesh } from './revolution/body-mesh.ts';
import { packSegments, sliceOf, type PackedSegments } from './revolution/packed-segments.ts';
import { MOST_HARMONICS } from './revolution/ring-plan.ts';
import { meshWireModes, type WireSegment } from './revolution/wire-modes.ts';
import { dielectricLoading, slowWaveFactor } from './slow-wave.ts';
import { stripWarnings } from './strip/strip-limits.ts';
import { equivalentWireOf, stripCrossSections, type StripCrossSection } from './strip/equivalent-wire.ts';
import { localTermsOf, type LocalTerm } from './wire/local-terms.ts';
import { stretchesToMesh } from './wire/mesh-stretches.ts';
import { packWire, type PackedWire } from './wire/wire-matrix.ts';
import { meshWire, type WireMesh } from './wire/wire-mesh.ts';

/** The top of the axial mode. Every frequency up to it shares one mesh, so single points lie on the sweep. */
const LEAST_MESH_K = 1.3;
/** A mode is kept while its echo from a surface, there and back, is above this. */
const WEAKEST_ECHO = 1e-3;
/** The wire's high modes also ripple along the axis, which fades them by about one more mode's worth. */
const FADED_ALONG_BOOM = 1;
const MOST_BOOM_MODES = 8;
const MOST_FLOOR_MODES = 10;
/** Modes this far above kρ hardly radiate. From a winding of many turns, which a coarse draft is, fewer do. */
const RADIATING_MARGIN = { full: 3, coarse: 1.65 };
/** A coarse draft's segments on the wire may be this much longer again. */
const COARSE_STRETCH = 1.2;
/** A draft is coarse under this fineness, unless its winding is flatter than this: that would upset its power balance. */
const COARSE = { fineness: 0.75, leastPitchDeg: 10 };
const DIELECTRIC_SEGMENTS_PER_WAVELENGTH = 4.2;

/** An antenna, cut into pieces. */
export interface Discretisation {
  /** The unit of length: the radius of the winding's start. */
  unitM: number;
  /** The highest wavenumber that the mesh serves. */
  k: number;
  fineness: number;
  wire: WireMesh;
  localTerms: LocalTerm[];
  stripSections: StripCrossSection[];
  wireModes: WireSegment[];
  body: BodyMesh;
  dielectric: DielectricMesh | null;
  /** Azimuthal modes 0 to modes − 1 are kept. */
  modes: number;
  /** The boom takes part in this many of them. */
  boomModes: number;
  isOverPlane: boolean;
  /** What the method cannot vouch for in this geometry. */
  warningsAt: (frequencyHz: number) => Warning[];
}

/** A discretisation, laid out in the kernels' memory. Release its heap once it is no longer needed. */
export interface Mesh extends Discretisation {
  heap: Heap;
  packed: Record<'all' | 'wireModes' | 'dielectric' | 'body', PackedSegments> & { wire: PackedWire };
  dielectric: (DielectricMesh & DielectricReaction) | null;
  farFieldOf: (k: number, amplitudes: Float64Array) => FarField;
}

/** The wavenumber in the solver's units, which is C/λ at the start of the winding. */
export const wavenumberOf = (antenna: Antenna, frequencyHz: number): number =>
  circumferenceWl(antenna.profile ? windingOf(antenna).start : antenna, frequencyHz);

/** Mode m fades as (inner/outer)^m between two radii. */
const modesAcross = (ratio: number): number =>
  ratio < 1 ? 1 + Math.floor(Math.log(WEAKEST_ECHO) / (2 * Math.log(ratio))) : Infinity;

export const LONG_TURNS = 18;

/** Differences in diameter or in the wave's speed under this share, and in pitch under this angle, choose no mesh. */
const SLIGHT = { share: 1e-3, pitchDeg: 0.01 };

const isInAir = (antenna: Antenna): boolean => dielectricLoading(antenna) < 1 + SLIGHT.share;

/** The pitch angle of the uniform winding with the same height and length of wire. */
const meanPitchDeg = ({ start, end }: Winding): number =>
  toDegrees(Math.asin((end.heightM - start.heightM) / end.distanceM));

/** Whether the band ends well under C/λ = 1.3, as that of a long, flat, even winding in air does. */
export function endsLow(antenna: Antenna): boolean {
  const winding = windingOf(antenna);
  const pitchDeg = meanPitchDeg(winding);
  const isEven =
    winding.diametersM[1] < (1 + SLIGHT.share) * winding.diametersM[0] &&
    stretchesToMesh(winding.stretches).every(({ from, to }) =>
      [from, to].every((knot) => Math.abs(knot.pitchDeg - pitchDeg) < SLIGHT.pitchDeg),
    );
  return antenna.turns >= LONG_TURNS && pitchDeg < 13.5 + SLIGHT.pitchDeg && isEven && isInAir(antenna);
}

/** `fineness` above 1 refines everything, for convergence tests, and under 1 makes a draft. */
export function discretise(antenna: Antenna, highestK: number, fineness = 1): Discretisation {
  const { boomDiameterM } = antenna;
  const reflector = shapeOf(antenna.reflector);
  const winding = windingOf(antenna);
  const { diameterM } = winding.start;
  const unitM = diameterM / 2;
  const [narrowest, widest] = [winding.diametersM[0] / diameterM, winding.diametersM[1] / diameterM];
  const k = Math.max(LEAST_MESH_K / widest, highestK);
  const extraModes = Math.round(2 * (fineness - 1));
  const boom = (boomDiameterM ?? 0) / diameterM;
  const floor = reflector.floorDiameterM / diameterM;
  const layers = layersOf(antenna, unitM);
  // Plastic radiates in the modes that fit around it. The static kernel has the rest.
  const outermost = layers.findLast((layer) => !isFaint(layer))?.outer ?? 0;
  const dielectricModes =
    layers.length > 0 ? Math.max(2, Math.ceil(k * outermost + 0.2)) + Math.max(0, extraModes) : 0;
  const boomModes =
    boom > 0
      ? Math.max(
          2,
          dielectricModes,
          clamp(modesAcross(boom / narrowest) - FADED_ALONG_BOOM, [2, MOST_BOOM_MODES]) + extraModes,
        )
      : 0;
  const isCoarse =
    fineness < COARSE.fineness && meanPitchDeg(winding) > COARSE.leastPitchDeg - SLIGHT.pitchDeg;
  const radiatingModes = isCoarse
    ? Math.ceil(k * widest + RADIATING_MARGIN.coarse)
    : Math.ceil(k * widest + RADIATING_MARGIN.full) + extraModes;
  const floorModes = Math.min(MOST_FLOOR_MODES, modesAcross(widest / floor));
  const modes = Math.min(
    MOST_HARMONICS - 1,
    Math.max(boomModes, dielectricModes, radiatingModes, floorModes + extraModes),
  );

  // Long spans slow the wave at the top of a high band, where gain is steep. A draft cannot have them there.
  const wireFineness = endsLow(antenna) ? fineness : Math.max(1, fineness);
  const bareWire = meshWire(antenna, Math.max(k, highestK * slowWaveFactor(antenna)), wireFineness);
  const stripSections = stripCrossSections(antenna, bareWire, layers);
  const wire = { ...bareWire, exposures: stripSections.map(({ exposure }) => exposure) };
  const wallTop = reflector.depthM / unitM;
  // A segment may be about as long as its distance from the nearest metal, and a fifth of a wavelength. A draft
  // lengthens segments where the field is smooth, which is not by the floor.
  const stretch = isCoarse && isInAir(antenna) ? COARSE_STRETCH : 1;
  const longestSegment = (rho: number, z: number): number =>
    Math.min(
      (stretch * Math.min((2 * Math.PI) / k / 5, boom > 0 ? 1.25 * (rho - boom) : Infinity)) / fineness,
      floor < Infinity
        ? (1.25 * Math.min(z, Math.hypot(floor - rho, Math.max(0, z - wallTop)))) / Math.max(1, fineness)
        : Infinity,
    );
  const wireModes = meshWireModes(wire, modes, longestSegment);
  // Segments as long as the wire's line up with them, so that most pairs repeat.
  const longest =
    (2 * Math.PI) /
    Math.max(k, highestK * slowWaveFactor(antenna)) /
    DIELECTRIC_SEGMENTS_PER_WAVELENGTH /
    fineness;
  const aligned = wireModes[((2 * wireModes.length) / 3) | 0]!.deltaZ;
  const step = aligned <= longest && aligned > 0.6 * longest ? aligned : longest;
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
    isOverPlane: reflector.isInfinite,
    warningsAt: (frequencyHz) => checks.flatMap((warnings) => warnings(frequencyHz)),
  };
}

export function packMesh(discretisation: Discretisation): Mesh {
  const heap = takeHeap();
  const { wireModes, body, stripSections, dielectric: plastic } = discretisation;
  const kernel = plastic && wireKernelOf(heap, plastic.layers, discretisation.wire, plastic.stiffness.length);
  const wire = {
    ...discretisation.wire,
    equivalents: stripSections.map((section) => equivalentWireOf(section, discretisation.wire, kernel)),
  };
  const sheets = plastic?.segments ?? [];
  const all = packSegments(heap, [...wireModes, ...sheets, ...body.segments]);
  const packed = {
    all,
    wireModes: sliceOf(all, 0, wireModes.length),
    dielectric: sliceOf(all, wireModes.length, sheets.length),
    body: sliceOf(all, wireModes.length + sheets.length, body.segments.length),
    wire: packWire(heap, wire),
  };
  const localTerms = [...discretisation.localTerms, ...insulationLossTerms(heap, wire, packed.wire)];
  const laidOut = { ...discretisation, wire, localTerms, heap, packed };
  const dielectric = plastic && kernel && { ...plastic, ...prepareDielectric(laidOut, plastic, kernel) };
  return { ...laidOut, dielectric, farFieldOf: prepareFarField({ ...laidOut, dielectric }) };
}

export const meshAntenna = (antenna: Antenna, highestK: number, fineness = 1): Mesh =>
  packMesh(discretise(antenna, highestK, fineness));
