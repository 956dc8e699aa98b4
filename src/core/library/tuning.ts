// Turns a VNA sweep of a built helix into the advice that the page's Match view gives.
import { antennaOf } from '../design/to-antenna.ts';
import { readDocument } from '../formats/design-codec.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import type { ImpedancePoint } from '../formats/measurement.ts';
import { checkTaskOptions, runInSlices, subtask, type Task, type TaskOptions } from '../task.ts';
import { asBuilt } from '../tuning/as-built.ts';
import { sweepFit, type SweepFit } from '../tuning/fit-sweep.ts';
import { findingSentence, matchSentence, noTrimSentence } from '../tuning/tune-up-text.ts';
import { tuneUp } from '../tuning/tune-up.ts';
import { distinctWarnings, type Warning } from '../warning.ts';
import { documentWith, requireSolvable } from './design.ts';

/** A change to a built helix. */
export interface TuningFix {
  kind: 'leave' | 'cut' | 'stretch' | 'respace' | 'rewind';
  instruction: string;
  /** The fitted helix after the change, and its performance at the design frequency. */
  design: DesignDocument;
  gainDbic: number;
  axialRatioDb: number;
}

export interface TuningAdvice {
  /** The fraction by which the band is too high. It is negative if the band is low. */
  bandShift: number;
  /** A design that is electrically equivalent to the built helix. Its sizes are not a measurement of that helix. */
  built: DesignDocument;
  /** The changes to the winding, best first. */
  fixes: TuningFix[];
  /** What the page says: the finding, the best change to the winding, and how to adjust the match. */
  sentences: string[];
}

export interface TuningReport {
  /** Null if the sweep is inconclusive. `warnings` then says why. */
  advice: TuningAdvice | null;
  fit: SweepFit;
  warnings: Warning[];
}

function* tuningReport(document: DesignDocument, points: readonly ImpedancePoint[]): Task<TuningReport> {
  const settings = readDocument(document);
  const { design, lengthUnit: unit } = settings;
  requireSolvable(settings);
  const fit = yield* subtask([0, 0.75], sweepFit(antennaOf(design), points));
  if (!fit.isDecisive) return { advice: null, fit, warnings: fit.warnings };
  const result = yield* subtask([0.75, 1], tuneUp({ design, fit, points, unit }));
  const { shift, fixes, built, nominal } = result;
  const sentences = [
    findingSentence(result),
    noTrimSentence(result),
    fixes[0]!.label,
    matchSentence(result, unit),
  ];
  return {
    advice: {
      bandShift: shift,
      built: documentWith(settings, asBuilt(design, fit)),
      fixes: fixes.map(({ change, label, design, expected }) => ({
        kind: change.kind,
        instruction: label,
        design: documentWith(settings, design),
        gainDbic: expected.gainDbic,
        axialRatioDb: expected.axialRatioDb,
      })),
      sentences: sentences.filter((sentence) => sentence !== null),
    },
    fit,
    warnings: distinctWarnings(
      built.warnings,
      nominal.warnings,
      ...fixes.map(({ expected }) => expected.warnings),
    ),
  };
}

/** Fits a VNA sweep of a built helix, and says how to bring the helix to the design's performance. */
export async function adviseTuning(
  design: DesignDocument,
  points: readonly ImpedancePoint[],
  options: TaskOptions = {},
): Promise<TuningReport> {
  checkTaskOptions(options);
  return runInSlices(tuningReport(design, points), options);
}
