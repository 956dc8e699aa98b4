// The design checks of the antenna and its match. `review.ts` adds the check of a printed former, which the first view
// leaves to a worker so that it need not load the former's geometry.
import { BACKFIRE_WIDTH_RATIO } from '../antenna/beam-direction.ts';
import { MATCH_ERROR_M } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { overallLengthM, refusalOf } from '../design/to-antenna.ts';
import { NO_LINE, matchOf, vswrThrough, type Match } from '../match/match.ts';
import { describeSize } from '../match/names.ts';
import type { SizeTolerance } from '../match/sensitivity.ts';
import { MAX_VSWR } from '../match/transmission-line.ts';
import { toDb } from '../numbers.ts';
import { detuningOf } from '../solver/sweep-summary.ts';
import { fixed, formatLength, formatList, formatMhz, formatMhzRange, trimmed } from '../units/format.ts';
import type { LengthUnit } from '../units/length.ts';
import { joinWarnings } from '../warning.ts';
import { dishFaults } from './dish-check.ts';
import type { CheckInput, Fault } from './fault.ts';

/**
 * The total gain in both polarisations is the directivity times the efficiency. If the gain in the intended
 * polarisation is lower than the total by more than this, over half of the power is in the opposite polarisation.
 */
const HALF_POWER_DB = 3.01;

function solverFaults({ design, points }: CheckInput): Fault[] {
  const refusal = refusalOf(design);
  if (refusal) return [{ code: 'refused', message: `No full-wave result: ${refusal.reason}.` }];
  if (points.length === 0) return [{ code: 'refused', message: 'The design has not been solved.' }];
  const warnings = new Set(points.flatMap((point) => point.warnings.map(({ message }) => message)));
  const message = `The result is outside the solver’s validated range: ${[...warnings].join('; ')}.`;
  return warnings.size > 0 ? [{ code: 'flagged', message }] : [];
}

function bandFaults({ design, sweep }: CheckInput): Fault[] {
  const detuning = sweep && detuningOf(sweep.result, sweep.summary, design.frequencyHz);
  if (!detuning) return [];
  const { lowHz, highHz } = sweep.summary.band;
  const position = detuning === 'dip' ? 'in a gain dip within' : detuning;
  const message = `${formatMhz(design.frequencyHz, 7)} is ${position} the helix’s band, ${formatMhzRange(lowHz, highHz)}.`;
  return [{ code: 'outside-band', message }];
}

function beamFaults({ points }: CheckInput): Fault[] {
  if (points.some(({ isBackfire, backward }) => isBackfire && !backward)) {
    const message = `The reflector is sized for backfire, but the helix radiates mostly forwards. For backfire, make the helix and the reflector narrower. For a forward beam, make the reflector over ${BACKFIRE_WIDTH_RATIO} times as wide as the helix.`;
    return [{ code: 'off-axis', message }];
  }
  const isCrossPolarised = points.some(
    ({ directivityDbi, efficiency, gainDbic }) =>
      directivityDbi + toDb(efficiency) - gainDbic > HALF_POWER_DB,
  );
  const message = points.some(({ beamOnAxis }) => !beamOnAxis)
    ? 'The main beam is off the axis.'
    : isCrossPolarised && 'The radiation on the axis has mostly the opposite polarisation.';
  return message ? [{ code: 'off-axis', message }] : [];
}

function polarisationFaults({ points, worstAxialRatioDb }: CheckInput): Fault[] {
  const worstDb = Math.max(...points.map(({ axialRatioDb }) => axialRatioDb));
  if (!(worstDb > worstAxialRatioDb)) return [];
  // One decimal may round the value to the limit itself.
  const decimals = Number(fixed(worstDb, 1)) > worstAxialRatioDb ? 1 : 2;
  const message = `The axial ratio is ${fixed(worstDb, decimals)} dB, above the ${trimmed(worstAxialRatioDb)} dB limit for circular polarisation.`;
  return [{ code: 'not-circular', message }];
}

/** The matching line of a solved design. */
export function lineOf({ design, points, sweep, unit }: CheckInput): Match {
  const solved = design.matchHz === null ? points[0] : sweep?.result;
  return solved ? matchOf(design, solved, unit) : NO_LINE;
}

function mismatchMessage(input: CheckInput): string | null {
  const { design, points } = input;
  const { network, part, problem } = lineOf(input);
  if (problem) return problem;
  if (part?.warnings.length)
    return `The model of the matching line is unreliable: ${joinWarnings(part.warnings)}.`;
  const worst = Math.max(...points.map((point) => vswrThrough(network, design.lineOhm, point)));
  return worst > MAX_VSWR
    ? `The feed is not matched to ${trimmed(design.lineOhm)} Ω: the VSWR is ${fixed(worst, 2)}, above the limit of ${MAX_VSWR}.`
    : null;
}

/** Says how accurately a match must be made. Null if it tolerates the usual build error in every size. */
export function accuracySentence(tolerances: readonly SizeTolerance[], unit: LengthUnit): string | null {
  const tight = tolerances.filter(({ allowedErrorM }) => allowedErrorM < MATCH_ERROR_M);
  if (tight.length === 0) return null;
  if (tight[0]!.allowedErrorM === 0) return `Almost any error takes the VSWR past ${MAX_VSWR}.`;
  const limits = tight.map(
    (each) => `${describeSize(each)} to within ±${formatLength(each.allowedErrorM, unit)}`,
  );
  return `To keep the VSWR under ${MAX_VSWR}, make ${formatList(limits)}.`;
}

function sensitivityMessage({ tolerances = [], unit }: CheckInput): string | null {
  const accuracy = accuracySentence(tolerances, unit);
  if (!accuracy) return null;
  const [{ size, vswr }] = tolerances as [SizeTolerance];
  const effect =
    vswr !== null
      ? `raises the VSWR to ${fixed(vswr, vswr < MAX_VSWR + 0.1 ? 2 : 1)}`
      : size === 'gap'
        ? 'leaves little or no gap'
        : 'gives a part that cannot be solved';
  return `The match is sensitive: a ${formatLength(MATCH_ERROR_M, unit, 2)} error in ${describeSize(tolerances[0]!)} ${effect}. ${accuracy}`;
}

function matchFaults(input: CheckInput): Fault[] {
  const mismatch = input.points.length > 0 && mismatchMessage(input);
  if (mismatch) return [{ code: 'unmatched', message: mismatch }];
  const message = sensitivityMessage(input);
  return message ? [{ code: 'sensitive-match', message }] : [];
}

export const fitsLength = (design: Design, maxLengthM: number | null): boolean =>
  overallLengthM(design) <= (maxLengthM ?? Infinity) * (1 + 1e-9);

function lengthFaults({ design, longestM, unit }: CheckInput): Fault[] {
  if (fitsLength(design, longestM)) return [];
  const message = `The antenna is ${formatLength(overallLengthM(design), unit)} long, over your limit of ${formatLength(longestM!, unit)}.`;
  return [{ code: 'too-long', message }];
}

const CHECKS: ((input: CheckInput) => Fault[])[] = [
  solverFaults,
  bandFaults,
  beamFaults,
  polarisationFaults,
  dishFaults,
  matchFaults,
  lengthFaults,
];

export const antennaFaults = (input: CheckInput): Fault[] => CHECKS.flatMap((check) => check(input));
