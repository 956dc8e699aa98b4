// What to tell the user when a search has no result: the cause, and fixes. Each fix is proven by a witness, which is a
// design that has been solved and reviewed under the changed settings, and that the next search is sure to offer.
import { roundedInward } from '../bounds.ts';
import { overallLengthM, refusalOf } from '../design/to-antenna.ts';
import { InputError } from '../input-error.ts';
import { significant, within } from '../numbers.ts';
import { formerRefusalOf } from '../review/former-refusal.ts';
import { clears, erasesTypedValue } from '../review/fix.ts';
import { fixed, formatLength } from '../units/format.ts';
import { METRES_PER } from '../units/length.ts';
import {
  GRADES,
  gradeOf,
  leastWidthOfM,
  performanceOfOffer,
  problemFor,
  type ConfirmedAnswer,
  type Witness,
} from './answers.ts';
import { buildable, type Solver } from './buildable.ts';
import type { Offer } from './offer.ts';
import { overPlainDisc } from './over-disc.ts';
import { diagnose, type Diagnosis, type SearchedParts } from './parts-problems.ts';
import { REQUEST_LIMITS, bandOf, unmetDemands, type Goal, type Request } from './request.ts';
import {
  changed,
  merged,
  type RequestChange,
  type SearchFix,
  type SearchSetup,
  type SetupChange,
} from './setup.ts';
import { briefOf, specificationOf, type Specification } from './specification.ts';
import { wantedHandOf, type Parts } from './stock.ts';
import type { WindingShape } from './winding-problem.ts';
import { confirmWinding, searchWinding } from './winding-search.ts';

export interface PartsAdvice<Proven extends SearchFix = SearchFix> {
  /** Sentences that name the parts at fault. */
  causes: string[];
  fix: Proven | null;
}

const NO_RESULT = 'no-result';

/** What a change of parts could spoil in the page's own design, which keeps them until a result is loaded. */
const pageProblemsOf = ({ design, printing }: SearchSetup): string[] => [
  ...(refusalOf(design) ? ['refused'] : []),
  ...(design.core === 'printed' && formerRefusalOf(design, printing) ? ['not-printable'] : []),
];

/** Whether a change may be offered, provided that a witness is found for it. */
function isHarmless(setup: SearchSetup, change: SetupChange): boolean {
  const after = changed(setup, change);
  const flipped = wantedHandOf(after.design) === wantedHandOf(setup.design) ? [] : ['polarisation'];
  return (
    clears(NO_RESULT, [NO_RESULT, ...pageProblemsOf(setup)], [...pageProblemsOf(after), ...flipped]) &&
    !erasesTypedValue(setup.design, after.design)
  );
}

/** Tries the smallest change of parts first, and then a larger one. With no fix, the causes are the certain ones. */
export async function partsAdvice<Given extends SearchSetup, Proven extends SearchFix>(
  setup: Given,
  partsOf: (setup: Given) => SearchedParts,
  prove: (change: SetupChange, isLastTry: boolean) => Promise<Proven | null>,
): Promise<PartsAdvice<Proven>> {
  const diagnoses = (['certain', 'likely'] satisfies Diagnosis[]).map((each) =>
    diagnose(setup, partsOf, each),
  );
  const distinct = new Map(diagnoses.map((each) => [JSON.stringify(each.change), each]));
  const tries = [...distinct.values()].filter(({ change }) => change && isHarmless(setup, change));
  for (const each of tries) {
    const fix = await prove(each.change!, each === tries.at(-1));
    if (fix) return { causes: each.causes, fix };
  }
  return { causes: diagnoses[0]!.causes, fix: null };
}

export interface RequestSetup extends SearchSetup {
  request: Request;
}

export interface RequestFix extends SearchFix {
  witness: Witness;
}

export interface RequestAdvice extends PartsAdvice<RequestFix> {
  /** For a result that fails only the request's own limits, the limits that it meets. */
  easings: Partial<Record<Goal, RequestFix>>;
}

export const specificationFor = ({ request, design, unit, printing }: RequestSetup): Specification =>
  specificationOf(request, design, unit, printing);

function searchedParts(setup: RequestSetup): SearchedParts {
  const specification = specificationFor(setup);
  return {
    bandHz: bandOf(setup.request),
    parts: specification.parts[0]!,
    leastWidthM: leastWidthOfM(specification),
  };
}

/** The causes that need no solve to be sure of. */
export const certainCauses = (setup: RequestSetup): string[] =>
  diagnose(setup, searchedParts, 'certain').causes;

/** Whether an offer has no fault that other limits of the request would not remove. */
export const failsOnlyLimits = ({ faults }: Offer): boolean =>
  faults.every(({ code }) => code === 'too-long' || code === 'not-circular');

/** The limits that an offer fails, each moved to a round value that it meets. Null if that would not be enough. */
function easingFor({ request, unit }: RequestSetup, offer: Offer): RequestChange | null {
  const performance = performanceOfOffer(offer);
  const unmet = unmetDemands(request, performance);
  const { gainDbic, axialRatioDb } = offer.withMargin;
  const length = roundedInward(performance.lengthM / METRES_PER[unit], Math.ceil);
  const easing: RequestChange = {
    ...(unmet.includes('gain') && { leastGainDbic: Math.floor(10 * gainDbic) / 10 }),
    ...(unmet.includes('beamwidth') && { hpbwDeg: Math.round(performance.hpbwDeg ?? 0) }),
    ...(unmet.includes('length') && { longestM: significant(length * METRES_PER[unit], 12) }),
    ...(unmet.includes('axialRatio') && { worstAxialRatioDb: Math.ceil(10 * axialRatioDb) / 10 }),
  };
  const isTypeable = Object.entries(easing).every(([name, value]) =>
    within(value, REQUEST_LIMITS[name as keyof typeof REQUEST_LIMITS]),
  );
  return unmet.length > 0 && isTypeable && failsOnlyLimits(offer) ? easing : null;
}

/** Eases the request to what an offer meets, and then solves, matches and reviews its winding again under that request. */
async function eased(
  setup: RequestSetup,
  { goal, parts, shape, offer }: { goal: Goal; parts: Parts; shape: WindingShape; offer: Offer },
  solver: Solver,
): Promise<RequestFix | null> {
  const request = easingFor(setup, offer);
  if (!request) return null;
  const specification = specificationFor(changed(setup, { request }));
  const problem = problemFor(specification, parts, goal, 'uniform');
  const [found, again] = await Promise.all([
    confirmWinding(problem, shape, solver.evaluate),
    solver.offer(problem.designOf(shape), briefOf(specification)),
  ]);
  if (gradeOf(specification, again) > GRADES.met) return null;
  return { change: { request }, witness: { goal, parts, found, offer: again } };
}

const WITNESS_EFFORT = 0.15;

/** A short search for a uniform winding. Where the reflector is the search's to choose, it takes a plain disc. */
async function quickResult(specification: Specification, solver: Solver): Promise<Witness | null> {
  const parts = specification.parts[0]!;
  const problem = { ...problemFor(specification, parts, 'highest', 'uniform'), effort: WITNESS_EFFORT };
  const plain = problem.widestM === undefined ? null : overPlainDisc(problem, problem.widestM);
  try {
    const { shape } = await searchWinding(plain?.onDisc ?? problem, solver);
    const whole = { ...shape, ...(plain && { reflector: plain.reflector }) };
    return { goal: 'highest', parts, ...(await buildable(problem, whole, briefOf(specification), solver)) };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** For a search that has ended with no answer that meets its request. A refused search has no answers at all. */
export async function requestAdvice(
  setup: RequestSetup,
  answers: readonly ConfirmedAnswer[],
  solver: Solver,
): Promise<RequestAdvice> {
  const arePartsAtFault =
    certainCauses(setup).length > 0 || !answers.some(({ offer }) => failsOnlyLimits(offer));

  async function prove(change: SetupChange, isLastTry: boolean): Promise<RequestFix | null> {
    const next = changed(setup, change);
    const specification = specificationFor(next);
    const witness = await quickResult(specification, solver);
    if (!witness) return null;
    const isMet = gradeOf(specification, witness.offer) <= GRADES.met;
    // Other parts and an easier request are offered together only if an easier request alone would not do.
    const fix: RequestFix | null = isMet
      ? { change: {}, witness }
      : isLastTry && arePartsAtFault
        ? await eased(next, { ...witness, shape: witness.found.shape }, solver)
        : null;
    if (!fix) return null;
    const { gainDbic, design } = fix.witness.offer;
    const outcome = `A helix ${formatLength(overallLengthM(design), setup.unit, 3)} long then gives ${fixed(gainDbic.worst, 2)} dBic.`;
    return { change: merged(change, fix.change), outcome, witness: fix.witness };
  }

  const [parts, ...fixes] = await Promise.all([
    partsAdvice(setup, searchedParts, prove),
    ...answers.map(({ goal, origin, offer }) => eased(setup, { goal, ...origin, offer }, solver)),
  ]);
  return {
    ...parts,
    easings: Object.fromEntries(fixes.flatMap((fix) => (fix ? [[fix.witness.goal, fix]] : []))),
  };
}
