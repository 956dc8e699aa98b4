// The optimisation problem for a winding: its objective and constraints, the frequencies to solve, and the score.
import type { Antenna } from '../antenna/antenna.ts';
import { finishedLengthM } from '../antenna/overall-length.ts';
import { windingOf } from '../antenna/winding.ts';
import { extent, linspace, toDb, sortedUnique, type Range } from '../numbers.ts';
import type { Simulation } from '../solver/result.ts';
import type { Warning } from '../warning.ts';

/** The variables that a search chooses. The reflector is among them only if the problem has a maximum width. */
export type WindingShape = Pick<Antenna, 'diameterM' | 'pitchDeg' | 'turns' | 'profile'> &
  Partial<Pick<Antenna, 'reflector'>>;

export type Objective =
  | { kind: 'gain' }
  | { kind: 'shortest'; leastGainDbic: number }
  | { kind: 'band'; leastGainDbic: number }
  | { kind: 'beamwidth'; hpbwDeg: number };

export type RequirementKind = 'gain' | 'beamwidth' | 'axialRatio' | 'length';

export interface BandPerformance {
  /** The minimum gain over the band. */
  gainDbic: number;
  /** The half-power beamwidth at the centre of the band, or null if the beam is off the axis. */
  hpbwDeg: number | null;
  /** The maximum axial ratio over the band. It is null for the empirical model, which does not predict it. */
  axialRatioDb: number | null;
  lengthM: number;
}

export interface WindingProblem {
  lowHz: number;
  highHz: number;
  /** The maximum length: from the reflector to the tip, or of the finished antenna if `isFinishedLength` is set. */
  longestM: number;
  isFinishedLength?: boolean;
  /** The maximum width. If it is set, the search chooses a reflector no wider than this and no deeper than `longestM`. */
  widestM?: number;
  /** Returns additional warnings for an antenna. They are penalised in the same way as the solver's warnings. */
  extraWarnings?: (antenna: Antenna) => Warning[];
  worstAxialRatioDb?: number;
  vary: 'uniform' | 'pitch' | 'both';
  objective: Objective;
  build: (shape: WindingShape) => Antenna;
  /** Fixes the helix diameter, between wire centres. */
  diameterM?: number;
  /** The minimum pitch angle. The search raises it if the turns would otherwise be too close together. */
  minPitchDeg?: number;
  /** The maximum pitch angle. It is never exceeded, even if the turns are then too close together. */
  maxPitchDeg?: number;
  /** The band is widened by this fraction at each end, so that the design tolerates the same fractional error in diameter. */
  margin?: number;
  /** The number of trials, as a fraction of the full number. */
  effort?: number;
}

/** Solves an antenna asynchronously. The page passes each call to its pool of workers. */
export type Evaluate = (antenna: Antenna, frequenciesHz: number[]) => Promise<Simulation[]>;

export interface Evaluation extends BandPerformance {
  shape: WindingShape;
  antenna: Antenna;
  axialRatioDb: number;
  /**
   * The frequency range, around the band, in which the gain and the axial ratio meet the requirements. If no gain is
   * required, the gain may fall 3 dB below its minimum in the band.
   */
  usableHz: Range | null;
  /** Whether the beam is on the axis over the whole band. */
  isOnAxis: boolean;
  warnings: Warning[];
  unmet: RequirementKind[];
}

/** An axial-mode helix covers well under an octave. */
export const MAX_BAND_RATIO = 2;
/** A target beamwidth counts as met within this fraction. */
const BEAMWIDTH_TOLERANCE = 0.05;
/** Frequency steps as a fraction of the frequency, inside and outside the band, for a trial and for a confirmation. */
const STEPS = { trial: { inBand: 0.02, outOfBand: 0.04 }, fine: { inBand: 0.001, outOfBand: 0.005 } };
const MAX_POINTS = { trial: 13, fine: 201 };
/** A trial must meet the gain and axial ratio limits by this margin, because its frequency grid is coarse. */
const HEADROOM_DB = 0.02;
/** The usable band is searched for up to this frequency ratio on each side of the requested band. */
const OUT_OF_BAND_RATIO = 1.4;

type BandWithMargin = Pick<WindingProblem, 'lowHz' | 'highHz' | 'margin'>;

export const bandWithMargin = ({ lowHz, highHz, margin = 0 }: BandWithMargin): Range => [
  lowHz * (1 - margin),
  highHz * (1 + margin),
];

function gridHz([lowHz, highHz]: Range, step: number, maxPoints: number): number[] {
  if (highHz <= lowHz) return [lowHz];
  return linspace([lowHz, highHz], Math.min(maxPoints, 1 + Math.ceil((highHz / lowHz - 1) / step)));
}

export const fineGridHz = (bandHz: Range): number[] => gridHz(bandHz, STEPS.fine.inBand, MAX_POINTS.fine);

const endsAndMiddleHz = ({ lowHz, highHz }: BandWithMargin): number[] => [
  lowHz,
  (lowHz + highHz) / 2,
  highHz,
];

/** The frequencies at which a result is confirmed: a fine grid over its band and the margin. */
export const confirmationGridHz = (band: BandWithMargin): number[] =>
  sortedUnique([...fineGridHz(bandWithMargin(band)), ...endsAndMiddleHz(band)]);

export const lengthOfM = ({ isFinishedLength }: WindingProblem, antenna: Antenna): number =>
  isFinishedLength ? finishedLengthM(antenna) : windingOf(antenna).end.heightM;

/**
 * The frequencies to solve, in increasing order. The caller may drop any out-of-band frequency that the solver rejects,
 * but needs all of those in the band.
 */
export function frequenciesFor(
  problem: WindingProblem,
  grid: keyof typeof STEPS,
  includesOutOfBand: boolean,
): { inBand: number[]; outOfBand: number[] } {
  const [low, high] = bandWithMargin(problem);
  const { inBand, outOfBand } = STEPS[grid];
  const exact = problem.objective.kind === 'beamwidth' ? endsAndMiddleHz(problem) : [];
  return {
    inBand:
      grid === 'fine'
        ? confirmationGridHz(problem)
        : sortedUnique([...gridHz([low, high], inBand, MAX_POINTS.trial), ...exact]),
    outOfBand: !includesOutOfBand
      ? []
      : [
          ...gridHz([low / OUT_OF_BAND_RATIO, low], outOfBand, Infinity).slice(0, -1),
          ...gridHz([high, high * OUT_OF_BAND_RATIO], outOfBand, Infinity).slice(1),
        ],
  };
}

/** The margin in dB by which a point meets both the gain and the axial ratio. It is negative if either one fails. */
const marginDb = (
  { worstAxialRatioDb = Infinity }: WindingProblem,
  levelDbic: number,
  point: Simulation,
): number => Math.min(point.gainDbic - levelDbic, worstAxialRatioDb - point.axialRatioDb);

function usableRangeHz(
  problem: WindingProblem,
  levelDbic: number,
  sweep: readonly Simulation[],
  middle: number,
): Range | null {
  const marginAt = (i: number): number => marginDb(problem, levelDbic, sweep[i]!);
  if (marginAt(middle) < 0) return null;
  const edge = (step: number): number => {
    let i = middle;
    while (sweep[i + step] && marginAt(i + step) >= 0) i += step;
    const [insideHz, outside] = [sweep[i]!.frequencyHz, sweep[i + step]];
    return outside
      ? insideHz + ((outside.frequencyHz - insideHz) * marginAt(i)) / (marginAt(i) - marginAt(i + step))
      : insideHz;
  };
  return [edge(-1), edge(1)];
}

/** The gain that defines the usable band: the required minimum, or otherwise 3 dB below the gain in the band. */
export const usableLevelDbic = (objective: Objective, gainDbic: number): number =>
  'leastGainDbic' in objective ? objective.leastGainDbic : gainDbic - 3;

export function unmetOf(
  {
    objective,
    longestM,
    worstAxialRatioDb = Infinity,
  }: Pick<WindingProblem, 'objective' | 'longestM' | 'worstAxialRatioDb'>,
  { gainDbic, hpbwDeg, axialRatioDb, lengthM }: BandPerformance,
): RequirementKind[] {
  const fails: Record<RequirementKind, boolean> = {
    gain: 'leastGainDbic' in objective && gainDbic < objective.leastGainDbic,
    beamwidth:
      objective.kind === 'beamwidth' &&
      (hpbwDeg === null || Math.abs(hpbwDeg / objective.hpbwDeg - 1) > BEAMWIDTH_TOLERANCE),
    length: lengthM > longestM * (1 + 1e-9),
    axialRatio: (axialRatioDb ?? 0) > worstAxialRatioDb,
  };
  return (Object.keys(fails) as RequirementKind[]).filter((requirement) => fails[requirement]);
}

/** Evaluates a sweep, which must be in increasing frequency, over the problem's band and its margin. */
export function evaluationOf(
  problem: WindingProblem,
  shape: WindingShape,
  antenna: Antenna,
  sweep: readonly Simulation[],
): Evaluation {
  const [lowHz, highHz] = bandWithMargin(problem);
  const inBand = sweep.filter(({ frequencyHz }) => frequencyHz >= lowHz && frequencyHz <= highHz);
  const distancesHz = sweep.map(({ frequencyHz }) => Math.abs(frequencyHz - (lowHz + highHz) / 2));
  const middle = distancesHz.indexOf(Math.min(...distancesHz));
  const [gainDbic] = extent(inBand.map((point) => point.gainDbic));
  const [, axialRatioDb] = extent(inBand.map((point) => point.axialRatioDb));
  const hpbwDeg = sweep[middle]!.beamOnAxis ? sweep[middle]!.hpbwDeg : null;
  const performance = { gainDbic, hpbwDeg, axialRatioDb, lengthM: lengthOfM(problem, antenna) };
  const levelDbic = usableLevelDbic(problem.objective, gainDbic);
  return {
    ...performance,
    shape,
    antenna,
    usableHz: sweep.length > inBand.length ? usableRangeHz(problem, levelDbic, sweep, middle) : null,
    isOnAxis: inBand.every(({ beamOnAxis }) => beamOnAxis),
    warnings: [
      ...new Map(inBand.flatMap(({ warnings }) => warnings).map((each) => [each.code, each])).values(),
      ...(problem.extraWarnings?.(antenna) ?? []),
    ],
    unmet: unmetOf(problem, performance),
  };
}

/**
 * The score, on a scale of roughly dB. A higher score is better. An unmet requirement is penalised in proportion to the
 * shortfall. With `isSteering`, the score is used to guide the search: it then also requires `HEADROOM_DB`, and rewards
 * spare gain in a search for the shortest winding.
 */
export function scoreOf(
  { objective, worstAxialRatioDb = Infinity, lowHz, highHz }: WindingProblem,
  evaluation: Evaluation,
  isSteering = false,
): number {
  const headroomDb = isSteering ? HEADROOM_DB : 0;
  const { gainDbic, hpbwDeg, usableHz, lengthM } = evaluation;
  const excessDb = Math.max(0, evaluation.axialRatioDb - worstAxialRatioDb + headroomDb);
  const penaltyDb = 2 * excessDb + (evaluation.warnings.length > 0 ? 3 : 0);
  if (objective.kind === 'gain') return gainDbic - penaltyDb;
  if (objective.kind === 'beamwidth') {
    const error = Math.abs((hpbwDeg ?? 360) / objective.hpbwDeg - 1);
    return gainDbic - penaltyDb - 60 * Math.max(0, error - BEAMWIDTH_TOLERANCE / 2);
  }
  const spareDb = gainDbic - objective.leastGainDbic - headroomDb;
  const shortfallDb = Math.max(0, -spareDb);
  if (objective.kind === 'shortest') {
    // 1 dB more gain needs 1 to 2 dB more length. Spare gain is rewarded at a lower rate than this, and a shortfall is
    // penalised at a higher rate.
    const bonusDb = isSteering ? Math.max(0, spareDb) : 0;
    return -toDb(lengthM) + bonusDb - shortfallDb * (3 + 2 * shortfallDb) - 2 * penaltyDb;
  }
  const [belowHz, aboveHz] = usableHz ? [lowHz - usableHz[0], usableHz[1] - highHz] : [0, 0];
  // The requested band should lie in the middle of the usable band, so the nearer edge has more weight.
  return (20 * (Math.min(belowHz, aboveHz) + (belowHz + aboveHz) / 2)) / highHz - 4 * shortfallDb - penaltyDb;
}

/** A lower value is better. It is zero for a winding that meets every requirement, has no warning and fires on the axis. */
export const faultRank = ({ unmet, warnings, isOnAxis }: Evaluation): number =>
  2 * Math.sign(unmet.length) + Number(warnings.length > 0 || !isOnAxis);

/** A comparator that sorts the best winding first. */
export const byMerit =
  (problem: WindingProblem) =>
  (one: Evaluation, other: Evaluation): number =>
    faultRank(one) - faultRank(other) || scoreOf(problem, other) - scoreOf(problem, one);
