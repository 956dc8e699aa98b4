// Chooses among a bend, a strip and a line, by the worst-case VSWR with build errors. Every view uses this choice.
import { withoutBend } from '../design/bend.ts';
import { antennaOf } from '../design/to-antenna.ts';
import { beamSimulation } from '../solver/main-beam.ts';
import { subtask, type Task } from '../task.ts';
import { findLineMatch } from './line-match.ts';
import { MATCH_KINDS, matchKindOf, type MatchKind } from './names.ts';
import {
  BAND_POINTS,
  bandFrequenciesHz,
  outcomeFrom,
  worstCaseVswr,
  isSolvableOverBand,
  type FoundMatch,
  type MatchRequest,
  type MatchOutcome,
} from './outcome.ts';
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
 * Penalties for a match that a build error can short-circuit, and for a match that adds a solver warning. Both exceed
 * any VSWR that is shown, so they dominate the ranking.
 */
const PENALTY = { touching: 1e4, flagged: 1e5 };

/** Returns null if the solver rejects the antenna at either edge of the band. */
export function* recommendMatch(request: ComparisonRequest): Task<MatchComparison | null> {
  const { unit, isWinnerOnly, preferred = matchKindOf(request.design) } = request;
  const design = withoutBend(request.design);
  if (!isSolvableOverBand(request, design)) return null;
  const points = yield* subtask(
    [0, 0.05],
    beamSimulation(antennaOf(design), bandFrequenciesHz(request, BAND_POINTS)),
  );
  const unmatched = outcomeFrom(points, design.lineOhm);
  const found: MatchComparison['found'] = {
    bend: null,
    strip: null,
    line: findLineMatch(design, points, unit),
  };

  const bonus = (kind: MatchKind): number => (kind === preferred ? MIN_VSWR_IMPROVEMENT : 0);
  function scoreOf(kind: MatchKind): number {
    const match = found[kind];
    if (!match) return Infinity;
    const isFlagged = match.nominal.warnings.some(
      ({ code }) => !unmatched.warnings.some((one) => one.code === code),
    );
    const vswr = Math.min(worstCaseVswr(match), PENALTY.touching + match.nominal.worstVswr);
    return vswr - bonus(kind) + (isFlagged ? PENALTY.flagged : 0);
  }
  const vswrToBeat = (kind: MatchKind): number =>
    isWinnerOnly ? Math.min(...MATCH_KINDS.map(scoreOf)) + bonus(kind) : Infinity;

  if (vswrToBeat('strip') > 1)
    found.strip = yield* subtask([0.05, 0.4], findStripMatch(request, vswrToBeat('strip')));
  if (vswrToBeat('bend') > bestCaseBendVswr(design))
    found.bend = yield* subtask([0.4, 1], findBendMatch(request, vswrToBeat('bend')));
  const ranked = MATCH_KINDS.filter((kind) => found[kind]).sort(
    (one, other) => scoreOf(one) - scoreOf(other),
  );
  return { unmatched, found, ranked };
}
