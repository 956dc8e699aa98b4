// The polarisation of a design's main beam.
import { beamHandOf } from '../antenna/firing.ts';
import type { Design } from './design.ts';
import { firesBackward } from './models.ts';

export const POLARISATION = { right: 'RHCP', left: 'LHCP' } as const;

/** The handedness of the helix's own beam, before any reflection from a dish. */
export const directHandOf = (design: Design): Design['handedness'] =>
  beamHandOf(design.handedness, firesBackward(design));

/** A label such as "backfire, LHCP", or null for a forward beam, which needs none. */
export const backwardWords = (design: Design): string | null =>
  firesBackward(design) ? `backfire, ${POLARISATION[directHandOf(design)]}` : null;
