// The search for a dish's feed. Like the antenna's, it starts when Design asks a new question, and goes on in any view.
import { createStore, type StoreApi } from 'zustand';
import { dishProblem } from '../core/dish/geometry.ts';
import { mean } from '../core/numbers.ts';
import {
  certainFeedCauses,
  feedAdvice,
  feedQuestionOf,
  feedRefusalOf,
  type DishSetup,
} from '../core/search/dish-advice.ts';
import { FEED_KINDS, type FeedAnswer } from '../core/search/dish-choice.ts';
import type { JobArguments, JobName, JobResult } from '../worker/jobs.ts';
import type { Pool } from '../worker/pool.ts';
import type { DishSearch } from './search-state.ts';
import { reasonOf } from './solve.ts';
import { dishSetupOf } from './standard.ts';
import { getState, subscribe, type State } from './store.ts';

const isOnShow = ({ view, purpose }: State): boolean => view === 'design' && purpose === 'dish';

const keyOf = (setup: DishSetup): string => JSON.stringify(feedQuestionOf(setup));

/** Runs a job that has a view's priority only while the dish is on show, so that it never holds up another view. */
async function runJob<Name extends JobName>(
  pool: Pool,
  name: Name,
  args: JobArguments<Name>,
  signal: AbortSignal,
  onProgress?: (done: number) => void,
): Promise<JobResult<Name>> {
  const result = pool.run(name, args, { signal, onProgress, priority: 'background' });
  // The pool gives a job the priority of its most urgent caller, so a second caller comes and goes with the view.
  let urgent: AbortController | null = null;
  function follow(isUrgent: boolean): void {
    if (isUrgent === (urgent !== null)) return;
    urgent?.abort();
    urgent = isUrgent ? new AbortController() : null;
    // The first caller hears of any failure.
    if (urgent) pool.run(name, args, { signal: urgent.signal }).catch(() => undefined);
  }
  const unsubscribe = subscribe((state) => follow(isOnShow(state)));
  follow(isOnShow(getState()));
  try {
    return await result;
  } finally {
    unsubscribe();
    follow(false);
  }
}

async function run(
  pool: Pool,
  setup: DishSetup,
  signal: AbortSignal,
  update: (change: Partial<DishSearch>) => void,
): Promise<void> {
  const question = feedQuestionOf(setup);
  const answers: FeedAnswer[] = [];
  function add(answer: FeedAnswer | null): void {
    if (answer) answers.push(answer);
    // Loading an answer changes the page's reflector, and must not start another search.
    const designs = [setup.design, ...answers.map(({ offer }) => offer.design)];
    update({ answers: [...answers], keys: designs.map((design) => keyOf({ ...setup, design })) });
  }
  if (!feedRefusalOf(question)) {
    // The first answer has the workers to itself.
    add(await runJob(pool, 'plainFeed', question, signal, (progress) => update({ progress })));
    const done = FEED_KINDS.map(() => 0);
    update({ progress: 0 });
    await Promise.all(
      FEED_KINDS.map(async (kind, index) => {
        const onProgress = (part: number): void => {
          done[index] = part;
          update({ progress: mean(done) });
        };
        add(await runJob(pool, 'searchFeed', [kind, ...question], signal, onProgress));
      }),
    );
  }
  update({ progress: null });
  if (answers.some(({ offer }) => offer.faults.length === 0)) return;
  update({ advice: { causes: certainFeedCauses(setup), fix: null }, isSeekingFix: true });
  const advice = await feedAdvice(setup, (other) => runJob(pool, 'plainFeed', other, signal));
  update({ advice, isSeekingFix: false });
}

/** The store holds null while there is no dish that can be fed. */
export function connectDishSearch(pool: Pool): {
  store: StoreApi<DishSearch | null>;
  disconnect: () => void;
} {
  const store = createStore<DishSearch | null>(() => null);
  let leave = new AbortController();

  function follow(state: State): void {
    if (!isOnShow(state) || state.dragging) return;
    const setup = dishSetupOf(state);
    const key = dishProblem(setup.dish) ? null : keyOf(setup);
    if (key && store.getState()?.keys.includes(key)) return;
    leave.abort();
    if (!key) return store.setState(null, true);
    const mine = (leave = new AbortController());
    const refusal = feedRefusalOf(feedQuestionOf(setup));
    store.setState(
      { keys: [key], answers: [], progress: 0, failure: null, refusal, advice: null, isSeekingFix: false },
      true,
    );
    const update = (change: Partial<DishSearch>): void => {
      if (!mine.signal.aborted) store.setState(change);
    };
    run(pool, setup, mine.signal, update).catch((error: unknown) => {
      update({ failure: reasonOf(error), progress: null, isSeekingFix: false });
      mine.abort();
    });
  }

  const unsubscribe = subscribe((state, before) => {
    // A search that failed is tried again when the user returns to it.
    if (!isOnShow(before) && store.getState()?.failure) store.setState(null, true);
    follow(state);
  });
  follow(getState());
  return {
    store,
    disconnect() {
      unsubscribe();
      leave.abort();
    },
  };
}
