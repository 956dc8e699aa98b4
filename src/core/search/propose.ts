// First answers to a request, at once, from a search of the paper's model.
import { overallLengthM } from '../design/to-antenna.ts';
import { hpbwDeg } from '../empirical/beamwidth.ts';
import { frequenciesAboveHz, gainDbic } from '../empirical/gain-curve.ts';
import { MEASURED_RANGE } from '../empirical/measured-range.ts';
import { PAPER_PITCHES_DEG } from '../empirical/paper-antennas.ts';
import { peakCircumferenceWl } from '../empirical/peak-gain.ts';
import { linspace, significant } from '../numbers.ts';
import type { Construction } from '../design/design.ts';
import {
  bandMarginHz,
  bandOf,
  designOf,
  middleHz,
  unmetDemands,
  demandOf,
  woundForBeam,
  type Candidate,
  type Goal,
  type Request,
  type TrialShape,
} from './request.ts';
import { usableLevelDbic } from './winding-problem.ts';

const TURNS = [...linspace([1, 20], 77), ...linspace([20.5, 50], 60)];
/** As parts of the circumference at the peak. Past the peak, gain falls too fast to build for. */
const PARTS_OF_PEAK = linspace([0.76, 1], 17);
/** With no greatest length, a design may be this many times as long as the shortest. */
export const SPARE_LENGTH = 2;

type Option = Omit<Candidate, 'goal'> & { shape: TrialShape };

function optionOf(shape: TrialShape, request: Request, construction: Construction): Option {
  const design = designOf(shape, middleHz(request), construction);
  const [lowHz, highHz] = bandOf(request);
  const performance = {
    gainDbic: Math.min(gainDbic(design, lowHz), gainDbic(design, highHz)),
    hpbwDeg: hpbwDeg(design, design.frequencyHz),
    axialRatioDb: null,
    lengthM: overallLengthM(design),
  };
  return {
    shape,
    design,
    usableHz: null,
    unmet: unmetDemands(request, performance),
    ...performance,
  };
}

const best = (options: readonly Option[], score: (option: Option) => number): Option =>
  options
    .map((option) => ({ option, score: score(option) }))
    .reduce((one, other) => (other.score > one.score ? other : one)).option;

/** The shortest, the widest in band and the highest in gain. Where the demands conflict, each is as near as it can be. */
export function propose(request: Request, construction: Construction): Candidate[] {
  const options = PAPER_PITCHES_DEG.flatMap((pitchDeg) =>
    TURNS.flatMap((turns) =>
      PARTS_OF_PEAK.map((part) =>
        optionOf(
          { pitchDeg, turns, c: significant(part * peakCircumferenceWl(turns), 4) },
          request,
          construction,
        ),
      ),
    ),
  );
  const usable = (option: Option): Option['usableHz'] =>
    frequenciesAboveHz(option.design, usableLevelDbic(demandOf(request), option.gainDbic));
  const closeness = (option: Option): number =>
    request.aim === 'gain' ? option.gainDbic : -Math.abs(option.hpbwDeg! - request.hpbwDeg);
  const meetsAim = ({ unmet }: Option): boolean => !unmet.includes(request.aim);

  // The shortest ignores the greatest length, so that an impossible request learns what its aim would take.
  const shortest = options.some(meetsAim)
    ? best(options.filter(meetsAim), (option) => -option.lengthM)
    : best(options, closeness);
  const roomM = request.longestM ?? SPARE_LENGTH * shortest.lengthM;
  const mostTurns = Math.max(MEASURED_RANGE.turns[1], shortest.shape.turns);
  const inRoom = options.filter(({ lengthM, shape }) => lengthM <= roomM && shape.turns <= mostTurns);
  const feasible = inRoom.filter(meetsAim);
  const nearest = (): Option =>
    inRoom.length > 0 ? best(inRoom, closeness) : best(options, (option) => -option.lengthM);
  const margin = (option: Option): number => bandMarginHz(request, usable(option));

  const chosen: [Goal, Option][] = [
    ['shortest', shortest],
    ...(feasible.length > 0 ? [['widest', best(feasible, margin)] as [Goal, Option]] : []),
    ['highest', feasible.length > 0 ? best(feasible, (option) => option.gainDbic) : nearest()],
  ];
  return chosen.map(([goal, option]) => ({
    ...option,
    goal,
    design: woundForBeam(option.design),
    usableHz: usable(option),
  }));
}
