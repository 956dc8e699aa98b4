// Below its band a helix hardly radiates, and resonates like an open-circuited line. The fit relies on those
// resonances. If the sweep contains none, the unknown two-port can shift the faint ripple within the band by a few
// percent.
import type { Antenna } from '../antenna/antenna.ts';
import { windingOf } from '../antenna/winding.ts';
import { complex, conjugate, magnitude, multiply, subtract, type Complex } from '../complex.ts';
import { SPEED_OF_LIGHT_M_PER_S } from '../helix.ts';
import { slowWaveFactor } from '../solver/slow-wave.ts';
import type { Response } from './response.ts';

/**
 * Resonances are sought below this fraction of the upper band edge. Nearer to that edge, the reflection from the open
 * end becomes strong again.
 */
const BELOW_BAND_FRACTION = 0.8;
/** Impedances are compared within this ratio of frequency. Over so short a step, a strip or a bend hardly changes them. */
const MAX_FREQUENCY_RATIO = 1.08;
/**
 * The smallest `swingBetween` that counts as a resonance, equal to a VSWR of 3. Ripple in the band gives about 0.1, and
 * a whole resonance 0.9.
 */
const MIN_SWING = 0.5;

/**
 * The backfire frequency f = c / (n l + S), where l is the wire length of a turn, S the spacing and n the slow-wave
 * factor. At f, all turns radiate backwards in phase, which damps the resonances. The resonances end at about 7/8 of f.
 */
export function backfireHz(antenna: Antenna): number {
  const { start, end, turns } = windingOf(antenna);
  const pathM = slowWaveFactor(antenna) * end.distanceM + end.heightM - start.heightM;
  return (turns * SPEED_OF_LIGHT_M_PER_S) / pathM;
}

/**
 * |Γ₁ − Γ₂| / |1 − Γ₁ Γ₂*|: the reflection from one impedance through a network that matches the other. A lossless
 * two-port in front of both impedances does not change this value.
 */
const swingBetween = (one: Complex, other: Complex): number =>
  magnitude(subtract(one, other)) / magnitude(subtract(complex(1), multiply(one, conjugate(other))));

/** Whether the helix has a resonance among these frequencies, which must be in increasing order. */
export function hasResonance({ reflectionAt, topHz }: Response, frequenciesHz: readonly number[]): boolean {
  const points = frequenciesHz
    .filter((hz) => hz < BELOW_BAND_FRACTION * topHz)
    .map((hz) => ({ hz, gamma: reflectionAt(hz) }));
  return points.some((one, i) =>
    points
      .slice(i + 1)
      .some(
        (other) =>
          other.hz < MAX_FREQUENCY_RATIO * one.hz && swingBetween(one.gamma, other.gamma) > MIN_SWING,
      ),
  );
}
