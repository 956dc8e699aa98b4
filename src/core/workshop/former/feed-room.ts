// The room that the ribs must leave for a feed inside the winding, and for its connector.
import { InputError } from '../../input-error.ts';
import type { FormerOptions } from './options.ts';
import type { RibFrame } from './ribs.ts';

const STEP_MM = 0.1;

/** From a place on +x to the nearer ribs, which stand half a bay to each side. */
function fromRibsMm({ ribs, innerRadiusMm, thicknessMm }: RibFrame, xMm: number): number {
  const halfBayRad = Math.PI / ribs.length;
  return Math.hypot(
    Math.max(0, innerRadiusMm - xMm * Math.cos(halfBayRad)),
    Math.max(0, xMm * Math.sin(halfBayRad) - thicknessMm / 2),
  );
}

/** The ribs are printed as they were solved, so a feed or a connector that meets them is refused. */
export function checkFeedRoom(frame: RibFrame, { connectorOpeningM }: FormerOptions): void {
  if (frame.runMm === 0) return;
  const startMm = 500 * frame.winding.start.diameterM;
  const footMm = startMm - frame.runMm;
  for (let xMm = footMm + STEP_MM * Math.floor(frame.runMm / STEP_MM); xMm > footMm - 1e-9; xMm -= STEP_MM) {
    if (fromRibsMm(frame, xMm) >= frame.holeRadiusMm) continue;
    const nearestMm = Math.min(startMm, Math.ceil(xMm / STEP_MM + 1) * STEP_MM);
    throw new InputError(
      'feedRadiusM',
      footMm / 1000,
      'the feed or its level run meets the ribs',
      nearestMm / 1000,
    );
  }
  const roomMm = fromRibsMm(frame, footMm);
  if (500 * connectorOpeningM > roomMm) {
    const reason = 'the ribs stand in the connector’s opening';
    throw new InputError('connectorOpeningM', connectorOpeningM, reason, Math.floor(20 * roomMm) / 1e4);
  }
}
