// Designs are stored as links, because every later release must be able to read a link.
import * as v from 'valibot';
import type { Design } from '../../core/design/design.ts';
import { fromLink, toLink } from '../link/link.ts';
import { DEFAULT_SETTINGS, centreOf } from '../settings.ts';
import type { Basis } from '../tuning/workbench.ts';

export const linkOf = (design: Design): string =>
  toLink({ ...DEFAULT_SETTINGS, design, centre: centreOf(design) });

/** A link that cannot be read whole is rejected, since defaults would make it a different antenna. */
export const STORED_DESIGN = v.pipe(
  v.string(),
  v.startsWith('#v='),
  v.transform(fromLink),
  v.check(({ notice }) => notice === null),
  v.transform(({ settings }) => settings.design),
);

export const STORED_BASIS = v.object({ against: STORED_DESIGN, drawn: STORED_DESIGN });

export const storedBasis = ({ against, drawn }: Basis): Record<keyof Basis, string> => ({
  against: linkOf(against),
  drawn: linkOf(drawn),
});

export function readBasis(stored: unknown): Basis | undefined {
  const read = v.safeParse(STORED_BASIS, stored);
  return read.success ? read.output : undefined;
}
