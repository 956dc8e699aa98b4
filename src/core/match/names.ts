// A design's match, in a builder's words.
import type { Design } from '../design/design.ts';
import { lineFormOf, type LineForm, type MatchChoice } from '../design/match-choice.ts';

export const NETWORK_NAMES: Record<MatchChoice['network'], string> = {
  none: 'None',
  taper: 'The paper’s linear taper',
  quarterWave: 'Quarter-wave section',
  section: 'One line section',
  cable: 'Coaxial cable section',
  own: 'My own line',
};

export const MEDIUM_NAMES: Record<LineForm, string> = {
  strip: 'Strip over the reflector',
  wire: 'Round wire',
  microstrip: 'Microstrip',
  cable: 'Cable behind the reflector',
};

const LINE_WORDS = {
  taper: 'a taper',
  quarterWave: 'a quarter wave',
  section: 'a line',
  own: 'your own line',
};

export const MATCH_KINDS = ['bend', 'strip', 'line'] as const;
export type MatchKind = (typeof MATCH_KINDS)[number];

export const KIND_WORDS: Record<MatchKind, string> = {
  bend: 'a bend',
  strip: 'a soldered strip',
  line: 'a line',
};

/** Of a design with several, the one nearest to the connector. Null if it has none. */
export function matchKindOf({ network, stripTurns, flatTurns }: Design): MatchKind | null {
  if (network !== 'none') return 'line';
  return stripTurns > 0 ? 'strip' : flatTurns > 0 ? 'bend' : null;
}

/** Such as "a bend", "a soldered strip", "a line of strip" or "none". The flat part that carries a strip is the strip's. */
export function matchWords(design: Design): string {
  const { network, flatTurns, stripTurns } = design;
  const bend = stripTurns > 0 ? [KIND_WORDS.strip] : flatTurns > 0 ? [KIND_WORDS.bend] : [];
  const line =
    network === 'none'
      ? []
      : [network === 'cable' ? 'a cable section' : `${LINE_WORDS[network]} of ${lineFormOf(design)}`];
  return [...bend, ...line].join(' and ') || 'none';
}
