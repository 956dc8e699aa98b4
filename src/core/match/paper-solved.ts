import { setC } from '../empirical/paper-antennas.ts';
import type { Comparison } from '../empirical/paper-comparison.ts';
import { STATED } from '../empirical/stated-values.ts';
import { circumferenceWl } from '../helix.ts';
import { extent, within } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import { paperTaper, throughNetwork } from './network.ts';
import { vswr } from './transmission-line.ts';

const PAPER_LINE_OHM = 50;

/** The VSWR of a solution for the helix in King and Wong's paper, calculated at the input of their tapered line. */
export const paperTaperVswr = ({ impedanceOhm, frequencyHz }: Simulation): number =>
  vswr(
    throughNetwork(impedanceOhm, paperTaper(setC(10).diameterM, PAPER_LINE_OHM), frequencyHz),
    PAPER_LINE_OHM,
  );

/** Compares a full-wave sweep of the paper's 10-turn helix with the axial ratio and VSWR that the paper states. */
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
    {
      id: 'vswr',
      statement: 'VSWR with the tapered matching line, 10 turns, 650 to 1100 MHz (full-wave)',
      paper: `Generally under ${STATED.vswr.under}`,
      model: extent(
        sweep.filter(({ frequencyHz }) => within(frequencyHz, STATED.vswr.overHz)).map(paperTaperVswr),
      ),
      isRange: true,
      decimals: 2,
    },
  ];
}
