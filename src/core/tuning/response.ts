// Solves a trial helix once, to give its upper band edge and its reflection coefficient at any frequency. Scaling a
// helix by s is equivalent to multiplying the frequency by s, so one solve serves every scale.
import type { Antenna } from '../antenna/antenna.ts';
import { isBackfire } from '../antenna/beam-direction.ts';
import { complex, type Complex } from '../complex.ts';
import { reflection } from '../match/transmission-line.ts';
import { clamp, linspace, type Range } from '../numbers.ts';
import { isSolvable } from '../solver/limits.ts';
import { feedSweep } from '../solver/simulate.ts';
import { summarise } from '../solver/sweep-summary.ts';
import type { Task } from '../task.ts';

/**
 * The reference impedance, a helix's typical resistance. It centres the ripple on Γ = 0, so that the fit can separate
 * the two-port's terms.
 */
const HELIX_OHM = 140;
/** The table's step in ln f. It puts several points across the sharpest resonance that a sweep can show. */
const LOG_STEP = 0.0008;
/**
 * The frequencies at which gain is computed, as fractions of the expected upper band edge. The range includes the gain
 * peak.
 */
const GAIN_GRID = { range: [0.68, 1.1] as Range, points: 71 };

export interface Response {
  /** Outside the range that was solved, this returns the value at the nearer end. */
  reflectionAt: (frequencyHz: number) => Complex;
  topHz: number;
  isTopFound: boolean;
}

/** Null if the solver refuses the antenna. */
export function* responseOf(
  antenna: Antenna,
  [lowHz, highHz]: Range,
  expectedTopHz: number,
): Task<Response | null> {
  const count = Math.ceil(Math.log(highHz / lowHz) / LOG_STEP) + 4;
  const firstHz = lowHz * Math.exp(-LOG_STEP);
  const tableHz = Array.from({ length: count }, (_, i) => firstHz * Math.exp(i * LOG_STEP));
  const gainHz = linspace(GAIN_GRID.range, GAIN_GRID.points).map((fraction) => fraction * expectedTopHz);
  if (!isSolvable(antenna, [firstHz, tableHz.at(-1)!, gainHz.at(-1)!])) return null;
  const { results, impedancesOhm } = yield* feedSweep(
    antenna,
    gainHz,
    { alongNegativeZ: isBackfire(antenna) },
    tableHz,
  );
  const table = impedancesOhm.map((ohm) => reflection(ohm, HELIX_OHM));
  const { band } = summarise(results);

  /** Cubic Lagrange interpolation through the four nearest points. */
  function reflectionAt(frequencyHz: number): Complex {
    const position = clamp(Math.log(frequencyHz / firstHz) / LOG_STEP, [1, count - 2]);
    const i = Math.min(Math.floor(position), count - 3);
    const t = position - i;
    const [w0, w1] = [(-t * (t - 1) * (t - 2)) / 6, ((t + 1) * (t - 1) * (t - 2)) / 2];
    const [w2, w3] = [(-(t + 1) * t * (t - 2)) / 2, ((t + 1) * t * (t - 1)) / 6];
    const [p0, p1, p2, p3] = [table[i - 1]!, table[i]!, table[i + 1]!, table[i + 2]!];
    return complex(
      w0 * p0.re + w1 * p1.re + w2 * p2.re + w3 * p3.re,
      w0 * p0.im + w1 * p1.im + w2 * p2.im + w3 * p3.im,
    );
  }
  return { reflectionAt, topHz: band.highHz, isTopFound: band.isHighFound };
}
