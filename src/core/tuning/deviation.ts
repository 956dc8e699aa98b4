// The ways in which the fit lets a built helix differ from the nominal one. They reproduce the electrical effect of the
// real build errors, but do not identify those errors.
import type { Antenna } from '../antenna/antenna.ts';
import { electricalRadiusM, isTape } from '../antenna/conductor.ts';
import { resizedReflector, shapeOf } from '../antenna/reflector.ts';
import { windingOf } from '../antenna/winding.ts';
import { clamp, significant, type Range } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { dielectricLoading, roughPotentialCoefficient } from '../solver/slow-wave.ts';

export interface HelixDeviation {
  /**
   * The approximate fractional increase in the slow-wave factor, that is, the decrease in phase velocity along the
   * wire. Insulation, glue, tape or a different plastic can cause such a change.
   */
  slowWaveChange: number;
  /** The fractional increase in every pitch angle. */
  pitchChange: number;
  /** The number of turns added. */
  extraTurns: number;
  /** The fractional increase in the size of a cup or cone, relative to the helix. A ground plane hardly moves the band, so its size is not fitted. */
  cupSizeChange: number;
}

/** A deviation as the library returns it, with each value also under its earlier name. */
export interface Deviation extends HelixDeviation {
  /** @deprecated Use `slowWaveChange`. */
  slowing: number;
  /** @deprecated Use `pitchChange`. */
  steeper: number;
  /** @deprecated Use `extraTurns`. */
  moreTurns: number;
  /** @deprecated Use `cupSizeChange`. */
  largerCup: number;
}

export const withDeprecatedNames = (deviation: HelixDeviation): Deviation => ({
  ...deviation,
  slowing: deviation.slowWaveChange,
  steeper: deviation.pitchChange,
  moreTurns: deviation.extraTurns,
  largerCup: deviation.cupSizeChange,
});

export const DEVIATION_NAMES = ['slowWaveChange', 'pitchChange', 'extraTurns', 'cupSizeChange'] as const;
export const NO_DEVIATION: HelixDeviation = {
  slowWaveChange: 0,
  pitchChange: 0,
  extraTurns: 0,
  cupSizeChange: 0,
};
const SEARCH_RANGES: Record<keyof HelixDeviation, Range> = {
  slowWaveChange: [-0.1, 0.16],
  pitchChange: [-0.25, 0.25],
  extraTurns: [-0.6, 0.6],
  cupSizeChange: [-0.15, 0.15],
};

/**
 * Whether a value is within `tolerance` of an end of its search range, so that the true value may lie outside the
 * range. A narrower limit from `deviationRange`, such as having no coating at all, is physical and does not count.
 */
export const isAtSearchLimit = (name: keyof HelixDeviation, value: number, tolerance: number): boolean =>
  SEARCH_RANGES[name].some((limit) => Math.abs(value - limit) < tolerance);

/**
 * The permittivity of the coating that the fit adds to a bare wire to slow the wave. The value is for PVC, the
 * insulation that builders most often leave on.
 */
const COATING_PERMITTIVITY = 3;
/**
 * If dielectric parts raise the effective permittivity by more than this factor, the fit varies their permittivity
 * instead of the thickness of a coating.
 */
const MIN_LOADING = 1.03;
const BISECTIONS = 8;

/** Multiplies each part's ε − 1 by one factor, chosen so that the effective permittivity grows by e^(2 slowWaveChange). */
function withHigherPermittivity(antenna: Antenna, slowWaveChange: number): Antenna {
  const loading = dielectricLoading(antenna);
  const factor = (loading * Math.exp(2 * slowWaveChange) - 1) / (loading - 1);
  const dielectrics = antenna.dielectrics!.map((part) => ({
    ...part,
    permittivity: significant(1 + factor * (part.permittivity - 1), 6),
  }));
  return { ...antenna, dielectrics };
}

/** A coating from radius a to b slows the wave by about (1 − 1/ε) ln(b/a) / 2P, with P as in `slowWaveFactor`. */
function withThickerCoating(antenna: Antenna, slowWaveChange: number): Antenna {
  const { insulation } = antenna;
  const radiusM = electricalRadiusM(antenna);
  const coating =
    insulation && insulation.permittivity > 1.1
      ? insulation
      : { thicknessM: 0, permittivity: COATING_PERMITTIVITY };
  const potential = Math.max(1, roughPotentialCoefficient(antenna));
  const growth = Math.exp((2 * potential * slowWaveChange) / (1 - 1 / coating.permittivity));
  const thicknessM = (radiusM + coating.thicknessM) * growth - radiusM;
  return { ...antenna, insulation: { ...coating, thicknessM: significant(thicknessM, 6) } };
}

function withSlowerWave(antenna: Antenna, slowWaveChange: number): Antenna {
  if (slowWaveChange === 0) return antenna;
  const isLoaded = dielectricLoading(antenna) > (isTape(antenna) ? 1 : MIN_LOADING);
  return (isLoaded ? withHigherPermittivity : withThickerCoating)(antenna, slowWaveChange);
}

/** Changes the pitch and the turns. Knots in the upper half of the profile move with the tip, as does the top of any dielectric part. */
function withWindingChange(antenna: Antenna, { pitchChange, extraTurns }: HelixDeviation): Antenna {
  const { turns, profile, dielectrics } = antenna;
  const pitched = (pitchDeg: number): number => significant(pitchDeg * (1 + pitchChange), 9);
  const wound: Antenna = {
    ...antenna,
    pitchDeg: pitched(antenna.pitchDeg),
    turns: significant(turns + extraTurns, 9),
    ...(profile && {
      profile: profile.map((knot) => ({
        ...knot,
        turn: significant(knot.turn + extraTurns * clamp((4 * knot.turn) / turns - 1, [0, 1]), 9),
        pitchDeg: pitched(knot.pitchDeg),
      })),
    }),
  };
  if (!dielectrics) return wound;
  const [tipM, newTipM] = [windingOf(antenna).end.heightM, windingOf(wound).end.heightM];
  const moved = (lengthM: number): number => lengthM + (newTipM - tipM) * Math.min(1, lengthM / tipM);
  return { ...wound, dielectrics: dielectrics.map((part) => ({ ...part, lengthM: moved(part.lengthM) })) };
}

export const applyDeviation = (antenna: Antenna, deviation: HelixDeviation): Antenna => ({
  ...withWindingChange(withSlowerWave(antenna, deviation.slowWaveChange), deviation),
  reflector: resizedReflector(antenna.reflector, 1 + deviation.cupSizeChange, 1 + deviation.cupSizeChange),
});

/** Ways in which a winding can be uneven. Each is a fraction, and is the change from the feed to the tip. */
export interface Unevenness {
  /** The change in diameter. The diameter at the feed is unchanged. */
  flare: number;
  /** The change in pitch angle. The pitch at the middle of the winding is unchanged. */
  pitchGradient: number;
}

export function applyUnevenness(
  antenna: Antenna,
  { flare = 0, pitchGradient = 0 }: Partial<Unevenness>,
): Antenna {
  const { stretches, turns } = windingOf(antenna);
  const knots = stretches.flatMap(({ from, to }, i) =>
    stretches[i - 1]?.to.pitchDeg === from.pitchDeg ? [to] : [from, to],
  );
  return {
    ...antenna,
    profile: knots.map(({ turn, diameterM, pitchDeg }) => ({
      turn,
      diameterM: diameterM * (1 + (flare * turn) / turns),
      pitchDeg: pitchDeg * (1 + pitchGradient * (turn / turns - 0.5)),
    })),
  };
}

/**
 * The range over which the solver accepts one deviation. For example, the wave on a bare wire cannot be made faster.
 */
export function deviationRange(antenna: Antenna, name: keyof HelixDeviation, highestHz: number): Range {
  if (name === 'cupSizeChange' && !shapeOf(antenna.reflector).hasWall) return [0, 0];
  const isAccepted = (value: number): boolean =>
    isSolvable(applyDeviation(antenna, { ...NO_DEVIATION, [name]: value }), [highestHz]);
  function furthest(limit: number): number {
    if (isAccepted(limit)) return limit;
    let [accepted, refused] = [0, limit];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (accepted + refused) / 2;
      if (isAccepted(middle)) accepted = middle;
      else refused = middle;
    }
    return accepted;
  }
  return [furthest(SEARCH_RANGES[name][0]), furthest(SEARCH_RANGES[name][1])];
}

/**
 * A large error in a bend's slope. Over a fifth of a turn, it lifts the winding by a fifteenth of the helix's diameter.
 */
const BEND_ERROR_DEG = 6;

/**
 * The antenna with a steeper matching bend. The bend is the part of the first turn before a step in pitch. Returns null
 * if there is no bend, or if a matching strip holds the bend straight. This error needs a search of its own: the other
 * deviations imitate it closely but misplace the band, and gradient descent does not lead from one solution to the
 * other.
 */
export function withSteeperBend(antenna: Antenna): Antenna | null {
  const { profile = [] } = antenna;
  const end = profile.findIndex(({ turn }, i) => turn > 0 && turn < 1 && turn === profile[i + 1]?.turn);
  if (end < 0 || antenna.strip) return null;
  return {
    ...antenna,
    profile: profile.map((knot, i) =>
      i > end ? knot : { ...knot, pitchDeg: knot.pitchDeg + BEND_ERROR_DEG },
    ),
  };
}
