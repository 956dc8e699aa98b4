// Keeps the designs that came from a fit across a reload. They outlive their sweep, so they are not part of its record.
// Version 1 also kept each sweep's basis here. Those entries are read once, and then live in the sweep's record.
import * as v from 'valibot';
import { STORED_BASIS, STORED_DESIGN, linkOf, readBasis, storedBasis } from '../kept/stored-design.ts';
import type { Basis, Descendant } from './workbench.ts';

const STORAGE_KEY = 'helix-antenna-explorer:sweeps-1';
const MOST_KEPT = 40;

const DESCENDANT = v.object({ ...STORED_BASIS.entries, design: STORED_DESIGN, isChanged: v.boolean() });
const ENTRIES = v.array(v.tuple([v.string(), v.unknown()]));

/** Oldest first. Storage that is off or damaged holds nothing. */
function entries(): [key: string, value: unknown][] {
  try {
    return v.parse(ENTRIES, JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]'));
  } catch {
    return [];
  }
}

/** Reads afresh, so that another tab's entries stay. Returns whether it could write. */
function write(key: string, value: object | null): boolean {
  const others = entries().filter(([each]) => each !== key);
  try {
    localStorage.setItem(
      STORAGE_KEY,
      JSON.stringify([...others, ...(value ? [[key, value]] : [])].slice(-MOST_KEPT)),
    );
    return true;
  } catch {
    return false;
  }
}

export const version1Basis = (id: string): Basis | undefined =>
  readBasis(entries().find(([key]) => key === id)?.[1]);

/** Otherwise a file that was removed and opened again would return to its former design. */
export function forgetVersion1Basis(id: string): void {
  if (version1Basis(id)) write(id, null);
}

export function keepDescendant(descendant: Descendant): boolean {
  const design = linkOf(descendant.design);
  return write(design, { ...storedBasis(descendant), design, isChanged: descendant.isChanged });
}

export const keptDescendants = (): Descendant[] =>
  entries().flatMap(([, value]) => {
    const read = v.safeParse(DESCENDANT, value);
    return read.success ? [read.output] : [];
  });
