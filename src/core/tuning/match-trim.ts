// Works out from a sweep how to move or trim a built matching bend or strip, if the sweep allows that.
import { add, complex, magnitude, polar, scale, subtract, type Complex } from '../complex.ts';
import type { Design } from '../design/design.ts';
import { antennaOf, refusalOf } from '../design/to-antenna.ts';
import { impedanceFrom } from '../formats/reflection.ts';
import type { ImpedancePoint } from '../formats/touchstone.ts';
import { wavelengthM } from '../helix.ts';
import { TARGET_VSWR } from '../match/choose-line.ts';
import { reflection, vswr } from '../match/transmission-line.ts';
import { significant, type Range } from '../numbers.ts';
import { simulation } from '../solver/simulate.ts';
import { mapInSequence, type Task } from '../task.ts';
import { workshopSizeM, type LengthUnit } from '../units/length.ts';
import {
  delayedBy,
  fitMatchErrors,
  type MatchErrorFit,
  matchSizesOf,
  withMatchSize,
  type MatchSize,
} from './match-errors.ts';
import { vswrOfPoints } from './measured-vswr.ts';
import { ANALYSER_OHM, samplesOf } from './samples.ts';

/** The frequencies that are fitted, as fractions of the design frequency. */
const FIT_RANGE: Range = [0.75, 1.15];
const MIN_SAMPLES = 12;
/** A sweep counts as calibrated at the connector if the RMS misfit of the reflection coefficient is at most this. */
const MAX_MISFIT = 0.025;
/** An adjustment must help in every fit whose misfit is within this multiple of the best. */
const RIVAL_MISFIT_RATIO = 2;
/** The smallest adjustment of each size, in wavelengths. The multiples in `STEP_COUNTS` are tried. */
const STEPS_WL: Record<MatchSize, number> = { gap: 0.001, end: 0.002, width: 0.004, length: 0.008 };
const STEP_COUNTS = [1, 2, 3, 4, 6, 8, 11, 15];
/** An adjustment is offered only if it lowers the VSWR by at least this fraction. */
const MIN_VSWR_IMPROVEMENT = 0.1;

/** What to do about the match. `vswr` is the measured value at the design frequency, referred to the design's feed line. */
export type MatchDiagnosis =
  /** The sweep has too few points around the design frequency. */
  | { kind: 'not-swept' }
  /** The match is already good. */
  | { kind: 'leave'; vswr: number }
  /** There is no bend or strip, or a matching line lies between the bend or strip and the connector. */
  | { kind: 'no-part'; vswr: number }
  /** The sweep does not appear to be calibrated at the antenna's connector. */
  | { kind: 'uncalibrated'; vswr: number }
  /** No single adjustment is certain to help. */
  | { kind: 'no-trim'; vswr: number; part: 'bend' | 'strip' }
  /** An adjustment that assumes the winding is unchanged. A positive `byM` is higher, wider or longer. */
  | {
      kind: 'trim';
      vswr: number;
      part: 'bend' | 'strip';
      size: MatchSize;
      byM: number;
      expectedVswr: number;
      design: Design;
    };

interface MatchAdjustment {
  size: MatchSize;
  byM: number;
  expectedVswr: number;
  design: Design;
}

/**
 * The measured reflection coefficient, interpolated between the two nearest points, or null outside the sweep. A cable
 * rotates Γ, which shortens the chord between two points, so the magnitude is interpolated separately from the phase.
 */
function measuredAt(points: readonly ImpedancePoint[], frequencyHz: number): Complex | null {
  const { hz, reflections } = samplesOf(points, [0.9 * frequencyHz, 1.1 * frequencyHz]);
  const next = hz.findIndex((one, i) => i > 0 && one >= frequencyHz);
  if (next < 0 || hz[0]! > frequencyHz) return null;
  const fraction = (frequencyHz - hz[next - 1]!) / (hz[next]! - hz[next - 1]!);
  const [below, above] = [scale(reflections[next - 1]!, 1 - fraction), scale(reflections[next]!, fraction)];
  const { re, im } = add(below, above);
  return polar(magnitude(below) + magnitude(above), Math.atan2(im, re));
}

const vswrOn = ({ lineOhm }: Design, gamma: Complex): number =>
  vswr(impedanceFrom(gamma, complex(ANALYSER_OHM)), lineOhm);

/** Predicts the VSWR after an adjustment. Returns Infinity if the solver refuses the result or adds a warning. */
type VswrPredictor = (size: MatchSize, byM: number) => Task<number>;

/** Each prediction adds the solved change in reflection to the measured value, so that any error of the fit cancels. */
function* createPredictor({ design, delay }: MatchErrorFit, measured: Complex): Task<VswrPredictor> {
  function* solve(trial: Design): Task<{ gamma: Complex; warningCount: number }> {
    const [point] = yield* simulation(antennaOf(trial), [trial.frequencyHz]);
    return {
      gamma: delayedBy(reflection(point!.impedanceOhm, ANALYSER_OHM), delay),
      warningCount: point!.warnings.length,
    };
  }
  const before = yield* solve(design);
  return function* (size, byM) {
    const moved = withMatchSize(design, size, byM);
    if (!moved || refusalOf(moved)) return Infinity;
    const { gamma, warningCount } = yield* solve(moved);
    return warningCount > before.warningCount
      ? Infinity
      : vswrOn(design, add(measured, subtract(gamma, before.gamma)));
  };
}

/** The best adjustment of each size in each direction, judged by the worst of the predictions. */
function* bestAdjustments(
  design: Design,
  predictors: readonly VswrPredictor[],
  measuredVswr: number,
  unit: LengthUnit,
): Task<MatchAdjustment[]> {
  const adjustments: MatchAdjustment[] = [];
  for (const size of matchSizesOf(design))
    for (const direction of [-1, 1]) {
      const stepM = workshopSizeM(STEPS_WL[size] * wavelengthM(design.frequencyHz), 1, unit);
      let best: Pick<MatchAdjustment, 'byM' | 'expectedVswr'> | null = null;
      for (const count of STEP_COUNTS) {
        const byM = significant(direction * count * stepM, 9);
        const expectedVswr = Math.max(...(yield* mapInSequence(predictors, (predict) => predict(size, byM))));
        if (expectedVswr >= (best?.expectedVswr ?? measuredVswr)) break;
        best = { byM, expectedVswr };
      }
      if (best) adjustments.push({ size, ...best, design: withMatchSize(design, size, best.byM)! });
    }
  return adjustments;
}

/** Metal cannot be added to a strip, so a wider or longer strip must be cut from new sheet. */
const needsNewStrip = ({ size, byM, design }: MatchAdjustment): boolean =>
  design.stripTurns > 0 && size !== 'gap' && byM > 0;

/** `built` is the fitted helix as a design, and `points` is the sweep to which it was fitted. */
export function* diagnoseMatch(
  built: Design,
  points: readonly ImpedancePoint[],
  unit: LengthUnit,
): Task<MatchDiagnosis> {
  const { frequencyHz } = built;
  const measured = measuredAt(points, frequencyHz);
  if (!measured) return { kind: 'not-swept' };
  const current = { vswr: vswrOfPoints(points, built.lineOhm, frequencyHz)! };
  if (current.vswr <= TARGET_VSWR) return { kind: 'leave', ...current };
  if (matchSizesOf(built).length === 0 || built.network !== 'none') return { kind: 'no-part', ...current };

  const samples = samplesOf(points, [FIT_RANGE[0] * frequencyHz, FIT_RANGE[1] * frequencyHz]);
  if (samples.hz.length < MIN_SAMPLES) return { kind: 'not-swept' };
  const fits = (yield* fitMatchErrors(built, samples)).sort((one, other) => one.misfit - other.misfit);
  const best = fits[0]!;
  if (best.misfit > MAX_MISFIT) return { kind: 'uncalibrated', ...current };

  const rivals = fits.filter(({ misfit }) => misfit <= RIVAL_MISFIT_RATIO * best.misfit);
  const predictors = yield* mapInSequence(rivals, (fit) => createPredictor(fit, measured));
  const part = built.stripTurns > 0 ? 'strip' : 'bend';
  const adjustments = (yield* bestAdjustments(best.design, predictors, current.vswr, unit))
    .filter(({ expectedVswr }) => expectedVswr <= (1 - MIN_VSWR_IMPROVEMENT) * current.vswr)
    .sort((one, other) => one.expectedVswr - other.expectedVswr);
  const adjustment =
    adjustments.find((one) => one.expectedVswr <= TARGET_VSWR && !needsNewStrip(one)) ?? adjustments[0];
  return adjustment
    ? { kind: 'trim', ...current, part, ...adjustment }
    : { kind: 'no-trim', ...current, part };
}
