import { setC } from '../empirical/paper-antennas.ts';
import type { Comparison } from '../empirical/paper-comparison.ts';
import { STATED } from '../empirical/stated-values.ts';
import { circumferenceWl } from '../helix.ts';
import { extent, within } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';

/** The statements of the paper that only the solver can check, from a sweep of its 10-turn antenna. */
export function compareSolvedWithPaper(sweep: readonly Simulation[]): Comparison[] {
  const { axialRatioDb } = STATED;
  const inRange = sweep.filter(({ frequencyHz }) =>
    within(circumferenceWl(setC(10), frequencyHz), axialRatioDb.over),
  );
  return [
    {
      id: 'axial-ratio',
      statement: 'Axial ratio in dB, 10 turns, C/λ 0.8 to 1.2 (full-wave)',
      paper: `Generally under ${axialRatioDb.under}`,
      model: extent(inRange.map((point) => point.axialRatioDb)),
      isRange: true,
      decimals: 2,
    },
  ];
}
