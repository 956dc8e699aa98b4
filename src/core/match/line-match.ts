// Finds a separate matching line, and evaluates it in the same way as a bend or a strip: over the band, and with build errors.
import type { Design } from '../design/design.ts';
import { lineFormOf } from '../design/match-choice.ts';
import { wavelengthM } from '../helix.ts';
import type { Simulation } from '../solver/result.ts';
import { workshopSizeM, type LengthUnit } from '../units/length.ts';
import { withBestLine } from './choose-line.ts';
import { matchOf, stripHeightOfM } from './match.ts';
import { isTolerant, lineErrorOutcomes, outcomeFrom, type FoundMatch } from './outcome.ts';

/** A higher air microstrip is wider, and less sensitive to errors. These multiples of the automatic height are tried. */
const HEIGHT_FACTORS = [1.4, 1.8, 2.2, 2.7];
/** A line is raised to at most this height in wavelengths, because the pin under a higher line has too much inductance. */
const MAX_RAISED_WL = 0.03;
const COARSEST_HEIGHT_STEP = 0.2;

/** Evaluates the design's line. Returns null if the line cannot be built, or if its model is unreliable. */
function evaluateLine(
  design: Design,
  centre: Simulation,
  points: readonly Simulation[],
  unit: LengthUnit,
): FoundMatch | null {
  const line = matchOf(design, centre, unit);
  if (line.part?.warnings.length !== 0) return null;
  const nominal = outcomeFrom(points, design.lineOhm, line.network);
  return { design, nominal, errors: lineErrorOutcomes(design, line, points) };
}

/**
 * `points` are an odd number of solutions of the unmatched antenna, across the band. An air microstrip of automatic
 * height is raised if it is too sensitive to build errors. Returns null if no line can be built.
 */
export function findLineMatch(
  unmatched: Design,
  points: readonly Simulation[],
  unit: LengthUnit,
): FoundMatch | null {
  const centre = points[(points.length - 1) / 2]!;
  const design = withBestLine(unmatched, [centre, ...points], unit);
  if (!design) return null;
  const canRaise = lineFormOf(design) === 'strip' && design.stripHeightM === null;
  const raised = (canRaise ? HEIGHT_FACTORS : [])
    .map((factor) => workshopSizeM(factor * stripHeightOfM(design, unit), COARSEST_HEIGHT_STEP, unit))
    .filter((heightM) => heightM <= MAX_RAISED_WL * wavelengthM(design.frequencyHz))
    .map((stripHeightM) => ({ ...design, stripHeightM }));
  const lines = [design, ...raised].flatMap((each) => evaluateLine(each, centre, points, unit) ?? []);
  return lines.find(isTolerant) ?? lines.at(-1) ?? null;
}
