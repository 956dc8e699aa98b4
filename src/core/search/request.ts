// What an engineer asks of an antenna, and how an answer is judged.
import { diameterForM } from '../helix.ts';
import { clamp, significant, type Range } from '../numbers.ts';
import { DESIGN_LIMITS, type Construction, type Design } from '../design/design.ts';
import { UNSHAPED } from '../design/shaping.ts';
import { directHandOf } from '../design/signal.ts';
import { CIRCULAR_DB } from '../review/radiation.ts';
import {
  WIDEST_BAND_RATIO,
  unmetOf,
  type Objective,
  type Demand,
  type BandPerformance,
} from './winding-problem.ts';

export const AIMS = ['gain', 'beamwidth'] as const;
export const WINDINGS = ['uniform', 'pitch', 'both'] as const;
export const STOCKS = ['any', 'metric', 'inch'] as const;

export interface Request {
  frequencyHz: number;
  /** The other end of a band, or null for one frequency. */
  upToHz: number | null;
  aim: (typeof AIMS)[number];
  leastGainDbic: number;
  hpbwDeg: number;
  /** Of the finished antenna. */
  longestM: number | null;
  /** Has the search choose the reflector. Null keeps the design's own. */
  widestM: number | null;
  /** Null asks only that it is circular. */
  worstAxialRatioDb: number | null;
  /** What may vary along the winding. */
  winding: (typeof WINDINGS)[number];
  /** The list of standard sizes that pipe and wire are held to. */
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

/** The names of the request's numbers, as the form shows them. */
export const REQUEST_LABELS = {
  leastGainDbic: 'Least gain',
  hpbwDeg: 'Wanted beamwidth',
  longestM: 'Greatest length',
  widestM: 'Greatest width',
  worstAxialRatioDb: 'Worst axial ratio',
  mandrelM: 'My mandrel',
} satisfies Partial<Record<keyof Request, string>>;

/** A result keeps its gain and axial ratio this far past each end of its band, so it survives as large an error in diameter. */
export const BAND_MARGIN = 0.01;

export const GOALS = ['shortest', 'widest', 'highest'] as const;
export type Goal = (typeof GOALS)[number];

/** A helix apart from its size: c is C/λ at the middle of the band. */
export interface TrialShape {
  pitchDeg: number;
  turns: number;
  c: number;
}

export interface Candidate extends BandPerformance {
  goal: Goal;
  design: Design;
  /** Around the request, where the least gain is kept; for a wanted beamwidth, where gain is no more than 3 dB lower. */
  usableHz: Range | null;
  unmet: Demand[];
}

export function bandOf({ frequencyHz, upToHz }: Request): Range {
  return [Math.min(frequencyHz, upToHz ?? frequencyHz), Math.max(frequencyHz, upToHz ?? frequencyHz)];
}

export const middleHz = (request: Request): number => (bandOf(request)[0] + bandOf(request)[1]) / 2;

export const isTooWide = (request: Request): boolean =>
  bandOf(request)[1] > WIDEST_BAND_RATIO * bandOf(request)[0];

export const axialRatioLimitDb = (request: Request): number => request.worstAxialRatioDb ?? CIRCULAR_DB;

/** A uniform helix, in the construction's wire. */
export const designOf = (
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

/** Takes a design's `handedness` as that of its beam, and winds it to radiate that. A backfire helix is wound the other way. */
export const woundForBeam = (design: Design): Design => ({ ...design, handedness: directHandOf(design) });

/** What a design must have, whatever its goal. */
export const demandOf = ({ aim, leastGainDbic, hpbwDeg }: Request): Objective =>
  aim === 'beamwidth' ? { kind: aim, hpbwDeg } : { kind: 'shortest', leastGainDbic };

/** Whether the request names a mandrel or a stock list, in place of the design's own parts. */
export const isHeld = ({ stock, mandrelM }: Request): boolean => stock !== 'any' || mandrelM !== null;

/** How far a usable band reaches on its shorter side of the request. */
export function bandMarginHz(request: Request, usableHz: Range | null): number {
  return usableHz ? Math.min(middleHz(request) - usableHz[0], usableHz[1] - middleHz(request)) : 0;
}

export const unmetDemands = (request: Request, performance: BandPerformance): Demand[] =>
  unmetOf(
    {
      aim: demandOf(request),
      longestM: request.longestM ?? Infinity,
      worstAxialRatioDb: axialRatioLimitDb(request),
    },
    performance,
  );
