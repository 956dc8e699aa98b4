import { matchTargetOf } from '../design/bend.ts';
import { readDocument } from '../formats/design-codec.ts';
import type { DesignDocument } from '../formats/design-document.ts';
import { InputError } from '../input-error.ts';
import { vswrWithError } from '../match/outcome.ts';
import { checkedMatches } from '../review/checked-matches.ts';
import { designConstraintsOf } from '../settings/constraints.ts';
import { matchRequestOf } from '../settings/limits.ts';
import { checkTaskOptions, runInSlices, type TaskOptions } from '../task.ts';
import type { Warning } from '../warning.ts';
import { documentWith, requireSolvable } from './design.ts';

export interface MatchOption {
  kind: 'bend' | 'strip' | 'line';
  /** The design with this match and no other. */
  design: DesignDocument;
  /** At the design frequency. */
  vswr: number;
  /** The highest VSWR in `band`. */
  vswrInBand: number;
  /** The highest VSWR at the design frequency with a 0.5 mm error in any one size. Null if an error closes a gap. */
  vswrWithError: number | null;
  /** Why this match cannot be recommended, or null. */
  objection: string | null;
  /** Reasons why the results may be inaccurate, anywhere in the band. */
  warnings: Warning[];
}

export interface MatchRecommendation {
  /** The best match without an objection, or null if there is none. */
  recommended: MatchOption | null;
  /** Each kind of match that can be made, best first. */
  matches: MatchOption[];
  /** The band that the matches were designed for: ±2.5 %, widened to the required band if the design frequency is in it. */
  band: { lowHz: number; highHz: number };
}

/** Designs a bend, a strip and a line for an antenna, and ranks them as the page's Match view does. */
export async function recommendMatch(
  design: DesignDocument,
  options: TaskOptions = {},
): Promise<MatchRecommendation> {
  checkTaskOptions(options);
  const settings = readDocument(design);
  const request = { ...matchRequestOf(settings), design: matchTargetOf(settings.design) };
  requireSolvable({ ...settings, design: request.design });
  const checked = await runInSlices(checkedMatches(request, designConstraintsOf(settings)), options);
  if (!checked) throw new InputError('design', design, 'the design cannot be solved over the whole band');
  const matches = checked.ranked.map((kind): MatchOption => {
    const match = checked.found[kind]!;
    return {
      kind,
      design: documentWith(settings, match.design),
      vswr: match.nominal.vswr,
      vswrInBand: match.nominal.worstVswr,
      vswrWithError: Number.isFinite(vswrWithError(match)) ? vswrWithError(match) : null,
      objection: checked.objections[kind] ?? null,
      warnings: match.nominal.warnings,
    };
  });
  const { frequencyHz } = request.design;
  return {
    recommended: matches.find(({ kind }) => kind === checked.recommended) ?? null,
    matches,
    band: { lowHz: frequencyHz * (1 - request.halfBand), highHz: frequencyHz * (1 + request.halfBand) },
  };
}
