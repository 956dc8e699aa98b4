// The polarisation of a design's main beam.
import { beamHandednessOf } from '../antenna/beam-direction.ts';
import type { Design } from './design.ts';
import { isBackfireDesign } from './models.ts';

export const POLARISATION = { right: 'RHCP', left: 'LHCP' } as const;

/** The handedness of the helix's own beam, before any reflection from a dish. */
export const directHandednessOf = (design: Design): Design['handedness'] =>
  beamHandednessOf(design.handedness, isBackfireDesign(design));

/** A label such as "backfire, LHCP", or null for a forward beam, which needs none. */
export const backfireLabel = (design: Design): string | null =>
  isBackfireDesign(design) ? `backfire, ${POLARISATION[directHandednessOf(design)]}` : null;
