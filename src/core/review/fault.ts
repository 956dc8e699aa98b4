// The input and the output of the design checks.
import type { Design } from '../design/design.ts';
import type { Simulation } from '../solver/result.ts';
import type { SweepSummary } from '../solver/sweep-summary.ts';
import type { LengthUnit } from '../units/length.ts';
import type { FormerOptions } from '../workshop/former/options.ts';

/** What a design is held to, and the workshop that it is made in. */
export interface Standard {
  /** Of the finished antenna. */
  longestM: number | null;
  worstAxialRatioDb: number;
  printing: FormerOptions;
  unit: LengthUnit;
}

/** A design with the solver's results for it, and for no other. */
export interface Evidence extends Standard {
  design: Design;
  /** At the design's frequency, and then anywhere else that it must work. Empty if the solver has none. */
  points: readonly Simulation[];
  /** Over its whole band. */
  sweep: { result: readonly Simulation[]; summary: SweepSummary } | null;
}

export type FaultCode =
  | 'refused'
  | 'outside-band'
  | 'off-axis'
  | 'not-circular'
  | 'unmatched'
  | 'flagged'
  | 'too-long'
  | 'not-printable';

export interface Fault {
  code: FaultCode;
  /** Whole sentences. */
  message: string;
}
