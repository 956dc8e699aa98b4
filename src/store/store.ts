import { createContext, useContext } from 'react';
import { createStore, useStore as useSlice } from 'zustand';
import type { Design, Tuning } from '../core/design/design.ts';
import type { TurnsRows } from '../core/design/turns-curve.ts';
import type { ColumnQuestion } from '../core/formats/layout.ts';
import type { Simulation } from '../core/solver/result.ts';
import type { OptionValues } from './choices.ts';
import type { Solved, SolvedSweep } from './full-wave.ts';
import { emptyHistory, recording, type History } from './history.ts';
import type { Search } from './search-state.ts';
import { DEFAULT_SETTINGS, type Settings } from './settings.ts';
import type { OpenMeasurement, Workbench } from './tuning/workbench.ts';

export type Theme = 'light' | 'dark';

export interface SolvedPin {
  point?: Solved<Required<Simulation>>;
  sweep?: SolvedSweep;
}

export interface State extends Settings {
  /** The slider under the pointer, if any. */
  dragging: keyof Tuning | null;
  /** Whether a key that steps a control is down. */
  isHeld: boolean;
  history: History;
  /** That of the design that a lesson has put aside. */
  keptHistory: History;
  /** What each option of a menu or tick box held when it was last entered or left. See `choices.ts`. */
  optionValues: Readonly<Record<string, OptionValues>>;
  /** A message for the top of the page. */
  notice: string | null;
  theme: Theme;
  /** The solver's latest results. Read them through `fullWaveOf`, which knows whether they are current. */
  solvedPoint: Solved<Required<Simulation>> | null;
  solvedSweep: SolvedSweep | null;
  sweepProgress: number;
  solvedPins: ReadonlyMap<Design, SolvedPin>;
  /** By `keysOf(design).turns`, for the present design and the pins. Read them through `turnsRowsOf`. */
  turnsRows: ReadonlyMap<string, TurnsRows>;
  /** The key of the last present design to get rows. They stand in, stale, until the next one has its own. */
  lastFamily: string | null;
  /** Why the present design could not be solved. It lapses when the design changes. */
  solverFailure: string | null;
  /** Why a pin could not be solved, by `keysOf(design).point`, or the rows against turns, by `keysOf(design).turns`. */
  backgroundFailures: ReadonlyMap<string, string>;
  /** The design as the last typed frequency left it, with the frequency that it had before. */
  typedFrequency: { design: Design; formerHz: number } | null;
  /** The frequency for which the offer to resize was last turned down. */
  declinedHz: number | null;
  search: Search | null;
  /** Each file's measurements are adjacent. The files are in order, from "before" to "after". */
  measurements: readonly OpenMeasurement[];
  /** Tables that wait for the user to say what they hold. */
  questions: readonly ColumnQuestion[];
  /** The sweeps of a built helix, and what was made of them. Null until Match has one. */
  workbench: Workbench | null;
}

const initialState = (): State => ({
  ...DEFAULT_SETTINGS,
  dragging: null,
  isHeld: false,
  history: emptyHistory(),
  keptHistory: emptyHistory(),
  optionValues: {},
  notice: null,
  theme: 'light',
  solvedPoint: null,
  solvedSweep: null,
  sweepProgress: 0,
  solvedPins: new Map(),
  turnsRows: new Map(),
  lastFamily: null,
  solverFailure: null,
  backgroundFailures: new Map(),
  typedFrequency: null,
  declinedHz: null,
  search: null,
  measurements: [],
  questions: [],
  workbench: null,
});

const store = createStore(recording(initialState));

export const { getInitialState, getState, setState, subscribe } = store;

/** Components read the store itself, unless a part of the page gives them a copy that follows it. */
export const StoreContext = createContext(store);

export const useStore = <Slice>(selector: (state: State) => Slice): Slice =>
  useSlice(useContext(StoreContext), selector);

/** Changes part of one group of settings. */
export const amend = <Group extends 'request' | 'dish'>(group: Group, change: Partial<State[Group]>): void =>
  setState((state) => ({ [group]: { ...state[group], ...change } }));
