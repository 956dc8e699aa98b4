import { conductorName } from '../../core/antenna/conductor.ts';
import type { Design } from '../../core/design/design.ts';
import { windingOfDesign } from '../../core/design/to-antenna.ts';
import { formatLength, trimmed } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { windingWidthM } from '../../core/workshop/cutting-sizes.ts';

/** The turn at which the matching bend (the low-pitch start of the winding) ends, or null if there is no bend. */
export const bendEndTurn = ({ flatTurns, turns }: Design): number | null =>
  flatTurns > 0 ? Math.min(flatTurns, turns) : null;

/** A template note that gives the gaps under the bend as numbers, because they are too small to mark from paper. */
export function bendNote(design: Design, unit: LengthUnit): string | undefined {
  const endTurn = bendEndTurn(design);
  if (endTurn === null) return undefined;
  const gap = (turn: number): string =>
    formatLength(windingOfDesign(design).at(turn).heightM - windingWidthM(design) / 2, unit, 3);
  return `The gap under the ${conductorName(design)} is ${gap(0)} at the feed and ${gap(endTurn)} at the end of the bend (turn ${trimmed(endTurn, 3)}, dashed line).`;
}
