// Undo and Redo. Store middleware records every change to the user's work, so no action can bypass the history.
import type { StateCreator } from 'zustand';
import { shallow } from 'zustand/shallow';
import { isSameDesign, type MainParameters } from '../core/design/design.ts';
import type { ColumnQuestion } from '../core/formats/parser.ts';
import { DEFAULT_FORMER_OPTIONS, type FormerOptions } from '../core/workshop/former/options.ts';
import { DEFAULT_SETTINGS, type Pin, type Settings } from '../core/settings/settings.ts';
import type { OpenMeasurement } from './tuning/workbench.ts';

const MAX_STEPS = 200;

/** Everything that Undo restores. It excludes display settings, such as the view and the length unit. */
export interface Work
  extends
    Pick<Settings, 'design' | 'centre' | 'pins' | 'request' | 'spareDish' | 'study' | 'span'>,
    FormerOptions {
  /** The measurements from one file are adjacent. The files are in order, from "before" to "after". */
  measurements: readonly OpenMeasurement[];
  /** Tables that have been read, but are waiting for the user to say what their columns mean. */
  questions: readonly ColumnQuestion[];
}

/** The fields of the work in which a shallow comparison detects a change. */
const SHALLOW_FIELDS = [
  'request',
  'spareDish',
  'study',
  'span',
  'measurements',
  'questions',
  ...(Object.keys(DEFAULT_FORMER_OPTIONS) as (keyof FormerOptions)[]),
] as const;
const WORK_FIELDS = ['design', 'centre', 'pins', ...SHALLOW_FIELDS] as const;

/** A snapshot of the work before a change, or after a change that has been undone. */
interface Step extends Work {
  /** The name of the change, if it has one. */
  label?: string;
}

interface History {
  /** Each list ends with the step nearest to the present. */
  past: readonly Step[];
  future: readonly Step[];
  /** True while the last step belongs to a drag or a held key that has not ended. Further changes join that step. */
  isOpen?: boolean;
}

/** The part of the store's state that the history reads and writes. */
export interface UndoState extends Work, Pick<Settings, 'beforeLesson'> {
  history: History;
  /** During a lesson, the history of the user's own design. */
  historyBeforeLesson: History;
  /** The slider that is being dragged, if any. */
  dragging: keyof MainParameters | null;
  /** Whether a key that steps a control is being held down. */
  isHeld: boolean;
  /** A message for the top of the page. */
  notice: string | null;
}

export const emptyHistory = (): History => ({ past: [], future: [] });

const workOf = (source: Work): Work =>
  Object.fromEntries(WORK_FIELDS.map((name) => [name, source[name]])) as Pick<
    Work,
    (typeof WORK_FIELDS)[number]
  >;

const areSamePins = (one: readonly Pin[], other: readonly Pin[]): boolean =>
  one === other ||
  (one.length === other.length &&
    one.every(
      ({ slot, name, design }, i) =>
        slot === other[i]!.slot && name === other[i]!.name && isSameDesign(design, other[i]!.design),
    ));

/** Ignores `centre`: Undo restores the sliders' ranges, but a change to the ranges alone is not a step. */
const isSameWork = (one: Work, other: Work): boolean =>
  (one.design === other.design || isSameDesign(one.design, other.design)) &&
  areSamePins(one.pins, other.pins) &&
  SHALLOW_FIELDS.every((name) => shallow(one[name], other[name]));

/** Returns the history with the present work added as a step. Store the result in the same update as the change. */
export const withStep = (state: UndoState, label?: string): History => ({
  past: [...state.history.past, { ...workOf(state), label }].slice(-MAX_STEPS),
  future: [],
});

/** Adds a named Undo step to a change, unless the change leaves the work as it is. */
export const namedStep = <State extends UndoState>(
  state: State,
  label: string,
  change: Partial<NoInfer<State>>,
): Partial<State> =>
  isSameWork(state, { ...state, ...change }) ? change : { ...change, history: withStep(state, label) };

/**
 * Applies a change to the present work and to every step of the history, so that Undo does not revert the change.
 * This is for changes that the user did not make, such as the loading of saved files.
 */
export function applyToAllSteps(state: UndoState, change: (work: Work) => Partial<Work>): Partial<UndoState> {
  const changeStep = (step: Step): Step => ({ ...step, ...change(step) });
  const changeHistory = (history: History): History => ({
    ...history,
    past: history.past.map(changeStep),
    future: history.future.map(changeStep),
  });
  return {
    ...change(state),
    history: changeHistory(state.history),
    historyBeforeLesson: changeHistory(state.historyBeforeLesson),
  };
}

/**
 * The history of the user's own work, without a lesson's changes to the design. A lesson's design is discarded when the
 * lesson ends, but pins and files are not. Steps that changed pins or files are appended to `historyBeforeLesson`.
 */
export function historyOutsideLesson(state: UndoState): History {
  const { beforeLesson, historyBeforeLesson, history } = state;
  if (!beforeLesson) return history;
  const steps = history.past.map((step) => ({ ...step, ...beforeLesson }));
  const lasting = steps.filter((step, i) => !isSameWork(step, steps[i + 1] ?? { ...state, ...beforeLesson }));
  return lasting.length === 0
    ? historyBeforeLesson
    : { past: [...historyBeforeLesson.past, ...lasting].slice(-MAX_STEPS), future: [] };
}

/** Whether the user is dragging a slider or holding down a key. A whole gesture is one Undo step. */
export const isInGesture = ({ dragging, isHeld }: UndoState): boolean => dragging !== null || isHeld;

function historyAfter(before: UndoState, after: UndoState): History {
  const { history } = before;
  // Undo, Redo, named steps and lessons set the history themselves.
  if (after.history !== history) return after.history;
  if (history.isOpen) {
    if (isInGesture(after)) return history;
    const isBackAtStart = isSameWork(history.past.at(-1)!, after);
    return { past: isBackAtStart ? history.past.slice(0, -1) : history.past, future: [] };
  }
  return isSameWork(before, after) ? history : { ...withStep(before), isOpen: isInGesture(after) };
}

/**
 * Keeps the dish in one place: in the design, or else in `spareDish`. Any action may therefore replace a dish feed with
 * another design without losing the dish. A change that sets `spareDish` itself, as Undo and links do, is left as it is.
 */
function spareDishAfter(before: Work, change: Partial<Work>): Work['spareDish'] {
  if ((change.design ?? before.design).dish) return DEFAULT_SETTINGS.spareDish;
  const { dish } = before.design;
  return change.spareDish ?? (dish ? { ...dish, frequencyHz: null } : before.spareDish);
}

/** Store middleware that updates the history and the spare dish together with each change. */
export const withHistory =
  <State extends UndoState>(initial: () => State): StateCreator<State> =>
  (set, get, store) => {
    store.setState = (change, replace?: boolean) => {
      const before = get();
      const part = typeof change === 'function' ? change(before) : change;
      if (part === before) return;
      if (replace) return set(part as State, true);
      const after = { ...before, ...part, spareDish: spareDishAfter(before, part) };
      set({ ...after, history: historyAfter(before, after) }, true);
    };
    return initial();
  };

/** The change that undoes or redoes one step. It also clears the notice, which was about the work being replaced. */
export function undoOrRedo(side: 'past' | 'future', state: UndoState): Partial<UndoState> {
  const { past, future } = state.history;
  const step = state.history[side].at(-1);
  if (!step) return state;
  const present = { ...workOf(state), label: step.label };
  return {
    ...workOf(step),
    notice: null,
    history:
      side === 'past'
        ? { past: past.slice(0, -1), future: [...future, present] }
        : { past: [...past, present], future: future.slice(0, -1) },
  };
}
