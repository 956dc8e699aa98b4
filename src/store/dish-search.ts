// Runs the search for a dish feed. It starts when the Design view is open with new inputs, and continues in any view.
import { createStore, type StoreApi } from 'zustand';
import { isSameHelix, type Design } from '../core/design/design.ts';
import { DEFAULT_MATCH } from '../core/design/match-choice.ts';
import { hasBendOrStrip } from '../core/design/shaping.ts';
import { FEED_KINDS } from '../core/dish/feed.ts';
import { dishProblem } from '../core/dish/geometry.ts';
import { mean } from '../core/numbers.ts';
import {
  certainFeedCauses,
  feedAdvice,
  feedSearchInputOf,
  feedRefusalOf,
  type DishSetup,
} from '../core/search/dish-advice.ts';
import type { FeedCandidate } from '../core/search/dish-choice.ts';
import type { JobArguments, JobName, JobResult } from '../worker/jobs.ts';
import type { Pool } from '../worker/pool.ts';
import { createJobRunner } from './job-runner.ts';
import type { DishSearch } from './search-state.ts';
import { dishSetupOf } from '../core/settings/constraints.ts';
import { getState, subscribe, type State } from './store.ts';

const isDishVisible = ({ view, purpose }: State): boolean => view === 'design' && purpose === 'dish';

/**
 * Identifies the inputs of a search. Each candidate gets its own match, so of the design's match only the feed line's
 * impedance counts.
 */
function keyOf(setup: DishSetup, feedHeightM = setup.design.feedHeightM): string {
  const [optics, { construction, diameterM }, requirements] = feedSearchInputOf(setup);
  const parts = { ...construction, ...DEFAULT_MATCH, lineOhm: construction.lineOhm, feedHeightM, diameterM };
  return JSON.stringify([optics, parts, requirements]);
}

/**
 * Whether a change leaves the results of a search valid, although it may alter the key. Loading a result changes the
 * reflector and the feed height, and a bend or a strip sets the feed height.
 */
function keepsResults(
  { keys, candidates, progress }: DishSearch,
  before: DishSetup,
  after: DishSetup,
): boolean {
  if (!keys.includes(keyOf(before))) return false;
  const results = candidates.flatMap(({ matched, family }) => [matched, ...family]);
  const isResult = (design: Design): boolean => results.some((result) => isSameHelix(result.design, design));
  if (isResult(after.design) && !isSameHelix(before.design, after.design))
    return keyOf({ ...before, dish: after.dish }) === keyOf(before);
  // If every feed has failed, the user may be changing the feed height in order to search again.
  const hasFailed = progress === null && candidates.every(({ matched }) => matched.faults.length > 0);
  return (
    !hasFailed &&
    [before.design, after.design].some(hasBendOrStrip) &&
    keyOf(before, null) === keyOf(after, null)
  );
}

/**
 * Runs a job at `view` priority while the dish is visible, and otherwise in the background, to avoid delaying a view.
 */
async function runJob<Name extends JobName>(
  pool: Pool,
  name: Name,
  args: JobArguments<Name>,
  signal: AbortSignal,
  onProgress?: (done: number) => void,
): Promise<JobResult<Name>> {
  const result = pool.run(name, args, { signal, onProgress, priority: 'background' });
  // The pool gives a job the priority of its most urgent caller. A second, urgent request for the same job therefore
  // raises its priority, and cancelling that request lowers it again.
  let urgent: AbortController | null = null;
  function setUrgent(isUrgent: boolean): void {
    if (isUrgent === (urgent !== null)) return;
    urgent?.abort();
    urgent = isUrgent ? new AbortController() : null;
    // The first request reports any failure.
    if (urgent) pool.run(name, args, { signal: urgent.signal }).catch(() => undefined);
  }
  const unsubscribe = subscribe((state) => setUrgent(isDishVisible(state)));
  setUrgent(isDishVisible(getState()));
  try {
    return await result;
  } finally {
    unsubscribe();
    setUrgent(false);
  }
}

async function runSearch(
  pool: Pool,
  setup: DishSetup,
  signal: AbortSignal,
  update: (change: Partial<DishSearch>) => void,
): Promise<void> {
  const inputs = feedSearchInputOf(setup);
  const candidates: FeedCandidate[] = [];
  function add(candidate: FeedCandidate | null): void {
    if (candidate) candidates.push(candidate);
    update({ candidates: [...candidates] });
  }
  if (!feedRefusalOf(inputs)) {
    // The standard feed is solved alone, so that the first result appears quickly.
    add(await runJob(pool, 'findStandardFeed', inputs, signal, (progress) => update({ progress })));
    const done = FEED_KINDS.map(() => 0);
    update({ progress: 0 });
    await Promise.all(
      FEED_KINDS.map(async (kind, index) => {
        const onProgress = (fraction: number): void => {
          done[index] = fraction;
          update({ progress: mean(done) });
        };
        add(await runJob(pool, 'searchFeed', [kind, ...inputs], signal, onProgress));
      }),
    );
  }
  update({ progress: null });
  if (candidates.some(({ matched }) => matched.faults.length === 0)) return;
  update({ advice: { causes: certainFeedCauses(setup), fix: null }, isSeekingFix: true });
  const advice = await feedAdvice(setup, (other) => runJob(pool, 'findStandardFeed', other, signal));
  update({ advice, isSeekingFix: false });
}

/** Returns a store that holds the search. The store's value is null while the dish's dimensions are not valid. */
export function connectDishSearch(pool: Pool): {
  store: StoreApi<DishSearch | null>;
  disconnect: () => void;
} {
  const store = createStore<DishSearch | null>(() => null);
  const runner = createJobRunner<{ key: string; setup: DishSetup }>({
    run: ({ setup }, signal) =>
      runSearch(pool, setup, signal, (change) => {
        if (!signal.aborted) store.setState(change);
      }),
    onError: (_, failure) => store.setState({ failure, progress: null, isSeekingFix: false }),
  });

  function schedule(state: State): void {
    if (!isDishVisible(state) || state.dragging) return;
    const setup = dishSetupOf(state);
    const key = dishProblem(setup.dish) ? null : keyOf(setup);
    if (key && store.getState()?.keys.includes(key)) return;
    runner.cancel();
    if (!key) return store.setState(null, true);
    const refusal = feedRefusalOf(feedSearchInputOf(setup));
    store.setState(
      { keys: [key], candidates: [], progress: 0, failure: null, refusal, advice: null, isSeekingFix: false },
      true,
    );
    runner.runOnly([{ key, setup }]);
  }

  /** Adds the key of the new settings to the search, if its results are still valid for them. */
  function extendKeys(state: State, before: State): void {
    const search = store.getState();
    if (!search || search.refusal) return;
    const setup = dishSetupOf(state);
    const key = keyOf(setup);
    if (!search.keys.includes(key) && keepsResults(search, dishSetupOf(before), setup))
      store.setState({ keys: [...search.keys, key] });
  }

  /** The last state outside a drag. A drag is treated as one change, so that it costs nothing in each frame. */
  let settled = getState();
  const unsubscribe = subscribe((state, before) => {
    if (!state.dragging) {
      if (state.design !== settled.design) extendKeys(state, settled);
      settled = state;
    }
    // A search that failed is tried again when the user returns to it.
    if (!isDishVisible(before) && store.getState()?.failure) store.setState(null, true);
    schedule(state);
  });
  schedule(getState());
  return {
    store,
    disconnect() {
      unsubscribe();
      runner.cancel();
    },
  };
}
