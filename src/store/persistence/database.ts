// The IndexedDB database that holds the user's measurements, and the designs derived from fits of them. Each file and
// each derived design is a separate record, so that a tab never overwrites what another tab has added.
import { openDB, type IDBPDatabase } from 'idb';
import type { DerivedDesign } from '../tuning/workbench.ts';
import { fromRecord, readDerivedDesign, toRecord, writeDerivedDesign, type StoredFile } from './record.ts';
import { deleteSweepDesigns1, readSweepDesigns1 } from './sweep-designs-1.ts';

const DATABASE = 'helix-antenna-explorer';
/** Version 2 added the object store of derived designs. */
const DATABASE_VERSION = 2;
/** The object store of files, keyed by file name. */
const FILES = 'measurements';
/**
 * The object store of derived designs, keyed by serial number. They are not part of a sweep's record, because the user
 * can go on working with a derived design after the sweep has been removed.
 */
const DERIVED_DESIGNS = 'derived-designs';
const MAX_DERIVED_DESIGNS = 100;

interface StoredFiles {
  /** Sorted by `order`. */
  files: StoredFile[];
  /** The names of records that could not be read. They have been deleted. */
  damaged: string[];
  /** The names of records written by a later release. They have not been changed. */
  newer: string[];
}

/** The `savedAtMs` of each file's record when this tab last read or wrote it. */
const seenAtMs = new Map<string, number>();
let lastSavedAtMs = 0;

/** Closes the connection after each operation, so that this tab never blocks an upgrade by a later release. */
async function withDatabase<Result>(operation: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
  const database = await openDB(DATABASE, DATABASE_VERSION, {
    upgrade(upgrading) {
      const stores = upgrading.objectStoreNames;
      if (!stores.contains(FILES)) upgrading.createObjectStore(FILES);
      if (!stores.contains(DERIVED_DESIGNS))
        upgrading.createObjectStore(DERIVED_DESIGNS, { autoIncrement: true });
    },
  });
  try {
    return await operation(database);
  } finally {
    database.close();
  }
}

async function readFiles(database: IDBPDatabase): Promise<StoredFiles> {
  const found: StoredFiles = { files: [], damaged: [], newer: [] };
  for (const key of await database.getAllKeys(FILES)) {
    // If the browser has lost one record's data, the other records must still be read.
    const stored: unknown = await database.get(FILES, key).catch((error: unknown) => {
      if (error instanceof DOMException && error.name === 'NotReadableError') return null;
      throw error;
    });
    const file = fromRecord(key, stored);
    if (file === 'damaged') await database.delete(FILES, key);
    if (typeof file === 'string') found[file].push(typeof key === 'string' ? key : 'a file');
    else found.files.push(file);
  }
  for (const { name, savedAtMs } of found.files) seenAtMs.set(name, savedAtMs);
  found.files.sort((a, b) => a.order - b.order);
  return found;
}

/** Reads the whole database, and migrates old local-storage data into it. Derived designs are listed oldest first. */
export const loadAll = (): Promise<StoredFiles & { derivedDesigns: DerivedDesign[] }> =>
  withDatabase(async (database) => {
    const found = await readFiles(database);
    const records: unknown[] = await database.getAll(DERIVED_DESIGNS);
    const derivedDesigns = records.flatMap((record) => readDerivedDesign(record) ?? []);
    const migrated = readSweepDesigns1(found.files);
    if (!migrated) return { ...found, derivedDesigns };
    try {
      for (const file of migrated.files) await database.put(FILES, toRecord(file), file.name);
      for (const each of migrated.derivedDesigns)
        await database.add(DERIVED_DESIGNS, writeDerivedDesign(each));
      deleteSweepDesigns1();
    } catch {
      // The old data is still in local storage, so the migration runs again on the next visit.
    }
    return {
      ...found,
      files: migrated.files,
      derivedDesigns: [...derivedDesigns, ...migrated.derivedDesigns],
    };
  });

/** Deletes a file's record, unless another tab has written it since this tab last read or wrote it. */
export const removeFile = (name: string): Promise<void> =>
  withDatabase(async (database) => {
    const { store, done } = database.transaction(FILES, 'readwrite');
    const removeIfUnchanged = async (): Promise<void> => {
      const stored = (await store.get(name)) as Partial<StoredFile> | undefined;
      if (seenAtMs.has(name) && stored?.savedAtMs === seenAtMs.get(name)) await store.delete(name);
    };
    await Promise.all([removeIfUnchanged(), done]);
  });

export async function saveFile(file: Omit<StoredFile, 'savedAtMs'>): Promise<void> {
  const { name } = file;
  lastSavedAtMs = Math.max(Date.now(), lastSavedAtMs + 1);
  const savedAtMs = lastSavedAtMs;
  try {
    await withDatabase((database) => database.put(FILES, toRecord({ ...file, savedAtMs }), name));
    seenAtMs.set(name, savedAtMs);
  } catch (error) {
    // Remove any older file of this name. After a reload, it would be mistaken for the file that failed to save.
    await removeFile(name).catch(() => undefined);
    throw error;
  }
}

/** Appends a derived design, and deletes the oldest ones beyond the limit. */
export const saveDerivedDesign = (derived: DerivedDesign): Promise<void> =>
  withDatabase(async (database) => {
    const serial = (await database.add(DERIVED_DESIGNS, writeDerivedDesign(derived))) as number;
    await database.delete(DERIVED_DESIGNS, IDBKeyRange.upperBound(serial - MAX_DERIVED_DESIGNS));
  });
