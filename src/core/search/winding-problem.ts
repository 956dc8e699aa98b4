// What is asked of a winding, and how a solved one is judged.
import type { Antenna } from '../antenna/antenna.ts';
import { finishedLengthM } from '../antenna/overall-length.ts';
import { windingOf } from '../antenna/winding.ts';
import { extent, linspace, toDb, type Range } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import type { Warning } from '../warning.ts';

/** What a search chooses. It has a reflector only if the problem has a greatest width. */
export type WindingShape = Pick<Antenna, 'diameterM' | 'pitchDeg' | 'turns' | 'profile'> &
  Partial<Pick<Antenna, 'reflector'>>;

export type Objective =
  | { kind: 'gain' }
  | { kind: 'shortest'; leastGainDbic: number }
  | { kind: 'band'; leastGainDbic: number }
  | { kind: 'beamwidth'; hpbwDeg: number };

export type Demand = 'gain' | 'beamwidth' | 'axialRatio' | 'length';

export interface BandPerformance {
  /** The worst over the band. */
  gainDbic: number;
  /** At the middle of the band. Null if the beam is off the axis. */
  hpbwDeg: number | null;
  /** The worst over the band. Null from the paper's model, which has none. */
  axialRatioDb: number | null;
  lengthM: number;
}

export interface Problem {
  lowHz: number;
  highHz: number;
  /** From the reflector to the tip, or of the finished antenna if `isFinishedLength`. */
  longestM: number;
  isFinishedLength?: boolean;
  /** Has the search choose the reflector, no wider than this and no deeper than `longestM`. */
  widestM?: number;
  /** Reasons against an antenna besides the solver's. They count as its flags do. */
  objectionsTo?: (antenna: Antenna) => Warning[];
  worstAxialRatioDb?: number;
  vary: 'uniform' | 'pitch' | 'both';
  aim: Objective;
  build: (shape: WindingShape) => Antenna;
  /** Holds the diameter between wire centres. */
  diameterM?: number;
  leastPitchDeg?: number;
  /** A design is scored over a band this much wider each way, so that it survives as large an error in diameter. */
  margin?: number;
  /** The share of the usual number of trials. */
  effort?: number;
}

export type Evaluate = (antenna: Antenna, frequenciesHz: number[]) => Promise<Simulation[]>;

export interface Evaluation extends BandPerformance {
  shape: WindingShape;
  antenna: Antenna;
  axialRatioDb: number;
  /** Around the band, where the least gain and the axial ratio are kept; without a least gain, within 3 dB. */
  usableHz: Range | null;
  /** Whether the beam is on the axis all over the band. */
  isOnAxis: boolean;
  warnings: Warning[];
  unmet: Demand[];
}

/** An axial-mode helix covers well under an octave. */
export const WIDEST_BAND_RATIO = 2;
/** A wanted beamwidth is met within this fraction. */
const BEAMWIDTH_TOLERANCE = 0.05;
/** Steps as a share of the frequency: within the band and around it, for a trial and for a confirmation. */
const STEPS = { trial: { within: 0.02, around: 0.04 }, fine: { within: 0.001, around: 0.005 } };
const MOST_POINTS = { trial: 13, fine: 201 };
/** Of gain and axial ratio, against what a trial's coarse grid may miss. */
const HEADROOM_DB = 0.02;
/** The usable band is sought this far to each side, as a ratio. */
const AROUND = 1.4;

type BandWithMargin = Pick<Problem, 'lowHz' | 'highHz' | 'margin'>;

export const scoredBand = ({ lowHz, highHz, margin = 0 }: BandWithMargin): Range => [
  lowHz * (1 - margin),
  highHz * (1 + margin),
];

function over([lowHz, highHz]: Range, step: number, most: number): number[] {
  if (highHz <= lowHz) return [lowHz];
  return linspace([lowHz, highHz], Math.min(most, 1 + Math.ceil((highHz / lowHz - 1) / step)));
}

export const fineGridHz = (bandHz: Range): number[] => over(bandHz, STEPS.fine.within, MOST_POINTS.fine);

const inOrder = (frequenciesHz: number[]): number[] => [...new Set(frequenciesHz)].sort((a, b) => a - b);

const endsAndMiddleHz = ({ lowHz, highHz }: BandWithMargin): number[] => [
  lowHz,
  (lowHz + highHz) / 2,
  highHz,
];

/** The frequencies at which a result is confirmed: a fine grid over its band and the margin. */
export const confirmationGridHz = (band: BandWithMargin): number[] =>
  inOrder([...fineGridHz(scoredBand(band)), ...endsAndMiddleHz(band)]);

export const lengthOfM = ({ isFinishedLength }: Problem, antenna: Antenna): number =>
  isFinishedLength ? finishedLengthM(antenna) : windingOf(antenna).end.heightM;

/** In rising order. The frequencies around the band are the only ones that the solver may refuse alone. */
export function frequenciesFor(
  problem: Problem,
  grid: keyof typeof STEPS,
  hasAround: boolean,
): { within: number[]; around: number[] } {
  const [low, high] = scoredBand(problem);
  const { within, around } = STEPS[grid];
  const exact = problem.aim.kind === 'beamwidth' ? endsAndMiddleHz(problem) : [];
  return {
    within:
      grid === 'fine'
        ? confirmationGridHz(problem)
        : inOrder([...over([low, high], within, MOST_POINTS.trial), ...exact]),
    around: !hasAround
      ? []
      : [
          ...over([low / AROUND, low], around, Infinity).slice(0, -1),
          ...over([high, high * AROUND], around, Infinity).slice(1),
        ],
  };
}

/** How far a point is from failing, in dB: by its gain, or by its axial ratio. */
const slackDb = ({ worstAxialRatioDb = Infinity }: Problem, levelDbic: number, point: Simulation): number =>
  Math.min(point.gainDbic - levelDbic, worstAxialRatioDb - point.axialRatioDb);

function usableOf(
  problem: Problem,
  levelDbic: number,
  sweep: readonly Simulation[],
  middle: number,
): Range | null {
  const slack = (i: number): number => slackDb(problem, levelDbic, sweep[i]!);
  if (slack(middle) < 0) return null;
  const edge = (step: number): number => {
    let i = middle;
    while (sweep[i + step] && slack(i + step) >= 0) i += step;
    const [insideHz, outside] = [sweep[i]!.frequencyHz, sweep[i + step]];
    return outside
      ? insideHz + ((outside.frequencyHz - insideHz) * slack(i)) / (slack(i) - slack(i + step))
      : insideHz;
  };
  return [edge(-1), edge(1)];
}

/** The gain that the usable band keeps: the least that is asked for, or else 3 dB under the band's own. */
export const usableLevelDbic = (aim: Objective, gainDbic: number): number =>
  'leastGainDbic' in aim ? aim.leastGainDbic : gainDbic - 3;

export function unmetOf(
  { aim, longestM, worstAxialRatioDb = Infinity }: Pick<Problem, 'aim' | 'longestM' | 'worstAxialRatioDb'>,
  { gainDbic, hpbwDeg, axialRatioDb, lengthM }: BandPerformance,
): Demand[] {
  const fails: Record<Demand, boolean> = {
    gain: 'leastGainDbic' in aim && gainDbic < aim.leastGainDbic,
    beamwidth:
      aim.kind === 'beamwidth' &&
      (hpbwDeg === null || Math.abs(hpbwDeg / aim.hpbwDeg - 1) > BEAMWIDTH_TOLERANCE),
    length: lengthM > longestM * (1 + 1e-9),
    axialRatio: (axialRatioDb ?? 0) > worstAxialRatioDb,
  };
  return (Object.keys(fails) as Demand[]).filter((demand) => fails[demand]);
}

/** Judges a sweep in rising frequency over the problem's band and its margin. */
export function evaluationOf(
  problem: Problem,
  shape: WindingShape,
  antenna: Antenna,
  sweep: readonly Simulation[],
): Evaluation {
  const [lowHz, highHz] = scoredBand(problem);
  const inBand = sweep.filter(({ frequencyHz }) => frequencyHz >= lowHz && frequencyHz <= highHz);
  const apart = sweep.map(({ frequencyHz }) => Math.abs(frequencyHz - (lowHz + highHz) / 2));
  const middle = apart.indexOf(Math.min(...apart));
  const [gainDbic] = extent(inBand.map((point) => point.gainDbic));
  const [, axialRatioDb] = extent(inBand.map((point) => point.axialRatioDb));
  const hpbwDeg = sweep[middle]!.beamOnAxis ? sweep[middle]!.hpbwDeg : null;
  const performance = { gainDbic, hpbwDeg, axialRatioDb, lengthM: lengthOfM(problem, antenna) };
  const levelDbic = usableLevelDbic(problem.aim, gainDbic);
  return {
    ...performance,
    shape,
    antenna,
    usableHz: sweep.length > inBand.length ? usableOf(problem, levelDbic, sweep, middle) : null,
    isOnAxis: inBand.every(({ beamOnAxis }) => beamOnAxis),
    warnings: [
      ...new Map(inBand.flatMap(({ warnings }) => warnings).map((each) => [each.code, each])).values(),
      ...(problem.objectionsTo?.(antenna) ?? []),
    ],
    unmet: unmetOf(problem, performance),
  };
}

/**
 * In dB, or its like: the higher the better. A demand that fails costs in proportion, so that the search is led
 * back. While it `isLeading` the search, the score also asks for headroom, and sees promise in gain to spare.
 */
export function scoreOf(
  { aim, worstAxialRatioDb = Infinity, lowHz, highHz }: Problem,
  found: Evaluation,
  isLeading = false,
): number {
  const headroomDb = isLeading ? HEADROOM_DB : 0;
  const { gainDbic, hpbwDeg, usableHz, lengthM } = found;
  const overDb = Math.max(0, found.axialRatioDb - worstAxialRatioDb + headroomDb);
  const costDb = 2 * overDb + (found.warnings.length > 0 ? 3 : 0);
  if (aim.kind === 'gain') return gainDbic - costDb;
  if (aim.kind === 'beamwidth') {
    const miss = Math.abs((hpbwDeg ?? 360) / aim.hpbwDeg - 1);
    return gainDbic - costDb - 60 * Math.max(0, miss - BEAMWIDTH_TOLERANCE / 2);
  }
  const spareDb = gainDbic - aim.leastGainDbic - headroomDb;
  const shortDb = Math.max(0, -spareDb);
  if (aim.kind === 'shortest') {
    // A decibel of gain is worth one or two of length. Gain to spare earns less than that, and a shortfall costs more.
    const promiseDb = isLeading ? Math.max(0, spareDb) : 0;
    return -toDb(lengthM) + promiseDb - shortDb * (3 + 2 * shortDb) - 2 * costDb;
  }
  const [belowHz, aboveHz] = usableHz ? [lowHz - usableHz[0], usableHz[1] - highHz] : [0, 0];
  // The request should lie in the middle, so the nearer edge counts for more.
  return (20 * (Math.min(belowHz, aboveHz) + (belowHz + aboveHz) / 2)) / highHz - 4 * shortDb - costDb;
}

/** The lower the better. A winding that meets every demand, with no warning and its beam on the axis, comes first. */
export const faultsOf = ({ unmet, warnings, isOnAxis }: Evaluation): number =>
  2 * Math.sign(unmet.length) + Number(warnings.length > 0 || !isOnAxis);

/** Sorts the best first. */
export const byMerit =
  (problem: Problem) =>
  (one: Evaluation, other: Evaluation): number =>
    faultsOf(one) - faultsOf(other) || scoreOf(problem, other) - scoreOf(problem, one);
