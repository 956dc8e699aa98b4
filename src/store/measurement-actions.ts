// Every change to the store's measurements. The readers load when the first file is opened.
import {
  isDrawn,
  type MeasuredAxialRatio,
  type MeasuredGain,
  type MeasuredPattern,
  type Measurement,
} from '../core/formats/measurement.ts';
import type { Meaning } from '../core/formats/table-meaning.ts';
import { requireReadableSize } from '../core/formats/text.ts';
import { inEveryStep, namedStep } from './history.ts';
import { openView } from './link/address-bar.ts';
import type { ViewId } from './settings.ts';
import { getState, setState, type State } from './store.ts';
import { isSweepRecord, sweepIdOf, type OpenMeasurement } from './tuning/workbench.ts';

export const MOST_FILES = 4;

/** The views that draw each kind. The first is opened for it. */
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

/** A sweep remembers the one that it replaces, so that the two can be compared. The same sweep again keeps its record. */
function succeeding(added: Measurement, former: readonly OpenMeasurement[]): OpenMeasurement {
  if (!isSweepRecord(added)) return added;
  const earlier = former.filter(isSweepRecord).find(({ label }) => label === added.label);
  if (!earlier) return added;
  const { replaced, ...earlierAlone } = earlier;
  return sweepIdOf(earlier) === sweepIdOf(added)
    ? { ...added, basis: earlier.basis, replaced }
    : { ...added, replaced: earlierAlone };
}

/**
 * Adds what one file holds, after the other files. It replaces an open file of the same name. `alsoSet` joins the same
 * Undo step.
 */
export function addMeasurements(added: readonly Measurement[], alsoSet: Partial<State> = {}): void {
  const { measurements, view } = getState();
  const { name, against } = added[0]!;
  const others = measurements.filter((each) => each.name !== name);
  if (fileNames(others).length >= MOST_FILES)
    throw new Error(`${name}: ${MOST_FILES} measurements are on show already. Remove one first.`);
  const former = measurements.filter((each) => each.name === name);
  const next = [...others, ...added.map((each) => succeeding(each, former))];
  setState((state) => namedStep(state, `Open ${name}`, { ...alsoSet, measurements: next }));
  if (!added.some((each) => isDrawn(each) && SHOWN_IN[each.against].includes(view)))
    openView(SHOWN_IN[against][0]!);
}

/** Puts back measurements from an earlier visit, ahead of any opened since. The view stays, and Undo leaves them alone. */
export const restoreMeasurements = (stored: readonly OpenMeasurement[]): void =>
  setState((state) =>
    inEveryStep(state, ({ measurements }) => ({
      measurements: [
        ...stored.filter(({ name }) => !fileNames(measurements).includes(name)),
        ...measurements,
      ],
    })),
  );

/**
 * Reads files in the browser. One that cannot be read leaves a notice and changes nothing else. The file that was saved
 * first is opened first, because a file chooser's own order says nothing about which sweep came before.
 */
export async function openFiles(files: readonly File[]): Promise<void> {
  const faults: string[] = [];
  setState({ notice: null });
  for (const file of files.toSorted((one, other) => one.lastModified - other.lastModified)) {
    try {
      requireReadableSize(file.name, file.size);
      const { readMeasurements } = await import('../core/formats/layouts.ts');
      const read = readMeasurements(new Uint8Array(await file.arrayBuffer()), file.name);
      if ('table' in read)
        setState((state) => namedStep(state, `Open ${file.name}`, { questions: [...state.questions, read] }));
      else addMeasurements(read);
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  // Storage may have left a message of its own meanwhile.
  if (faults.length > 0) setState(({ notice }) => ({ notice: [...faults, notice ?? ''].join(' ').trim() }));
}

export const dropQuestion = (): void =>
  setState((state) => namedStep(state, 'Cancel opening a table', { questions: state.questions.slice(1) }));

/** Answers the first open question. Returns why the answer does not fit the table, if it does not. */
export async function answerQuestion(meaning: Meaning): Promise<string | null> {
  try {
    const question = getState().questions[0];
    const { measurementsOf } = await import('../core/formats/table-layout.ts');
    // A second click, or Cancel, may have come while the reader loaded.
    if (!question || question !== getState().questions[0]) return null;
    addMeasurements(measurementsOf(question.table, meaning), { questions: getState().questions.slice(1) });
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}

const replace = (old: Measurement, amended: Measurement): void =>
  setState(({ measurements }) => ({
    measurements: measurements.map((each) => (each === old ? amended : each)),
  }));

/** Takes up a curve that a file offers, and opens its view, or puts it away. */
export function drawOffer(offer: MeasuredGain | MeasuredAxialRatio, isOn: boolean): void {
  replace(offer, { ...offer, isDrawn: isOn });
  const view = SHOWN_IN[offer.against][0]!;
  if (isOn && getState().view !== view) openView(view);
}

/** Sets which of a pattern's cuts are drawn, or whether they are turned. */
export const amendPattern = (
  pattern: MeasuredPattern,
  change: Partial<Pick<MeasuredPattern, 'picked' | 'isTurned'>>,
): void => replace(pattern, { ...pattern, ...change });

/** Removes all that a file gave. */
export const removeMeasurement = (name: string): void =>
  setState((state) =>
    namedStep(state, `Remove ${name}`, {
      measurements: state.measurements.filter((each) => each.name !== name),
    }),
  );
