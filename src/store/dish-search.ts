// Runs the search for a dish feed. It starts when the Design view is open with new inputs, and continues in any view.
import { createStore, type StoreApi } from 'zustand';
import { dishProblem } from '../core/dish/geometry.ts';
import { mean } from '../core/numbers.ts';
import {
  certainFeedCauses,
  feedAdvice,
  feedSearchInputOf,
  feedRefusalOf,
  type DishSetup,
} from '../core/search/dish-advice.ts';
import { FEED_KINDS, type FeedCandidate } from '../core/search/dish-choice.ts';
import type { JobArguments, JobName, JobResult } from '../worker/jobs.ts';
import type { Pool } from '../worker/pool.ts';
import { createJobRunner } from './job-runner.ts';
import type { DishSearch } from './search-state.ts';
import { dishSetupOf } from './constraints.ts';
import { getState, subscribe, type State } from './store.ts';

const isDishVisible = ({ view, purpose }: State): boolean => view === 'design' && purpose === 'dish';

const keyOf = (setup: DishSetup): string => JSON.stringify(feedSearchInputOf(setup));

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
    // Loading a candidate changes the design's reflector. Record each candidate's key, so that no new search starts.
    const designs = [setup.design, ...candidates.map(({ matched }) => matched.design)];
    update({ candidates: [...candidates], keys: designs.map((design) => keyOf({ ...setup, design })) });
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

  const unsubscribe = subscribe((state, before) => {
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
