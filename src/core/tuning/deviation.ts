// The ways in which a built helix may differ from the drawn one. They stand for its true faults, and do not name them.
import type { Antenna } from '../antenna/antenna.ts';
import { electricalRadiusM } from '../antenna/conductor.ts';
import { resizedReflector, shapeOf } from '../antenna/reflector.ts';
import { windingOf } from '../antenna/winding.ts';
import { clamp, significant, type Range } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { dielectricLoading, roughPotentialCoefficient } from '../solver/slow-wave.ts';

export interface Deviation {
  /** Roughly the share by which the wave on the wire is slower, as from a coat, glue, tape or another plastic. */
  slowing: number;
  /** The share by which every pitch angle is steeper. */
  steeper: number;
  moreTurns: number;
  /** The share by which a cup or cone is larger beside the helix. It moves the band, and a flat reflector hardly does. */
  largerCup: number;
}

export const DEVIATION_NAMES = ['slowing', 'steeper', 'moreTurns', 'largerCup'] as const;
export const AS_DRAWN: Deviation = { slowing: 0, steeper: 0, moreTurns: 0, largerCup: 0 };
const WIDEST: Record<keyof Deviation, Range> = {
  slowing: [-0.1, 0.16],
  steeper: [-0.25, 0.25],
  moreTurns: [-0.6, 0.6],
  largerCup: [-0.15, 0.15],
};

/** Whether a deviation is within `tolerance` of the most that is searched. A narrower limit, such as no coat at all, is real. */
export const isAtWidest = (name: keyof Deviation, value: number, tolerance: number): boolean =>
  WIDEST[name].some((limit) => Math.abs(value - limit) < tolerance);

/** Of the coat that stands for extra slowing on a bare wire: PVC's, as builders most often leave on. */
const COAT_PERMITTIVITY = 3;
/** Plastic that raises the effective permittivity by more than this stands for the slowing itself. */
const LOADED = 1.03;
const BISECTIONS = 8;

/** Each ε − 1 times one factor, so that the effective permittivity grows by e^(2 slowing). */
function withDenserPlastic(antenna: Antenna, slowing: number): Antenna {
  const loading = dielectricLoading(antenna);
  const factor = (loading * Math.exp(2 * slowing) - 1) / (loading - 1);
  const dielectrics = antenna.dielectrics!.map((part) => ({
    ...part,
    permittivity: significant(1 + factor * (part.permittivity - 1), 6),
  }));
  return { ...antenna, dielectrics };
}

/** A coat from radius a to b slows the wave by about (1 − 1/ε) ln(b/a) / 2P, with P as in `slowWaveFactor`. */
function withThickerCoat(antenna: Antenna, slowing: number): Antenna {
  const { insulation } = antenna;
  const radiusM = electricalRadiusM(antenna);
  const coat =
    insulation && insulation.permittivity > 1.1
      ? insulation
      : { thicknessM: 0, permittivity: COAT_PERMITTIVITY };
  const potential = Math.max(1, roughPotentialCoefficient(antenna));
  const growth = Math.exp((2 * potential * slowing) / (1 - 1 / coat.permittivity));
  const thicknessM = (radiusM + coat.thicknessM) * growth - radiusM;
  return { ...antenna, insulation: { ...coat, thicknessM: significant(thicknessM, 6) } };
}

function slowed(antenna: Antenna, slowing: number): Antenna {
  if (slowing === 0) return antenna;
  const isLoaded = dielectricLoading(antenna) > (antenna.tapeWidthM === undefined ? LOADED : 1);
  return (isLoaded ? withDenserPlastic : withThickerCoat)(antenna, slowing);
}

/** The far half of a shape goes with the tip, and so does the top of any plastic. */
function rewound(antenna: Antenna, { steeper, moreTurns }: Deviation): Antenna {
  const { turns, profile, dielectrics } = antenna;
  const pitched = (pitchDeg: number): number => significant(pitchDeg * (1 + steeper), 9);
  const wound: Antenna = {
    ...antenna,
    pitchDeg: pitched(antenna.pitchDeg),
    turns: significant(turns + moreTurns, 9),
    ...(profile && {
      profile: profile.map((knot) => ({
        ...knot,
        turn: significant(knot.turn + moreTurns * clamp((4 * knot.turn) / turns - 1, [0, 1]), 9),
        pitchDeg: pitched(knot.pitchDeg),
      })),
    }),
  };
  if (!dielectrics) return wound;
  const [tipM, newTipM] = [windingOf(antenna).end.heightM, windingOf(wound).end.heightM];
  const moved = (lengthM: number): number => lengthM + (newTipM - tipM) * Math.min(1, lengthM / tipM);
  return { ...wound, dielectrics: dielectrics.map((part) => ({ ...part, lengthM: moved(part.lengthM) })) };
}

export const deviated = (antenna: Antenna, deviation: Deviation): Antenna => ({
  ...rewound(slowed(antenna, deviation.slowing), deviation),
  reflector: resizedReflector(antenna.reflector, 1 + deviation.largerCup, 1 + deviation.largerCup),
});

/** Ways in which a winding can be uneven. Each is a fraction, and is the change from the feed to the tip. */
export interface Unevenness {
  /** In diameter. The base keeps its size. */
  flare: number;
  /** In pitch angle. The middle keeps its pitch. */
  pitchGradient: number;
}

export function woundUnevenly(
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

/** How far one kind of deviation can go each way before the solver refuses it. A bare wire's wave cannot be faster. */
export function deviationRange(antenna: Antenna, name: keyof Deviation, highestHz: number): Range {
  if (name === 'largerCup' && !shapeOf(antenna.reflector).hasWall) return [0, 0];
  const isTaken = (value: number): boolean =>
    isSolvable(deviated(antenna, { ...AS_DRAWN, [name]: value }), [highestHz]);
  function furthest(limit: number): number {
    if (isTaken(limit)) return limit;
    let [taken, refused] = [0, limit];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (taken + refused) / 2;
      if (isTaken(middle)) taken = middle;
      else refused = middle;
    }
    return taken;
  }
  return [furthest(WIDEST[name][0]), furthest(WIDEST[name][1])];
}

/** A large error in a bend's slope: over a fifth of a turn it lifts the winding by a fifteenth of its diameter. */
const BEND_ERROR_DEG = 6;

/**
 * With its bend, the part before a step in pitch within the first turn, rising more steeply. Null if it has none,
 * or if a strip holds it straight. The other deviations imitate that closely but misplace the band, and no slope
 * leads from one to the other.
 */
export function withBendRaised(antenna: Antenna): Antenna | null {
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
