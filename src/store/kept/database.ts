// One IndexedDB record for each file, so that a tab writes only the files that it has changed.
import { deleteDB, openDB, type IDBPDatabase } from 'idb';
import { fromRecord, toRecord, type KeptFile } from './record.ts';

const DATABASE = 'helix-antenna-explorer';
const FILES = 'measurements';

export interface StoredRecords {
  /** In their order. */
  files: KeptFile[];
  /** The names of records that could not be read. They have been deleted. */
  damaged: string[];
  /** The names of records from a later release. They have been left alone. */
  newer: string[];
}

/** The `savedAtMs` of each record as this tab last read or wrote it. */
const seenAtMs = new Map<string, number>();
let latestMs = 0;

const open = (): Promise<IDBPDatabase> =>
  openDB(DATABASE, 1, { upgrade: (database) => void database.createObjectStore(FILES) });

/** Holds no connection between jobs, so that it never blocks a later release's upgrade in another tab. */
async function withDatabase<Result>(job: (database: IDBPDatabase) => Promise<Result>): Promise<Result> {
  let database = await open();
  if (database.objectStoreNames.length === 0) {
    // Its creation was cut short, and there is nothing in it to lose.
    database.close();
    await deleteDB(DATABASE);
    database = await open();
  }
  try {
    return await job(database);
  } finally {
    database.close();
  }
}

export const loadFiles = (): Promise<StoredRecords> =>
  withDatabase(async (database) => {
    const found: StoredRecords = { files: [], damaged: [], newer: [] };
    for (const key of await database.getAllKeys(FILES)) {
      // A record whose bytes the browser has lost fails here, and must not take the others with it.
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
  });

/** Leaves a record that another tab has written since this one saw it. */
export const removeFile = (name: string): Promise<void> =>
  withDatabase(async (database) => {
    const { store, done } = database.transaction(FILES, 'readwrite');
    const removeOurs = async (): Promise<void> => {
      const stored = (await store.get(name)) as Partial<KeptFile> | undefined;
      if (seenAtMs.has(name) && stored?.savedAtMs === seenAtMs.get(name)) await store.delete(name);
    };
    await Promise.all([removeOurs(), done]);
  });

export async function saveFile(file: Omit<KeptFile, 'savedAtMs'>): Promise<void> {
  const { name } = file;
  latestMs = Math.max(Date.now(), latestMs + 1);
  const savedAtMs = latestMs;
  try {
    await withDatabase((database) => database.put(FILES, toRecord({ ...file, savedAtMs }), name));
    seenAtMs.set(name, savedAtMs);
  } catch (error) {
    // Otherwise an earlier take would come back under this name, and pass for this one.
    await removeFile(name).catch(() => undefined);
    throw error;
  }
}
