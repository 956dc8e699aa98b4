// Undo and Redo. The store records every change to the user's work as it is set, so no action can leave one out.
import type { StateCreator } from 'zustand';
import { shallow } from 'zustand/shallow';
import { isSameDesign } from '../core/design/design.ts';
import { DEFAULT_FORMER_OPTIONS, type FormerOptions } from '../core/workshop/former/options.ts';
import type { Pin } from './settings.ts';
import type { State } from './store.ts';

const DEPTH = 200;

/** The parts of the work for which a shallow comparison shows a change. */
const SHALLOW_PARTS = [
  'request',
  'dish',
  'measurements',
  'questions',
  ...(Object.keys(DEFAULT_FORMER_OPTIONS) as (keyof FormerOptions)[]),
] as const;
const WORK_PARTS = ['design', 'centre', 'pins', ...SHALLOW_PARTS] as const;

/** Everything that Undo restores. It leaves out how the page is shown, such as the view and the length unit. */
export type Work = Pick<State, (typeof WORK_PARTS)[number]>;

/** The work as it was before a change, or after one that has been undone. */
interface Step extends Work {
  /** What the change was, if it has a name. */
  label?: string;
}

export interface History {
  /** Each list ends with the step nearest to the present. */
  past: readonly Step[];
  future: readonly Step[];
  /** The last step belongs to a drag or a held key that has not ended. Further changes join it. */
  isOpen?: boolean;
}

export const emptyHistory = (): History => ({ past: [], future: [] });

const workOf = (source: Work): Work =>
  Object.fromEntries(WORK_PARTS.map((name) => [name, source[name]])) as Work;

const areSamePins = (one: readonly Pin[], other: readonly Pin[]): boolean =>
  one === other ||
  (one.length === other.length &&
    one.every(
      ({ slot, name, design }, i) =>
        slot === other[i]!.slot && name === other[i]!.name && isSameDesign(design, other[i]!.design),
    ));

/** The sliders' travel is restored with a step, but a change to it alone is not a step. */
const isSameWork = (one: Work, other: Work): boolean =>
  (one.design === other.design || isSameDesign(one.design, other.design)) &&
  areSamePins(one.pins, other.pins) &&
  SHALLOW_PARTS.every((name) => shallow(one[name], other[name]));

/** The history once the present work has been changed. Set it together with the change. */
export const withStep = (state: State, label?: string): History => ({
  past: [...state.history.past, { ...workOf(state), label }].slice(-DEPTH),
  future: [],
});

/** Gives a change a name in the history, unless it leaves the work as it is. */
export const namedStep = (state: State, label: string, change: Partial<State>): Partial<State> =>
  isSameWork(state, { ...state, ...change }) ? change : { ...change, history: withStep(state, label) };

/**
 * A change that the user did not make, such as the arrival of stored files. It is applied to the present and to every
 * step, so that Undo neither counts it nor takes it back.
 */
export function inEveryStep(state: State, change: (work: Work) => Partial<Work>): Partial<State> {
  const changed = (step: Step): Step => ({ ...step, ...change(step) });
  const throughout = (history: History): History => ({
    ...history,
    past: history.past.map(changed),
    future: history.future.map(changed),
  });
  return { ...change(state), history: throughout(state.history), keptHistory: throughout(state.keptHistory) };
}

/**
 * The history of the user's own work during a lesson. The lesson's design is discarded when it ends, but pins and files
 * are not, so the steps that changed those are added to the history that the lesson put aside.
 */
export function historyOutsideLesson(state: State): History {
  const { kept, keptHistory, history } = state;
  if (!kept) return history;
  const steps = history.past.map((step) => ({ ...step, ...kept }));
  const lasting = steps.filter((step, i) => !isSameWork(step, steps[i + 1] ?? { ...state, ...kept }));
  return lasting.length === 0
    ? keptHistory
    : { past: [...keptHistory.past, ...lasting].slice(-DEPTH), future: [] };
}

export const isInGesture = ({ dragging, isHeld }: State): boolean => dragging !== null || isHeld;

function historyAfter(before: State, after: State): History {
  const { history } = before;
  // Undo, a named step and a lesson each set the history themselves.
  if (after.history !== history) return after.history;
  if (history.isOpen) {
    if (isInGesture(after)) return history;
    const isBackAtStart = isSameWork(history.past.at(-1)!, after);
    return { past: isBackAtStart ? history.past.slice(0, -1) : history.past, future: [] };
  }
  return isSameWork(before, after) ? history : { ...withStep(before), isOpen: isInGesture(after) };
}

/** Middleware that sets each change together with its place in the history. */
export const recording =
  (initial: () => State): StateCreator<State> =>
  (set, get, store) => {
    store.setState = (change, replace?: boolean) => {
      const before = get();
      const part = typeof change === 'function' ? change(before) : change;
      if (part === before) return;
      if (replace) return set(part as State, true);
      const after = { ...before, ...part };
      set({ ...after, history: historyAfter(before, after) }, true);
    };
    return initial();
  };

/** The change that undoes or redoes one step. It also clears the notice, which was about the work that is left. */
export function stepInto(side: 'past' | 'future', state: State): Partial<State> {
  const { past, future } = state.history;
  const step = state.history[side].at(-1);
  if (!step) return state;
  const left = { ...workOf(state), label: step.label };
  return {
    ...workOf(step),
    notice: null,
    history:
      side === 'past'
        ? { past: past.slice(0, -1), future: [...future, left] }
        : { past: [...past, left], future: future.slice(0, -1) },
  };
}
