// The requirements that the user enters in the Design view, and the test of whether a design meets them.
import { diameterForM } from '../helix.ts';
import { clamp, significant, within, type Range } from '../numbers.ts';
import { DESIGN_LIMITS, type Construction, type Design } from '../design/design.ts';
import { UNSHAPED, isShaped } from '../design/shaping.ts';
import { directHandednessOf } from '../design/polarisation.ts';
import { CIRCULAR_DB } from '../review/fault.ts';
import {
  MAX_BAND_RATIO,
  unmetOf,
  type Objective,
  type RequirementKind,
  type BandPerformance,
} from './winding-problem.ts';

export const AIMS = ['gain', 'beamwidth'] as const;
export const WINDINGS = ['uniform', 'pitch', 'both'] as const;
export const STOCKS = ['any', 'metric', 'inch'] as const;

export interface DesignRequest {
  frequencyHz: number;
  /** The other band edge, or null for a single frequency. */
  upToHz: number | null;
  aim: (typeof AIMS)[number];
  leastGainDbic: number;
  hpbwDeg: number;
  /** The maximum length of the finished antenna. */
  longestM: number | null;
  /** The maximum width. If it is set, the search chooses the reflector. Null keeps the reflector of the current design. */
  widestM: number | null;
  /** The maximum axial ratio. Null uses the default limit for circular polarisation. */
  worstAxialRatioDb: number | null;
  /** What may vary along the winding. */
  winding: (typeof WINDINGS)[number];
  /** The list of standard sizes from which pipe and wire must be chosen. */
  stock: (typeof STOCKS)[number];
  /** The outside diameter of the pipe or mandrel that the user has. */
  mandrelM: number | null;
}

export const REQUEST_LIMITS = {
  leastGainDbic: [0, 40],
  hpbwDeg: [5, 150],
  longestM: [0.001, 200],
  widestM: [0.001, 100],
  worstAxialRatioDb: [0.05, 20],
} as const satisfies Record<string, Range>;

/** The labels of the request's numeric fields in the form. */
export const REQUEST_LABELS = {
  leastGainDbic: 'Minimum gain',
  hpbwDeg: 'Target beamwidth',
  longestM: 'Maximum length',
  widestM: 'Maximum width',
  worstAxialRatioDb: 'Maximum axial ratio',
  mandrelM: 'Mandrel diameter',
} satisfies Partial<Record<keyof DesignRequest, string>>;

/**
 * A candidate must meet its gain and axial ratio beyond each band edge by this fraction of the frequency, so that it
 * tolerates the same fractional error in diameter.
 */
export const BAND_MARGIN = 0.01;

/** The goal 'conventional' is the highest gain from a conventional winding. The other candidates are compared with it. */
export const GOALS = ['shortest', 'widest', 'highest', 'conventional'] as const;
export type Goal = (typeof GOALS)[number];

/** The range of pitch angles that textbooks recommend for the axial mode. */
export const CONVENTIONAL_PITCH_DEG: Range = [12, 14];

/** Whether a winding is uniform, apart from any matching bend, and has a conventional pitch angle. */
export const isConventional = (design: Design): boolean =>
  !isShaped({ ...design, flatTurns: 0 }) && within(design.pitchDeg, CONVENTIONAL_PITCH_DEG);

/** The shape of a uniform helix, independent of frequency. `c` is C/λ at the centre of the band. */
export interface TrialShape {
  pitchDeg: number;
  turns: number;
  c: number;
}

/** A design for one goal, with its performance from the empirical model or the full-wave solver. */
export interface CandidateEstimate extends BandPerformance {
  goal: Goal;
  design: Design;
  /**
   * The frequency range around the requested band in which the gain is at least the required minimum. For a target
   * beamwidth, it is the range in which the gain is no more than 3 dB lower than in the band.
   */
  usableHz: Range | null;
  unmet: RequirementKind[];
}

export function bandOf({ frequencyHz, upToHz }: DesignRequest): Range {
  return [Math.min(frequencyHz, upToHz ?? frequencyHz), Math.max(frequencyHz, upToHz ?? frequencyHz)];
}

export const centreHz = (request: DesignRequest): number => (bandOf(request)[0] + bandOf(request)[1]) / 2;

export const isBandTooWide = (request: DesignRequest): boolean =>
  bandOf(request)[1] > MAX_BAND_RATIO * bandOf(request)[0];

export const axialRatioLimitDb = (request: DesignRequest): number => request.worstAxialRatioDb ?? CIRCULAR_DB;

/** Makes a uniform helix of the given shape and construction. */
export const uniformDesign = (
  { pitchDeg, turns, c }: TrialShape,
  frequencyHz: number,
  construction: Construction,
): Design => ({
  ...construction,
  ...UNSHAPED,
  diameterM: clamp(significant(diameterForM(frequencyHz, c), 4), DESIGN_LIMITS.diameterM),
  pitchDeg,
  turns,
  frequencyHz,
});

/**
 * Takes a design's `handedness` as the required polarisation, and returns the design wound to radiate it. A backfire
 * helix must be wound in the opposite direction.
 */
export const windForPolarisation = (design: Design): Design => ({
  ...design,
  handedness: directHandednessOf(design),
});

/** The objective that holds the request's gain or beamwidth, which every candidate must meet whatever its goal. */
export const requiredObjective = ({ aim, leastGainDbic, hpbwDeg }: DesignRequest): Objective =>
  aim === 'beamwidth' ? { kind: aim, hpbwDeg } : { kind: 'shortest', leastGainDbic };

/** Whether the request names a mandrel or a list of stock sizes, instead of using the parts of the current design. */
export const overridesParts = ({ stock, mandrelM }: DesignRequest): boolean =>
  stock !== 'any' || mandrelM !== null;

/** The distance from the centre frequency to the nearer edge of a usable band. */
export function bandMarginHz(request: DesignRequest, usableHz: Range | null): number {
  return usableHz ? Math.min(centreHz(request) - usableHz[0], usableHz[1] - centreHz(request)) : 0;
}

export const unmetRequirements = (request: DesignRequest, performance: BandPerformance): RequirementKind[] =>
  unmetOf(
    {
      objective: requiredObjective(request),
      longestM: request.longestM ?? Infinity,
      worstAxialRatioDb: axialRatioLimitDb(request),
    },
    performance,
  );
