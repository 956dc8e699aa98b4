// Actions that change the measured sweeps of a built helix, or that load a design derived from a sweep. The workbench
// is the part of the store that holds these sweeps and their fits. A sweep's basis is a pair of designs: the one that
// the sweep is fitted against, and the original design before any tuning (see `FitBasis`).
import type { Design } from '../../core/design/design.ts';
import { matchChoiceOf } from '../../core/design/match-choice.ts';
import { stripHeightOfM, type MatchingLine } from '../../core/match/match.ts';
import { toOwnLine } from '../../core/match/own-line.ts';
import { loadDesign } from '../design-actions.ts';
import { applyToAllSteps, namedStep, withStep, type Work } from '../history.ts';
import { fileNames } from '../measurement-actions.ts';
import { getState, setState, type State } from '../store.ts';
import {
  NEW_WORKBENCH,
  basisFor,
  isSweepRecord,
  sweepIdOf,
  type DerivedDesign,
  type OpenMeasurement,
  type Sweep,
  type SweepRecord,
  type Workbench,
} from './workbench.ts';

const TUNING_STEP_LABEL = 'Tuning adjustment';

export const updateWorkbench = (change: Partial<Workbench>): void =>
  setState(({ workbench }) => ({ workbench: workbench && { ...workbench, ...change } }));

/** Changes the sweep with this id, even if a newer file of the same name has replaced that sweep. */
export function updateSweep(id: string, change: Partial<Sweep>): void {
  function update(sweep: Sweep): Sweep {
    if (sweep.id === id) return { ...sweep, ...change };
    return sweep.replaced?.id === id ? { ...sweep, replaced: update(sweep.replaced) } : sweep;
  }
  updateWorkbench({ sweeps: getState().workbench?.sweeps.map(update) });
}

/** Returns a state change that replaces measurements. `records` maps each old measurement to its replacement. */
const replaceRecords = (
  { measurements }: Work,
  records: ReadonlyMap<OpenMeasurement, SweepRecord>,
): Pick<Work, 'measurements'> => ({ measurements: measurements.map((each) => records.get(each) ?? each) });

/**
 * Gives each new sweep a basis, from the present design. This is part of opening the file, so it is not an Undo step.
 */
function assignBases(): void {
  const { measurements, workbench, design } = getState();
  const unassigned = measurements.filter(isSweepRecord).filter(({ basis }) => !basis);
  if (unassigned.length === 0) return;
  const withBasis = (record: SweepRecord): SweepRecord => ({
    ...record,
    basis: record.basis ?? basisFor(workbench ?? NEW_WORKBENCH, design),
    ...(record.replaced && { replaced: withBasis(record.replaced) }),
  });
  const records = new Map(unassigned.map((record) => [record, withBasis(record)]));
  setState((state) => applyToAllSteps(state, (work) => replaceRecords(work, records)));
}

/**
 * Updates the workbench to hold the sweeps among the open measurements. A sweep keeps its fit while its basis is
 * unchanged.
 */
export function syncSweeps(): void {
  assignBases();
  const workbench = getState().workbench ?? NEW_WORKBENCH;
  const previous = workbench.sweeps;
  const records = getState().measurements.filter(isSweepRecord);
  if (records.length === previous.length && records.every((each, i) => each === previous[i]!.measurement))
    return;
  const known = previous.flatMap((each) => [each, each.replaced ?? []].flat());
  function sweepOf(measurement: SweepRecord): Sweep {
    const [id, basis] = [sweepIdOf(measurement), measurement.basis!];
    const same = known.find((each) => each.id === id && each.measurement.basis === basis);
    const replaced = measurement.replaced && sweepOf(measurement.replaced);
    return { ...same, ...basis, id, measurement, replaced };
  }
  const sweeps = records.map(sweepOf);
  const isSameList = sweeps.length === previous.length && previous.every(({ id }, i) => id === sweeps[i]!.id);
  setState({ workbench: { ...workbench, sweeps, chosenId: isSameList ? workbench.chosenId : null } });
}

export const chooseSweep = (chosenId: string): void => updateWorkbench({ chosenId });

/** Gives a sweep the present design as its basis, so that it is fitted again. */
export const refit = (id: string): void =>
  setState((state) => {
    const { measurement } = state.workbench!.sweeps.find((each) => each.id === id)!;
    const refitted = { ...measurement, basis: basisFor(state.workbench!, state.design) };
    return namedStep(
      state,
      'Fit the sweep to this design',
      replaceRecords(state, new Map([[measurement, refitted]])),
    );
  });

/**
 * Calls `loadAdjusted` to load a design with a tuning adjustment, then refits the sweep to that design. The two
 * changes make one Undo step.
 */
export function refitAfter(id: string, loadAdjusted: () => void): void {
  const before = getState();
  loadAdjusted();
  refit(id);
  setState({ history: withStep(before, TUNING_STEP_LABEL) });
}

/** The change that exchanges the positions of two files in the list of measurements. */
function swapFiles({ measurements }: Work, one: string, other: string): Pick<Work, 'measurements'> {
  const swapped = fileNames(measurements).map((name) => (name === one ? other : name === other ? one : name));
  return { measurements: swapped.flatMap((name) => measurements.filter((each) => each.name === name)) };
}

/**
 * Reverses the order of two sweeps in a before-and-after comparison, and selects the sweep that is now the later one.
 * Each sweep keeps its own basis.
 */
export function swapSweeps(before: Sweep, after: Sweep): void {
  const { replaced, ...later } = after.measurement;
  setState((state) =>
    namedStep(
      state,
      'Swap before and after',
      replaced === before.measurement
        ? replaceRecords(state, new Map([[after.measurement, { ...replaced, replaced: later }]]))
        : swapFiles(state, before.measurement.name, later.name),
    ),
  );
  chooseSweep(before.id);
}

/**
 * Returns settings that keep the displayed matching line at its present dimensions, normally by converting it to a
 * custom line. The user has already built this line, so it must not be redesigned when the helix changes.
 */
function builtLineSettings({ design, lengthUnit }: State, line: MatchingLine | null): Partial<Design> {
  const choice = matchChoiceOf(design);
  if (design.network === 'none' || design.network === 'own') return choice;
  if (!line) return { ...choice, network: 'none' };
  // A tapered line cannot be converted to a custom line, so only its strip height is kept.
  if (design.network === 'taper') return { ...choice, stripHeightM: stripHeightOfM(design, lengthUnit) };
  return { ...choice, ...toOwnLine(design, line, undefined, lengthUnit) };
}

/**
 * Loads a sweep's fitted helix, with or without a tuning adjustment, as one Undo step. The workbench records the loaded
 * design together with the sweep's basis. `line` is the matching line that the page is displaying.
 */
export function loadDerivedDesign(
  { against, nominal }: Sweep,
  helix: Pick<DerivedDesign, 'design' | 'isChanged'>,
  line: MatchingLine | null,
): void {
  const state = getState();
  const design = {
    ...helix.design,
    frequencyHz: state.design.frequencyHz,
    ...builtLineSettings(state, line),
  };
  const derived = { against, nominal, design, isChanged: helix.isChanged };
  updateWorkbench({ derivedDesigns: [...state.workbench!.derivedDesigns, derived] });
  loadDesign(design, helix.isChanged ? TUNING_STEP_LABEL : 'Use the fitted helix');
  if (design.network === 'taper')
    setState({
      notice:
        'King and Wong’s tapered line has been resized with the helix, so it no longer matches the line that you built. Undo restores both.',
    });
}
