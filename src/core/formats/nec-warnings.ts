// Where NEC-2's results for an exported deck are known to be wrong. The deck and its download state the same warning.
// The limits are rounded up from comparisons with nec2c, which docs/formats.md describes.
import type { Antenna } from '../antenna/antenna.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { hasLowStart } from './nec-geometry.ts';

const CORRECTION = 'Correct the gain by the average gain that NEC prints.';

/** What a reader of NEC's gain must be told about this antenna, or null. */
export function necGainWarning(antenna: Antenna): string | null {
  const { isInfinite } = shapeOf(antenna.reflector);
  if (antenna.strip && antenna.strip.turns > 0) {
    return isInfinite
      ? `NEC-2 misjudges the input power at a matching strip, so its gain is too low, by up to 6 dB in our tests. ${CORRECTION} Do not trim the strip by NEC's impedance.`
      : `NEC-2 misjudges the input power at a matching strip over a wire grid, so its gain is too low, by up to 9 dB in our tests. ${CORRECTION} It can then still be 1.5 dB too low. Do not trim the strip by NEC's impedance.`;
  }
  if (hasLowStart(antenna) && !isInfinite)
    return `NEC-2 misjudges the input power where the wire runs close to a wire grid, so its gain is wrong, by up to 4 dB in our tests. ${CORRECTION} Do not adjust the match by NEC's impedance.`;
  if (antenna.tapeWidthM !== undefined)
    return `NEC-2 misjudges the input power where the feed wire meets the tape, so its gain can be wrong by more than 1 dB. ${CORRECTION}`;
  return null;
}
