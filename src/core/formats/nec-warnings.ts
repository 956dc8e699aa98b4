// The cases in which NEC-2 is known to give wrong results for an exported deck. The deck and the export give
// the same warning. The error limits are rounded up from comparisons with nec2c, which the manual describes.
import type { Antenna } from '../antenna/antenna.ts';
import { isTape } from '../antenna/conductor.ts';
import { shapeOf } from '../antenna/reflector.ts';
import { hasLowStart } from './nec-geometry.ts';

/** The warning that applies to NEC's gain for this antenna, or null if there is none. */
export function necGainWarning(antenna: Antenna): string | null {
  const { isInfinite } = shapeOf(antenna.reflector);
  const correction = `Divide the gain, as a ratio, by ${isInfinite ? 'half of ' : ''}the average gain that NEC prints.`;
  if (antenna.strip && antenna.strip.turns > 0) {
    return isInfinite
      ? `NEC-2 miscalculates the input power at a matching strip, so its gain is too low, by up to 6 dB in our tests. ${correction} Do not use NEC's impedance to trim the strip.`
      : `NEC-2 miscalculates the input power at a matching strip over a wire grid, so its gain is too low, by up to 9 dB in our tests. ${correction} The corrected gain can still be 1.5 dB too low. Do not use NEC's impedance to trim the strip.`;
  }
  if (hasLowStart(antenna) && !isInfinite)
    return `NEC-2 miscalculates the input power where the wire runs close to a wire grid, so its gain is wrong, by up to 4 dB in our tests. ${correction} Do not use NEC's impedance to adjust the match.`;
  if (isTape(antenna))
    return `NEC-2 miscalculates the input power where the feed wire meets the tape, so its gain can be wrong by more than 1 dB. ${correction}`;
  return null;
}
