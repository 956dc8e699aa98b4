// Reads "sweep designs 1", a released format in local storage, so that its contents can be moved into the database.
// It is a JSON list of [key, value] pairs, oldest first. A value is either a sweep's basis, under the sweep's id, or a
// derived design. Designs are written as links.
import * as v from 'valibot';
import { isSweepRecord, sweepIdOf, type DerivedDesign, type SweepRecord } from '../tuning/workbench.ts';
import { readBasis, readDerivedDesign, type StoredFile } from './record.ts';

const STORAGE_KEY = 'helix-antenna-explorer:sweeps-1';
const ENTRIES = v.array(v.tuple([v.string(), v.unknown()]));

/** Storage that is disabled or damaged counts as empty. */
function readEntries(): Map<string, unknown> {
  try {
    return new Map(v.parse(ENTRIES, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]')));
  } catch {
    return new Map();
  }
}

/**
 * Returns the files with each missing basis filled in from local storage, and the derived designs that were found
 * there. Returns null if there is nothing to migrate.
 */
export function readSweepDesigns1(
  files: readonly StoredFile[],
): { files: StoredFile[]; derivedDesigns: DerivedDesign[] } | null {
  const entries = readEntries();
  if (entries.size === 0) return null;
  function withBasis(sweep: SweepRecord): SweepRecord {
    const basis = sweep.basis ?? readBasis(entries.get(sweepIdOf(sweep)));
    return {
      ...sweep,
      ...(basis && { basis }),
      ...(sweep.replaced && { replaced: withBasis(sweep.replaced) }),
    };
  }
  return {
    files: files.map((file) => ({
      ...file,
      measurements: file.measurements.map((each) => (isSweepRecord(each) ? withBasis(each) : each)),
    })),
    derivedDesigns: [...entries.values()].flatMap((value) => readDerivedDesign(value) ?? []),
  };
}

export const deleteSweepDesigns1 = (): void => localStorage.removeItem(STORAGE_KEY);
