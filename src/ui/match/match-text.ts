// The sentences that describe a match that was found, or explain why none was.
import { outerRadiusM } from '../../core/design/bend.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { TARGET_VSWR } from '../../core/match/choose-line.ts';
import { wireOhm } from '../../core/match/line-sizes.ts';
import { describeMatch, type MatchKind } from '../../core/match/names.ts';
import type { FoundMatch, MatchRequest } from '../../core/match/outcome.ts';
import type { MatchComparison } from '../../core/match/recommend.ts';
import { acceptsStrip } from '../../core/match/strip-room.ts';
import {
  fixed,
  formatLength,
  formatMhz,
  formatWorkshopLength,
  trimmed,
  formatList,
} from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { stripSlotInstructions } from '../build/strip-slot.ts';

export const KIND_NAMES: Record<MatchKind, string> = { bend: 'Bend', strip: 'Strip', line: 'Line' };

export const KIND_SUMMARIES: Record<MatchKind, string> = {
  bend: 'A bend needs no extra part. The start of the first turn is bent to run close to the reflector, where it acts as an impedance transformer.',
  strip:
    'A soldered strip is a piece of copper foil or sheet under the start of the first turn. That part of the turn runs parallel to the reflector.',
  line: 'A separate transmission line, or a section of coaxial cable, runs from the connector to the feed point.',
};

export const NO_STRIP_ON_TAPE = 'A matching strip needs a winding of round wire, not tape.';

const NO_ROOM: Record<MatchKind, string> = {
  bend: 'This winding has no room for a bend: it would touch the next turn.',
  strip:
    'No strip fits: it must be wider than the wire, lie over the reflector, and clear the boom, the feed, any radome and the next turn.',
  line: 'No line can be made. A line on the reflector either has no room or is too large for this frequency, and stock cable is too thick.',
};

/** Why a kind of match cannot be made or misses the target VSWR. Null if it meets the target. */
function causeText(
  kind: MatchKind,
  { found }: MatchComparison,
  design: Design,
  unit: LengthUnit,
): string | null {
  const match = found[kind];
  if (!match) return kind === 'strip' && !acceptsStrip(design) ? NO_STRIP_ON_TAPE : NO_ROOM[kind];
  const { nominal } = match;
  if (nominal.worstVswr <= TARGET_VSWR) return null;
  const line = `${trimmed(design.lineOhm)} Ω`;
  const [subject, best] = [
    `This ${kind === 'bend' ? 'wire' : kind}`,
    `the best ${kind} that was found has a VSWR of ${fixed(nominal.worstVswr, 2)}`,
  ];
  if (kind === 'bend' && found.bend?.shortfall === 'height') {
    const { startHeightM } = found.bend.bend;
    return `${subject} cannot reach ${line} over this band: ${best}. At its minimum gap of ${formatWorkshopLength(startHeightM - outerRadiusM(design), unit)}, the wire has a characteristic impedance of ${fixed(wireOhm(startHeightM, sizesOf(design).wireDiameterM), 0)} Ω.`;
  }
  return nominal.vswr <= TARGET_VSWR
    ? `${subject} reaches ${line} at the centre of the band, but not across the whole band: ${best}.`
    : `${subject} cannot reach ${line} over this band: ${best}.`;
}

/** The cause of a poor match, followed by the recommended match if that has a lower VSWR. */
export function shortfallText(
  kind: MatchKind,
  comparison: MatchComparison,
  recommended: FoundMatch | undefined,
  { design, unit }: MatchRequest,
): string | null {
  const cause = causeText(kind, comparison, design, unit);
  const isBetter =
    recommended && recommended.nominal.worstVswr < (comparison.found[kind]?.nominal.worstVswr ?? Infinity);
  return cause && isBetter
    ? `${cause} With ${describeMatch(recommended.design)}, the VSWR is ${fixed(recommended.nominal.worstVswr, 2)}.`
    : cause;
}

/** Tells the user which of their own values would change if the match were loaded. Null if none would. */
export function loadingText(current: Design, matched: Design, unit: LengthUnit): string | null {
  const [oldFeed, newFeed] = [current, matched].map((each) => formatLength(sizesOf(each).feedHeightM, unit));
  const hasOwnSizes = current.network === 'own' || current.flatTurns > 0 || current.stripTurns > 0;
  const changes = [
    matched.frequencyHz !== current.frequencyHz &&
      `changes the frequency from ${formatMhz(current.frequencyHz, 7)} to ${formatMhz(matched.frequencyHz, 7)}`,
    current.feedHeightM !== null &&
      newFeed !== oldFeed &&
      `changes the feed height from ${oldFeed} to ${newFeed}`,
    hasOwnSizes && `replaces the current match (${describeMatch(current)})`,
  ].filter((change) => change !== false);
  return changes.length > 0 ? `Loading this match ${formatList(changes)}.` : null;
}

/** Instructions for cutting the plastic to clear the design's strip. Empty if no cut is needed. */
export const slotText = (design: Design, unit: LengthUnit): string =>
  stripSlotInstructions(design, (metres) => formatWorkshopLength(metres, unit)).join(' ');
