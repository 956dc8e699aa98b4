// The searches of the page's Design view, on the calling thread. A design supplies the parts and the requirements.
import { isDishFeed, withDish } from '../dish/dish.ts';
import { FEED_KINDS } from '../dish/feed.ts';
import { dishProblem } from '../dish/geometry.ts';
import { readDocument } from '../formats/design-codec.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import { InputError } from '../input-error.ts';
import { certainCauses, specificationFor } from '../search/advice.ts';
import { findCandidates, shortList } from '../search/candidates.ts';
import { feedRefusalOf, feedSearchInputOf } from '../search/dish-advice.ts';
import { rankFeedCandidates } from '../search/dish-choice.ts';
import { findStandardFeed, searchFeed } from '../search/dish-search.ts';
import type { Solver } from '../search/finalise.ts';
import { matchAndCheck } from '../search/matched-design.ts';
import { isBandTooWide } from '../search/request.ts';
import { dishSetupOf, requestSetupOf } from '../settings/constraints.ts';
import { DEFAULT_SETTINGS } from '../settings/settings.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import {
  checkTaskOptions,
  createPauser,
  mapInSequence,
  runInSlices,
  subtask,
  type Task,
  type TaskOptions,
} from '../task.ts';
import type { Warning } from '../warning.ts';
import { documentWith } from './design.ts';
import { dishEvaluationOf, type DesignEvaluation, type DishEvaluation } from './evaluate.ts';

/** A design that a search has found. It is rounded, matched and checked. */
export interface FoundDesign {
  design: DesignDocument;
  /** Why it is listed: the shortest length, the widest band, the highest gain, or the highest gain at a 12° to 14° pitch. */
  goals: ('shortest' | 'widest' | 'highest' | 'conventional')[];
  /** These three are the worst values in the required band. */
  gainDbic: number;
  axialRatioDb: number;
  vswr: number;
  /** Null if the beam is off the axis. */
  hpbwDeg: number | null;
  lengthM: number;
  /** The requirements that it does not meet. */
  unmet: ('gain' | 'beamwidth' | 'axialRatio' | 'length')[];
  problems: DesignEvaluation['problems'];
  warnings: Warning[];
}

export interface DesignSearchResult {
  /** False if no design meets every requirement and passes the design checks. `designs` then holds the closest. */
  isMet: boolean;
  designs: FoundDesign[];
  /** If the requirements are not met, sentences that name any parts which prevent it. */
  causes: string[];
}

export interface FoundFeed {
  /** The matched feed, with its dish. */
  design: DesignDocument;
  dish: DishEvaluation;
  /** A backfire feed faces the dish with the back of its reflector. */
  isBackfire: boolean;
  axialRatioDb: number;
  vswr: number;
  problems: DesignEvaluation['problems'];
}

/** Runs the solves one after another, because each solve in progress holds its own memory. */
function solverOnThisThread(signal?: AbortSignal): Solver {
  const pauseIfDue = createPauser();
  let previous: Promise<unknown> = Promise.resolve();
  function run<Result>(task: Task<Result>): Promise<Result> {
    const result = previous.then(() => runInSlices(task, { signal }));
    // The pause lets a timer or a message abort the signal, even if every solve is shorter than a time slice.
    previous = Promise.allSettled([result]).then(pauseIfDue);
    return result;
  }
  return {
    evaluate: (antenna, frequenciesHz) => run(beamSimulation(antenna, frequenciesHz)),
    matchAndCheck: (design, requirements) => run(matchAndCheck(design, requirements)),
  };
}

/** Searches for helices that meet `design.requirements`, and that are made of the same parts as the design. */
export async function searchDesigns(
  design: DesignDocument,
  options: TaskOptions = {},
): Promise<DesignSearchResult> {
  checkTaskOptions(options);
  const settings = readDocument(design);
  const setup = requestSetupOf(settings);
  if (isBandTooWide(setup.request))
    throw new InputError('requirements.band.highHz', setup.request.upToHz, 'the band is over an octave wide');
  const found = await findCandidates(specificationFor(setup), {
    solver: solverOnThisThread(options.signal),
    onProgress: options.onProgress,
  }).catch((error: unknown) => {
    // The search names the fields of a solver's antenna, which a design does not have.
    if (!(error instanceof InputError)) throw error;
    throw error.field === 'widestM'
      ? new InputError('requirements.maxWidthM', error.value, error.reason, error.nearest)
      : new InputError('design', design, `no helix can be made of these parts: ${error.reason}`);
  });
  const { listed, isMet } = shortList(found);
  const designs = listed.map(({ candidate, goals }): FoundDesign => {
    const { gainDbic, hpbwDeg, lengthM, unmet, warnings } = candidate;
    const { axialRatioDb, vswr, faults: problems } = candidate.matched!;
    const figures = { gainDbic, axialRatioDb: axialRatioDb.worst, vswr: vswr.worst, hpbwDeg, lengthM };
    return { design: documentWith(settings, candidate.design), goals, ...figures, unmet, problems, warnings };
  });
  return { isMet, designs, causes: isMet ? [] : certainCauses(setup) };
}

function* feedSearch(document: DesignDocument): Task<FoundFeed[]> {
  const settings = { ...DEFAULT_SETTINGS, ...readDocument(document) };
  const { design } = settings;
  if (!isDishFeed(design)) throw new InputError('dish', undefined, 'a search for a feed needs a dish');
  const problem = dishProblem(design.dish);
  if (problem)
    throw new InputError('dish', document.dish, problem.charAt(0).toLowerCase() + problem.slice(1, -1));
  const input = feedSearchInputOf(dishSetupOf(settings));
  const refusal = feedRefusalOf(input);
  if (refusal)
    throw new InputError('design', document, `no feed can be made of these parts: ${refusal.reason}`);
  const standard = yield* subtask([0, 0.1], findStandardFeed(...input));
  const searched = yield* subtask(
    [0.1, 1],
    mapInSequence(FEED_KINDS, (kind) => searchFeed(kind, ...input)),
  );
  return rankFeedCandidates([standard, ...searched.filter((each) => each !== null)]).map(
    ({ feed, matched }) => {
      const found = withDish(matched.design, design.dish);
      return {
        design: documentWith(settings, found),
        isBackfire: feed.kind === 'backfire',
        dish: dishEvaluationOf(found, feed),
        axialRatioDb: feed.axialRatioDb,
        vswr: matched.vswr.centre,
        problems: matched.faults,
      };
    },
  );
}

/** Searches for the most efficient feeds for `design.dish`, made of the same parts as the design. The best is first. */
export async function searchFeeds(design: DesignDocument, options: TaskOptions = {}): Promise<FoundFeed[]> {
  checkTaskOptions(options);
  return runInSlices(feedSearch(design), options);
}
