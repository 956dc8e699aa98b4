// Solved performance against the number of turns, for one pitch angle and construction. Each row is one sweep.
// Frequencies are given as C/λ, so the results apply at any size.
import type { Estimate } from '../empirical/estimates.ts';
import { circumferenceWl } from '../helix.ts';
import { linspace, significant, sum, type Range } from '../numbers.ts';
import type { Antenna } from '../antenna/antenna.ts';
import { bandSweep, canSweep } from '../solver/band-sweep.ts';
import { bandOfSweep, edgeWarnings, summarise } from '../solver/sweep-summary.ts';
import { CONDUCTIVITY_S_PER_M } from '../solver/winding-limits.ts';
import type { Task } from '../task.ts';
import { scaledDesign, type Design } from './design.ts';
import { DEFAULT_MATCH } from './match-choice.ts';
import { antennaOf } from './to-antenna.ts';
import { conductivityOf } from './wire.ts';

/** Helices that differ only in turns and size. */
export type Family = Omit<Design, 'turns' | 'frequencyHz'>;

export interface TurnsRow {
  peakGainDbic: Estimate;
  band3Percent: Estimate;
  band2Percent: Estimate;
  /** The edges of the 3 dB band, in C/λ. */
  bandC: Range;
  /** The sweep's gain at intervals of `ROW_STEP_C` in C/λ. */
  cells: { c: number; gainDbic: number; isFlagged: boolean }[];
}

/** Rows keyed by their number of turns. A row is null if the solver rejects that antenna. */
export type TurnsRows = ReadonlyMap<number, TurnsRow | null>;

export const ROW_STEP_C = 0.01;

/**
 * The wave reflected from the tip makes peak gain ripple twice per turn: by ±0.3 dB on the shortest helices, and by
 * about ±0.1 dB at 10 turns. Where the ripple is large, the rows are close enough to resolve it. On longer helices,
 * most rows are an odd number of quarter turns apart. They then sample opposite phases of the ripple, so any remaining
 * ripple causes more rows to be added.
 */
const INITIAL_TURNS = [
  ...linspace([1, 3], 17),
  ...linspace([3.25, 7], 16),
  ...[
    7.75, 8.5, 9.25, 10, 11, 12.25, 13.5, 15.25, 17, 18.75, 20.5, 22.75, 25, 27.75, 31, 34.75, 39.5, 44.75,
    50,
  ],
];
/** If a row's gain is this far from the straight line between its neighbours, a new row is added on each side of it. */
const MAX_DEVIATION_DB = 0.15;
/** To limit the work, a gap is not split if it is at most an eighth of a turn, or at most this fraction of the turns. */
const MIN_GAP = { turns: 0.125, fraction: 0.02 };

/** Sizes are rounded to `shared` significant digits, so that helices that differ only by rounding share one family. */
const DIGITS = { shared: 5, exact: 12 };

/**
 * The diameter to which a helix is normalised, so that all its scaled copies share one solve. It is 1 m, or 1 mm if
 * the scaled conductivity would otherwise be below the solver's limit.
 */
export const standardDiameterM = ({
  diameterM,
  conductivitySPerM = Infinity,
}: Pick<Antenna, 'diameterM' | 'conductivitySPerM'>): number =>
  conductivitySPerM * diameterM < CONDUCTIVITY_S_PER_M[0] ? 0.001 : 1;

/** Normalises a design's size, handedness and match. Conductivity is scaled inversely to size, which preserves the loss. */
function scaledFamily(design: Design, digits: number): Family {
  const conductivitySPerM = conductivityOf(design);
  const factor = standardDiameterM({ diameterM: design.diameterM, conductivitySPerM }) / design.diameterM;
  const normalised: Design = {
    ...scaledDesign(design, factor, digits),
    handedness: 'right',
    ...DEFAULT_MATCH,
    ...(conductivitySPerM !== undefined && {
      material: 'other',
      conductivitySPerM: significant(conductivitySPerM / factor, digits),
    }),
  };
  return Object.fromEntries(
    Object.entries(normalised)
      .filter(([name]) => name !== 'turns' && name !== 'frequencyHz')
      // The family's JSON is used as a key, so it must not depend on the order of the design's fields.
      .sort(([one], [other]) => (one < other ? -1 : 1)),
  ) as Family;
}

/** The family's antenna with the given number of turns. `frequencyHz` is a dummy, since an `Antenna` has none. */
export const memberOf = (family: Family, turns: number): Antenna =>
  antennaOf({ ...family, turns, frequencyHz: 1 });

/** The design's family. Sizes are not rounded if rounding would take them past one of the solver's limits. */
export function familyOf(design: Design): Family {
  const rounded = scaledFamily(design, DIGITS.shared);
  return canSweep(memberOf(rounded, design.turns)) ? rounded : scaledFamily(design, DIGITS.exact);
}

export function* turnsRow(family: Family, turns: number): Task<TurnsRow | null> {
  const antenna = memberOf(family, turns);
  if (!canSweep(antenna)) return null;
  const sweep = yield* bandSweep(antenna, false);
  const { peak, band, peakWarnings, bandWarnings } = summarise(sweep);
  const narrow = bandOfSweep(sweep, 2);
  return {
    peakGainDbic: { value: peak.gainDbic, warnings: peakWarnings },
    band3Percent: { value: band.percent, warnings: bandWarnings },
    band2Percent: { value: narrow.percent, warnings: [...peak.warnings, ...edgeWarnings(narrow)] },
    bandC: [circumferenceWl(antenna, band.lowHz), circumferenceWl(antenna, band.highHz)],
    cells: sweep
      .map(({ frequencyHz, gainDbic, warnings }) => ({
        c: significant(circumferenceWl(antenna, frequencyHz), 5),
        gainDbic,
        isFlagged: warnings.length > 0,
      }))
      .filter(({ c }) => Math.abs(c / ROW_STEP_C - Math.round(c / ROW_STEP_C)) < 0.1),
  };
}

/** The number of turns of every row that the curve needs, in ascending order, judging by the rows solved so far. */
export function plannedTurns(rows: TurnsRows): number[] {
  const gainAt = (turns: number | undefined): number => rows.get(turns!)?.peakGainDbic.value ?? NaN;
  for (let turns = INITIAL_TURNS; ;) {
    const known = turns;
    // Beside a row that is not yet solved, the deviation is NaN, so no gap is split.
    const needsRefinement = (i: number): boolean => {
      const [before, at, after] = [known[i - 1]!, known[i]!, known[i + 1]!];
      const chordDb = gainAt(before) + ((gainAt(after) - gainAt(before)) * (at - before)) / (after - before);
      return Math.abs(gainAt(at) - chordDb) > MAX_DEVIATION_DB;
    };
    turns = known.flatMap((at, i) => {
      const gap = (known[i + 1] ?? at) - at;
      const middle = at + gap / 2;
      const isSplit =
        rows.has(middle) ||
        (gap > Math.max(MIN_GAP.turns, MIN_GAP.fraction * at) &&
          (needsRefinement(i) || needsRefinement(i + 1)));
      return gap > 0 && isSplit ? [at, middle] : [at];
    });
    if (turns.length === known.length) return turns;
  }
}

/** The rows that remain to be solved, nearest to `fromTurns` first. */
export const missingTurns = (rows: TurnsRows, fromTurns: number): number[] =>
  plannedTurns(rows)
    .filter((turns) => !rows.has(turns))
    .sort((one, other) => Math.abs(Math.log(one / fromTurns)) - Math.abs(Math.log(other / fromTurns)));

/** The fraction of the work that is done. Each row is weighted by its turns, because longer helices take longer. */
export function progressOf(rows: TurnsRows): number {
  const planned = plannedTurns(rows);
  return sum(planned.filter((turns) => rows.has(turns))) / sum(planned);
}
