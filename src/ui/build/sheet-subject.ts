import type { Design } from '../../core/design/design.ts';
import type { MatchingLine } from '../../core/match/match.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import type { FormerBase } from '../../core/workshop/former/base.ts';

/** What each part of the build sheet describes. */
export interface SheetSubject {
  design: Design;
  /** The matching line, or null if there is none or it has not been solved yet. */
  line: MatchingLine | null;
  /** The base of the printed former, if there is one. */
  base: FormerBase | null;
  unit: LengthUnit;
  /** Formats a size that defines the antenna, in full. */
  size: (metres: number) => string;
  /** Formats a length that follows from those sizes, as a builder would measure it. */
  length: (metres: number) => string;
}
