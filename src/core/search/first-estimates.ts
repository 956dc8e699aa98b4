// Gives instant estimates for a request, from a grid search of the empirical model from King and Wong's paper.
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
  uniformDesign,
  centreHz,
  isConventional,
  unmetRequirements,
  requiredObjective,
  windForPolarisation,
  type CandidateEstimate,
  type Goal,
  type DesignRequest,
  type TrialShape,
} from './request.ts';
import { usableLevelDbic } from './winding-problem.ts';

const TURNS = [...linspace([1, 20], 77), ...linspace([20.5, 50], 60)];
/** The circumferences to try, as fractions of the peak-gain circumference. Above the peak, gain falls too steeply. */
const FRACTIONS_OF_PEAK = linspace([0.76, 1], 17);
/** If the request has no maximum length, a design may be this many times as long as the shortest one. */
export const DEFAULT_LENGTH_RATIO = 2;

type Option = Omit<CandidateEstimate, 'goal'> & { shape: TrialShape };

function optionOf(shape: TrialShape, request: DesignRequest, construction: Construction): Option {
  const design = uniformDesign(shape, centreHz(request), construction);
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
    unmet: unmetRequirements(request, performance),
    ...performance,
  };
}

const best = (options: readonly Option[], score: (option: Option) => number): Option =>
  options
    .map((option) => ({ option, score: score(option) }))
    .reduce((one, other) => (other.score > one.score ? other : one)).option;

/**
 * Estimates the design for each goal. If the requirements conflict, each comes as close to them as it can.
 */
export function estimateCandidates(request: DesignRequest, construction: Construction): CandidateEstimate[] {
  const options = PAPER_PITCHES_DEG.flatMap((pitchDeg) =>
    TURNS.flatMap((turns) =>
      FRACTIONS_OF_PEAK.map((fraction) =>
        optionOf(
          { pitchDeg, turns, c: significant(fraction * peakCircumferenceWl(turns), 4) },
          request,
          construction,
        ),
      ),
    ),
  );
  const usable = (option: Option): Option['usableHz'] =>
    frequenciesAboveHz(option.design, usableLevelDbic(requiredObjective(request), option.gainDbic));
  const closeness = (option: Option): number =>
    request.aim === 'gain' ? option.gainDbic : -Math.abs(option.hpbwDeg! - request.hpbwDeg);
  const meetsAim = ({ unmet }: Option): boolean => !unmet.includes(request.aim);

  // The shortest design may exceed the maximum length, so that an impossible request shows what length it would need.
  const shortest = options.some(meetsAim)
    ? best(options.filter(meetsAim), (option) => -option.lengthM)
    : best(options, closeness);
  const maxLengthM = request.longestM ?? DEFAULT_LENGTH_RATIO * shortest.lengthM;
  const maxTurns = Math.max(MEASURED_RANGE.turns[1], shortest.shape.turns);
  const isWithinLength = ({ lengthM, shape }: Option): boolean =>
    lengthM <= maxLengthM && shape.turns <= maxTurns;
  const feasible = options.filter(isWithinLength).filter(meetsAim);
  function highestOf(some: readonly Option[]): Option {
    const withinLength = some.filter(isWithinLength);
    if (withinLength.some(meetsAim)) return best(withinLength.filter(meetsAim), (option) => option.gainDbic);
    return withinLength.length > 0 ? best(withinLength, closeness) : best(some, (option) => -option.lengthM);
  }
  const margin = (option: Option): number => bandMarginHz(request, usable(option));

  const chosen: [Goal, Option][] = [
    ['shortest', shortest],
    ...(feasible.length > 0 ? [['widest', best(feasible, margin)] as [Goal, Option]] : []),
    ['highest', highestOf(options)],
    ['conventional', highestOf(options.filter(({ design }) => isConventional(design)))],
  ];
  return chosen.map(([goal, option]) => ({
    ...option,
    goal,
    design: windForPolarisation(option.design),
    usableHz: usable(option),
  }));
}
