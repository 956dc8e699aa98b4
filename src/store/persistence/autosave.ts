// Restores the measurements and derived designs from the browser's database, and saves every later change to them.
// If storage fails, the page shows a notice and keeps working.
import { shallow } from 'zustand/shallow';
import { MAX_FILES, fileNames, restoreMeasurements } from '../measurement-actions.ts';
import type { StoredFile } from './record.ts';
import { getState, setState, subscribe } from '../store.ts';
import { NEW_WORKBENCH, type DerivedDesign } from '../tuning/workbench.ts';

type Database = typeof import('./database.ts');

/** Operations run one at a time, so that the database receives the changes in order. */
let queue = Promise.resolve();
/** The names of the open files that could not be saved. */
const unsavedNames = new Set<string>();
/** Each open file as the database holds it, or will hold it once the queue is empty. */
const savedFiles = new Map<string, Omit<StoredFile, 'savedAtMs'>>();
const savedDesigns = new WeakSet<DerivedDesign>();

/** Whether saving failed for any open file, so that a reload would not restore it. */
export const hasUnsavedFiles = (): boolean => unsavedNames.size > 0;

/** Resolves when every change made so far has been saved, or has failed to save. */
export async function whenSaved(): Promise<void> {
  const last = queue;
  await last;
  // An operation may have queued another.
  if (queue !== last) await whenSaved();
}

const appendNotice = (text: string): void =>
  setState(({ notice }) => ({
    notice: notice?.includes(text) ? notice : [notice ?? [], text].flat().join(' '),
  }));

const reportSaveFailure = (subject: string): void =>
  appendNotice(
    `This browser could not save ${subject}. The change will be lost when the page is reloaded. Check that site storage is enabled and is not full.`,
  );

/** The database code is imported on demand, to keep it out of the first view's download. */
function enqueue(operation: (database: Database) => Promise<void>, onFailure: () => void): void {
  queue = queue
    .then(() => import('./database.ts'))
    .then(operation)
    .catch(onFailure);
}

function restoreDerivedDesigns(stored: readonly DerivedDesign[]): void {
  for (const each of stored) savedDesigns.add(each);
  const workbench = getState().workbench ?? NEW_WORKBENCH;
  setState({ workbench: { ...workbench, derivedDesigns: [...stored, ...workbench.derivedDesigns] } });
}

async function restore({ loadAll }: Database): Promise<void> {
  const { files, damaged, newer, derivedDesigns } = await loadAll();
  // Restore the derived designs first, because they determine the `FitBasis` of any sweep that was saved without one.
  if (derivedDesigns.length > 0) restoreDerivedDesigns(derivedDesigns);
  const open = fileNames(getState().measurements);
  const restored = files.filter(({ name }) => !open.includes(name));
  // If there are too many files, the earliest ones stay in the database and are not opened.
  const skipped = restored.splice(0, restored.length + open.length - MAX_FILES).map(({ name }) => name);
  for (const file of restored) savedFiles.set(file.name, file);
  if (restored.length > 0) restoreMeasurements(restored.flatMap(({ measurements }) => measurements));
  if (damaged.length > 0)
    appendNotice(`The saved copy of ${damaged.join(', ')} was damaged. Open the file again.`);
  if (newer.length > 0)
    appendNotice(`The saved copy of ${newer.join(', ')} needs a newer release of the app.`);
  if (skipped.length > 0)
    appendNotice(
      `Only ${MAX_FILES} files can be open at once, so these saved files are not shown: ${skipped.join(', ')}. To show one, remove another file and reload the page.`,
    );
}

function save(file: Omit<StoredFile, 'savedAtMs'>): void {
  const { name } = file;
  savedFiles.set(name, file);
  enqueue(
    async ({ saveFile }) => {
      // Skip the write if a later operation in the queue replaces or removes this file.
      if (savedFiles.get(name) !== file) return;
      await saveFile(file);
      unsavedNames.delete(name);
    },
    () => {
      unsavedNames.add(name);
      reportSaveFailure(name);
    },
  );
}

function remove(name: string): void {
  savedFiles.delete(name);
  enqueue(
    ({ removeFile }) => removeFile(name).then(() => void unsavedNames.delete(name)),
    () => {
      // A file that was never saved has no record to remove.
      if (!unsavedNames.delete(name)) reportSaveFailure(`the removal of ${name}`);
    },
  );
}

/**
 * Saves the files that have changed or been reordered. A new `order` is a timestamp, so that files saved by different
 * tabs sort consistently.
 */
function saveChangedFiles(): void {
  const all = getState().measurements;
  const names = fileNames(all);
  for (const name of savedFiles.keys()) if (!names.includes(name)) remove(name);
  let previous = -Infinity;
  for (const name of names) {
    const measurements = all.filter((each) => each.name === name);
    const saved = savedFiles.get(name);
    const order = saved && saved.order > previous ? saved.order : Math.max(Date.now(), previous + 1);
    if (order !== saved?.order || !shallow(measurements, saved.measurements))
      save({ name, order, measurements });
    previous = order;
  }
}

function saveNewDesigns(derivedDesigns: readonly DerivedDesign[]): void {
  for (const derived of derivedDesigns.filter((each) => !savedDesigns.has(each))) {
    savedDesigns.add(derived);
    enqueue(
      ({ saveDerivedDesign }) => saveDerivedDesign(derived),
      () => reportSaveFailure('the original design for this fit'),
    );
  }
}

/** Restores what earlier visits saved, and saves each change from then on. */
export function connectPersistence(): void {
  // A failure to read is not reported, because storage may simply be disabled. The user is told when a save fails.
  enqueue(restore, () => undefined);
  subscribe(({ measurements, workbench }, before) => {
    if (measurements !== before.measurements) saveChangedFiles();
    if (workbench && workbench !== before.workbench) saveNewDesigns(workbench.derivedDesigns);
  });
}
