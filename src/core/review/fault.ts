// The input and the output of the design checks.
import type { Design } from '../design/design.ts';
import type { SizeTolerance } from '../match/sensitivity.ts';
import type { Simulation } from '../solver/result.ts';
import type { SweepSummary } from '../solver/sweep-summary.ts';
import type { LengthUnit } from '../units/length.ts';
import type { FormerOptions } from '../workshop/former/options.ts';

/** The default limit on the axial ratio, up to which polarisation counts as circular. */
export const CIRCULAR_DB = 3;

/** The limits that a design is checked against, with the user's printer settings and length unit. */
export interface Constraints {
  /** The maximum length of the finished antenna, or null for no limit. */
  longestM: number | null;
  /** The maximum axial ratio. */
  worstAxialRatioDb: number;
  printing: FormerOptions;
  unit: LengthUnit;
}

/** A design, its constraints and its full-wave results. The results must not be those of an earlier design. */
export interface CheckInput extends Constraints {
  design: Design;
  /** Results at the design frequency, then at any other required frequencies. Empty if the design is not solved. */
  points: readonly Simulation[];
  /** Results over the design's whole band, or null if it has not been swept. */
  sweep: { result: readonly Simulation[]; summary: SweepSummary } | null;
  /** The tolerances on the sizes of the match. Without them, the match's sensitivity is not checked. */
  tolerances?: readonly SizeTolerance[];
}

export type FaultCode =
  | 'refused'
  | 'outside-band'
  | 'off-axis'
  | 'not-circular'
  | 'wrong-polarisation'
  | 'unmatched'
  | 'sensitive-match'
  | 'flagged'
  | 'too-long'
  | 'not-printable';

export interface Fault {
  code: FaultCode;
  /** One or more complete sentences. */
  message: string;
}
