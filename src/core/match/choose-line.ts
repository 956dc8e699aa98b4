// Picks a matching line that can be made in a design's own parts.
import type { Design } from '../design/design.ts';
import { designedMatch } from '../design/match-choice.ts';
import type { Simulation } from '../solver/result.ts';
import type { LengthUnit } from '../units/length.ts';
import { matchOf, vswrThrough } from './match.ts';

/** What a match aims for. */
export const MATCHED_VSWR = 1.5;
/** To each side of the design's frequency, where no band is asked for. */
export const USUAL_HALF_BAND = 0.025;

/**
 * The design with the first line that can be made and reaches `MATCHED_VSWR` at every point, or else with the best
 * that can be made. Its own kind of line is tried first, a board only if it has one, and a cable section last. Null if
 * none can be made. The first point is at the design's frequency.
 */
export function withBestLine(design: Design, points: readonly Simulation[], unit: LengthUnit): Design | null {
  const designed = designedMatch(design);
  const networks = new Set([designed.network, 'section', 'quarterWave', 'taper', 'cable'] as const);
  const media = [...new Set([design.medium, 'strip', 'wire'] as const)];
  let best: { design: Design; worstVswr: number } | undefined;
  for (const network of networks) {
    for (const medium of network === 'cable' ? [design.medium] : media) {
      const tried = { ...design, ...designed, network, medium };
      const match = matchOf(tried, points[0]!, unit);
      if (match.part?.warnings.length !== 0) continue;
      const worstVswr = Math.max(...points.map((point) => vswrThrough(match.network, design.lineOhm, point)));
      if (worstVswr <= MATCHED_VSWR) return tried;
      if (!best || worstVswr < best.worstVswr) best = { design: tried, worstVswr };
    }
  }
  return best?.design ?? null;
}
