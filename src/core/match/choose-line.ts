// Chooses a matching line that can be built on a design's reflector, or else from stock cable.
import type { Design } from '../design/design.ts';
import { designedMatch } from '../design/match-choice.ts';
import type { Simulation } from '../solver/result.ts';
import type { LengthUnit } from '../units/length.ts';
import { matchOf, vswrThrough } from './match.ts';

/** The VSWR that a match should not exceed anywhere in the band. */
export const TARGET_VSWR = 1.5;
/** Half the fractional bandwidth that is matched when the user has not specified a band. */
export const DEFAULT_HALF_BAND = 0.025;

/**
 * Returns the design with the first buildable line that reaches `TARGET_VSWR` at every point, or failing that with the
 * best buildable line. Returns null if no line can be built. The design's own kind of line is tried first and a cable
 * section last. Microstrip is tried only if the design already uses it. `points[0]` must be at the design frequency.
 */
export function withBestLine(design: Design, points: readonly Simulation[], unit: LengthUnit): Design | null {
  const designed = designedMatch(design);
  const networks = new Set([designed.network, 'section', 'quarterWave', 'taper', 'cable'] as const);
  const media = [...new Set([design.medium, 'strip', 'wire'] as const)];
  let best: { design: Design; worstVswr: number } | undefined;
  for (const network of networks) {
    for (const medium of network === 'cable' ? [design.medium] : media) {
      const candidate = { ...design, ...designed, network, medium };
      const match = matchOf(candidate, points[0]!, unit);
      if (match.part?.warnings.length !== 0) continue;
      const worstVswr = Math.max(...points.map((point) => vswrThrough(match.network, design.lineOhm, point)));
      if (worstVswr <= TARGET_VSWR) return candidate;
      if (!best || worstVswr < best.worstVswr) best = { design: candidate, worstVswr };
    }
  }
  return best?.design ?? null;
}
