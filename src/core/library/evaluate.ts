// A design's performance and its design checks, from the same solves and checks as the page.
import type { Complex } from '../complex.ts';
import { directHandednessOf, POLARISATION } from '../design/polarisation.ts';
import { antennaOf, overallLengthM } from '../design/to-antenna.ts';
import { dishPolarisationOf, isDishFeed, type FeedDesign } from '../dish/dish.ts';
import type { Feed } from '../dish/feed.ts';
import {
  dishBand,
  dishBeamwidthDeg,
  dishGainDb,
  dishOfDesign,
  dishWarnings,
  feedOnDish,
  feedProblem,
} from '../dish/performance.ts';
import { readDocument } from '../formats/design-codec.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import { lineWarningsOf, vswrThrough } from '../match/match.ts';
import { throughNetwork } from '../match/network.ts';
import { mismatchLossDb } from '../match/transmission-line.ts';
import { lineOf } from '../review/antenna-checks.ts';
import type { CheckInput } from '../review/fault.ts';
import { checkDesign } from '../review/review.ts';
import { completeInput } from '../review/solve-for-checks.ts';
import { designConstraintsOf } from '../settings/constraints.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { checkTaskOptions, runInSlices, subtask, type Task, type TaskOptions } from '../task.ts';
import { distinctWarnings, type Warning } from '../warning.ts';
import { requireSolvable } from './design.ts';

/** The performance of a dish with its feed, by ray optics. Mismatch is not included. */
export interface DishEvaluation {
  /** In dBic, or in dBi for a grid dish. This and `hpbwDeg` are null if the dish's size is unknown or no beam forms. */
  gainDb: number | null;
  hpbwDeg: number | null;
  polarisation: 'RHCP' | 'LHCP' | 'linear';
  apertureEfficiency: number;
  edgeTaperDb: number;
  /** The point on the feed's axis to put at the focus, measured from its ground plane towards the dish. */
  phaseCentreM: number;
  warnings: Warning[];
}

export interface DesignEvaluation {
  frequencyHz: number;
  /** Along the main beam, forward or backfire, in its circular polarisation. It includes loss but not mismatch. */
  gainDbic: number;
  /** The gain after the mismatch at the connector. */
  realisedGainDbic: number;
  /** Not valid if `beamOnAxis` is false. */
  hpbwDeg: number;
  beamOnAxis: boolean;
  isBackfire: boolean;
  polarisation: 'RHCP' | 'LHCP';
  axialRatioDb: number;
  /** Relative to the beam. Null if there is no sidelobe, or if the beam is off the axis. */
  sidelobeDb: number | null;
  /** Null over an infinite ground plane. */
  frontToBackDb: number | null;
  efficiency: number;
  /** At the feed point: after any bend or strip, but before any matching line. */
  impedanceOhm: Complex;
  /** At the connector, referred to `match.referenceOhm`. */
  vswr: number;
  /** The 3 dB gain band. If an edge was not found, `warnings` says so. Both are NaN if the band cannot be swept. */
  band: { lowHz: number; highHz: number };
  peak: { frequencyHz: number; gainDbic: number };
  /** The overall length, including any former, radome and cup. */
  lengthM: number;
  /** For a design with a dish. The other fields then describe the feed alone. */
  dish?: DishEvaluation & { band: { lowHz: number; highHz: number } | null };
  /** The failed design checks that the page shows. The list is empty for a design that is ready to build. */
  problems: { code: string; message: string }[];
  /** Reasons why a value may be inaccurate. */
  warnings: Warning[];
}

const NO_BAND: Warning = { code: 'no-band', message: 'the solver cannot sweep this antenna’s band' };
const DISH_BAND_EDGE: Warning = { code: 'sweep-edge', message: 'an edge of the dish’s band was not found' };

/** The failed design checks. The page reports a dish that cannot be fed in place of the dish's results, so it is added here. */
export function problemsOf(input: CheckInput): DesignEvaluation['problems'] {
  const message = isDishFeed(input.design) && feedProblem(input.design);
  return [...checkDesign(input), ...(message ? [{ code: 'invalid-dish', message }] : [])];
}

export function dishEvaluationOf(design: FeedDesign, feed: Feed): DishEvaluation {
  const dish = dishOfDesign(design);
  return {
    gainDb: dishGainDb(dish, feed.efficiency),
    hpbwDeg: dishBeamwidthDeg(dish, feed.halfPowerU),
    polarisation: dishPolarisationOf(design),
    apertureEfficiency: feed.efficiency,
    edgeTaperDb: feed.edgeTaperDb,
    phaseCentreM: feed.phaseCentreM,
    warnings: dishWarnings(dish, feed),
  };
}

function* evaluateDish(design: FeedDesign, maxAxialRatioDb: number): Task<DesignEvaluation['dish']> {
  const dish = dishEvaluationOf(design, yield* subtask([0, 0.1], feedOnDish(design)));
  const band = yield* subtask([0.1, 1], dishBand(design, maxAxialRatioDb));
  if (!band) return { ...dish, band };
  const { low, high, warnings } = band;
  return {
    ...dish,
    band: { lowHz: low.frequencyHz, highHz: high.frequencyHz },
    warnings: distinctWarnings(dish.warnings, warnings, low.isFound && high.isFound ? [] : [DISH_BAND_EDGE]),
  };
}

function* evaluation(document: DesignDocument): Task<DesignEvaluation> {
  const settings = readDocument(document);
  const { design } = settings;
  requireSolvable(settings);
  const { frequencyHz, lineOhm } = design;
  const constraints = designConstraintsOf(settings);
  const hasDish = isDishFeed(design) && !feedProblem(design);
  const checked = hasDish ? 0.5 : 1;
  const points = yield* subtask(
    [0, 0.1],
    beamSimulation(antennaOf(design), [frequencyHz], { pattern: true }),
  );
  const input = yield* subtask(
    [0.1, checked],
    completeInput({ ...constraints, design, points, sweep: null }),
  );
  const dish = hasDish && (yield* subtask([checked, 1], evaluateDish(design, constraints.worstAxialRatioDb)));
  const [point, summary, line] = [points[0]!, input.sweep?.summary, lineOf(input)];
  const connectorOhm = throughNetwork(point.impedanceOhm, line.network, frequencyHz);
  return {
    frequencyHz,
    gainDbic: point.gainDbic,
    realisedGainDbic: point.gainDbic - mismatchLossDb(connectorOhm, lineOhm),
    hpbwDeg: point.hpbwDeg,
    beamOnAxis: point.beamOnAxis,
    isBackfire: point.isBackfire ?? false,
    polarisation: POLARISATION[directHandednessOf(design)],
    axialRatioDb: point.axialRatioDb,
    sidelobeDb: point.beamOnAxis ? point.pattern!.sidelobeDb : null,
    frontToBackDb: point.pattern!.frontToBackDb,
    efficiency: point.efficiency,
    impedanceOhm: point.impedanceOhm,
    vswr: vswrThrough(line.network, lineOhm, point),
    band: { lowHz: summary?.band.lowHz ?? NaN, highHz: summary?.band.highHz ?? NaN },
    peak: { frequencyHz: summary?.peak.frequencyHz ?? NaN, gainDbic: summary?.peak.gainDbic ?? NaN },
    lengthM: overallLengthM(design),
    ...(dish && { dish }),
    problems: problemsOf(input),
    warnings: distinctWarnings(
      point.warnings,
      lineWarningsOf(line),
      summary ? [...summary.peakWarnings, ...summary.bandWarnings] : [NO_BAND],
    ),
  };
}

/** Solves a design and runs the design checks. Rejects with a RangeError if the design is invalid or cannot be solved. */
export async function evaluate(design: DesignDocument, options: TaskOptions = {}): Promise<DesignEvaluation> {
  checkTaskOptions(options);
  return runInSlices(evaluation(design), options);
}
