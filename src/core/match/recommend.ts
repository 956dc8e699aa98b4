// Chooses among a bend, a strip and a line, by the worst-case VSWR with build errors. Every view uses this choice.
import { withoutBend } from '../design/bend.ts';
import { MATCH_ERROR_M } from '../design/build-errors.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { subtask, type Task } from '../task.ts';
import type { LengthUnit } from '../units/length.ts';
import { findLineMatch } from './line-match.ts';
import { matchOf } from './match.ts';
import { MATCH_KINDS, matchKindOf, type MatchKind } from './names.ts';
import {
  BAND_POINTS,
  bandFrequenciesHz,
  outcomeFrom,
  worstCaseVswr,
  isSolvableOverBand,
  isTolerant,
  type FoundMatch,
  type MatchRequest,
  type MatchOutcome,
} from './outcome.ts';
import { allowedErrorOf, matchTolerances } from './sensitivity.ts';
import { MAX_VSWR } from './transmission-line.ts';
import { findStripMatch } from './strip-match.ts';
import { bestCaseBendVswr, findBendMatch, type BendMatch } from './bend-match.ts';

export interface ComparisonRequest extends MatchRequest {
  /** The kind that wins a near tie. The default is the kind that the design already has. */
  preferred?: MatchKind;
  /** Abandons the search for a kind as soon as it cannot win. Its entry in `found` is then null. */
  isWinnerOnly?: boolean;
}

export interface MatchComparison {
  /** The antenna with no match at all. */
  unmatched: MatchOutcome;
  /** Null for a kind that cannot be made. */
  found: { bend: BendMatch | null; strip: FoundMatch | null; line: FoundMatch | null };
  /** The kinds that can be made, best first. */
  ranked: MatchKind[];
}

/**
 * Another kind must lower the VSWR by this much to replace the preferred one. A smaller difference would be hidden by the
 * connector, which is not modelled.
 */
const MIN_VSWR_IMPROVEMENT = 0.05;
/**
 * Penalties, each far greater than the one before. `sensitive` is for a match that a build error takes past `MAX_VSWR`,
 * and grows as its tolerance shrinks. `unmatched` is for one that is past that limit as designed, and `flagged` for one
 * that adds a solver warning. The VSWR in a score is limited to `maxVswr`, so that the penalties dominate the ranking.
 */
const PENALTY = { maxVswr: 100, sensitive: 1e4, unmatched: 1e5, flagged: 1e6 };

/** The error that a match tolerates, as a fraction of `MATCH_ERROR_M`. */
function* relativeToleranceOf(match: FoundMatch, unmatched: MatchOutcome, unit: LengthUnit): Task<number> {
  if (isTolerant(match)) return 1;
  const { design, nominal } = match;
  const feed = design.network === 'none' ? nominal.centre : unmatched.centre;
  const tolerances = yield* matchTolerances(design, feed.impedanceOhm, matchOf(design, feed, unit), unit);
  return allowedErrorOf(tolerances) / MATCH_ERROR_M;
}

/** Returns null if the solver rejects the antenna at either edge of the band. */
export function* compareMatches(request: ComparisonRequest): Task<MatchComparison | null> {
  const { unit, isWinnerOnly, preferred = matchKindOf(request.design) } = request;
  const design = withoutBend(request.design);
  if (!isSolvableOverBand(request, design)) return null;
  const points = yield* subtask(
    [0, 0.05],
    beamSimulation(antennaOf(design), bandFrequenciesHz(request, BAND_POINTS)),
  );
  const unmatched = outcomeFrom(points, design.lineOhm);
  const found: MatchComparison['found'] = { bend: null, strip: null, line: null };
  const scores = { bend: Infinity, strip: Infinity, line: Infinity };

  const bonus = (kind: MatchKind): number => (kind === preferred ? MIN_VSWR_IMPROVEMENT : 0);
  function* score(kind: MatchKind): Task<void> {
    const match = found[kind];
    if (!match) return;
    const { nominal } = match;
    const isFlagged = nominal.warnings.some(
      ({ code }) => !unmatched.warnings.some((one) => one.code === code),
    );
    const tolerance = yield* relativeToleranceOf(match, unmatched, unit);
    scores[kind] =
      Math.min(worstCaseVswr(match), PENALTY.maxVswr + nominal.worstVswr) -
      bonus(kind) +
      PENALTY.sensitive * (1 - tolerance) +
      (nominal.vswr > MAX_VSWR ? PENALTY.unmatched : 0) +
      (isFlagged ? PENALTY.flagged : 0);
  }
  const vswrToBeat = (kind: MatchKind): number =>
    isWinnerOnly ? Math.min(...Object.values(scores)) + bonus(kind) : Infinity;

  found.line = findLineMatch(design, points, unit);
  yield* subtask([0.05, 0.05], score('line'));
  if (vswrToBeat('strip') > 1)
    found.strip = yield* subtask([0.05, 0.4], findStripMatch(request, vswrToBeat('strip')));
  yield* subtask([0.4, 0.4], score('strip'));
  if (vswrToBeat('bend') > bestCaseBendVswr(design))
    found.bend = yield* subtask([0.4, 1], findBendMatch(request, vswrToBeat('bend')));
  yield* subtask([1, 1], score('bend'));
  const ranked = MATCH_KINDS.filter((kind) => found[kind]).sort((one, other) => scores[one] - scores[other]);
  return { unmatched, found, ranked };
}
