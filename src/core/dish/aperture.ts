// The aperture efficiency of a paraboloid, computed by ray optics from the complex far field of its feed.
// Lengths on the dish are in focal lengths. A ray from the feed is written w = tan(θ/2) e^(jφ), with θ measured from the
// feed's axis. The ray leaves the aperture at 2(w + t)/(1 − tw), where t = tan(tilt/2). The time convention is e^(jωt).
// Rim diffraction, struts and surface errors are left out, and the dish is assumed to be in the feed's far field. The
// model therefore fails for a dish that is only a few wavelengths across.
import {
  add,
  complex,
  divide,
  magnitude,
  multiply,
  phasor,
  polar,
  scale,
  subtract,
  type Complex,
} from '../complex.ts';
import type { Design } from '../design/design.ts';
import { linspace, mean, toDb, toRadians, type Range } from '../numbers.ts';
import type { CircularField } from '../solver/circular-field.ts';
import { oppositeHandedness } from './dish.ts';
import type { Optics } from './geometry.ts';

/** The spacing of the initial samples in the search for the phase centre. */
const CENTRE_STEP_WL = 0.125;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** The step and the limit of the search for the half-power angle, as values of u = (πD/λ) sin θ. */
const HALF_POWER_SEARCH = { step: 0.2, limit: 10 };

/** Where the feed is fixed, and how the dish is aimed. */
export interface FeedAlignment {
  /** The point on the feed that is at the focus, measured from its ground plane towards the dish. */
  phaseCentreM: number;
  /** The beam's squint in two planes, as the focal length times the sine of its angle from the paraboloid's axis. */
  squintM: readonly [number, number];
}

export interface FeedSource {
  field: CircularField;
  handedness: Design['handedness'];
  wavelengthM: number;
  /** The range along the feed's axis in which to look for the phase centre. */
  phaseCentreRangeM: Range;
  /** The diameter of the disc that blocks the aperture, or null to ignore blockage. */
  blockageDiameterM: number | null;
  /** If it is not given, the alignment with the highest gain is used. */
  alignment?: FeedAlignment;
}

/** The first five members are efficiencies (power ratios). Their product is the aperture efficiency of a lossless feed. */
export interface Illumination extends FeedAlignment {
  spillover: number;
  polarisation: number;
  taper: number;
  phase: number;
  /** Null if the size of the dish or of the blocking disc is unknown. */
  blockage: number | null;
  /** The edge taper of the total power, averaged around the rim, including space loss. */
  edgeTaperDb: number;
  /** The value of (πD/λ) sin θ at which the dish's beam falls to half power. Null for a draft, or if there is no beam. */
  halfPowerU: number | null;
}

interface DiscQuadrature {
  azimuths: number[];
  nodes: { radius: number; phi: number }[];
  weight: number;
}

interface Ray {
  /** The co-polar field, in the axes of the aperture. */
  copolar: Complex;
  /** The total power in both polarisations. */
  power: number;
  /** The distance from the focus to the dish. */
  path: number;
  cosTheta: number;
  /** The point at which the ray leaves the aperture. */
  exit: Complex;
}

/** One ray's contribution to the field of the dish's beam. */
type ApertureCell = Pick<Ray, 'cosTheta' | 'exit'> & { field: Complex };
/** The feed's position on its axis, as the phase kz, and the dish's aim, as phase slopes across the aperture. */
type Aim = [kz: number, x: number, y: number];

const squared = ({ re, im }: Complex): number => re * re + im * im;

/** The midpoint rule on a disc of radius 1. */
function discQuadrature(rings: number, spokes: number): DiscQuadrature {
  const azimuths = Array.from({ length: spokes }, (_, i) => (2 * Math.PI * i) / spokes);
  const radii = Array.from({ length: rings }, (_, i) => (i + 0.5) / rings);
  const nodes = radii.flatMap((radius) => azimuths.map((phi) => ({ radius, phi })));
  return { azimuths, nodes, weight: (2 * Math.PI) / spokes / rings };
}
const QUADRATURES = { full: discQuadrature(48, 24), draft: discQuadrature(12, 8) };

/**
 * Traces one ray. Its path to the dish has the length r = 1 + |exit|²/4. The map from w to the aperture is conformal, so
 * it rotates directions by the argument of its derivative, −2 arg(1 − tw).
 */
function traceRay({ field, handedness }: FeedSource, t: number, theta: number, phi: number): Ray {
  const w = polar(Math.tan(theta / 2), phi);
  const denominator = subtract(complex(1), scale(w, t));
  const exit = scale(divide(add(w, complex(t)), denominator), 2);
  const components = field(theta, phi);
  // An offset dish rotates the polarisation, which for a circularly polarised wave is a phase shift.
  const phaseShift = (handedness === 'right' ? -2 : 2) * Math.atan2(denominator.im, denominator.re);
  return {
    copolar: multiply(components[handedness], phasor(phaseShift)),
    power: squared(components[handedness]) + squared(components[oppositeHandedness(handedness)]),
    path: 1 + squared(exit) / 4,
    cosTheta: Math.cos(theta),
    exit,
  };
}

/**
 * The field of the beam, Σ field · e^(−j (kz cos θ + x ξ + y ζ)), where each ray leaves the aperture at ξ + jζ.
 * A source at z on the feed's axis has the phase kz cos θ.
 */
function beamField(cells: readonly ApertureCell[], [kz, x, y]: Aim): Complex {
  const sum = complex(0);
  for (const { field, cosTheta, exit } of cells) {
    const angle = -(kz * cosTheta + x * exit.re + y * exit.im);
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    sum.re += field.re * cos - field.im * sin;
    sum.im += field.re * sin + field.im * cos;
  }
  return sum;
}

/** Finds the position of a maximum by golden-section search, to within 1/2000 of the range. */
function goldenSectionMax(level: (at: number) => number, [low, high]: Range): number {
  let inner = low + GOLDEN * (high - low);
  let best = level(inner);
  for (let i = 0; i < 16; i++) {
    const other = low + high - inner;
    const value = level(other);
    const dropped = value > best ? inner : other;
    if (value > best) [inner, best] = [other, value];
    if (dropped < inner) low = dropped;
    else high = dropped;
  }
  return inner;
}

/** Finds the feed position and the dish aim that give the strongest beam. */
function bestAim(cells: readonly ApertureCell[], [from, to]: Range, apertureRadius: number): Aim {
  const step = 2 * Math.PI * CENTRE_STEP_WL;
  const starts = linspace([from, to], 2 + Math.ceil((to - from) / step));
  const levels = starts.map((kz) => squared(beamField(cells, [kz, 0, 0])));
  const aim: Aim = [starts[levels.indexOf(Math.max(...levels))]!, 0, 0];
  for (const axis of [1, 2, 0, 1, 2, 0]) {
    const halfRange = axis === 0 ? 2 * step : 1.5 / apertureRadius;
    const level = (at: number): number =>
      squared(beamField(cells, aim.map((value, i) => (i === axis ? at : value)) as Aim));
    aim[axis] = goldenSectionMax(level, [aim[axis]! - halfRange, aim[axis]! + halfRange]);
  }
  return aim;
}

/**
 * The half-power point of the beam, as u = (πD/λ) sin θ, averaged over both sides of the two principal planes. The far
 * field is the Fourier transform of the aperture field, so the direction θ is a phase slope of u across the aperture's
 * radius. The amplitude is almost linear in u near half power, and is interpolated between two samples.
 */
function halfPowerUOf(
  fieldAt: (aim: Aim) => Complex,
  [kz, x, y]: Aim,
  apertureRadius: number,
): number | null {
  const { step, limit } = HALF_POWER_SEARCH;
  const peak = magnitude(fieldAt([kz, x, y]));
  const crossings = [0, 90, 180, 270].map((azimuthDeg) => {
    for (let [u, previous] = [step, 1]; u < limit; u += step) {
      const slope = polar(u / apertureRadius, toRadians(azimuthDeg));
      const level = magnitude(fieldAt([kz, x + slope.re, y + slope.im])) / peak;
      if (level < Math.SQRT1_2) return u - (step * (Math.SQRT1_2 - level)) / (previous - level);
      previous = level;
    }
    return NaN;
  });
  return crossings.some(Number.isNaN) ? null : mean(crossings);
}

/**
 * The reflected rays that are blocked by a disc. The disc is perpendicular to the feed's axis, at the distance `behind`
 * from the focus. Each ray contributes E dA / r, where dA is cos(tilt) times the disc's area element. A ray that leaves
 * the aperture at 2p has w = (p − t)/(1 + tp).
 */
function blockedCells(
  source: FeedSource,
  { rimDeg, tiltDeg }: Optics,
  radius: number,
  behind: number,
  quadrature: DiscQuadrature,
): ApertureCell[] {
  const tilt = toRadians(tiltDeg);
  const t = Math.tan(tilt / 2);
  return quadrature.nodes.flatMap((node) => {
    const { re, im } = polar(radius * node.radius, node.phi);
    const half = complex((re * Math.cos(tilt) - behind * Math.sin(tilt)) / 2, im / 2);
    const w = divide(subtract(half, complex(t)), add(complex(1), scale(half, t)));
    const theta = 2 * Math.atan(magnitude(w));
    if (theta > toRadians(rimDeg)) return [];
    const ray = traceRay(source, t, theta, Math.atan2(w.im, w.re));
    const area = radius ** 2 * Math.abs(Math.cos(tilt)) * node.radius * quadrature.weight;
    return [{ cosTheta: ray.cosTheta, exit: ray.exit, field: scale(ray.copolar, area / ray.path) }];
  });
}

/**
 * The feed's field E is scaled so that |E|² is the directivity, and E_co is its co-polar part. In the aperture, of area
 * A, the field is E/r and dA = r² dΩ. So the aperture efficiency is |∫ E_co r dΩ|² / 4πA, integrated over the cone of the
 * rim, and it is the product of
 *   spillover = ∫ |E|² dΩ / 4π,                      polarisation = ∫ |E_co|² dΩ / ∫ |E|² dΩ,
 *   taper = (∫ |E_co| r dΩ)² / (A ∫ |E_co|² dΩ),     phase = |B|² / (∫ |E_co| r dΩ)²,
 * where B is ∫ E_co r dΩ with the feed placed and the dish aimed for the most gain. The blockage efficiency is
 * |B − B_blocked|² / |B|². The edge taper is the ratio, in dB, of |E|²/r² on the feed's axis to its mean around the rim.
 */
export function illuminationOf(source: FeedSource, optics: Optics, isDraft = false): Illumination {
  const quadrature = QUADRATURES[isDraft ? 'draft' : 'full'];
  const { wavelengthM, phaseCentreRangeM, blockageDiameterM, alignment } = source;
  const [rim, tilt] = [toRadians(optics.rimDeg), toRadians(optics.tiltDeg)];
  const t = Math.tan(tilt / 2);
  const apertureRadius = Math.tan((tilt + rim) / 2) - Math.tan((tilt - rim) / 2);
  let [intercepted, copolar, inPhase] = [0, 0, 0];
  const cells = quadrature.nodes.map(({ radius, phi }): ApertureCell => {
    const ray = traceRay(source, t, rim * radius, phi);
    const solidAngle = rim * Math.sin(rim * radius) * quadrature.weight;
    intercepted += ray.power * solidAngle;
    copolar += squared(ray.copolar) * solidAngle;
    inPhase += magnitude(ray.copolar) * ray.path * solidAngle;
    return { cosTheta: ray.cosTheta, exit: ray.exit, field: scale(ray.copolar, ray.path * solidAngle) };
  });

  const k = (2 * Math.PI) / wavelengthM;
  const aim: Aim = alignment
    ? [k * alignment.phaseCentreM, k * alignment.squintM[0], k * alignment.squintM[1]]
    : bestAim(cells, [k * phaseCentreRangeM[0], k * phaseCentreRangeM[1]], apertureRadius);
  const beam = beamField(cells, aim);
  const phaseCentreM = aim[0] / k;

  const { focalM } = optics;
  const blockageRadius = focalM && blockageDiameterM ? blockageDiameterM / 2 / focalM : null;
  const isFullyBlocked = tilt === 0 && (blockageRadius ?? 0) >= apertureRadius;
  const blocked =
    blockageRadius === null || isFullyBlocked
      ? []
      : blockedCells(source, optics, blockageRadius, phaseCentreM / focalM!, quadrature);
  const unblockedField = (at: Aim): Complex =>
    isFullyBlocked ? complex(0) : subtract(beamField(cells, at), beamField(blocked, at));
  const densityAt = (theta: number, phi: number): number => {
    const { power, path } = traceRay(source, t, theta, phi);
    return power / path ** 2;
  };
  return {
    spillover: intercepted / (4 * Math.PI),
    polarisation: copolar / intercepted,
    taper: inPhase ** 2 / (Math.PI * apertureRadius ** 2 * copolar),
    phase: squared(beam) / inPhase ** 2,
    blockage: blockageRadius === null ? null : squared(unblockedField(aim)) / squared(beam),
    phaseCentreM,
    squintM: [aim[1] / k, aim[2] / k],
    halfPowerU: isDraft ? null : halfPowerUOf(unblockedField, aim, apertureRadius),
    edgeTaperDb: toDb(densityAt(0, 0) / mean(quadrature.azimuths.map((phi) => densityAt(rim, phi)))),
  };
}
