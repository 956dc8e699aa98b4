// Finds the candidate designs for a request. It runs a search for each goal, over uniform windings first, and reports
// each improvement as soon as it is found.
import { isSameDesign, type Design } from '../design/design.ts';
import { antennaOf, overallLengthM } from '../design/to-antenna.ts';
import { InputError } from '../input-error.ts';
import { mean } from '../numbers.ts';
import { memoise } from '../memoise.ts';
import type { Fault } from '../review/fault.ts';
import type { Warning } from '../warning.ts';
import { lossesOf, type BuildErrorLosses } from './error-losses.ts';
import {
  finaliseWinding,
  buildProblem,
  type FinalisedWinding,
  type PartsProblem,
  type Solver,
} from './finalise.ts';
import { meetsMargin, type MatchedDesign } from './matched-design.ts';
import { compareWithDisc, type DiscComparison } from './disc-comparison.ts';
import { DEFAULT_LENGTH_RATIO, estimateCandidates } from './first-estimates.ts';
import { findShorter } from './shorten.ts';
import { requirementsOf, type Specification } from './specification.ts';
import type { Parts } from './stock.ts';
import {
  CONVENTIONAL_PITCH_DEG,
  bandOf,
  isConventional,
  requiredObjective,
  unmetRequirements,
  type CandidateEstimate,
  type Goal,
  type DesignRequest,
} from './request.ts';
import {
  byMerit,
  type BandPerformance,
  type Objective,
  type Evaluation,
  type WindingProblem,
  type WindingShape,
} from './winding-problem.ts';
import { searchWinding, usableBandHz } from './winding-search.ts';
import { minWidthForM } from './winding-space.ts';

/** A design that the full-wave search has found. Its gain and axial ratio are the worst values over the band. */
export interface DesignCandidate extends CandidateEstimate {
  warnings: Warning[];
  /** This and `losses` are null until the candidate is confirmed: rounded, matched and put through the design checks. */
  matched: MatchedDesign | null;
  losses: BuildErrorLosses | null;
  /** Set only for a confirmed candidate whose reflector was chosen by the search. */
  discComparison?: DiscComparison | null;
  /** Whether a confirmed candidate has the required gain and axial ratio for `BAND_MARGIN` beyond each band edge. */
  hasMargin?: boolean;
  /** For the shortest candidate: an even shorter design that has the gain, and the design checks that it failed. */
  rejected?: { lengthM: number; faults: Fault[] };
}

/** A design that is known to meet a request. The search returns this design unless it finds a better one. */
export interface KnownSolution extends FinalisedWinding {
  goal: Goal;
  parts: Parts;
}

export interface CandidateSearchOptions {
  solver: Solver;
  /** Stops the searches early. The best windings so far are still rounded and confirmed. */
  stop?: AbortSignal;
  /** Receives each improved candidate, or null if no design can be found for the goal. */
  onCandidate?: (goal: Goal, candidate: DesignCandidate | null) => void;
  onProgress?: (done: number) => void;
  knownSolution?: KnownSolution;
}

/** The goals for which the search may choose any winding. */
type OptimisedGoal = Exclude<Goal, 'conventional'>;

/** The widest-band goal gets less effort, because each of its trials solves several times as many frequencies. */
const EFFORT: Record<'uniform' | 'shaped', Record<OptimisedGoal, number>> = {
  uniform: { shortest: 0.4, widest: 0.15, highest: 0.4 },
  shaped: { shortest: 0.5, widest: 0.15, highest: 1 },
};
/** A target beamwidth gets the full effort, because it is the only goal and the length is not known in advance. */
const BEAMWIDTH_EFFORT = 1;
/** This effort is enough to refine every kind of reflector. */
const REFLECTOR_SEARCH_EFFORT = 0.8;
/** A conventional winding needs few trials, because its pitch angle is nearly fixed. */
const CONVENTIONAL_EFFORT = { gain: 0.15, beamwidth: 0.25 };

/** Instant estimates from the empirical model. The first one is the shortest. */
export const estimatesFor: (specification: Specification) => CandidateEstimate[] = memoise(
  ({ request, parts }: Specification) => estimateCandidates(request, parts[0]!.construction),
);

const defaultMaxLengthM = (specification: Specification): number =>
  DEFAULT_LENGTH_RATIO * estimatesFor(specification)[0]!.lengthM;

/** The requested maximum length, or a default if the request has none. */
export const maxLengthOfM = (specification: Specification): number =>
  specification.request.longestM ?? defaultMaxLengthM(specification);

/** The minimum width that can hold an antenna made from any of the sets of parts. */
export function minWidthOfM(specification: Specification): number {
  const settings = {
    objective: requiredObjective(specification.request),
    vary: 'uniform',
    longestM: Infinity,
  } as const;
  return Math.min(
    ...specification.parts.map((each) => minWidthForM(buildProblem(specification, each, settings))),
  );
}

function effortOf(request: DesignRequest, goal: Goal, vary: WindingProblem['vary']): number {
  if (goal === 'conventional') return CONVENTIONAL_EFFORT[request.aim];
  if (request.aim === 'beamwidth') return BEAMWIDTH_EFFORT;
  if (request.widestM !== null && goal === 'highest') return REFLECTOR_SEARCH_EFFORT;
  return EFFORT[vary === 'uniform' ? vary : 'shaped'][goal];
}

function objectiveOf(request: DesignRequest, goal: Goal): Objective {
  if (request.aim === 'beamwidth' || goal === 'shortest') return requiredObjective(request);
  return goal === 'widest' ? { kind: 'band', leastGainDbic: request.leastGainDbic } : { kind: 'gain' };
}

interface SolvedWinding {
  problem: PartsProblem;
  evaluation: Evaluation;
}

const isBetter = ({ problem, evaluation }: SolvedWinding, other?: SolvedWinding): boolean =>
  !other || byMerit(problem)(evaluation, other.evaluation) < 0;

/** A matching bend changes the antenna, so all values come from the matched design rather than the bare winding. */
export const matchedPerformance = ({
  design,
  gainDbic,
  hpbwDeg,
  axialRatioDb,
}: MatchedDesign): BandPerformance => ({
  gainDbic: gainDbic.worst,
  hpbwDeg,
  axialRatioDb: axialRatioDb.worst,
  lengthM: overallLengthM(design),
});

/** How well a matched design meets a request. A lower grade is better. */
export const GRADES = { withMargin: 0, met: 1, unmet: 2, faulty: 3 };

export function gradeOf(specification: Specification, matched: MatchedDesign): number {
  if (matched.faults.length > 0) return GRADES.faulty;
  if (unmetRequirements(specification.request, matchedPerformance(matched)).length > 0) return GRADES.unmet;
  return meetsMargin(matched.withMargin, requirementsOf(specification)) ? GRADES.withMargin : GRADES.met;
}

/** The optimisation problem for one goal and one set of parts. */
export function problemFor(
  specification: Specification,
  parts: Parts,
  goal: Goal,
  vary: WindingProblem['vary'],
): PartsProblem {
  const { request } = specification;
  const maxLengthM = maxLengthOfM(specification);
  // The shortest design may exceed the maximum length, so that an impossible request shows what length it would need.
  const longestM = goal === 'shortest' ? Math.max(maxLengthM, defaultMaxLengthM(specification)) : maxLengthM;
  const effort = effortOf(request, goal, vary);
  const problem = buildProblem(specification, parts, {
    objective: objectiveOf(request, goal),
    vary,
    longestM,
    effort,
  });
  const [minPitchDeg, maxPitchDeg] = CONVENTIONAL_PITCH_DEG;
  return goal === 'conventional' ? { ...problem, minPitchDeg, maxPitchDeg } : problem;
}

/** A confirmed candidate, with the parts and the winding that it was made from. */
export interface ConfirmedCandidate extends DesignCandidate {
  matched: MatchedDesign;
  origin: { parts: Parts; shape: WindingShape };
}

/** Resolves with the confirmed candidates. Rejects with an InputError if no set of parts can be solved. */
export async function findCandidates(
  specification: Specification,
  { solver, stop, onCandidate, onProgress, knownSolution }: CandidateSearchOptions,
): Promise<ConfirmedCandidate[]> {
  const { request, parts, unit } = specification;
  const requirements = requirementsOf(specification);
  const optimisedGoals: Goal[] = request.aim === 'gain' ? ['shortest', 'widest', 'highest'] : ['highest'];
  const goals: Goal[] = [...optimisedGoals, 'conventional'];
  const stages = [...new Set(['uniform', request.winding] as const)];
  const confirmed = new Map<Goal, SolvedWinding & { candidate: ConfirmedCandidate }>();
  const progressByStage = new Map(stages.flatMap((vary) => optimisedGoals.map((goal) => [vary + goal, 0])));

  function provisionalCandidate(goal: Goal, evaluation: Evaluation, design: Design): DesignCandidate {
    const { gainDbic, hpbwDeg, axialRatioDb, lengthM, usableHz, warnings } = evaluation;
    const values = { gainDbic, hpbwDeg, axialRatioDb, lengthM, usableHz, warnings };
    return {
      goal,
      design,
      ...values,
      unmet: unmetRequirements(request, evaluation),
      matched: null,
      losses: null,
    };
  }

  async function confirmCandidate(
    goal: Goal,
    { problem, evaluation }: SolvedWinding,
    matched: MatchedDesign,
  ): Promise<ConfirmedCandidate> {
    const { design } = matched;
    // Whatever the goal, the usable band is defined by the minimum gain of the request.
    const matchedProblem: WindingProblem = {
      ...problem,
      objective: requiredObjective(request),
      build: () => antennaOf(design),
    };
    const [usableHz, losses] = await Promise.all([
      usableBandHz(matchedProblem, evaluation.shape, solver.evaluate),
      lossesOf(design, bandOf(request), unit, solver.evaluate),
    ]);
    const performance = matchedPerformance(matched);
    const unmet = unmetRequirements(request, performance);
    // The comparison with a disc would take longer than the whole search for the conventional winding.
    const discComparison =
      goal === 'conventional'
        ? null
        : await compareWithDisc(problem, performance, { evaluate: solver.evaluate, signal: stop });
    return {
      goal,
      design,
      ...performance,
      usableHz,
      warnings: matched.warnings,
      unmet,
      matched,
      losses,
      discComparison,
      hasMargin: meetsMargin(matched.withMargin, requirements),
      origin: { parts: problem.parts, shape: evaluation.shape },
    };
  }

  const gradeFor = (goal: Goal): number => {
    const matched = confirmed.get(goal)?.candidate.matched;
    return matched ? gradeOf(specification, matched) : Infinity;
  };

  /** Makes a design the goal's candidate if it has a better grade than the current one, or the same grade and more merit. */
  async function consider(
    goal: Goal,
    problem: PartsProblem,
    { evaluation, matched }: FinalisedWinding,
  ): Promise<void> {
    const [solution, grade] = [{ problem, evaluation }, gradeOf(specification, matched)];
    if (grade < gradeFor(goal) || (grade === gradeFor(goal) && isBetter(solution, confirmed.get(goal))))
      confirmed.set(goal, { ...solution, candidate: await confirmCandidate(goal, solution, matched) });
  }

  function report(goal: Goal): void {
    if (confirmed.has(goal)) onCandidate?.(goal, confirmed.get(goal)!.candidate);
  }

  async function searchGoal(goal: Goal, vary: WindingProblem['vary']): Promise<void> {
    const problems = parts.map((each) => problemFor(specification, each, goal, vary));
    const before = confirmed.get(goal);
    let [best, leader, refusal]: [SolvedWinding?, SolvedWinding?, InputError?] = [];
    for (const [index, problem] of problems.entries()) {
      let current: SolvedWinding | undefined;
      try {
        const evaluation = await searchWinding(problem, {
          evaluate: solver.evaluate,
          signal: stop,
          onProgress(fraction) {
            // The search for the conventional winding is too short to count.
            if (goal === 'conventional') return;
            progressByStage.set(vary + goal, (index + fraction) / problems.length);
            onProgress?.(mean([...progressByStage.values()]));
          },
          onBest(trial) {
            current = { problem, evaluation: trial };
            if (!isBetter(current, leader ?? before)) return;
            leader = current;
            onCandidate?.(goal, provisionalCandidate(goal, trial, problem.designOf(trial.shape)));
          },
        });
        current = { problem, evaluation };
      } catch (error) {
        if (error instanceof InputError) refusal = error;
        else if (!stop?.aborted) throw error;
      }
      if (current && isBetter(current, best)) best = current;
    }
    if (!best && !before && refusal) {
      // A wide tape may need more than a conventional pitch angle, which does not rule out the other goals.
      if (goal === 'conventional') onCandidate?.(goal, null);
      else if (!knownSolution) throw refusal;
    }
    if (best)
      await consider(
        goal,
        best.problem,
        await finaliseWinding(best.problem, best.evaluation.shape, requirements, solver),
      );
    report(goal);
  }

  async function highestThenWidest(vary: WindingProblem['vary']): Promise<void> {
    await searchGoal('highest', vary);
    const highest = confirmed.get('highest')?.candidate;
    if (goals.includes('widest') && highest && !highest.unmet.includes('gain'))
      await searchGoal('widest', vary);
    if (highest && !confirmed.has('widest')) onCandidate?.('widest', null);
  }

  /**
   * The search for the shortest winding ignores the match and the design checks, so its result may fail them. A much
   * longer candidate would then be labelled the shortest. In that case, this function looks for a shorter design that
   * passes, and records the rejected design.
   */
  async function improveShortest(): Promise<void> {
    const first = confirmed.get('shortest')?.candidate;
    const [winner] = goals
      .filter((goal) => gradeFor(goal) <= GRADES.met)
      .map((goal) => confirmed.get(goal)!)
      .sort(
        (one, other) =>
          gradeFor(one.candidate.goal) - gradeFor(other.candidate.goal) ||
          // `findShorter` searches the steep windings anyway, so it is better to remove turns from another candidate.
          Number(one.candidate.goal === 'conventional') - Number(other.candidate.goal === 'conventional') ||
          one.candidate.lengthM - other.candidate.lengthM,
      );
    if (!first || !winner || winner.candidate === first) return;
    const problem = problemFor(specification, winner.problem.parts, 'shortest', winner.problem.vary);
    const isAsGood = (matched: MatchedDesign): boolean =>
      gradeOf(specification, matched) <= gradeFor(winner.candidate.goal);
    const shorter = { problem, requirements, solver, isAccepted: isAsGood };
    const shortened = stop?.aborted
      ? null
      : await findShorter(winner.evaluation.shape, winner.candidate.lengthM, shorter);
    const solution = shortened ? { problem, evaluation: shortened.evaluation } : winner;
    const candidate = shortened
      ? await confirmCandidate('shortest', solution, shortened.matched)
      : winner.candidate;
    const isRejected = first.unmet.length === 0 && first.lengthM < candidate.lengthM;
    const rejected = isRejected ? { lengthM: first.lengthM, faults: first.matched.faults } : undefined;
    confirmed.set('shortest', { ...solution, candidate: { ...candidate, goal: 'shortest', rejected } });
    report('shortest');
  }

  if (!goals.includes('shortest')) onCandidate?.('shortest', null);
  if (knownSolution) {
    await consider(
      knownSolution.goal,
      problemFor(specification, knownSolution.parts, knownSolution.goal, 'uniform'),
      knownSolution,
    );
    report(knownSolution.goal);
  }
  for (const vary of stages)
    await Promise.all([
      highestThenWidest(vary),
      goals.includes('shortest') && searchGoal('shortest', vary),
      vary === 'uniform' && searchGoal('conventional', vary),
    ]);
  await improveShortest();
  return goals.flatMap((goal) => confirmed.get(goal)?.candidate ?? []);
}

const SCORES: Record<OptimisedGoal, (each: DesignCandidate) => number> = {
  shortest: (each) => -each.lengthM,
  widest: ({ usableHz }) => (usableHz ? usableHz[1] - usableHz[0] : 0),
  highest: (each) => each.gainDbic,
};

const isAcceptable = ({ unmet, matched }: DesignCandidate): boolean =>
  unmet.length === 0 && matched?.faults.length === 0;

/** The candidates to show, each with the goals that it stands for. */
interface ShortList {
  listed: { candidate: DesignCandidate; goals: Goal[] }[];
  /** Whether any candidate meets every requirement and passes the design checks. */
  isMet: boolean;
}

/**
 * Assigns each optimised goal to the candidate that is best at it, and drops candidates that win no goal. A candidate without the
 * frequency margin is listed only if none has the margin. If no candidate meets every requirement and passes the design
 * checks, all are listed as the closest results.
 */
function winnersOf(candidates: readonly DesignCandidate[]): ShortList {
  const searchedGoals = candidates.map(({ goal }) => goal).filter((goal) => goal !== 'conventional');
  const met = candidates.filter(isAcceptable);
  const eligible = met.some(({ hasMargin }) => hasMargin) ? met.filter(({ hasMargin }) => hasMargin) : met;
  if (eligible.length === 0) {
    const distinct = candidates.filter(
      (each, i) =>
        each.goal !== 'conventional' &&
        candidates.findIndex(({ design }) => isSameDesign(design, each.design)) === i,
    );
    return { listed: distinct.map((candidate) => ({ candidate, goals: [candidate.goal] })), isMet: false };
  }
  const winner = (goal: OptimisedGoal): DesignCandidate =>
    eligible.reduce((best, each) => (SCORES[goal](each) > SCORES[goal](best) ? each : best));
  const listed = eligible.map((candidate) => ({
    candidate,
    goals: searchedGoals.filter((goal) => winner(goal) === candidate),
  }));
  return { listed: listed.filter(({ goals }) => goals.length > 0), isMet: true };
}

/** A winner with up to this much less gain than the conventional candidate is too similar to it for a separate card. */
const SIMILAR_GAIN_DB = 0.3;

/**
 * Whether a conventional winner of another goal can replace the conventional candidate. One with much less gain cannot,
 * because a comparison with it would overstate what the other candidates gain.
 */
function canReplace(winner: DesignCandidate, conventional: DesignCandidate): boolean {
  if (isAcceptable(winner) !== isAcceptable(conventional)) return isAcceptable(winner);
  return (
    winner.unmet.every((requirement) => conventional.unmet.includes(requirement)) &&
    winner.gainDbic >= conventional.gainDbic - SIMILAR_GAIN_DB
  );
}

/**
 * The winners of the optimised goals, and a conventional winding to compare them with. A winner that is itself
 * conventional may stand for that goal too. Otherwise the conventional candidate is added, even if it fails the request.
 */
export function shortList(candidates: readonly DesignCandidate[]): ShortList {
  const { listed, isMet } = winnersOf(candidates);
  const conventional = candidates.find(({ goal }) => goal === 'conventional');
  const [winner] = listed
    .filter(
      ({ candidate }) =>
        isConventional(candidate.design) && (!conventional || canReplace(candidate, conventional)),
    )
    .sort((one, other) => other.candidate.gainDbic - one.candidate.gainDbic);
  if (winner) winner.goals.push('conventional');
  else if (conventional) listed.push({ candidate: conventional, goals: ['conventional'] });
  return { listed, isMet };
}
