// The page's single zustand store. Actions are plain functions in the neighbouring files, which call `setState`.
import { createContext, useContext } from 'react';
import { createStore, useStore as useSlice } from 'zustand';
import type { Design } from '../core/design/design.ts';
import type { SolveTable } from '../core/design/table.ts';
import type { StudyPlan } from '../core/study/plan.ts';
import type { Study } from '../core/study/study.ts';
import type { SolverState } from './full-wave.ts';
import { emptyHistory, withHistory, type UndoState } from './history.ts';
import type { Search } from './search-state.ts';
import { DEFAULT_SETTINGS, type Settings } from '../core/settings/settings.ts';
import type { Workbench } from './tuning/workbench.ts';

export type Theme = 'light' | 'dark';

/** The values of the design fields that belong to one option of a menu or checkbox. See `choices.ts`. */
export interface OptionValues {
  values: Partial<Design>;
  /** False while the values are the option's defaults. Defaults are computed again each time the option is chosen. */
  isUserEntered: boolean;
  /** The helix diameter when the values were recorded. */
  diameterM: number;
}

/** The parameter study that is shown. During a drag, its plan stays that of the design before the drag. */
export interface StudyRun {
  /** The settings that the plan was made from. */
  settings: Study;
  plan: StudyPlan;
  tables: readonly SolveTable[];
  isStopped: boolean;
}

export interface State extends Settings, UndoState, SolverState {
  /** The values of each option when it was last selected or deselected, keyed by "control:option". */
  optionValues: Readonly<Record<string, OptionValues>>;
  theme: Theme;
  /** For the offer to resize the helix: the design just after the user last typed a frequency, and its earlier frequency. */
  typedFrequency: { design: Design; previousHz: number } | null;
  /** The frequency for which the user last declined the offer to resize the helix. */
  declinedHz: number | null;
  search: Search | null;
  /** Null until the parameter study is first opened. */
  studyRun: StudyRun | null;
  /**
   * The VNA sweeps of a built helix, and their fits. Null until the Match view has a sweep, or until designs derived
   * from earlier fits are restored from storage.
   */
  workbench: Workbench | null;
}

const initialState = (): State => ({
  ...DEFAULT_SETTINGS,
  dragging: null,
  isHeld: false,
  history: emptyHistory(),
  historyBeforeLesson: emptyHistory(),
  optionValues: {},
  notice: null,
  theme: 'light',
  solvedPoint: null,
  solvedSweep: null,
  sweepProgress: 0,
  solvedPins: new Map(),
  tables: new Map(),
  drawnTables: new Map(),
  lastFamily: null,
  solverFailure: null,
  backgroundFailures: new Map(),
  typedFrequency: null,
  declinedHz: null,
  search: null,
  studyRun: null,
  measurements: [],
  questions: [],
  workbench: null,
});

const store = createStore(withHistory(initialState));

export const { getInitialState, getState, setState, subscribe } = store;

/** Components read the store through this context, so that a part of the page can be given a throttled copy of it. */
export const StoreContext = createContext(store);

export const useStore = <Slice>(selector: (state: State) => Slice): Slice =>
  useSlice(useContext(StoreContext), selector);

/** Changes some of the settings in one group. */
export const updateSettings = <Group extends 'request' | 'study' | 'span'>(
  group: Group,
  change: Partial<State[Group]>,
): void => setState((state) => ({ [group]: { ...state[group], ...change } }));
