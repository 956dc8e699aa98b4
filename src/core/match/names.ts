// The names of the kinds of match, as shown to the user.
import type { MatchDimension } from '../design/build-errors.ts';
import type { Design } from '../design/design.ts';
import { lineFormOf, type LineForm, type MatchChoice } from '../design/match-choice.ts';

export const NETWORK_NAMES: Record<MatchChoice['network'], string> = {
  none: 'None',
  taper: 'King and Wong’s linear taper',
  quarterWave: 'Quarter-wave transformer',
  section: 'Single line section',
  cable: 'Coaxial cable section',
  own: 'My own line',
};

export const MEDIUM_NAMES: Record<LineForm, string> = {
  strip: 'Air microstrip',
  wire: 'Round wire',
  microstrip: 'Microstrip',
  cable: 'Cable behind the reflector',
};

const MEDIUM_PHRASES: Record<LineForm, string> = {
  strip: 'air microstrip',
  wire: 'wire',
  microstrip: 'microstrip',
  cable: 'cable',
};

const LINE_PHRASES = {
  taper: 'a tapered line',
  quarterWave: 'a quarter-wave transformer',
  section: 'a line section',
  own: 'your own line',
};

export const MATCH_KINDS = ['bend', 'strip', 'line'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

export const KIND_PHRASES: Record<MatchKind, string> = {
  bend: 'a bend',
  strip: 'a soldered strip',
  line: 'a transmission line',
};

/** A size of one part of a match, as in "the gap under the strip". */
export const describeSize = ({ part, size }: { part: MatchKind; size: MatchDimension }): string =>
  size === 'gap' ? `the gap under the ${part}` : `the ${size} of the ${part}`;

/** The design's kind of match, or null if it has none. Of several kinds, returns the nearest to the connector. */
export function matchKindOf({ network, stripTurns, flatTurns }: Design): MatchKind | null {
  if (network !== 'none') return 'line';
  return stripTurns > 0 ? 'strip' : flatTurns > 0 ? 'bend' : null;
}

/** A phrase such as "a bend", "a line section made of air microstrip" or "none". The bend that carries a strip is not mentioned. */
export function describeMatch(design: Design): string {
  const { network, flatTurns, stripTurns } = design;
  const bend = stripTurns > 0 ? [KIND_PHRASES.strip] : flatTurns > 0 ? [KIND_PHRASES.bend] : [];
  const line =
    network === 'none'
      ? []
      : [
          network === 'cable'
            ? 'a cable section'
            : `${LINE_PHRASES[network]} made of ${MEDIUM_PHRASES[lineFormOf(design)!]}`,
        ];
  return [...bend, ...line].join(' and ') || 'none';
}
