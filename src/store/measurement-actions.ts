// Actions that open files, and that change and remove measurements. The parsers are downloaded when the first file is opened.
import { shallow } from 'zustand/shallow';
import {
  isDrawn,
  type MeasuredAxialRatio,
  type MeasuredGain,
  type MeasuredPattern,
  type Measurement,
} from '../core/formats/measurement.ts';
import type { ColumnMapping } from '../core/formats/table-mapping.ts';
import { requireReadableSize } from '../core/formats/text.ts';
import { applyToAllSteps, namedStep } from './history.ts';
import { openView } from './address-bar.ts';
import { printingOf } from '../core/settings/constraints.ts';
import { DEFAULT_SETTINGS, centreOf, type DesignSettings, type ViewId } from '../core/settings/settings.ts';
import { getState, setState, type State } from './store.ts';
import { isSweepRecord, sweepIdOf, type OpenMeasurement } from './tuning/workbench.ts';

export const MAX_FILES = 4;

/** The views that plot each kind of measurement. The first is opened if the present view cannot show a new file. */
const SHOWN_IN: Record<Measurement['against'], ViewId[]> = {
  impedance: ['match'],
  reflection: ['match'],
  frequency: ['explore', 'match'],
  axialRatio: ['radiation'],
  angle: ['radiation'],
};

export const fileNames = (measurements: readonly Measurement[]): string[] => [
  ...new Set(measurements.map(({ name }) => name)),
];

/**
 * Stores the earlier sweep in the new sweep's `replaced` field, so that the two can be compared. If their data are
 * identical, the new sweep inherits `basis` and `replaced` from the earlier sweep instead.
 */
function withPredecessor(added: Measurement, previous: readonly OpenMeasurement[]): OpenMeasurement {
  if (!isSweepRecord(added)) return added;
  const earlier = previous.filter(isSweepRecord).find(({ label }) => label === added.label);
  if (!earlier) return added;
  const { replaced, ...earlierAlone } = earlier;
  return sweepIdOf(earlier) === sweepIdOf(added)
    ? { ...added, basis: earlier.basis, replaced }
    : { ...added, replaced: earlierAlone };
}

/**
 * Adds one file's measurements after those of the other files, replacing any open file of the same name. `alsoSet` is a
 * further change that belongs to the same Undo step.
 */
export function addMeasurements(added: readonly Measurement[], alsoSet: Partial<State> = {}): void {
  const { measurements, view } = getState();
  const { name, against } = added[0]!;
  const others = measurements.filter((each) => each.name !== name);
  if (fileNames(others).length >= MAX_FILES)
    throw new Error(
      `${name} was not opened, because only ${MAX_FILES} files can be open at once. Remove one first.`,
    );
  const previous = measurements.filter((each) => each.name === name);
  const next = [...others, ...added.map((each) => withPredecessor(each, previous))];
  setState((state) => namedStep(state, `Open ${name}`, { ...alsoSet, measurements: next }));
  if (!added.some((each) => isDrawn(each) && SHOWN_IN[each.against].includes(view)))
    openView(SHOWN_IN[against][0]!);
}

/**
 * Inserts saved measurements before those that are already open. This adds no Undo step and does not change the view.
 */
export const restoreMeasurements = (stored: readonly OpenMeasurement[]): void =>
  setState((state) =>
    applyToAllSteps(state, ({ measurements }) => ({
      measurements: [
        ...stored.filter(({ name }) => !fileNames(measurements).includes(name)),
        ...measurements,
      ],
    })),
  );

/** Replaces the design and its requirements as one Undo step. The printer's settings come only with a printed former. */
function openDesign(opened: DesignSettings, fileName: string): void {
  const { design, request, lengthUnit } = opened;
  if (getState().lesson) openView('explore');
  setState((state) =>
    namedStep(state, `Open ${fileName}`, {
      design,
      centre: centreOf(design),
      request,
      lengthUnit,
      ...(design.core === 'printed' && printingOf(opened)),
      ...(![request, DEFAULT_SETTINGS.request].some((same) => shallow(same, state.request)) && {
        notice: `Your band and limits have been replaced by those of ${fileName}. Undo restores them.`,
      }),
    }),
  );
}

/**
 * Reads files in the browser. A file that cannot be read produces a notice and changes nothing else. Files are opened
 * in order of modification time, because the order from a file chooser does not say which sweep was measured first.
 * A design is opened before any measurements, so that a sweep is fitted against it.
 */
export async function openFiles(files: readonly File[]): Promise<void> {
  const errors: string[] = [];
  setState({ notice: null });
  const rank = ({ name }: File): number => (/\.json$/i.test(name) ? 0 : 1);
  for (const file of files.toSorted(
    (one, other) => rank(one) - rank(other) || one.lastModified - other.lastModified,
  )) {
    try {
      requireReadableSize(file.name, file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      const { readFile } = await import('../core/formats/read-file.ts');
      const read = readFile(bytes, file.name);
      if ('design' in read) openDesign(read, file.name);
      else if ('table' in read)
        setState((state) => namedStep(state, `Open ${file.name}`, { questions: [...state.questions, read] }));
      else addMeasurements(read);
    } catch (error) {
      errors.push((error as Error).message);
    }
  }
  // Keep any notice about storage that has appeared in the meantime.
  if (errors.length > 0) setState(({ notice }) => ({ notice: [...errors, notice ?? ''].join(' ').trim() }));
}

export const cancelQuestion = (): void =>
  setState((state) => namedStep(state, 'Cancel opening a table', { questions: state.questions.slice(1) }));

/**
 * Opens the first waiting table with the column meanings that the user chose. Returns an error message if the table
 * cannot be read that way.
 */
export async function answerQuestion(meaning: ColumnMapping): Promise<string | null> {
  try {
    const question = getState().questions[0];
    const { measurementsOf } = await import('../core/formats/table-measurements.ts');
    // The user may have clicked again, or cancelled, while the parser was being downloaded.
    if (!question || question !== getState().questions[0]) return null;
    addMeasurements(measurementsOf(question.table, meaning), { questions: getState().questions.slice(1) });
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}

const replace = (old: Measurement, updated: Measurement): void =>
  setState(({ measurements }) => ({
    measurements: measurements.map((each) => (each === old ? updated : each)),
  }));

/** Shows or hides one of a file's optional curves. Showing it also opens the view that plots it. */
export function setCurveVisible(curve: MeasuredGain | MeasuredAxialRatio, isOn: boolean): void {
  replace(curve, { ...curve, isDrawn: isOn });
  const view = SHOWN_IN[curve.against][0]!;
  if (isOn && getState().view !== view) openView(view);
}

/** Sets which of a pattern's cuts are plotted, or whether they are rotated. */
export const updatePattern = (
  pattern: MeasuredPattern,
  change: Partial<Pick<MeasuredPattern, 'picked' | 'isTurned'>>,
): void => replace(pattern, { ...pattern, ...change });

/** Removes all the measurements that came from one file. */
export const removeMeasurementFile = (name: string): void =>
  setState((state) =>
    namedStep(state, `Remove ${name}`, {
      measurements: state.measurements.filter((each) => each.name !== name),
    }),
  );
