// The textbook model of an axial-mode helix: an end-fire array of turns, fed by one wave that travels along the wire.
// Distances along the wire are in turns, and phase lags are in radians per turn. With time as e^(jωt), an outgoing wave
// is e^(−j · lag · turn). The relative phase velocity p is the wave's speed along the wire over the speed of light.
import { complex, divide, magnitude, multiply, polar, subtract, type Complex } from '../complex.ts';
import { feedRunM } from '../antenna/winding.ts';
import { circumferenceWl, spacingM, wavelengthM, windingLengthM, type Helix } from '../helix.ts';
import { linspace, toRadians, within, type Range } from '../numbers.ts';
import type { CurrentSample } from '../solver/result.ts';
import { sizesOf, type Design } from './design.ts';
import { ignoringBend, isShaped } from './shaping.ts';
import { antennaOf } from './to-antenna.ts';

const CYCLE = 2 * Math.PI;

/** The phase by which a wave at the speed of light lags over one turn of wire. */
const lightLagRad = (helix: Helix, frequencyHz: number): number =>
  (CYCLE * circumferenceWl(helix, frequencyHz)) / Math.cos(toRadians(helix.pitchDeg));

/** The phase by which the radiated field lags as it travels along the axis from one turn to the next. */
export const spacingLagRad = (helix: Helix, frequencyHz: number): number =>
  (CYCLE * spacingM(helix)) / wavelengthM(frequencyHz);

/** The ordinary end-fire condition, p = 1 / (sin α + cos α / c), at which all the turns add in phase on the axis. */
export const ordinaryEndFireVelocity = (helix: Helix, frequencyHz: number): number =>
  lightLagRad(helix, frequencyHz) / (spacingLagRad(helix, frequencyHz) + CYCLE);

/**
 * The Hansen–Woodyard condition for increased directivity, p = 1 / (sin α + ((2N + 1) / 2N) cos α / c). Each turn lags
 * by a further π/N.
 */
export const hansenWoodyardVelocity = (helix: Helix, frequencyHz: number): number =>
  lightLagRad(helix, frequencyHz) / (spacingLagRad(helix, frequencyHz) + CYCLE + Math.PI / helix.turns);

/** The outgoing wave of the axial mode. */
export interface AxialWave {
  lagRad: number;
  /** The relative phase velocity p. */
  velocity: number;
  /**
   * The lag beyond the ordinary end-fire condition, summed over all the turns. It is π at the Hansen–Woodyard
   * condition. At 2π the array factor has a null on the axis.
   */
  excessLagRad: number;
  /** True on a short helix, where the velocity may be in error by 4 %. Otherwise the error is under 1 %. */
  isApproximate: boolean;
}

/** The turns that the fit leaves out. The current changes rapidly near the feed, and falls to zero at the tip. */
const SKIPPED_TURNS = { feed: 2, tip: 0.25 };
/** A shorter helix has too little wire between those ends to tell one wave from another. */
export const MIN_WAVE_TURNS = 6;
const MIN_ACCURATE_TURNS = 8;
/** The axial mode's wave lags by more than one cycle per turn, and ends in a stop band at one and a half cycles. */
const AXIAL_LAGS_RAD: Range = [CYCLE, 1.5 * CYCLE];
/** That wave is bound to the helix, so it is no faster than ordinary end-fire. This ratio allows for the fit's error. */
const MAX_SPEED_RATIO = 1.05;
/** The search is wider, so that a wave just outside that range is recognised and rejected. */
const SEARCHED_LAGS_RAD: Range = [0.85 * CYCLE, 1.55 * CYCLE];
/** The number of trial lags in one resolution cell, which is one cycle over the fitted length. */
const TRIALS_PER_CELL = 8;
/**
 * The wave is reported only if it accounts for these fractions of ∫ |I|²: of the current that remains once the decaying
 * wave is removed, and of the whole current.
 */
const MIN_FRACTION = { remaining: 0.5, whole: 0.15 };

/**
 * The ridge penalty on the decaying wave, relative to its energy. High in the band, a short helix's two outgoing waves
 * have almost the same speed. Without a penalty, the fit would be ill-conditioned there.
 */
const RIDGE = 0.1;

/** The inner product Σ a* b. */
function inner(a: readonly Complex[], b: readonly Complex[]): Complex {
  let [re, im] = [0, 0];
  a.forEach((each, i) => {
    re += each.re * b[i]!.re + each.im * b[i]!.im;
    im += each.re * b[i]!.im - each.im * b[i]!.re;
  });
  return complex(re, im);
}

const energyOf = (values: readonly Complex[]): number => inner(values, values).re;

/**
 * Finds the axial mode's wave in the solved current. The result is null if there is no such wave to measure: below the
 * axial mode, far above it, and on a short or shaped helix.
 *
 * Two other waves share the wire. The feed launches a wave at about the speed of light, which radiates and so decays,
 * roughly as 1/distance. It is fitted by least squares together with each trial wave. The tip reflects a wave whose lag
 * has the opposite sign, so a Hann window is enough to reject it.
 */
export function axialWaveOf(
  design: Design,
  { frequencyHz, currents }: { frequencyHz: number; currents: readonly CurrentSample[] },
): AxialWave | null {
  if (design.turns < MIN_WAVE_TURNS || isShaped(ignoringBend(design))) return null;
  const feedM = sizesOf(design).feedHeightM + feedRunM(antennaOf(design));
  const turnM = windingLengthM(design) / design.turns;
  const fittedTurns = design.turns - SKIPPED_TURNS.feed - SKIPPED_TURNS.tip;
  const samples = currents.flatMap(({ distanceM, currentA }, i) => {
    const turn = (distanceM - feedM) / turnM;
    const fraction = (turn - SKIPPED_TURNS.feed) / fittedTurns;
    if (fraction <= 0 || fraction >= 1) return [];
    // Each weight enters a sum squared. It includes the sample's length of wire, because the mesh is not uniform.
    const lengthM = (currents[i + 1]?.distanceM ?? distanceM) - (currents[i - 1]?.distanceM ?? distanceM);
    return [{ turn, currentA, weight: Math.sqrt(Math.sin(Math.PI * fraction) * lengthM) }];
  });
  const lightLag = lightLagRad(design, frequencyHz);
  const decaying = samples.map(({ turn, weight }) => polar(weight / turn, -lightLag * turn));
  const decayingEnergy = (1 + RIDGE) * energyOf(decaying);
  const whole = samples.map(({ currentA, weight }) => multiply(currentA, complex(weight)));
  const decayingA = divide(inner(decaying, whole), complex(decayingEnergy));
  const remaining = whole.map((each, i) => subtract(each, multiply(decayingA, decaying[i]!)));

  /** How much of the remaining current a wave explains, and the energy of that wave alone. */
  function fit(lagRad: number): { explained: number; energy: number } {
    const wave = samples.map(({ turn, weight }) => polar(weight, -lagRad * turn));
    const waveEnergy = energyOf(wave);
    const independentEnergy = waveEnergy - magnitude(inner(decaying, wave)) ** 2 / decayingEnergy;
    const amplitudeA = magnitude(inner(wave, remaining)) / independentEnergy;
    return { explained: amplitudeA ** 2 * independentEnergy, energy: amplitudeA ** 2 * waveEnergy };
  }

  const count = Math.ceil(
    (TRIALS_PER_CELL * fittedTurns * (SEARCHED_LAGS_RAD[1] - SEARCHED_LAGS_RAD[0])) / CYCLE,
  );
  const lags = linspace(SEARCHED_LAGS_RAD, count + 1);
  const scores = lags.map((lagRad) => fit(lagRad).explained);
  const best = scores.indexOf(Math.max(...scores));
  if (best <= 0 || best === count) return null;
  // The maximum of the parabola through the best trial and its neighbours.
  const [before, at, after] = [scores[best - 1]!, scores[best]!, scores[best + 1]!];
  const lagRad = lags[best]! + ((lags[1]! - lags[0]!) * (before - after)) / (2 * (before - 2 * at + after));
  const { explained, energy } = fit(lagRad);
  const isDominant =
    explained > MIN_FRACTION.remaining * inner(whole, remaining).re &&
    energy > MIN_FRACTION.whole * energyOf(whole);
  const velocity = lightLag / lagRad;
  const isBound = velocity < MAX_SPEED_RATIO * ordinaryEndFireVelocity(design, frequencyHz);
  if (!isDominant || !isBound || !within(lagRad, AXIAL_LAGS_RAD)) return null;
  return {
    lagRad,
    velocity,
    excessLagRad: design.turns * (lagRad - CYCLE - spacingLagRad(design, frequencyHz)),
    isApproximate: design.turns < MIN_ACCURATE_TURNS,
  };
}

/** The textbook's approximation to the field pattern of one turn, cos θ. */
export const turnPattern = (thetaDeg: number): number => Math.abs(Math.cos(toRadians(thetaDeg)));

/**
 * The array factor |sin(Nψ/2) / (N sin(ψ/2))|, where ψ = kS cos θ − lag is the phase difference between the fields of
 * neighbouring turns. It is 1 where the turns add in phase. N is rounded to a whole number of turns.
 */
export function arrayFactor(helix: Helix, frequencyHz: number, lagRad: number, thetaDeg: number): number {
  const count = Math.round(helix.turns);
  const half = (spacingLagRad(helix, frequencyHz) * Math.cos(toRadians(thetaDeg)) - lagRad) / 2;
  return Math.abs(Math.sin(half)) < 1e-9 ? 1 : Math.abs(Math.sin(count * half) / (count * Math.sin(half)));
}
