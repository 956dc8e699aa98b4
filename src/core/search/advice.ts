// Explains why a search found no acceptable design, and finds fixes. Each fix comes with a known solution: a design that
// has been solved under the changed settings and has passed the design checks. The next search starts with that design.
import { roundInward } from '../bounds.ts';
import { overallLengthM, refusalOf } from '../design/to-antenna.ts';
import { InputError } from '../input-error.ts';
import { significant, within } from '../numbers.ts';
import { formerRefusalOf } from '../review/former-refusal.ts';
import { clearsProblem, erasesTypedValue } from '../review/fix.ts';
import { fixed, formatLength } from '../units/format.ts';
import { METRES_PER } from '../units/length.ts';
import {
  GRADES,
  gradeOf,
  minWidthOfM,
  matchedPerformance,
  problemFor,
  type ConfirmedCandidate,
  type KnownSolution,
} from './candidates.ts';
import { finaliseWinding, type Solver } from './finalise.ts';
import type { MatchedDesign } from './matched-design.ts';
import { withPlainDisc } from './disc-comparison.ts';
import { diagnose, type Diagnosis, type SearchedParts } from './parts-problems.ts';
import { REQUEST_LIMITS, bandOf, unmetRequirements, type Goal, type DesignRequest } from './request.ts';
import {
  applyChange,
  mergeChanges,
  type RequestChange,
  type VerifiedChange,
  type SearchSetup,
  type SetupChange,
} from './setup.ts';
import { requirementsOf, specificationOf, type Specification } from './specification.ts';
import { requiredPolarisationOf, type Parts } from './stock.ts';
import type { WindingShape } from './winding-problem.ts';
import { confirmWinding, searchWinding } from './winding-search.ts';

export interface PartsAdvice<Verified extends VerifiedChange = VerifiedChange> {
  /** Sentences that name the parts at fault. */
  causes: string[];
  /** A change that has been verified to give a result, if one was found. */
  fix: Verified | null;
}

const NO_RESULT = 'no-result';

/** The problems that new parts could cause in the current design, which uses those parts until a candidate is loaded. */
const currentDesignProblems = ({ design, printing }: SearchSetup): string[] => [
  ...(refusalOf(design) ? ['refused'] : []),
  ...(design.core === 'printed' && formerRefusalOf(design, printing) ? ['not-printable'] : []),
];

/** Whether a change may be offered as a fix, provided that a solution is then found for it. */
function isSafeChange(setup: SearchSetup, change: SetupChange): boolean {
  const after = applyChange(setup, change);
  const flipped =
    requiredPolarisationOf(after.design) === requiredPolarisationOf(setup.design) ? [] : ['polarisation'];
  return (
    clearsProblem(
      NO_RESULT,
      [NO_RESULT, ...currentDesignProblems(setup)],
      [...currentDesignProblems(after), ...flipped],
    ) && !erasesTypedValue(setup.design, after.design)
  );
}

/**
 * Tries the smallest change of parts first, and then a larger one. If neither works, only the certain causes are
 * reported.
 */
export async function partsAdvice<Setup extends SearchSetup, Verified extends VerifiedChange>(
  setup: Setup,
  partsOf: (setup: Setup) => SearchedParts,
  verify: (change: SetupChange, isLastAttempt: boolean) => Promise<Verified | null>,
): Promise<PartsAdvice<Verified>> {
  const diagnoses = (['certain', 'likely'] satisfies Diagnosis[]).map((each) =>
    diagnose(setup, partsOf, each),
  );
  const distinct = new Map(diagnoses.map((each) => [JSON.stringify(each.change), each]));
  const attempts = [...distinct.values()].filter(({ change }) => change && isSafeChange(setup, change));
  for (const each of attempts) {
    const fix = await verify(each.change!, each === attempts.at(-1));
    if (fix) return { causes: each.causes, fix };
  }
  return { causes: diagnoses[0]!.causes, fix: null };
}

export interface RequestSetup extends SearchSetup {
  request: DesignRequest;
}

export interface VerifiedRequestChange extends VerifiedChange {
  knownSolution: KnownSolution;
}

export interface RequestAdvice extends PartsAdvice<VerifiedRequestChange> {
  /** For each candidate that fails only the limits of the request, relaxed limits that it meets. */
  relaxations: Partial<Record<Goal, VerifiedRequestChange>>;
}

export const specificationFor = ({ request, design, unit, printing }: RequestSetup): Specification =>
  specificationOf(request, design, unit, printing);

function searchedParts(setup: RequestSetup): SearchedParts {
  const specification = specificationFor(setup);
  return {
    bandHz: bandOf(setup.request),
    parts: specification.parts[0]!,
    minWidthM: minWidthOfM(specification),
  };
}

/** The causes of failure that are certain without solving anything. */
export const certainCauses = (setup: RequestSetup): string[] =>
  diagnose(setup, searchedParts, 'certain').causes;

/** Whether every failed design check could be cleared by relaxing the limits of the request. */
export const failsOnlyLimits = ({ faults }: MatchedDesign): boolean =>
  faults.every(({ code }) => code === 'too-long' || code === 'not-circular');

/** Relaxes each limit that a design fails to a round value that it meets. Returns null if that would not be enough. */
function relaxedLimits({ request, unit }: RequestSetup, matched: MatchedDesign): RequestChange | null {
  const performance = matchedPerformance(matched);
  const unmet = unmetRequirements(request, performance);
  const { gainDbic, axialRatioDb } = matched.withMargin;
  const length = roundInward(performance.lengthM / METRES_PER[unit], Math.ceil);
  const relaxed: RequestChange = {
    ...(unmet.includes('gain') && { leastGainDbic: Math.floor(10 * gainDbic) / 10 }),
    ...(unmet.includes('beamwidth') && { hpbwDeg: Math.round(performance.hpbwDeg ?? 0) }),
    ...(unmet.includes('length') && { longestM: significant(length * METRES_PER[unit], 12) }),
    ...(unmet.includes('axialRatio') && { worstAxialRatioDb: Math.ceil(10 * axialRatioDb) / 10 }),
  };
  const isWithinLimits = Object.entries(relaxed).every(([name, value]) =>
    within(value, REQUEST_LIMITS[name as keyof typeof REQUEST_LIMITS]),
  );
  return unmet.length > 0 && isWithinLimits && failsOnlyLimits(matched) ? relaxed : null;
}

/** Relaxes the request to what a design achieves. Then solves, matches and checks the winding under the new request. */
async function relaxRequest(
  setup: RequestSetup,
  { goal, parts, shape }: { goal: Goal; parts: Parts; shape: WindingShape },
  matched: MatchedDesign,
  solver: Solver,
): Promise<VerifiedRequestChange | null> {
  const request = relaxedLimits(setup, matched);
  if (!request) return null;
  const specification = specificationFor(applyChange(setup, { request }));
  const problem = problemFor(specification, parts, goal, 'uniform');
  const [evaluation, rematched] = await Promise.all([
    confirmWinding(problem, shape, solver.evaluate),
    solver.matchAndCheck(problem.designOf(shape), requirementsOf(specification)),
  ]);
  if (gradeOf(specification, rematched) > GRADES.met) return null;
  return { change: { request }, knownSolution: { goal, parts, evaluation, matched: rematched } };
}

const QUICK_SEARCH_EFFORT = 0.15;

/** Runs a short search for a uniform winding. If the search would choose the reflector, a plain disc is used instead. */
async function quickSearch(specification: Specification, solver: Solver): Promise<KnownSolution | null> {
  const parts = specification.parts[0]!;
  const problem = { ...problemFor(specification, parts, 'highest', 'uniform'), effort: QUICK_SEARCH_EFFORT };
  const plain = problem.widestM === undefined ? null : withPlainDisc(problem, problem.widestM);
  try {
    const { shape } = await searchWinding(plain?.onDisc ?? problem, solver);
    const withReflector = { ...shape, ...(plain && { reflector: plain.reflector }) };
    return {
      goal: 'highest',
      parts,
      ...(await finaliseWinding(problem, withReflector, requirementsOf(specification), solver)),
    };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** Gives advice after a search in which no candidate met the request. `candidates` is empty if nothing could be solved. */
export async function requestAdvice(
  setup: RequestSetup,
  candidates: readonly ConfirmedCandidate[],
  solver: Solver,
): Promise<RequestAdvice> {
  const arePartsAtFault =
    certainCauses(setup).length > 0 || !candidates.some(({ matched }) => failsOnlyLimits(matched));

  async function verify(change: SetupChange, isLastAttempt: boolean): Promise<VerifiedRequestChange | null> {
    const next = applyChange(setup, change);
    const specification = specificationFor(next);
    const knownSolution = await quickSearch(specification, solver);
    if (!knownSolution) return null;
    const isMet = gradeOf(specification, knownSolution.matched) <= GRADES.met;
    // New parts are combined with a relaxed request only if relaxing the request alone would not be enough.
    const fix: VerifiedRequestChange | null = isMet
      ? { change: {}, knownSolution }
      : isLastAttempt && arePartsAtFault
        ? await relaxRequest(
            next,
            { ...knownSolution, shape: knownSolution.evaluation.shape },
            knownSolution.matched,
            solver,
          )
        : null;
    if (!fix) return null;
    const { gainDbic, design } = fix.knownSolution.matched;
    const outcome = `With this change, a helix ${formatLength(overallLengthM(design), setup.unit, 3)} long gives ${fixed(gainDbic.worst, 2)} dBic.`;
    return { change: mergeChanges(change, fix.change), outcome, knownSolution: fix.knownSolution };
  }

  const [parts, ...fixes] = await Promise.all([
    partsAdvice(setup, searchedParts, verify),
    ...candidates.map(({ goal, origin, matched }) =>
      relaxRequest(setup, { goal, ...origin }, matched, solver),
    ),
  ]);
  return {
    ...parts,
    relaxations: Object.fromEntries(fixes.flatMap((fix) => (fix ? [[fix.knownSolution.goal, fix]] : []))),
  };
}
