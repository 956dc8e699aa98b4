// Turns a winding into what Design may offer: matched in the user's parts, solved as it would be loaded, and reviewed.
import { antennaOf } from '../design/to-antenna.ts';
import type { Design } from '../design/design.ts';
import { MATCHED_VSWR, withBestLine } from '../match/choose-line.ts';
import { matchOf, vswrThrough } from '../match/match.ts';
import type { MatchKind } from '../match/names.ts';
import { throughNetwork } from '../match/network.ts';
import { mismatchLossDb } from '../match/transmission-line.ts';
import { recommendMatch } from '../match/recommend.ts';
import type { Range } from '../numbers.ts';
import type { Fault, Standard } from '../review/fault.ts';
import { reviewOf } from '../review/review.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import type { Simulation } from '../solver/result.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { summarise } from '../solver/sweep-summary.ts';
import { counted, type Task } from '../task.ts';
import type { Warning } from '../warning.ts';
import { confirmationGridHz, fineGridHz } from './winding-problem.ts';

export interface Brief extends Standard {
  /** Where it must work. The design's frequency is the middle. */
  bandHz: Range;
  /** The fraction past each end of the band over which the match must not spoil the gain or the axial ratio. */
  margin?: number;
  /** The user matches with the first part-turn, so a bend wins a near tie. Otherwise a line does. */
  prefersBend: boolean;
  /** A match that costs gain, and leaves less than this, is passed over. */
  leastGainDbic: number | null;
}

/** At the design's frequency, and the worst over the band. */
export interface BandValue {
  here: number;
  worst: number;
}

export interface Offer {
  design: Design;
  faults: Fault[];
  /** The solver's, from anywhere in the band. */
  warnings: Warning[];
  gainDbic: BandValue;
  /** Less the mismatch. */
  matchedGainDbic: BandValue;
  vswr: BandValue;
  axialRatioDb: BandValue;
  /** The worst over the band and its margin. */
  withMargin: { gainDbic: number; axialRatioDb: number };
  /** Null if the beam is off the axis. */
  hpbwDeg: number | null;
  /** The recommended match, where the offer has another: it cost too much gain, lost the margin or failed the review. */
  passedOver?: { kind: MatchKind; cause: 'gain' | 'margin' | 'review' };
}

/** A match is sought over at least this fraction to each side, so that the helix need not be made exactly. */
const LEAST_HALF_BAND = 0.01;
/** A bend or a strip reshapes the winding that was searched for, and may take this much of its gain. */
const MOST_GAIN_LOST_DB = 0.2;
const USUAL_STEPS = 400;

/** The first point is solved alone, as the page solves it, so that the two give the same line and the same figures. */
function* solve(design: Design, { bandHz }: Brief): Task<Simulation[]> {
  const antenna = antennaOf(design);
  const across = bandHz[0] < bandHz[1] ? fineGridHz(bandHz) : [];
  return [
    ...(yield* beamSimulation(antenna, [design.frequencyHz])),
    ...(yield* beamSimulation(antenna, across)),
  ];
}

function* worstWithMargin(
  design: Design,
  { bandHz: [lowHz, highHz], margin }: Brief,
): Task<Offer['withMargin']> {
  const points = yield* beamSimulation(antennaOf(design), confirmationGridHz({ lowHz, highHz, margin }));
  return {
    gainDbic: Math.min(...points.map(({ gainDbic }) => gainDbic)),
    axialRatioDb: Math.max(...points.map(({ axialRatioDb }) => axialRatioDb)),
  };
}

/** Whether figures that include the margin meet the gain and the axial ratio that were asked for. */
export const keepsMargin = ({ gainDbic, axialRatioDb }: Offer['withMargin'], brief: Brief): boolean =>
  gainDbic >= (brief.leastGainDbic ?? -Infinity) && axialRatioDb <= brief.worstAxialRatioDb;

function* reviewed(design: Design, points: Simulation[], brief: Brief): Task<Offer> {
  const antenna = antennaOf(design);
  const result = canSweep(antenna) ? yield* bandSweep(antenna, false) : null;
  const [point] = points as [Simulation];
  const { network } = matchOf(design, point, brief.unit);
  const figure = (valueAt: (each: Simulation) => number, worstOf: typeof Math.min): BandValue => ({
    here: valueAt(point),
    worst: worstOf(...points.map(valueAt)),
  });
  const mismatchDb = ({ impedanceOhm, frequencyHz }: Simulation): number =>
    mismatchLossDb(throughNetwork(impedanceOhm, network, frequencyHz), design.lineOhm);
  const gainDbic = figure((each) => each.gainDbic, Math.min);
  const axialRatioDb = figure((each) => each.axialRatioDb, Math.max);
  return {
    design,
    faults: reviewOf({ ...brief, design, points, sweep: result && { result, summary: summarise(result) } }),
    warnings: points.flatMap(({ warnings }) => warnings),
    gainDbic,
    matchedGainDbic: figure((each) => each.gainDbic - mismatchDb(each), Math.min),
    vswr: figure((each) => vswrThrough(network, design.lineOhm, each), Math.max),
    axialRatioDb,
    withMargin: brief.margin
      ? yield* worstWithMargin(design, brief)
      : { gainDbic: gainDbic.worst, axialRatioDb: axialRatioDb.worst },
    hpbwDeg: point.beamOnAxis ? point.hpbwDeg : null,
  };
}

function* withLine(design: Design, brief: Brief): Task<Offer> {
  const points = yield* solve(design, brief);
  const lined = withBestLine(design, points, brief.unit) ?? { ...design, network: 'none' };
  return yield* reviewed(lined, points, brief);
}

/** The recommended match, or if the review faults that, the next. */
function* choose(design: Design, brief: Brief): Task<Offer> {
  const compared = yield* recommendMatch({
    design,
    halfBand: Math.max(LEAST_HALF_BAND, brief.bandHz[1] / design.frequencyHz - 1),
    unit: brief.unit,
    favoured: brief.prefersBend ? 'bend' : 'line',
    isWinnerOnly: true,
  });
  const hasLine = (compared?.found.line?.after.worstVswr ?? Infinity) <= MATCHED_VSWR;
  const tried: Offer[] = [];
  let passedOver: Offer['passedOver'];
  for (const kind of new Set([...(compared?.ranked ?? []), 'line'] as const)) {
    const match = kind === 'line' ? null : compared!.found[kind]!;
    const lostDb = match ? compared!.bare.centre.gainDbic - match.after.centre.gainDbic : 0;
    if (lostDb > MOST_GAIN_LOST_DB && hasLine) {
      passedOver ??= { kind, cause: 'gain' };
      continue;
    }
    const solved = match
      ? yield* reviewed(match.design, yield* solve(match.design, brief), brief)
      : yield* withLine(design, brief);
    const offer = passedOver ? { ...solved, passedOver } : solved;
    const isStrong = lostDb <= 0 || offer.gainDbic.worst >= (brief.leastGainDbic ?? -Infinity);
    const losesMargin =
      match &&
      brief.margin &&
      !keepsMargin(offer.withMargin, brief) &&
      keepsMargin(yield* worstWithMargin(design, brief), brief);
    if (isStrong && !losesMargin && offer.faults.length === 0) return offer;
    // A fault of the winding's own is no reason to try another match.
    if (!match && !offer.faults.some(({ code }) => code === 'unmatched')) return offer;
    tried.push(offer);
    passedOver ??= { kind, cause: offer.faults.length > 0 ? 'review' : isStrong ? 'margin' : 'gain' };
  }
  return tried.reduce((one, other) => (other.faults.length < one.faults.length ? other : one));
}

/** The solver must take `design` over the band. */
export const offerOf = (design: Design, brief: Brief): Task<Offer> =>
  counted(USUAL_STEPS, choose(design, brief));
