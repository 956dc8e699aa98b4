// Answers a request: a search for each goal, uniform windings first, with every better result told as it comes.
import { isSameDesign, type Design } from '../design/design.ts';
import { antennaOf, overallLengthM } from '../design/to-antenna.ts';
import { InputError } from '../input-error.ts';
import { mean } from '../numbers.ts';
import { memoise } from '../memoise.ts';
import type { Fault } from '../review/fault.ts';
import type { Warning } from '../warning.ts';
import { lossesOf, type Losses } from './error-losses.ts';
import { buildable, buildProblem, type Reviewed, type StockProblem, type Solver } from './buildable.ts';
import { keepsMargin, type Offer } from './offer.ts';
import { overDiscOf, type OverDisc } from './over-disc.ts';
import { SPARE_LENGTH, propose } from './propose.ts';
import { shorterThan } from './shorten.ts';
import { briefOf, type Specification } from './specification.ts';
import type { Parts } from './stock.ts';
import { bandOf, demandOf, unmetDemands, type Candidate, type Goal, type Request } from './request.ts';
import {
  byMerit,
  type BandPerformance,
  type Objective,
  type Evaluation,
  type Problem,
  type WindingShape,
} from './winding-problem.ts';
import { searchWinding, usableBandHz } from './winding-search.ts';
import { leastWidthM } from './winding-space.ts';

/** Its own figures are the worst over the band. */
export interface Answer extends Candidate {
  warnings: Warning[];
  /** Both are null until it has been rounded, matched and reviewed. */
  offer: Offer | null;
  losses: Losses | null;
  /** Only for a confirmed result whose reflector the search chose. */
  overDisc?: OverDisc | null;
  /** For a confirmed result: whether it keeps the gain and the axial ratio over `BAND_MARGIN` past each end of the band. */
  hasMargin?: boolean;
  /** For the shortest result: a shorter design that has the gain, and why it is not offered in its place. */
  rejected?: { lengthM: number; faults: Fault[] };
}

/** A design that is known to meet a request. A search that is given one offers it, unless it finds a better one. */
export interface Witness extends Reviewed {
  goal: Goal;
  parts: Parts;
}

export interface AnswerOptions {
  solver: Solver;
  /** Ends the searches. The best so far is still rounded and confirmed. */
  stop?: AbortSignal;
  /** Null withdraws a goal that no design can be found for. */
  onAnswer?: (goal: Goal, answer: Answer | null) => void;
  onProgress?: (done: number) => void;
  witness?: Witness;
}

/** A trial for the widest band solves several times as many frequencies. */
const EFFORT: Record<'uniform' | 'shaped', Record<Goal, number>> = {
  uniform: { shortest: 0.4, widest: 0.15, highest: 0.4 },
  shaped: { shortest: 0.5, widest: 0.15, highest: 1 },
};
/** It is the only goal, and its length is not known beforehand. */
const BEAMWIDTH_EFFORT = 1;
/** Every kind of reflector gets its turn. */
const HIGHEST_IN_BOX_EFFORT = 0.8;

/** What the paper's model offers at once. The first is the shortest. */
export const proposalsFor: (specification: Specification) => Candidate[] = memoise(
  ({ request, parts }: Specification) => propose(request, parts[0]!.construction),
);

const spareM = (specification: Specification): number =>
  SPARE_LENGTH * proposalsFor(specification)[0]!.lengthM;

/** The greatest length, or what stands for it. */
export const roomOfM = (specification: Specification): number =>
  specification.request.longestM ?? spareM(specification);

/** The least width that holds an antenna in any of the parts. */
export function leastWidthOfM(specification: Specification): number {
  const asked = { aim: demandOf(specification.request), vary: 'uniform', longestM: Infinity } as const;
  return Math.min(
    ...specification.parts.map((each) => leastWidthM(buildProblem(specification, each, asked))),
  );
}

function effortOf(request: Request, goal: Goal, vary: Problem['vary']): number {
  if (request.aim === 'beamwidth') return BEAMWIDTH_EFFORT;
  if (request.widestM !== null && goal === 'highest') return HIGHEST_IN_BOX_EFFORT;
  return EFFORT[vary === 'uniform' ? vary : 'shaped'][goal];
}

function aimOf(request: Request, goal: Goal): Objective {
  if (request.aim === 'beamwidth' || goal === 'shortest') return demandOf(request);
  return goal === 'highest' ? { kind: 'gain' } : { kind: 'band', leastGainDbic: request.leastGainDbic };
}

interface Held {
  problem: StockProblem;
  found: Evaluation;
}

const isBetter = ({ problem, found }: Held, other?: Held): boolean =>
  !other || byMerit(problem)(found, other.found) < 0;

/** A bend changes the antenna, so every figure is that of the design which the offer holds. */
export const performanceOfOffer = ({ design, gainDbic, hpbwDeg, axialRatioDb }: Offer): BandPerformance => ({
  gainDbic: gainDbic.worst,
  hpbwDeg,
  axialRatioDb: axialRatioDb.worst,
  lengthM: overallLengthM(design),
});

/** How well an offer answers a request. The lower the better. */
export const GRADES = { withMargin: 0, met: 1, unmet: 2, faulty: 3 };

export function gradeOf(specification: Specification, offer: Offer): number {
  if (offer.faults.length > 0) return GRADES.faulty;
  if (unmetDemands(specification.request, performanceOfOffer(offer)).length > 0) return GRADES.unmet;
  return keepsMargin(offer.withMargin, briefOf(specification)) ? GRADES.withMargin : GRADES.met;
}

/** What a search solves to reach one goal in one set of parts. */
export function problemFor(
  specification: Specification,
  parts: Parts,
  goal: Goal,
  vary: Problem['vary'],
): StockProblem {
  const { request } = specification;
  const roomM = roomOfM(specification);
  // The shortest may pass the greatest length, so that an impossible request learns what its aim would take.
  const longestM = goal === 'shortest' ? Math.max(roomM, spareM(specification)) : roomM;
  const effort = effortOf(request, goal, vary);
  return buildProblem(specification, parts, { aim: aimOf(request, goal), vary, longestM, effort });
}

/** A confirmed answer, with what it was made from. */
export interface ConfirmedAnswer extends Answer {
  offer: Offer;
  origin: { parts: Parts; shape: WindingShape };
}

/** Resolves with the confirmed answers. Rejects with an InputError if the solver takes none of the parts. */
export async function answersTo(
  specification: Specification,
  { solver, stop, onAnswer, onProgress, witness }: AnswerOptions,
): Promise<ConfirmedAnswer[]> {
  const { request, parts, unit } = specification;
  const brief = briefOf(specification);
  const goals: Goal[] = request.aim === 'gain' ? ['shortest', 'widest', 'highest'] : ['highest'];
  const stages = [...new Set(['uniform', request.winding] as const)];
  const confirmed = new Map<Goal, Held & { answer: ConfirmedAnswer }>();
  const done = new Map(stages.flatMap((vary) => goals.map((goal) => [vary + goal, 0])));

  function trialAnswer(goal: Goal, found: Evaluation, design: Design): Answer {
    const { gainDbic, hpbwDeg, axialRatioDb, lengthM, usableHz, warnings } = found;
    const figures = { gainDbic, hpbwDeg, axialRatioDb, lengthM, usableHz, warnings };
    return { goal, design, ...figures, unmet: unmetDemands(request, found), offer: null, losses: null };
  }

  async function confirmedAnswer(
    goal: Goal,
    { problem, found }: Held,
    offer: Offer,
  ): Promise<ConfirmedAnswer> {
    const { design } = offer;
    // The usable band is always that of the request's own least gain.
    const asOffered: Problem = { ...problem, aim: demandOf(request), build: () => antennaOf(design) };
    const [usableHz, losses] = await Promise.all([
      usableBandHz(asOffered, found.shape, solver.evaluate),
      lossesOf(design, bandOf(request), unit, solver.evaluate),
    ]);
    const performance = performanceOfOffer(offer);
    const unmet = unmetDemands(request, performance);
    const overDisc = await overDiscOf(problem, performance, { evaluate: solver.evaluate, signal: stop });
    return {
      goal,
      design,
      ...performance,
      usableHz,
      warnings: offer.warnings,
      unmet,
      offer,
      losses,
      overDisc,
      hasMargin: keepsMargin(offer.withMargin, brief),
      origin: { parts: problem.parts, shape: found.shape },
    };
  }

  const gradeFor = (goal: Goal): number => {
    const offer = confirmed.get(goal)?.answer.offer;
    return offer ? gradeOf(specification, offer) : Infinity;
  };

  /** Takes a design as a goal's answer if it has a better grade than the present one, or the same grade and more merit. */
  async function consider(goal: Goal, problem: StockProblem, { found, offer }: Reviewed): Promise<void> {
    const [held, grade] = [{ problem, found }, gradeOf(specification, offer)];
    if (grade < gradeFor(goal) || (grade === gradeFor(goal) && isBetter(held, confirmed.get(goal))))
      confirmed.set(goal, { ...held, answer: await confirmedAnswer(goal, held, offer) });
  }

  function tell(goal: Goal): void {
    if (confirmed.has(goal)) onAnswer?.(goal, confirmed.get(goal)!.answer);
  }

  async function seek(goal: Goal, vary: Problem['vary']): Promise<void> {
    const problems = parts.map((each) => problemFor(specification, each, goal, vary));
    const before = confirmed.get(goal);
    let [best, leader, refusal]: [Held?, Held?, InputError?] = [];
    for (const [index, problem] of problems.entries()) {
      let mine: Held | undefined;
      try {
        const found = await searchWinding(problem, {
          evaluate: solver.evaluate,
          signal: stop,
          onProgress(part) {
            done.set(vary + goal, (index + part) / problems.length);
            onProgress?.(mean([...done.values()]));
          },
          onBest(trial) {
            mine = { problem, found: trial };
            if (!isBetter(mine, leader ?? before)) return;
            leader = mine;
            onAnswer?.(goal, trialAnswer(goal, trial, problem.designOf(trial.shape)));
          },
        });
        mine = { problem, found };
      } catch (error) {
        if (error instanceof InputError) refusal = error;
        else if (!stop?.aborted) throw error;
      }
      if (mine && isBetter(mine, best)) best = mine;
    }
    if (!best && !before && !witness && refusal) throw refusal;
    if (best)
      await consider(goal, best.problem, await buildable(best.problem, best.found.shape, brief, solver));
    tell(goal);
  }

  async function highestThenWidest(vary: Problem['vary']): Promise<void> {
    await seek('highest', vary);
    const highest = confirmed.get('highest')?.answer;
    if (goals.includes('widest') && highest && !highest.unmet.includes('gain')) await seek('widest', vary);
    if (highest && !confirmed.has('widest')) onAnswer?.('widest', null);
  }

  /**
   * The search for the shortest sees neither the match nor the review, so its result may fail them, and a much longer
   * design would then be called the shortest. A shorter one that passes is sought, and it says what was rejected.
   */
  async function shortenWinner(): Promise<void> {
    const first = confirmed.get('shortest')?.answer;
    const [winner] = goals
      .filter((goal) => gradeFor(goal) <= GRADES.met)
      .map((goal) => confirmed.get(goal)!)
      .sort(
        (one, other) =>
          gradeFor(one.answer.goal) - gradeFor(other.answer.goal) ||
          one.answer.lengthM - other.answer.lengthM,
      );
    if (!first || !winner || winner.answer === first) return;
    const problem = problemFor(specification, winner.problem.parts, 'shortest', winner.problem.vary);
    const isAsGood = (offer: Offer): boolean => gradeOf(specification, offer) <= gradeFor(winner.answer.goal);
    const shorter = { problem, brief, solver, isAccepted: isAsGood };
    const cut = stop?.aborted ? null : await shorterThan(winner.found.shape, winner.answer.lengthM, shorter);
    const held = cut ? { problem, found: cut.found } : winner;
    const answer = cut ? await confirmedAnswer('shortest', held, cut.offer) : winner.answer;
    const isRejected = first.unmet.length === 0 && first.lengthM < answer.lengthM;
    const rejected = isRejected ? { lengthM: first.lengthM, faults: first.offer.faults } : undefined;
    confirmed.set('shortest', { ...held, answer: { ...answer, goal: 'shortest', rejected } });
    tell('shortest');
  }

  if (!goals.includes('shortest')) onAnswer?.('shortest', null);
  if (witness) {
    await consider(witness.goal, problemFor(specification, witness.parts, witness.goal, 'uniform'), witness);
    tell(witness.goal);
  }
  for (const vary of stages)
    await Promise.all([highestThenWidest(vary), goals.includes('shortest') && seek('shortest', vary)]);
  await shortenWinner();
  return goals.flatMap((goal) => confirmed.get(goal)?.answer ?? []);
}

const SCORES: Record<Goal, (each: Answer) => number> = {
  shortest: (each) => -each.lengthM,
  widest: ({ usableHz }) => (usableHz ? usableHz[1] - usableHz[0] : 0),
  highest: (each) => each.gainDbic,
};

/**
 * Gives each goal that was sought to the answer that is really best at it, and drops those that are best at nothing.
 * One without the margin is listed only if none has it. If none meets every demand and passes the review, all stay, as the nearest.
 */
export function shortList(answers: readonly Answer[]): {
  listed: { candidate: Answer; goals: Goal[] }[];
  isMet: boolean;
} {
  const met = answers.filter(({ unmet, offer }) => unmet.length === 0 && offer?.faults.length === 0);
  const sound = met.some(({ hasMargin }) => hasMargin) ? met.filter(({ hasMargin }) => hasMargin) : met;
  if (sound.length === 0) {
    const distinct = answers.filter(
      (each, i) => answers.findIndex(({ design }) => isSameDesign(design, each.design)) === i,
    );
    return { listed: distinct.map((candidate) => ({ candidate, goals: [candidate.goal] })), isMet: false };
  }
  const winner = (goal: Goal): Answer =>
    sound.reduce((best, each) => (SCORES[goal](each) > SCORES[goal](best) ? each : best));
  const sought = answers.map(({ goal }) => goal);
  const listed = sound.map((candidate) => ({
    candidate,
    goals: sought.filter((goal) => winner(goal) === candidate),
  }));
  return { listed: listed.filter(({ goals }) => goals.length > 0), isMet: true };
}
