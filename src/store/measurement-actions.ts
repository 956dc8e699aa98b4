import type { Meaning } from '../core/formats/gain-table.ts';
import { measurementOf, readMeasurement, type Measurement } from '../core/formats/measurement.ts';
import { requireReadableSize } from '../core/formats/text.ts';
import { openView } from './link/address-bar.ts';
import type { ViewId } from './settings.ts';
import { getState, setState } from './store.ts';

const MOST_MEASUREMENTS = 4;

/** The views that draw each kind. The first is opened for it. */
const SHOWN_IN: Record<Measurement['against'], ViewId[]> = {
  impedance: ['match'],
  frequency: ['explore', 'match'],
  angle: ['radiation'],
};

/** A file of the same name is a newer take of the same measurement, and replaces it. */
function add(measurement: Measurement): void {
  const { measurements, view } = getState();
  const others = measurements.filter(({ name }) => name !== measurement.name);
  if (others.length >= MOST_MEASUREMENTS)
    throw new Error(
      `${measurement.name}: ${MOST_MEASUREMENTS} measurements are on show already. Remove one first.`,
    );
  setState({ measurements: [...others, measurement] });
  if (!SHOWN_IN[measurement.against].includes(view)) openView(SHOWN_IN[measurement.against][0]!);
}

/** Reads files in the browser. One that cannot be read leaves a notice and changes nothing else. */
export async function openFiles(files: readonly File[]): Promise<void> {
  const faults: string[] = [];
  for (const file of files) {
    try {
      requireReadableSize(file.name, file.size);
      const read = readMeasurement(new Uint8Array(await file.arrayBuffer()), file.name);
      if ('table' in read) setState(({ questions }) => ({ questions: [...questions, read] }));
      else add(read);
    } catch (error) {
      faults.push((error as Error).message);
    }
  }
  setState({ notice: faults.join(' ') || null });
}

export const dropQuestion = (): void => setState(({ questions }) => ({ questions: questions.slice(1) }));

/** Answers the first open question. Returns why the answer does not fit the table, if it does not. */
export function answerQuestion(meaning: Meaning): string | null {
  try {
    add(measurementOf(getState().questions[0]!.table, meaning));
    dropQuestion();
    return null;
  } catch (error) {
    return (error as Error).message;
  }
}

export const removeMeasurement = (name: string): void =>
  setState(({ measurements }) => ({ measurements: measurements.filter((each) => each.name !== name) }));
