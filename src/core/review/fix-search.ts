// Finds the fixes for a problem. Each proposed change is applied, solved and checked as the page would check it. If it
// leaves a new problem, a change for that is added in turn, so one fix may set several values.
import { isSameDesign, isWithinLimits, rescaled, type Design } from '../design/design.ts';
import { firesBackward } from '../design/models.ts';
import { directHandOf } from '../design/signal.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { matchKindOf, matchWords } from '../match/names.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { counted, type Task } from '../task.ts';
import { fixed, formatMhz, listWords } from '../units/format.ts';
import type { Evidence, FaultCode, Standard } from './fault.ts';
import { changesIn, clears, erasesTypedValue, type Fix, type Proposal, type TrialChange } from './fix.ts';
import { causeSentences, proposalsFor, suspectSentences } from './proposals.ts';
import { CIRCULAR_DB } from './radiation.ts';
import { reviewOf } from './review.ts';

/** What to show beside a problem. */
export interface FaultAdvice {
  /** Best first. */
  fixes: Fix[];
  /** Sentences that name the cause, or an empty string where the problem's own message does. */
  cause: string;
}

/** A problem earlier in this list may cause the later ones, so it is fixed first. */
const CAUSAL_ORDER: readonly FaultCode[] = [
  'refused',
  'flagged',
  'outside-band',
  'off-axis',
  'not-printable',
  'too-long',
  'not-circular',
  'unmatched',
];
const PATTERN_PROBLEMS: readonly FaultCode[] = ['outside-band', 'off-axis', 'not-circular'];
/** A fix for a frequency outside the band is not worth making if it gains less than this. */
const LEAST_RISE_DB = 1;
/** The most changes that one fix combines. */
const MOST_STEPS = 6;
/** A sweep takes about as long as ten single solves, so only this many trials of a proposal are swept. */
const SWEPT_TRIALS = 3;
/** The search for one button gives up after following this many trials. */
const MOST_FOLLOWED = 12;
/** For the progress bar. */
const USUAL_STEPS = 600;

function* withSweep(evidence: Evidence): Task<Evidence> {
  const antenna = antennaOf(evidence.design);
  if (evidence.sweep || !canSweep(antenna)) return evidence;
  const result = yield* bandSweep(antenna);
  return { ...evidence, sweep: { result, summary: summarise(result) } };
}

/** Solves a design at its own frequency. A match that is made for another frequency needs the sweep too. */
function* solvedAtFrequency(design: Design, standard: Standard): Task<Evidence> {
  const points = refusalOf(design) ? [] : yield* beamSimulation(antennaOf(design), [design.frequencyHz]);
  const evidence = { ...standard, design, points, sweep: null };
  return design.matchHz === null ? evidence : yield* withSweep(evidence);
}

/** A design with all that the design checks need. */
function* evidenceFor(design: Design, standard: Standard): Task<Evidence> {
  return yield* withSweep(yield* solvedAtFrequency(design, standard));
}

/** The codes of a design's faults and of the solver's warnings, so that a different warning counts as a new problem. */
const problemsIn = (evidence: Evidence): string[] => [
  ...reviewOf(evidence).map(({ code }) => code),
  ...evidence.points.flatMap(({ warnings }) => warnings.map(({ code }) => code)),
];

const gainOf = ({ points }: Evidence): number => points[0]?.gainDbic ?? -Infinity;

/** What a fix must achieve. */
interface FixGoal {
  target: FaultCode;
  standard: Standard;
  /** The problems that may remain. */
  before: readonly string[];
  /** The design whose values the fix's note compares with. */
  origin: Design;
  /** Only a design that has no working beam may change between forward and backfire. */
  mayReverse: boolean;
  leastGainDbic: number;
}

/** A design after one or more changes, solved. */
interface Attempt {
  steps: TrialChange[];
  evidence: Evidence;
}

/** The result of following a proposal. It is a fix only if it has no obstacle. */
interface Pursuit {
  attempt: Attempt;
  /** The first fault that keeps the attempt from being offered. */
  obstacle?: FaultCode;
}

/** The faults that keep an attempt from being offered, in causal order. */
function obstaclesTo({ target, before }: FixGoal, { evidence }: Attempt): FaultCode[] {
  const problems = problemsIn(evidence);
  const barred = problems.filter((problem) => !clears(target, before, [problem]));
  const hasNewWarning = barred.some((problem) => !CAUSAL_ORDER.includes(problem as FaultCode));
  return CAUSAL_ORDER.filter((code) => barred.includes(code) || (code === 'flagged' && hasNewWarning));
}

/** Whether a step has removed the fault that it was meant for, although another of the same kind may follow. */
function hasProgressed(code: FaultCode, from: Evidence, to: Evidence): boolean {
  const [was, is] = [from, to].map((each) => reviewOf(each).find((fault) => fault.code === code)?.message);
  return is === undefined || (['refused', 'flagged', 'not-printable'].includes(code) && is !== was);
}

/** Solves a proposal's trials at the design's frequency, and returns them with the most promising first. */
function* attemptsAt({ trials, gainAllowanceDb }: Proposal, from: Attempt, goal: FixGoal): Task<Attempt[]> {
  const { design: present, printing } = from.evidence;
  const keepsDirection = (design: Design): boolean => firesBackward(design) === firesBackward(goal.origin);
  const attempts: (Attempt & { obstacles: FaultCode[] })[] = [];
  for (const trial of trials) {
    const { design } = trial;
    if (!isWithinLimits(design) || (isSameDesign(design, present) && !trial.printing)) continue;
    if (!trial.replacesMatch && erasesTypedValue(present, design)) continue;
    if (!goal.mayReverse && !keepsDirection(design)) continue;
    const standard = { ...goal.standard, printing: { ...printing, ...trial.printing } };
    const attempt = { steps: [...from.steps, trial], evidence: yield* solvedAtFrequency(design, standard) };
    attempts.push({ ...attempt, obstacles: obstaclesTo(goal, attempt) });
  }
  // Each of these counts against a trial, and each matters more than all that follow it.
  const drawbacks = ({ steps, evidence, obstacles }: (typeof attempts)[number]): boolean[] => [
    ...CAUSAL_ORDER.map((code) => obstacles.includes(code)),
    Boolean(steps.at(-1)!.isLastResort),
    !keepsDirection(evidence.design),
    !evidence.points[0]?.beamOnAxis,
    !((evidence.points[0]?.axialRatioDb ?? Infinity) <= CIRCULAR_DB),
  ];
  const ranked = attempts.map((attempt) => ({
    ...attempt,
    rank: drawbacks(attempt).reduce((sum, each) => 2 * sum + Number(each), 0),
  }));
  const shortfallDb = ({ rank, evidence }: (typeof ranked)[number]): number => {
    const bestDbic = Math.max(
      ...ranked.filter((each) => each.rank === rank).map((each) => gainOf(each.evidence)),
    );
    return gainOf(evidence) >= bestDbic - gainAllowanceDb ? 0 : bestDbic - gainOf(evidence);
  };
  return ranked.toSorted((one, other) => one.rank - other.rank || shortfallDb(one) - shortfallDb(other));
}

/**
 * The best trial of a proposal for the fault `code` that meets the goal, with further changes if it needs them.
 * If there is none, returns the best trial that removes the fault, with the obstacle that remains, or else null.
 */
function* pursue(
  proposal: Proposal,
  code: FaultCode,
  from: Attempt,
  goal: FixGoal,
  budget = { trials: MOST_FOLLOWED },
): Task<Pursuit | null> {
  const attempts = (yield* attemptsAt(proposal, from, goal)).filter(({ evidence }) =>
    hasProgressed(code, from.evidence, evidence),
  );
  let unfinished: Required<Pursuit> | null = null;
  for (const solved of attempts.slice(0, SWEPT_TRIALS)) {
    if (unfinished && obstaclesTo(goal, solved).length > 0) break;
    if (budget.trials-- <= 0) return null;
    const attempt = { steps: solved.steps, evidence: yield* withSweep(solved.evidence) };
    const [obstacle] = obstaclesTo(goal, attempt);
    if (!obstacle && gainOf(attempt.evidence) >= goal.leastGainDbic) return { attempt };
    if (obstacle && hasProgressed(code, from.evidence, attempt.evidence))
      unfinished ??= { attempt, obstacle };
  }
  if (!unfinished || unfinished.attempt.steps.length >= MOST_STEPS) return unfinished;
  const { attempt, obstacle } = unfinished;
  for (const next of yield* proposalsFor(obstacle, attempt.evidence)) {
    const found = yield* pursue(next, obstacle, attempt, goal, budget);
    if (found && !found.obstacle) return found;
  }
  return unfinished;
}

/** Gives a successful attempt its label, and a note that lists whatever the label leaves out. */
function fixFrom({ steps, evidence }: Attempt, { origin, standard, target }: FixGoal): Fix {
  const { design } = evidence;
  const [first] = steps as [TrialChange];
  const changed = steps.flatMap((step) => (step.printing ? [step.printing] : []));
  const printing = changed.length > 0 ? (Object.assign({}, ...changed) as Fix['printing']) : undefined;
  const firstChanges = changesIn(origin, first, standard.unit);
  const fieldOf = (change: string): string => change.slice(0, change.lastIndexOf(' to '));
  const isFirst = (change: string): number => Number(firstChanges.map(fieldOf).includes(fieldOf(change)));
  const changes = changesIn(origin, { design, printing }, standard.unit).toSorted(
    (one, other) => isFirst(other) - isFirst(one),
  );
  const isTitleEnough = firstChanges.length === 1 && !first.replacesMatch;
  // A title that names a value is wrong once a later step has changed that value.
  const title = firstChanges.every((change) => changes.includes(change)) ? first.title : undefined;
  const inLabel = title ? (isTitleEnough ? firstChanges : []) : changes.slice(0, 2);
  const others = changes.filter((change) => !inLabel.includes(change));
  const isBackward = firesBackward(design);
  const note = [
    others.length > 0 && `This ${inLabel.length > 0 ? 'also ' : ''}sets ${listWords(others)}.`,
    steps.slice(1).some((step) => step.replacesMatch) && `The match becomes ${matchWords(design)}.`,
    origin.network === 'own' && steps.some((step) => step.replacesMatch) && 'It replaces the present line.',
    isBackward !== firesBackward(origin) &&
      `The beam becomes ${isBackward ? 'backfire' : 'forward'}, with ${directHandOf(design)}-hand polarisation.`,
  ].filter(Boolean);
  const gain = PATTERN_PROBLEMS.includes(target) ? `: ${fixed(gainOf(evidence), 1)} dBic` : '';
  return {
    label: `${title ?? `Set ${listWords(inLabel)}`}${gain}`,
    ...(note.length > 0 && { note: note.join(' ') }),
    design,
    ...(printing && { printing }),
  };
}

function goalFor(target: FaultCode, evidence: Evidence, standard: Standard): FixGoal {
  const { design } = evidence;
  const problems = problemsIn(evidence);
  // A design with no match at all is unmatched already, even while the solver's refusal hides that.
  const hidden = problems.includes('refused') && matchKindOf(design) === null ? ['unmatched'] : [];
  return {
    target,
    standard,
    // A fix must always be solved, so a refusal may not remain.
    before: [...problems.filter((problem) => problem !== 'refused'), ...hidden],
    origin: design,
    mayReverse: ['refused', 'outside-band', 'off-axis'].includes(target),
    leastGainDbic: target === 'outside-band' ? gainOf(evidence) + LEAST_RISE_DB : -Infinity,
  };
}

/** Whether another of the design's faults must be fixed first, so that this one gets no advice of its own. */
function isSecondary(target: FaultCode, codes: readonly FaultCode[]): boolean {
  // A frequency far outside the band may be refused, and resizing then fixes both.
  if (codes.includes('refused')) return target !== 'refused' && target !== 'outside-band';
  // One wrong diameter can cause every problem of the pattern.
  return (
    PATTERN_PROBLEMS.includes(target) && PATTERN_PROBLEMS.find((code) => codes.includes(code)) !== target
  );
}

/** For a refusal with no fix: names the change that would end the refusal, and the problem that it would reveal. */
function revealedProblem({ attempt, obstacle }: Pursuit, { origin, standard }: FixGoal): string | null {
  const fault = reviewOf(attempt.evidence).find(({ code }) => code === obstacle);
  if (!fault) return null;
  const changes = listWords(changesIn(origin, { design: attempt.evidence.design }, standard.unit));
  return `Setting ${changes} would meet this limit, but another check would then fail. ${fault.message}`;
}

function causeOf(target: FaultCode, evidence: Evidence, hasFix: boolean): string[] {
  const suspects = PATTERN_PROBLEMS.includes(target) ? suspectSentences(evidence) : [];
  if (hasFix || suspects.length > 0) return suspects;
  const band = target === 'unmatched' && reviewOf(evidence).find(({ code }) => code === 'outside-band');
  return band ? [`The likely cause is that ${band.message}`] : causeSentences(target, evidence);
}

function* advise(design: Design, target: FaultCode, standard: Standard): Task<FaultAdvice> {
  const evidence = yield* evidenceFor(design, standard);
  const codes = reviewOf(evidence).map(({ code }) => code);
  if (!codes.includes(target) || isSecondary(target, codes)) return { fixes: [], cause: '' };
  const goal = goalFor(target, evidence, standard);
  const found: Attempt[] = [];
  let blocked: Pursuit | undefined;
  for (const proposal of yield* proposalsFor(target, evidence)) {
    const pursuit = yield* pursue(proposal, target, { steps: [], evidence }, goal);
    if (!pursuit) continue;
    const { attempt, obstacle } = pursuit;
    if (obstacle) blocked ??= pursuit;
    else if (!found.some((each) => isSameDesign(each.evidence.design, attempt.evidence.design)))
      found.push(attempt);
  }
  if (target === 'outside-band') found.sort((one, other) => gainOf(other.evidence) - gainOf(one.evidence));
  const fixes = found.map((attempt) => fixFrom(attempt, goal));
  const revealed =
    target === 'refused' && fixes.length === 0 && blocked ? revealedProblem(blocked, goal) : null;
  return { fixes, cause: revealed ?? causeOf(target, evidence, fixes.length > 0).join(' ') };
}

/** The fixes that work for one of a design's faults, or else its cause. */
export const adviceFor = (design: Design, target: FaultCode, standard: Standard): Task<FaultAdvice> =>
  counted(USUAL_STEPS, advise(design, target, standard));

/**
 * The design with every size scaled, so that at its own frequency it works as it now does at `likeHz`. Null if that
 * would have a problem that the design does not have there.
 */
export function* scalingFix(design: Design, likeHz: number, standard: Standard): Task<Fix | null> {
  const model = { ...design, frequencyHz: likeHz };
  const scaled = rescaled(model, design.frequencyHz);
  if (!isWithinLimits(scaled)) return null;
  const evidence = yield* evidenceFor(model, standard);
  const goal = { ...goalFor('outside-band', evidence, standard), origin: scaled, leastGainDbic: -Infinity };
  const title = `Resize it for ${formatMhz(design.frequencyHz, 7)}`;
  const proposal = { trials: [{ title, design: scaled }], gainAllowanceDb: 0 };
  const pursuit = yield* pursue(proposal, 'outside-band', { steps: [], evidence }, goal);
  if (!pursuit || pursuit.obstacle) return null;
  const { note, ...fix } = fixFrom(pursuit.attempt, goal);
  const scales = 'Every size scales, including the wire and any plastic.';
  return { ...fix, label: title, note: note ? `${scales} ${note}` : scales };
}
