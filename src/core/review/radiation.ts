import { BACKFIRE_WIDTH } from '../antenna/firing.ts';
import { toDb } from '../numbers.ts';
import { fixed, trimmed } from '../units/format.ts';
import type { Evidence, Fault } from './fault.ts';

/** The axial ratio up to which a wave counts as circular, unless another is asked for. */
export const CIRCULAR_DB = 3;
/** Gain this far under directivity, loss aside, means that the other hand is the stronger. */
const OTHER_HAND_DB = 3.01;

export function beamFaults({ points }: Evidence): Fault[] {
  if (points.some(({ isBackfire, backward }) => isBackfire && !backward)) {
    const message = `Its reflector is a backfire helix’s, but here it sends more forwards. Narrow the helix and its reflector, or for a forward beam make the reflector over ${BACKFIRE_WIDTH} times as wide as the helix.`;
    return [{ code: 'off-axis', message }];
  }
  const isOtherHand = points.some(
    ({ directivityDbi, efficiency, gainDbic }) =>
      directivityDbi + toDb(efficiency) - gainDbic > OTHER_HAND_DB,
  );
  const message = points.some(({ beamOnAxis }) => !beamOnAxis)
    ? 'Its beam is off the axis.'
    : isOtherHand && 'Along the axis it radiates mostly the opposite hand.';
  return message ? [{ code: 'off-axis', message }] : [];
}

export function polarisationFaults({ points, worstAxialRatioDb }: Evidence): Fault[] {
  const worstDb = Math.max(...points.map(({ axialRatioDb }) => axialRatioDb));
  if (!(worstDb > worstAxialRatioDb)) return [];
  const message = `It is not circular: the axial ratio is ${fixed(worstDb, 1)} dB, over ${trimmed(worstAxialRatioDb)} dB.`;
  return [{ code: 'not-circular', message }];
}
