// Runs the search for an antenna. It starts when the Design view is open with a new specification, and continues in any
// view.
import { withPartName, partOfField } from '../core/design/correction.ts';
import type { Design } from '../core/design/design.ts';
import type { Refusal } from '../core/design/to-antenna.ts';
import { InputError } from '../core/input-error.ts';
import { certainCauses, requestAdvice, specificationFor, type RequestSetup } from '../core/search/advice.ts';
import {
  findCandidates,
  shortList,
  type ConfirmedCandidate,
  type KnownSolution,
} from '../core/search/candidates.ts';
import type { Solver } from '../core/search/finalise.ts';
import { specificationOf, type Specification } from '../core/search/specification.ts';
import { GOALS, isBandTooWide } from '../core/search/request.ts';
import { applyChange } from '../core/search/setup.ts';
import { traceTradeOff } from '../core/search/trade-off.ts';
import type { Pool, Priority } from '../worker/pool.ts';
import { solve } from '../worker/solve.ts';
import { createJobRunner } from './job-runner.ts';
import type { Search } from './search-state.ts';
import { requestSetupOf } from '../core/settings/constraints.ts';
import { getState, setState, subscribe, type State } from './store.ts';

/** This many earlier searches are cached, so that Undo or a return to earlier requirements does not repeat them. */
const MAX_CACHED_SEARCHES = 6;

export interface SearchControls {
  /** Ends the search early, and verifies the best candidates found so far. */
  stop: () => void;
  restart: () => void;
  disconnect: () => void;
}

const keyOf = (setup: RequestSetup): string => JSON.stringify(specificationFor(setup));

/** If the previous search suggested a fix that leads to `key`, returns the design that was solved to verify the fix. */
function knownSolutionFor(key: string, before: State): KnownSolution | undefined {
  const advice = before.search?.advice;
  const fixes = advice ? [advice.fix, ...Object.values(advice.relaxations)] : [];
  return fixes.find((fix) => fix && keyOf(applyChange(requestSetupOf(before), fix.change)) === key)
    ?.knownSolution;
}

const newSearch = (specification: Specification, knownSolution?: KnownSolution): Search => ({
  specification,
  keys: [JSON.stringify(specification)],
  candidates: {},
  phase: isBandTooWide(specification.request) ? 'stopped' : 'searching',
  progress: 0,
  trade: [],
  tradeOffProgress: 0,
  failure: null,
  refusal: null,
  knownSolution,
  advice: null,
  isSeekingFix: false,
});

function refusalIn({ parts }: Specification, { field, reason }: InputError): Refusal {
  const part = partOfField(parts[0]!.construction, field);
  return { reason: part ? withPartName(reason, part) : reason };
}

function poolSolver(pool: Pool, signal: AbortSignal, currentPriority: () => Priority): Solver {
  return {
    evaluate: (antenna, frequenciesHz) =>
      solve(pool, { antenna, frequenciesHz }, { signal, priority: currentPriority(), skipCache: true }),
    matchAndCheck: (design, requirements) =>
      pool.run('matchAndCheck', [design, requirements], { signal, priority: currentPriority() }),
  };
}

const confirmedOf = ({ candidates }: Search): ConfirmedCandidate[] =>
  GOALS.flatMap((goal) => (candidates[goal]?.matched ? (candidates[goal] as ConfirmedCandidate) : []));

const isMet = (search: Search): boolean => shortList(confirmedOf(search)).isMet;

const updateSearch = (change: (search: Search) => Partial<Search>): void =>
  setState(({ search }) => ({ search: { ...search!, ...change(search!) } }));

/**
 * Runs the stages that a search has not yet finished: the candidates, the advice and the trade-off curve. `signal`
 * abandons the search, whereas `stop` ends it early with the best candidates so far.
 */
async function runSearch(pool: Pool, from: Search, signal: AbortSignal, stop: AbortSignal): Promise<void> {
  const { specification, knownSolution } = from;
  const setup = requestSetupOf(getState());
  const currentPriority = (): Priority => (getState().view === 'design' ? 'view' : 'background');
  const { request, unit, printing } = specification;
  function update(change: (search: Search) => Partial<Search>): void {
    if (!signal.aborted) updateSearch(change);
  }
  const keysWith = ({ keys }: Search, designs: readonly Design[]): string[] => [
    ...new Set([
      ...keys,
      ...designs.map((each) => JSON.stringify(specificationOf(request, each, unit, printing))),
    ]),
  ];

  async function searchForCandidates(): Promise<void> {
    // If the solver refuses the design for one goal, the jobs for the other goals must stop too.
    const ended = new AbortController();
    signal.addEventListener('abort', () => ended.abort());
    try {
      await findCandidates(specification, {
        solver: poolSolver(pool, ended.signal, currentPriority),
        stop,
        knownSolution,
        onCandidate: (goal, candidate) =>
          update((search) => ({
            candidates: { ...search.candidates, [goal]: candidate },
            keys: keysWith(search, candidate?.matched ? [candidate.design] : []),
          })),
        onProgress: (progress) => update(() => ({ progress })),
      });
      update(() => ({ phase: stop.aborted ? 'stopped' : 'done' }));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      update(() => ({ phase: 'stopped', refusal: refusalIn(specification, error) }));
    } finally {
      ended.abort();
    }
  }

  async function findAdvice(search: Search): Promise<void> {
    const hasEnded = search.phase === 'done' || search.refusal !== null;
    const hasAdvice = search.advice !== null && !search.isSeekingFix;
    if (!hasEnded || hasAdvice || (!search.refusal && isMet(search))) return;
    update(() => ({
      advice: { causes: certainCauses(setup), fix: null, relaxations: {} },
      isSeekingFix: true,
    }));
    const advice = await requestAdvice(
      setup,
      search.refusal ? [] : confirmedOf(search),
      poolSolver(pool, signal, currentPriority),
    );
    update(() => ({ advice, isSeekingFix: false }));
  }

  if (from.phase === 'searching') await searchForCandidates();
  if (!signal.aborted) await findAdvice(getState().search!);
  if (signal.aborted || getState().search!.phase !== 'done' || from.tradeOffProgress === 1) return;
  await traceTradeOff(
    specification,
    poolSolver(pool, signal, () => 'background'),
    (trade, tradeOffProgress) =>
      update((search) => ({
        trade,
        tradeOffProgress,
        keys: keysWith(
          search,
          trade.map(({ design }) => design),
        ),
      })),
  );
}

export function connectSearch(pool: Pool): SearchControls {
  let cached: Search[] = [];
  const runner = createJobRunner<{ key: string; search: Search; stop: AbortController }>({
    run: ({ search, stop }, signal) => runSearch(pool, search, signal, stop.signal),
    onError: (_, failure) => updateSearch(() => ({ phase: 'stopped', isSeekingFix: false, failure })),
  });

  function start(search: Search): void {
    runner.cancel();
    setState({ search });
    runner.runOnly([{ key: search.keys[0]!, search, stop: new AbortController() }]);
  }

  function schedule(state: State, before?: State): void {
    const isVisible = state.view === 'design' && state.purpose === 'antenna';
    // A change to the search itself never starts another search.
    if (!isVisible || state.dragging || state.search !== (before ?? state).search) return;
    const { search } = state;
    const specification = specificationFor(requestSetupOf(state));
    const key = JSON.stringify(specification);
    if (search?.keys.includes(key)) return;
    const knownSolution = before && knownSolutionFor(key, before);
    // After the user applies a fix, do not reuse an unsuccessful search: it may have missed the fix's known solution.
    const earlier = cached.find((each) => each.keys.includes(key) && (!knownSolution || isMet(each)));
    const isCacheable = search && !search.failure && ['done', 'stopped'].includes(search.phase);
    cached = [...(isCacheable ? [search] : []), ...cached.filter((each) => each !== earlier)].slice(
      0,
      MAX_CACHED_SEARCHES,
    );
    start(earlier ?? newSearch(specification, knownSolution));
  }

  const unsubscribe = subscribe(schedule);
  schedule(getState());
  return {
    stop() {
      for (const job of runner.running()) job.stop.abort();
      setState(({ search }) =>
        search?.phase === 'searching' ? { search: { ...search, phase: 'stopping' } } : {},
      );
    },
    restart: () =>
      start(newSearch(specificationFor(requestSetupOf(getState())), getState().search?.knownSolution)),
    disconnect() {
      unsubscribe();
      runner.cancel();
    },
  };
}
