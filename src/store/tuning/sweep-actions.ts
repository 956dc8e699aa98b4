// Every change to the workbench's sweeps, and to the design on their account.
import type { Design } from '../../core/design/design.ts';
import { matchChoiceOf } from '../../core/design/match-choice.ts';
import { stripHeightOfM, type MatchingLine } from '../../core/match/match.ts';
import { heldLine } from '../../core/match/own-line.ts';
import { loadDesign } from '../design-actions.ts';
import { inEveryStep, namedStep, withStep, type Work } from '../history.ts';
import { getState, setState, type State } from '../store.ts';
import { forgetVersion1Basis, keepDescendant, keptDescendants, version1Basis } from './kept-bases.ts';
import {
  basisFor,
  isSweepRecord,
  sweepIdOf,
  type Descendant,
  type OpenMeasurement,
  type Sweep,
  type SweepRecord,
  type Workbench,
} from './workbench.ts';

export const amendWorkbench = (change: (workbench: Workbench) => Partial<Workbench>): void =>
  setState(({ workbench }) => ({ workbench: workbench && { ...workbench, ...change(workbench) } }));

function changeSweep(id: string, change: (sweep: Sweep) => Sweep): void {
  const changed = (sweep: Sweep): Sweep =>
    sweep.id === id
      ? change(sweep)
      : sweep.replaced?.id === id
        ? { ...sweep, replaced: change(sweep.replaced) }
        : sweep;
  amendWorkbench(({ sweeps }) => ({ sweeps: sweeps.map(changed) }));
}

export const amendSweep = (id: string, change: Partial<Sweep>): void =>
  changeSweep(id, (sweep) => ({ ...sweep, ...change }));

/** The change that puts other records in the place of some of the work's own. */
const withRecords = (
  { measurements }: Work,
  records: ReadonlyMap<OpenMeasurement, SweepRecord>,
): Pick<Work, 'measurements'> => ({ measurements: measurements.map((each) => records.get(each) ?? each) });

/** Gives each new sweep its basis, from the page's design. This is part of opening the file, and not an Undo step. */
function assignBases(state: State, workbench: Workbench): void {
  const withBasis = (record: SweepRecord): SweepRecord => ({
    ...record,
    basis: record.basis ?? version1Basis(sweepIdOf(record)) ?? basisFor(workbench, state.design),
    ...(record.replaced && { replaced: withBasis(record.replaced) }),
  });
  const fresh = state.measurements.filter(isSweepRecord).filter(({ basis }) => !basis);
  const records = new Map(fresh.map((record) => [record, withBasis(record)]));
  if (records.size > 0) setState((now) => inEveryStep(now, (work) => withRecords(work, records)));
}

/** Brings the workbench's sweeps into line with the store's records. A sweep keeps its fit while its basis is the same. */
export function gatherSweeps(state: State): void {
  const known = state.workbench?.sweeps ?? [];
  const swept = state.measurements.filter(isSweepRecord);
  if (swept.length === known.length && swept.every((each, i) => each === known[i]!.measurement)) return;
  const workbench = state.workbench ?? {
    sweeps: [],
    chosenId: null,
    descendants: keptDescendants(),
    running: null,
    isKept: true,
  };
  assignBases(state, workbench);
  const worked = known.flatMap((each) => [each, each.replaced ?? []].flat());
  function sweepOf(measurement: SweepRecord): Sweep {
    const [id, basis] = [sweepIdOf(measurement), measurement.basis!];
    const same = worked.find((each) => each.id === id && each.measurement.basis === basis);
    const replaced = measurement.replaced && sweepOf(measurement.replaced);
    return { ...same, ...basis, id, measurement, replaced };
  }
  const sweeps = getState().measurements.filter(isSweepRecord).map(sweepOf);
  const ids = sweeps.map(({ id }) => id);
  for (const { id } of known) if (!ids.includes(id)) forgetVersion1Basis(id);
  const isSameList = ids.length === known.length && known.every(({ id }, i) => id === ids[i]);
  setState({ workbench: { ...workbench, sweeps, chosenId: isSameList ? workbench.chosenId : null } });
}

export const chooseSweep = (chosenId: string): void => amendWorkbench(() => ({ chosenId }));

/** Fits a sweep afresh, against the page's design. */
export const refit = (id: string): void =>
  setState((state) => {
    const { measurement } = state.workbench!.sweeps.find((each) => each.id === id)!;
    const refitted = { ...measurement, basis: basisFor(state.workbench!, state.design) };
    return namedStep(
      state,
      'Fit the sweep to this design',
      withRecords(state, new Map([[measurement, refitted]])),
    );
  });

/** Runs `take`, which loads a remedy, and fits the sweep against the result. One Undo takes both back. */
export function refitAfter(id: string, take: () => void): void {
  const before = getState();
  take();
  refit(id);
  setState({ history: withStep(before, 'The change to the helix') });
}

/** The measurements with the places of two files exchanged. */
function withFilesSwapped({ measurements }: Work, one: string, other: string): Pick<Work, 'measurements'> {
  const names = [...new Set(measurements.map(({ name }) => name))];
  const swapped = names.map((name) => (name === one ? other : name === other ? one : name));
  return { measurements: swapped.flatMap((name) => measurements.filter((each) => each.name === name)) };
}

/** Makes the earlier sweep the later one, and shows it. Each sweep keeps its own basis. */
export function swapSweeps(before: Sweep, after: Sweep): void {
  const { replaced, ...later } = after.measurement;
  setState((state) =>
    namedStep(
      state,
      'Swap before and after',
      replaced === before.measurement
        ? withRecords(state, new Map([[after.measurement, { ...replaced, replaced: later }]]))
        : withFilesSwapped(state, before.measurement.name, later.name),
    ),
  );
  chooseSweep(before.id);
}

/** The line on show is the one that was built, and must not be made anew for another helix. */
function builtLine({ design, lengthUnit }: State, line: MatchingLine | null): Partial<Design> {
  const choice = matchChoiceOf(design);
  if (design.network === 'none' || design.network === 'own') return choice;
  if (!line) return { ...choice, network: 'none' };
  // No line of the user's own can taper.
  if (design.network === 'taper') return { ...choice, stripHeightM: stripHeightOfM(design, lengthUnit) };
  return { ...choice, ...heldLine(design, line, undefined, lengthUnit) };
}

/** Loads a sweep's fitted helix, or that with a remedy, as one step. `line` is the page's present one. */
export function takeFromSweep(
  { against, drawn }: Sweep,
  helix: Pick<Descendant, 'design' | 'isChanged'>,
  line: MatchingLine | null,
): void {
  const state = getState();
  const design = { ...helix.design, frequencyHz: state.design.frequencyHz, ...builtLine(state, line) };
  const descendant = { against, drawn, design, isChanged: helix.isChanged };
  const isWritten = keepDescendant(descendant);
  amendWorkbench(({ descendants, isKept }) => ({
    descendants: [...descendants, descendant],
    isKept: isKept && isWritten,
  }));
  loadDesign(design, helix.isChanged ? 'The change to the helix' : 'Take the fitted helix');
  if (design.network === 'taper')
    setState({
      notice:
        'The paper’s taper scales with the helix, so it now differs from the one you built. Undo puts it back.',
    });
}
