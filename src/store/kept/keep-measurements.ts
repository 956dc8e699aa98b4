// Mirrors the store's measurements in the browser's storage. No failure here costs more than a message.
import { shallow } from 'zustand/shallow';
import { MOST_FILES, fileNames, restoreMeasurements } from '../measurement-actions.ts';
import { getState, setState, subscribe } from '../store.ts';
import type { KeptFile } from './record.ts';

type Database = typeof import('./database.ts');

/** Jobs run one at a time, so that storage sees the changes in their order. */
let queue = Promise.resolve();
let waitingJobs = 0;
const unkeptNames = new Set<string>();
/** Each open file as storage has it, or will have once the queue is empty. */
const mirrored = new Map<string, Omit<KeptFile, 'savedAtMs'>>();

/** Whether a reload would bring back every measurement that is open. */
export const areMeasurementsKept = (): boolean => waitingJobs === 0 && unkeptNames.size === 0;

const tell = (sentence: string): void =>
  setState(({ notice }) => ({
    notice: notice?.includes(sentence) ? notice : [notice ?? [], sentence].flat().join(' '),
  }));

const SWITCHED_OFF = 'this browser’s storage is switched off';

function causeOf(error: unknown): string {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'this browser’s storage is full';
  if (name === 'VersionError') return 'this browser’s storage belongs to a newer release of the app';
  // Browsers refuse in different words, and some remove `indexedDB` altogether.
  return ['SecurityError', 'InvalidStateError', 'ReferenceError', 'TypeError'].includes(name)
    ? SWITCHED_OFF
    : 'this browser’s storage is damaged or blocked';
}

function enqueue(job: (database: Database) => Promise<void>, onFailure: (cause: string) => void): void {
  waitingJobs++;
  queue = queue
    .then(() => import('./database.ts'))
    .then(
      (database) => job(database).catch((error: unknown) => onFailure(causeOf(error))),
      () => onFailure('a part of the app could not be downloaded'),
    )
    .finally(() => waitingJobs--);
}

async function restore({ loadFiles }: Database): Promise<void> {
  const { files, damaged, newer } = await loadFiles();
  const open = fileNames(getState().measurements);
  const others = files.filter(({ name }) => !open.includes(name));
  // The last files have the first claim on the free places.
  const waiting = others.splice(0, others.length + open.length - MOST_FILES).map(({ name }) => name);
  for (const file of others) mirrored.set(file.name, file);
  if (others.length > 0) restoreMeasurements(others.flatMap(({ measurements }) => measurements));
  if (damaged.length > 0) tell(`The kept copy of ${damaged.join(', ')} was damaged. Open the file again.`);
  if (newer.length > 0)
    tell(`Only a newer release of the app can show the kept copy of ${newer.join(', ')}.`);
  if (waiting.length > 0)
    tell(`Also kept, but with no room to show: ${waiting.join(', ')}. Remove a measurement and reload.`);
}

function save(file: Omit<KeptFile, 'savedAtMs'>): void {
  const { name } = file;
  mirrored.set(name, file);
  enqueue(
    async ({ saveFile }) => {
      // A later job in the queue may already have a newer version to write.
      if (mirrored.get(name) !== file) return;
      await saveFile(file);
      unkeptNames.delete(name);
    },
    (cause) => {
      unkeptNames.add(name);
      tell(`${name} is on show, but will be gone after a reload: ${cause}.`);
    },
  );
}

function remove(name: string): void {
  mirrored.delete(name);
  enqueue(
    ({ removeFile }) => removeFile(name).then(() => void unkeptNames.delete(name)),
    (cause) => {
      if (!unkeptNames.delete(name)) tell(`The kept copy of ${name} could not be removed: ${cause}.`);
    },
  );
}

/** Writes the files that have changed or moved. A new order comes from the clock, so that all tabs' files sort together. */
function mirror(): void {
  const all = getState().measurements;
  const names = fileNames(all);
  for (const name of mirrored.keys()) if (!names.includes(name)) remove(name);
  let previous = -Infinity;
  for (const name of names) {
    const measurements = all.filter((each) => each.name === name);
    const stored = mirrored.get(name);
    const order = stored && stored.order > previous ? stored.order : Math.max(Date.now(), previous + 1);
    if (order !== stored?.order || !shallow(measurements, stored.measurements))
      save({ name, order, measurements });
    previous = order;
  }
}

/** Brings back the measurements of the last visit, and keeps each change from now on. */
export function connectKeptMeasurements(): void {
  enqueue(restore, (cause) => {
    // Someone who has switched storage off has lost nothing yet. They are told when they open a file.
    if (cause !== SWITCHED_OFF) tell(`Kept measurements cannot be shown: ${cause}.`);
  });
  subscribe(({ measurements }, before) => {
    if (measurements !== before.measurements) mirror();
  });
}
