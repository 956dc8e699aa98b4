// Finds the fixes for a problem. Each proposed change is applied, solved and checked as the page would check it. If a
// change causes a new problem, a further change is added for that problem, so one fix may set several values.
import { isSameDesign, isWithinLimits, scaledToFrequency, type Design } from '../design/design.ts';
import { isBackfireDesign } from '../design/models.ts';
import { directHandednessOf } from '../design/polarisation.ts';
import { matchKindOf, describeMatch } from '../match/names.ts';
import { allowedErrorOf } from '../match/sensitivity.ts';
import { withEstimatedProgress, type Task } from '../task.ts';
import { fixed, formatMhz, formatList } from '../units/format.ts';
import { CIRCULAR_DB, type CheckInput, type FaultCode, type Constraints } from './fault.ts';
import {
  describeFixChanges,
  clearsProblem,
  erasesTypedValue,
  type Fix,
  type Proposal,
  type TrialChange,
} from './fix.ts';
import { causeSentences, proposalsFor, suspectSentences } from './proposals.ts';
import { accuracySentence } from './antenna-checks.ts';
import { checkDesign } from './review.ts';
import { completeInput, solveAtFrequency, solveForChecks } from './solve-for-checks.ts';

/** What to show beside a problem. */
export interface FaultAdvice {
  /** The fixes that work, with the best first. */
  fixes: Fix[];
  /** Sentences that name the cause, or an empty string if the problem's own message already names it. */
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
  'wrong-polarisation',
  'unmatched',
  'sensitive-match',
];
const PATTERN_PROBLEMS: readonly FaultCode[] = ['outside-band', 'off-axis', 'not-circular'];
/**
 * A fix for a frequency outside the band is offered only if it raises the gain by at least this much. Otherwise it
 * could clear the fault by moving a band edge, without making the antenna better.
 */
const MIN_GAIN_RISE_DB = 1;
/** The maximum number of changes that one fix combines. */
const MAX_STEPS = 6;
/** A sweep takes about as long as ten single solves, so only this many trials of a proposal are swept. */
const MAX_SWEPT_PER_PROPOSAL = 3;
/** The search for one fix gives up after sweeping this many trials, including those of its further changes. */
const MAX_SWEPT_PER_FIX = 12;
/** The typical number of task steps in a search, which sets the pace of the progress bar. */
const TYPICAL_STEPS = 600;

/** The codes of a design's faults and of the solver's warnings, so that a different warning counts as a new problem. */
const problemsIn = (input: CheckInput): string[] => [
  ...checkDesign(input).map(({ code }) => code),
  ...input.points.flatMap(({ warnings }) => warnings.map(({ code }) => code)),
];

const allowedErrorIn = ({ tolerances = [] }: CheckInput): number => allowedErrorOf(tolerances);

const gainOf = ({ points }: CheckInput): number => points[0]?.gainDbic ?? -Infinity;

/** What a fix must achieve. */
interface FixGoal {
  target: FaultCode;
  constraints: Constraints;
  /** The problems that the design already has, which may remain after the fix. */
  existing: readonly string[];
  /** The design with which the fix is compared, to list the values that change. */
  origin: Design;
  /** Only a design that has no working beam may change between forward and backfire. */
  mayReverse: boolean;
  minGainDbic: number;
  /** A match that stays too sensitive is offered only if it tolerates a larger error than this. */
  minAllowedErrorM: number;
}

/** A design after one or more changes, solved. */
interface Attempt {
  steps: TrialChange[];
  input: CheckInput;
}

/** The best attempt that a proposal led to. The attempt is a fix only if it has no obstacle. */
interface ProposalOutcome {
  attempt: Attempt;
  /** The first fault that keeps the attempt from being offered. */
  obstacle?: FaultCode;
}

/** The faults that keep an attempt from being offered, in causal order. */
function obstaclesTo({ target, existing }: FixGoal, { input }: Attempt): FaultCode[] {
  const problems = problemsIn(input);
  const blocking = problems.filter((problem) => !clearsProblem(target, existing, [problem]));
  const hasNewWarning = blocking.some((problem) => !CAUSAL_ORDER.includes(problem as FaultCode));
  return CAUSAL_ORDER.filter((code) => blocking.includes(code) || (code === 'flagged' && hasNewWarning));
}

/** Whether a step has removed the fault `code`. For some codes, a different fault with the same code may remain. */
function hasProgressed(code: FaultCode, from: CheckInput, to: CheckInput): boolean {
  const [before, after] = [from, to].map(
    (each) => checkDesign(each).find((fault) => fault.code === code)?.message,
  );
  return (
    after === undefined ||
    (['refused', 'flagged', 'not-printable', 'sensitive-match'].includes(code) && after !== before)
  );
}

/** Solves a proposal's trials at the design's frequency, and returns them with the most promising first. */
function* rankTrials({ trials, gainAllowanceDb }: Proposal, from: Attempt, goal: FixGoal): Task<Attempt[]> {
  const { design: present, printing } = from.input;
  const keepsDirection = (design: Design): boolean =>
    isBackfireDesign(design) === isBackfireDesign(goal.origin);
  const attempts: (Attempt & { obstacles: FaultCode[] })[] = [];
  for (const trial of trials) {
    const { design } = trial;
    if (!isWithinLimits(design) || (isSameDesign(design, present) && !trial.printing)) continue;
    if (!trial.replacesMatch && erasesTypedValue(present, design)) continue;
    if (!goal.mayReverse && !keepsDirection(design)) continue;
    const constraints = { ...goal.constraints, printing: { ...printing, ...trial.printing } };
    const attempt = { steps: [...from.steps, trial], input: yield* solveAtFrequency(design, constraints) };
    attempts.push({ ...attempt, obstacles: obstaclesTo(goal, attempt) });
  }
  // Each of these counts against a trial, and each matters more than all that follow it.
  const drawbacks = ({ steps, input, obstacles }: (typeof attempts)[number]): boolean[] => [
    ...CAUSAL_ORDER.map((code) => obstacles.includes(code)),
    Boolean(steps.at(-1)!.isLastResort),
    !keepsDirection(input.design),
    !input.points[0]?.beamOnAxis,
    !((input.points[0]?.axialRatioDb ?? Infinity) <= CIRCULAR_DB),
  ];
  const ranked = attempts.map((attempt) => ({
    ...attempt,
    rank: drawbacks(attempt).reduce((sum, each) => 2 * sum + Number(each), 0),
  }));
  const shortfallDb = ({ rank, input }: (typeof ranked)[number]): number => {
    const bestDbic = Math.max(
      ...ranked.filter((each) => each.rank === rank).map((each) => gainOf(each.input)),
    );
    return gainOf(input) >= bestDbic - gainAllowanceDb ? 0 : bestDbic - gainOf(input);
  };
  return ranked.toSorted((one, other) => one.rank - other.rank || shortfallDb(one) - shortfallDb(other));
}

/**
 * Tries a proposal for the fault `code`. Returns its best trial that meets the goal, with further changes if needed.
 * If there is none, returns the best trial that removes the fault, with the obstacle that remains, or else null.
 */
function* tryProposal(
  proposal: Proposal,
  code: FaultCode,
  from: Attempt,
  goal: FixGoal,
  budget = { trials: MAX_SWEPT_PER_FIX },
): Task<ProposalOutcome | null> {
  const attempts = (yield* rankTrials(proposal, from, goal)).filter(({ input }) =>
    hasProgressed(code, from.input, input),
  );
  let unfinished: Required<ProposalOutcome> | null = null;
  for (const solved of attempts.slice(0, MAX_SWEPT_PER_PROPOSAL)) {
    if (unfinished && obstaclesTo(goal, solved).length > 0) break;
    if (budget.trials-- <= 0) return null;
    const attempt = { steps: solved.steps, input: yield* completeInput(solved.input) };
    const [obstacle] = obstaclesTo(goal, attempt);
    if (!obstacle && gainOf(attempt.input) >= goal.minGainDbic) return { attempt };
    if (obstacle && hasProgressed(code, from.input, attempt.input)) unfinished ??= { attempt, obstacle };
  }
  if (!unfinished) return null;
  const { attempt, obstacle } = unfinished;
  const isSensitive = obstacle === 'sensitive-match';
  if (attempt.steps.length < MAX_STEPS && !(isSensitive && attempt.steps.at(-1)!.replacesMatch))
    for (const next of yield* proposalsFor(obstacle, attempt.input)) {
      const further = isSensitive ? { ...goal, minAllowedErrorM: allowedErrorIn(attempt.input) } : goal;
      const found = yield* tryProposal(next, obstacle, attempt, further, budget);
      if (found && !found.obstacle) return found;
    }
  // At the highest frequencies every match is sensitive, and that must not prevent other problems from being fixed.
  const isBestPossible =
    isSensitive &&
    allowedErrorIn(attempt.input) > goal.minAllowedErrorM &&
    gainOf(attempt.input) >= goal.minGainDbic;
  return isBestPossible ? { attempt } : unfinished;
}

/** Gives a successful attempt its label, and a note that lists whatever the label leaves out. */
function fixFrom({ steps, input }: Attempt, { origin, constraints, target }: FixGoal): Fix {
  const { design } = input;
  const [first] = steps as [TrialChange];
  const changed = steps.flatMap((step) => (step.printing ? [step.printing] : []));
  const printing = changed.length > 0 ? (Object.assign({}, ...changed) as Fix['printing']) : undefined;
  const firstChanges = describeFixChanges(origin, first, constraints.unit);
  const fieldOf = (change: string): string => change.slice(0, change.lastIndexOf(' to '));
  const isFirst = (change: string): number => Number(firstChanges.map(fieldOf).includes(fieldOf(change)));
  const changes = describeFixChanges(origin, { design, printing }, constraints.unit).toSorted(
    (one, other) => isFirst(other) - isFirst(one),
  );
  const isTitleEnough = firstChanges.length === 1 && !first.replacesMatch;
  // A title that names a value is wrong once a later step has changed that value.
  const title = firstChanges.every((change) => changes.includes(change)) ? first.title : undefined;
  const inLabel = title ? (isTitleEnough ? firstChanges : []) : changes.slice(0, 2);
  const others = changes.filter((change) => !inLabel.includes(change));
  const isBackward = isBackfireDesign(design);
  const note = [
    others.length > 0 && `This ${inLabel.length > 0 ? 'also ' : ''}sets ${formatList(others)}.`,
    steps.slice(1).some((step) => step.replacesMatch) && `The match becomes ${describeMatch(design)}.`,
    origin.network === 'own' &&
      steps.some((step) => step.replacesMatch) &&
      'This replaces your matching line.',
    isBackward !== isBackfireDesign(origin) &&
      `The beam becomes ${isBackward ? 'backfire' : 'forward'}, with ${directHandednessOf(design)}-hand polarisation.`,
    accuracySentence(input.tolerances ?? [], constraints.unit),
  ].filter(Boolean);
  const gain = PATTERN_PROBLEMS.includes(target) ? `: ${fixed(gainOf(input), 1)} dBic` : '';
  return {
    label: `${title ?? `Set ${formatList(inLabel)}`}${gain}`,
    ...(note.length > 0 && { note: note.join(' ') }),
    design,
    ...(printing && { printing }),
  };
}

function goalFor(target: FaultCode, input: CheckInput, constraints: Constraints): FixGoal {
  const { design } = input;
  const problems = problemsIn(input);
  // A design with no match is unmatched, even if the match check cannot run because the solver refuses the design.
  const hidden = problems.includes('refused') && matchKindOf(design) === null ? ['unmatched'] : [];
  return {
    target,
    constraints,
    // The solver must accept the fixed design, so a refusal may not remain. A refused design's other problems are
    // unknown, so its fix may leave only the problems that were already shown, and those in `hidden`.
    existing: [...problems.filter((problem) => problem !== 'refused'), ...hidden],
    origin: design,
    mayReverse: ['refused', 'outside-band', 'off-axis'].includes(target),
    minGainDbic: target === 'outside-band' ? gainOf(input) + MIN_GAIN_RISE_DB : -Infinity,
    minAllowedErrorM: target === 'sensitive-match' ? allowedErrorIn(input) : -Infinity,
  };
}

/** Whether another of the design's faults must be fixed first, in which case `target` gets no advice of its own. */
function isSecondary(target: FaultCode, codes: readonly FaultCode[]): boolean {
  // A frequency far outside the band may be refused, and resizing then fixes both.
  if (codes.includes('refused')) return target !== 'refused' && target !== 'outside-band';
  // Correcting the winding changes the match too.
  if (target === 'sensitive-match') return codes.some((code) => PATTERN_PROBLEMS.includes(code));
  // A wrong diameter can cause all of the pattern problems, so only the first gets advice.
  return (
    PATTERN_PROBLEMS.includes(target) && PATTERN_PROBLEMS.find((code) => codes.includes(code)) !== target
  );
}

/** For a refusal with no fix: names the change that would end the refusal, and the problem that it would reveal. */
function revealedProblem(
  { attempt, obstacle }: ProposalOutcome,
  { origin, constraints }: FixGoal,
): string | null {
  const fault = checkDesign(attempt.input).find(({ code }) => code === obstacle);
  if (!fault) return null;
  const changes = formatList(describeFixChanges(origin, { design: attempt.input.design }, constraints.unit));
  return `Setting ${changes} would meet this limit, but another check would then fail. ${fault.message}`;
}

function causeOf(target: FaultCode, input: CheckInput, hasFix: boolean): string[] {
  const suspects = PATTERN_PROBLEMS.includes(target) ? suspectSentences(input) : [];
  if (hasFix || suspects.length > 0) return suspects;
  const band = target === 'unmatched' && checkDesign(input).find(({ code }) => code === 'outside-band');
  return band ? [`The likely cause is that ${band.message}`] : causeSentences(target, input);
}

function* findAdvice(design: Design, target: FaultCode, constraints: Constraints): Task<FaultAdvice> {
  const input = yield* solveForChecks(design, constraints);
  const codes = checkDesign(input).map(({ code }) => code);
  if (!codes.includes(target) || isSecondary(target, codes)) return { fixes: [], cause: '' };
  const goal = goalFor(target, input, constraints);
  const found: Attempt[] = [];
  let blocked: ProposalOutcome | undefined;
  for (const proposal of yield* proposalsFor(target, input)) {
    const outcome = yield* tryProposal(proposal, target, { steps: [], input }, goal);
    if (!outcome) continue;
    const { attempt, obstacle } = outcome;
    if (obstacle) blocked ??= outcome;
    else if (!found.some((each) => isSameDesign(each.input.design, attempt.input.design)))
      found.push(attempt);
  }
  if (target === 'outside-band') found.sort((one, other) => gainOf(other.input) - gainOf(one.input));
  const fixes = found.map((attempt) => fixFrom(attempt, goal));
  const revealed =
    target === 'refused' && fixes.length === 0 && blocked ? revealedProblem(blocked, goal) : null;
  return { fixes, cause: revealed ?? causeOf(target, input, fixes.length > 0).join(' ') };
}

/** The fixes that work for one of a design's faults, and the cause of that fault. */
export const adviceFor = (design: Design, target: FaultCode, constraints: Constraints): Task<FaultAdvice> =>
  withEstimatedProgress(TYPICAL_STEPS, findAdvice(design, target, constraints));

/**
 * Scales every size of the design, so that it behaves at its own frequency as the unscaled design does at
 * `referenceHz`. Returns null if the result has a problem that the unscaled design does not have at `referenceHz`.
 */
export function* scalingFix(design: Design, referenceHz: number, constraints: Constraints): Task<Fix | null> {
  const reference = { ...design, frequencyHz: referenceHz };
  const scaled = scaledToFrequency(reference, design.frequencyHz);
  if (!isWithinLimits(scaled)) return null;
  const input = yield* solveForChecks(reference, constraints);
  const goal = { ...goalFor('outside-band', input, constraints), origin: scaled, minGainDbic: -Infinity };
  const title = `Resize for ${formatMhz(design.frequencyHz, 7)}`;
  const proposal = { trials: [{ title, design: scaled }], gainAllowanceDb: 0 };
  const outcome = yield* tryProposal(proposal, 'outside-band', { steps: [], input }, goal);
  if (!outcome || outcome.obstacle) return null;
  const { note, ...fix } = fixFrom(outcome.attempt, goal);
  const scales = 'Every size is scaled, including the wire and any plastic.';
  return { ...fix, label: title, note: note ? `${scales} ${note}` : scales };
}
