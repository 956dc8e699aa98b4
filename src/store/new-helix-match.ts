// Gives a new helix its recommended match. The helix appears at once, and the match follows when it has been found.
import type { Design } from '../core/design/design.ts';
import type { CheckedMatches } from '../core/review/checked-matches.ts';
import type { Pool } from '../worker/pool.ts';
import { designConstraintsOf } from '../core/settings/constraints.ts';
import { awaitsMatch } from './design-actions.ts';
import { isInGesture } from './history.ts';
import { createJobRunner } from './job-runner.ts';
import { matchRequestOf } from '../core/settings/limits.ts';
import { getState, setState, subscribe, type State } from './store.ts';

/** The match belongs to the step that created the helix. Passing a copy of the history keeps it from adding a step. */
const finish = (design: Design, change?: Partial<State>): void =>
  setState(({ history }) => ({ ...change, design: { ...design }, history: { ...history } }));

/** Returns a function that disconnects. */
export function connectNewHelixMatch(pool: Pool): () => void {
  const runner = createJobRunner<{ key: string; state: State }, CheckedMatches | null>({
    run: ({ state }, signal) =>
      pool.run('checkedMatches', [matchRequestOf(state), designConstraintsOf(state)], { signal }),
    onResult: ({ state }, matches) => finish(matches?.recommendedDesign ?? state.design),
    onError: ({ state }, reason) =>
      finish(state.design, {
        notice: `The recommended match could not be found: ${reason}. This helix has a line section instead.`,
      }),
  });
  function schedule(state: State): void {
    if (!awaitsMatch(state) || isInGesture(state)) runner.cancel();
    else runner.runOnly([{ key: JSON.stringify(state.design), state }]);
  }
  schedule(getState());
  const unsubscribe = subscribe(schedule);
  return () => {
    unsubscribe();
    runner.cancel();
  };
}
