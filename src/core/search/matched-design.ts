// Completes a winding for the Design view. It adds a match made from the user's parts, solves the design exactly as it
// would be loaded, and runs the design checks.
import { antennaOf } from '../design/to-antenna.ts';
import type { Design } from '../design/design.ts';
import { TARGET_VSWR, withBestLine } from '../match/choose-line.ts';
import { matchOf, vswrThrough } from '../match/match.ts';
import type { MatchKind } from '../match/names.ts';
import { throughNetwork } from '../match/network.ts';
import { mismatchLossDb } from '../match/transmission-line.ts';
import { isTolerant } from '../match/outcome.ts';
import { allowedErrorOf, matchTolerances } from '../match/sensitivity.ts';
import { compareMatches } from '../match/recommend.ts';
import type { Range } from '../numbers.ts';
import type { Fault, Constraints } from '../review/fault.ts';
import { checkDesign } from '../review/review.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import type { Simulation } from '../solver/result.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { withEstimatedProgress, type Task } from '../task.ts';
import type { Warning } from '../warning.ts';
import { confirmationGridHz, fineGridHz } from './winding-problem.ts';

export interface Requirements extends Constraints {
  /** The band in which the design must work. The design frequency is its centre. */
  bandHz: Range;
  /** The match must not spoil the gain or the axial ratio up to this fraction beyond each band edge. */
  margin?: number;
  /** True if the user's design has a matching bend. A bend then wins a near tie. Otherwise a matching line wins. */
  prefersBend: boolean;
  /** A match that reduces the gain to below this value is skipped. */
  leastGainDbic: number | null;
}

/** A quantity's value at the design frequency, and its worst value over the band. */
export interface BandValue {
  centre: number;
  worst: number;
}

export interface MatchedDesign {
  design: Design;
  faults: Fault[];
  /** The solver's warnings at any frequency in the band. */
  warnings: Warning[];
  gainDbic: BandValue;
  /** The realised gain: the gain minus the mismatch loss. */
  realisedGainDbic: BandValue;
  vswr: BandValue;
  axialRatioDb: BandValue;
  /** The worst values over the band, including its margin. */
  withMargin: { gainDbic: number; axialRatioDb: number };
  /**
   * The error that every size of the match tolerates. A tight tolerance is not among the `faults`, because at the
   * highest frequencies no design would pass.
   */
  allowedErrorM: number;
  /** Null if the beam is off the axis. */
  hpbwDeg: number | null;
  /** Set if the recommended match was not used, because it cost too much gain, lost the margin or failed a design check. */
  skippedMatch?: { kind: MatchKind; cause: 'gain' | 'margin' | 'review' };
}

/** A match is designed for at least this fraction of the frequency on each side, so that it tolerates build errors. */
const MIN_HALF_BAND = 0.01;
/** A bend or strip changes the winding, and is skipped if it costs more gain than this and a line would also match. */
const MAX_GAIN_LOSS_DB = 0.2;
const TYPICAL_STEPS = 400;

/** Solves the design frequency separately, as the other views do, so that all views show the same line and values. */
function* solve(design: Design, { bandHz }: Requirements): Task<Simulation[]> {
  const antenna = antennaOf(design);
  const gridHz = bandHz[0] < bandHz[1] ? fineGridHz(bandHz) : [];
  return [
    ...(yield* beamSimulation(antenna, [design.frequencyHz])),
    ...(yield* beamSimulation(antenna, gridHz)),
  ];
}

function* worstWithMargin(
  design: Design,
  { bandHz: [lowHz, highHz], margin }: Requirements,
): Task<MatchedDesign['withMargin']> {
  const points = yield* beamSimulation(antennaOf(design), confirmationGridHz({ lowHz, highHz, margin }));
  return {
    gainDbic: Math.min(...points.map(({ gainDbic }) => gainDbic)),
    axialRatioDb: Math.max(...points.map(({ axialRatioDb }) => axialRatioDb)),
  };
}

/** Whether the worst values over the band and its margin meet the required gain and axial ratio. */
export const meetsMargin = (
  { gainDbic, axialRatioDb }: MatchedDesign['withMargin'],
  requirements: Requirements,
): boolean =>
  gainDbic >= (requirements.leastGainDbic ?? -Infinity) && axialRatioDb <= requirements.worstAxialRatioDb;

function* evaluateAndCheck(
  design: Design,
  points: Simulation[],
  requirements: Requirements,
): Task<MatchedDesign> {
  const antenna = antennaOf(design);
  const result = canSweep(antenna) ? yield* bandSweep(antenna, false) : null;
  const [point] = points as [Simulation];
  const line = matchOf(design, point, requirements.unit);
  const { network } = line;
  const bandValue = (valueAt: (each: Simulation) => number, worstOf: typeof Math.min): BandValue => ({
    centre: valueAt(point),
    worst: worstOf(...points.map(valueAt)),
  });
  const mismatchDb = ({ impedanceOhm, frequencyHz }: Simulation): number =>
    mismatchLossDb(throughNetwork(impedanceOhm, network, frequencyHz), design.lineOhm);
  const gainDbic = bandValue((each) => each.gainDbic, Math.min);
  const axialRatioDb = bandValue((each) => each.axialRatioDb, Math.max);
  return {
    design,
    faults: checkDesign({
      ...requirements,
      design,
      points,
      sweep: result && { result, summary: summarise(result) },
    }),
    warnings: points.flatMap(({ warnings }) => warnings),
    gainDbic,
    realisedGainDbic: bandValue((each) => each.gainDbic - mismatchDb(each), Math.min),
    vswr: bandValue((each) => vswrThrough(network, design.lineOhm, each), Math.max),
    axialRatioDb,
    withMargin: requirements.margin
      ? yield* worstWithMargin(design, requirements)
      : { gainDbic: gainDbic.worst, axialRatioDb: axialRatioDb.worst },
    allowedErrorM: allowedErrorOf(
      yield* matchTolerances(design, point.impedanceOhm, line, requirements.unit),
    ),
    hpbwDeg: point.beamOnAxis ? point.hpbwDeg : null,
  };
}

function* withLine(design: Design, requirements: Requirements): Task<MatchedDesign> {
  const points = yield* solve(design, requirements);
  const withNetwork = withBestLine(design, points, requirements.unit) ?? { ...design, network: 'none' };
  return yield* evaluateAndCheck(withNetwork, points, requirements);
}

/** Uses the recommended match. If that match fails a design check, costs gain or loses the margin, tries the next best. */
function* chooseMatch(design: Design, requirements: Requirements): Task<MatchedDesign> {
  const comparison = yield* compareMatches({
    design,
    halfBand: Math.max(MIN_HALF_BAND, requirements.bandHz[1] / design.frequencyHz - 1),
    unit: requirements.unit,
    preferred: requirements.prefersBend ? 'bend' : 'line',
    isWinnerOnly: true,
  });
  const line = comparison?.found.line;
  const hasLine = Boolean(line && line.nominal.worstVswr <= TARGET_VSWR && isTolerant(line));
  const tried: MatchedDesign[] = [];
  let skippedMatch: MatchedDesign['skippedMatch'];
  for (const kind of new Set([...(comparison?.ranked ?? []), 'line'] as const)) {
    const match = kind === 'line' ? null : comparison!.found[kind]!;
    const gainLossDb = match ? comparison!.unmatched.centre.gainDbic - match.nominal.centre.gainDbic : 0;
    if (gainLossDb > MAX_GAIN_LOSS_DB && hasLine) {
      skippedMatch ??= { kind, cause: 'gain' };
      continue;
    }
    const solved = match
      ? yield* evaluateAndCheck(match.design, yield* solve(match.design, requirements), requirements)
      : yield* withLine({ ...design, stripHeightM: (line?.design ?? design).stripHeightM }, requirements);
    const matched = skippedMatch ? { ...solved, skippedMatch } : solved;
    const hasEnoughGain =
      gainLossDb <= 0 || matched.gainDbic.worst >= (requirements.leastGainDbic ?? -Infinity);
    const losesMargin =
      match &&
      requirements.margin &&
      !meetsMargin(matched.withMargin, requirements) &&
      meetsMargin(yield* worstWithMargin(design, requirements), requirements);
    if (hasEnoughGain && !losesMargin && matched.faults.length === 0) return matched;
    // If the fault lies in the winding itself, another match would not help.
    if (!match && !matched.faults.some(({ code }) => code === 'unmatched')) return matched;
    tried.push(matched);
    skippedMatch ??= {
      kind,
      cause: matched.faults.length > 0 ? 'review' : hasEnoughGain ? 'margin' : 'gain',
    };
  }
  return tried.reduce((one, other) => (other.faults.length < one.faults.length ? other : one));
}

/** Adds a match to a design and runs the design checks. The design must be solvable over the whole band. */
export const matchAndCheck = (design: Design, requirements: Requirements): Task<MatchedDesign> =>
  withEstimatedProgress(TYPICAL_STEPS, chooseMatch(design, requirements));
