import { formatLength, formatWorkshopLength } from '../../core/units/format.ts';
import { METRES_PER, type LengthUnit } from '../../core/units/length.ts';

/** Below this size, in each unit, a calliper reading has fewer than three significant digits. */
const SMALL: Record<LengthUnit, number> = { mm: 1, in: 0.1 };

/** Formats a dimension to the resolution of a calliper, or to three significant digits if it is very small. */
export const formatPartSize = (metres: number, unit: LengthUnit): string =>
  metres / METRES_PER[unit] < SMALL[unit]
    ? formatLength(metres, unit, 3)
    : formatWorkshopLength(metres, unit);
