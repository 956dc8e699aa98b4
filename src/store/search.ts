// Design's search. It starts when Design is open on a new specification, and goes on whatever view is open.
import { namingPart, partOfField } from '../core/design/dielectric-remedy.ts';
import type { Design } from '../core/design/design.ts';
import type { Refusal } from '../core/design/to-antenna.ts';
import { InputError } from '../core/input-error.ts';
import { certainCauses, requestAdvice, specificationFor, type RequestSetup } from '../core/search/advice.ts';
import { answersTo, shortList, type ConfirmedAnswer, type Witness } from '../core/search/answers.ts';
import type { Solver } from '../core/search/buildable.ts';
import { specificationOf, type Specification } from '../core/search/specification.ts';
import { GOALS, isTooWide } from '../core/search/request.ts';
import { changed } from '../core/search/setup.ts';
import { traceTrade } from '../core/search/trade.ts';
import type { Pool, Priority } from '../worker/pool.ts';
import { solve } from '../worker/solve.ts';
import type { Search } from './search-state.ts';
import { printingOf, requestOf } from './standard.ts';
import { getState, setState, subscribe, type State } from './store.ts';

/** So many earlier searches are kept, for Undo and for a request that is changed back. */
const MOST_KEPT = 6;

export interface SearchControls {
  /** Confirms the best so far. */
  stop: () => void;
  restart: () => void;
  disconnect: () => void;
}

const setupOf = (state: State): RequestSetup => ({
  request: requestOf(state),
  design: state.design,
  unit: state.lengthUnit,
  printing: printingOf(state),
});

const keyOf = (setup: RequestSetup): string => JSON.stringify(specificationFor(setup));

/** If the search on show before a change had a fix that leads to `key`, the design that proved it. */
function witnessFor(key: string, before: State): Witness | undefined {
  const advice = before.search?.advice;
  const fixes = advice ? [advice.fix, ...Object.values(advice.easings)] : [];
  return fixes.find((fix) => fix && keyOf(changed(setupOf(before), fix.change)) === key)?.witness;
}

const fresh = (specification: Specification, witness?: Witness): Search => ({
  specification,
  keys: [JSON.stringify(specification)],
  answers: {},
  phase: isTooWide(specification.request) ? 'stopped' : 'searching',
  progress: 0,
  trade: [],
  tradeProgress: 0,
  failure: null,
  refusal: null,
  witness,
  advice: null,
  isSeekingFix: false,
});

function refusalIn({ parts }: Specification, { field, reason }: InputError): Refusal {
  const part = partOfField(parts[0]!.construction, field);
  return { reason: part ? namingPart(reason, part) : reason };
}

function solverOf(pool: Pool, signal: AbortSignal, priorityNow: () => Priority): Solver {
  return {
    evaluate: (antenna, frequenciesHz) =>
      solve(pool, { antenna, frequenciesHz }, { signal, priority: priorityNow(), isFleeting: true }),
    offer: (design, brief) => pool.run('offerOf', [design, brief], { signal, priority: priorityNow() }),
  };
}

const confirmedOf = ({ answers }: Search): ConfirmedAnswer[] =>
  GOALS.flatMap((goal) => (answers[goal]?.offer ? (answers[goal] as ConfirmedAnswer) : []));

const isMet = (search: Search): boolean => shortList(confirmedOf(search)).isMet;

/** Carries a search on from where it stands, until it ends or `leave` is aborted. */
async function run(pool: Pool, from: Search, leave: AbortSignal, stop: AbortSignal): Promise<void> {
  const { specification, witness } = from;
  const setup = setupOf(getState());
  const priorityNow = (): Priority => (getState().view === 'design' ? 'view' : 'background');
  const { request, unit, printing } = specification;
  function update(change: (search: Search) => Partial<Search>): void {
    if (!leave.aborted) setState(({ search }) => ({ search: { ...search!, ...change(search!) } }));
  }
  const keysWith = ({ keys }: Search, designs: readonly Design[]): string[] => [
    ...new Set([
      ...keys,
      ...designs.map((each) => JSON.stringify(specificationOf(request, each, unit, printing))),
    ]),
  ];

  async function seekAnswers(): Promise<void> {
    // A refusal in one goal must not leave the others running.
    const ended = new AbortController();
    leave.addEventListener('abort', () => ended.abort());
    try {
      await answersTo(specification, {
        solver: solverOf(pool, ended.signal, priorityNow),
        stop,
        witness,
        onAnswer: (goal, answer) =>
          update((search) => ({
            answers: { ...search.answers, [goal]: answer },
            keys: keysWith(search, answer?.offer ? [answer.design] : []),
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

  async function seekAdvice(search: Search): Promise<void> {
    const hasEnded = search.phase === 'done' || search.refusal !== null;
    const hasAdvice = search.advice !== null && !search.isSeekingFix;
    if (!hasEnded || hasAdvice || (!search.refusal && isMet(search))) return;
    update(() => ({ advice: { causes: certainCauses(setup), fix: null, easings: {} }, isSeekingFix: true }));
    const advice = await requestAdvice(
      setup,
      search.refusal ? [] : confirmedOf(search),
      solverOf(pool, leave, priorityNow),
    );
    update(() => ({ advice, isSeekingFix: false }));
  }

  try {
    if (from.phase === 'searching') await seekAnswers();
    if (!leave.aborted) await seekAdvice(getState().search!);
    if (leave.aborted || getState().search!.phase !== 'done' || from.tradeProgress === 1) return;
    await traceTrade(
      specification,
      solverOf(pool, leave, () => 'background'),
      (trade, tradeProgress) =>
        update((search) => ({
          trade,
          tradeProgress,
          keys: keysWith(
            search,
            trade.map(({ design }) => design),
          ),
        })),
    );
  } catch (error) {
    update(() => ({
      phase: 'stopped',
      isSeekingFix: false,
      failure: (error as Error).message.replace(/\.$/, ''),
    }));
  }
}

export function connectSearch(pool: Pool): SearchControls {
  let kept: Search[] = [];
  let [leave, stop] = [new AbortController(), new AbortController()];

  function start(search: Search): void {
    leave.abort();
    const mine = new AbortController();
    [leave, stop] = [mine, new AbortController()];
    setState({ search });
    // A search that has failed in one goal must not go on in the others.
    void run(pool, search, mine.signal, stop.signal).finally(() => mine.abort());
  }

  function follow(state: State, before?: State): void {
    const isAsked = state.view === 'design' && state.purpose === 'antenna';
    if (!isAsked || state.dragging || state.search !== (before ?? state).search) return;
    const { search } = state;
    const specification = specificationFor(setupOf(state));
    const key = JSON.stringify(specification);
    if (search?.keys.includes(key)) return;
    const witness = before && witnessFor(key, before);
    // An earlier search for the same question may have missed the design that the fix promises.
    const earlier = kept.find((each) => each.keys.includes(key) && (!witness || isMet(each)));
    const isWorthKeeping = search && !search.failure && ['done', 'stopped'].includes(search.phase);
    kept = [...(isWorthKeeping ? [search] : []), ...kept.filter((each) => each !== earlier)].slice(
      0,
      MOST_KEPT,
    );
    start(earlier ?? fresh(specification, witness));
  }

  const unsubscribe = subscribe(follow);
  follow(getState());
  return {
    stop() {
      stop.abort();
      setState(({ search }) =>
        search?.phase === 'searching' ? { search: { ...search, phase: 'stopping' } } : {},
      );
    },
    restart: () => start(fresh(specificationFor(setupOf(getState())), getState().search?.witness)),
    disconnect() {
      unsubscribe();
      leave.abort();
    },
  };
}
