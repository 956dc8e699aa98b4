// The design check for a dish feed: after reflection, the polarisation must be that of the signal.
import type { Design } from '../design/design.ts';
import { POLARISATION } from '../design/polarisation.ts';
import { dishPolarisationOf, isCrossPolarised, isDishFeed, oppositeHandedness } from '../dish/dish.ts';
import type { CheckInput, Fault } from './fault.ts';
import type { TrialChange } from './fix.ts';

export function dishFaults({ design }: Pick<CheckInput, 'design'>): Fault[] {
  if (!isDishFeed(design) || !isCrossPolarised(design)) return [];
  const message = `After reflection by the dish, this feed gives ${dishPolarisationOf(design)}, but the signal is ${POLARISATION[design.dish.signal]}. Almost all of the signal would be lost.`;
  return [{ code: 'wrong-polarisation', message }];
}

/** The mirror image of a feed has the opposite polarisation, and the same gain and impedance. */
export const reversedWinding = (design: Design): TrialChange & { title: string } => ({
  title: 'Reverse the winding',
  design: { ...design, handedness: oppositeHandedness(design.handedness) },
});
