// What Match says of a match that it has found, or could not.
import { outerRadiusM } from '../../core/design/bend.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { MATCHED_VSWR } from '../../core/match/choose-line.ts';
import { wireOhm } from '../../core/match/line-sizes.ts';
import { matchWords, type MatchKind } from '../../core/match/names.ts';
import type { FoundMatch, MatchRequest } from '../../core/match/outcome.ts';
import type { MatchComparison } from '../../core/match/recommend.ts';
import {
  fixed,
  formatLength,
  formatMhz,
  formatWorkshopLength,
  trimmed,
  listWords,
} from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { stripRoomWords } from '../build/strip-room.ts';

export const KIND_NAMES: Record<MatchKind, string> = { bend: 'Bend', strip: 'Strip', line: 'Line' };

export const KIND_SUMMARIES: Record<MatchKind, string> = {
  bend: 'No extra part: the first part-turn runs close over the reflector.',
  strip: 'Sheet metal, soldered under a level first part-turn.',
  line: 'A separate line or a section of coaxial cable, from the connector to the foot of the feed wire.',
};

const NO_ROOM: Record<MatchKind, string> = {
  bend: 'This winding has no room for a flat first part-turn: it would touch the next turn.',
  strip:
    'No strip fits: it must be wider than the wire, lie over the reflector, and clear the boom, the feed, any radome and the next turn.',
  line: 'No line can be made: a line on the reflector has no room or is too large for this frequency, and stock cable is too thick.',
};

/** Why a kind of match cannot be made, or falls short. Null if it does neither. */
function causeText(
  kind: MatchKind,
  { found }: MatchComparison,
  design: Design,
  unit: LengthUnit,
): string | null {
  const match = found[kind];
  if (!match)
    return kind === 'strip' && design.tapeWidthM !== null
      ? 'A strip is for round wire, not tape.'
      : NO_ROOM[kind];
  const { after } = match;
  if (after.worstVswr <= MATCHED_VSWR) return null;
  const line = `${trimmed(design.lineOhm)} Ω`;
  const [subject, best] = [
    `This ${kind === 'bend' ? 'wire' : kind}`,
    `the best ${kind} found leaves a VSWR of ${fixed(after.worstVswr, 2)}`,
  ];
  if (kind === 'bend' && found.bend?.shortfall === 'floor') {
    const { startHeightM } = found.bend.bend;
    return `${subject} cannot reach ${line} over this band: ${best}. At its lowest, ${formatWorkshopLength(startHeightM - outerRadiusM(design), unit)} over the reflector, it is a line of ${fixed(wireOhm(startHeightM, sizesOf(design).wireDiameterM), 0)} Ω.`;
  }
  return after.vswr <= MATCHED_VSWR
    ? `${subject} reaches ${line} in the middle of the band, but not across it: ${best}.`
    : `${subject} cannot reach ${line} over this band: ${best}.`;
}

/** The cause of a shortfall, and the match to use instead. Only a match that is on offer, and does better, is named. */
export function shortfallText(
  kind: MatchKind,
  comparison: MatchComparison,
  offered: FoundMatch | undefined,
  { design, unit }: MatchRequest,
): string | null {
  const cause = causeText(kind, comparison, design, unit);
  const isBetter = offered && offered.after.worstVswr < (comparison.found[kind]?.after.worstVswr ?? Infinity);
  return cause && isBetter
    ? `${cause} With ${matchWords(offered.design)}, the VSWR is ${fixed(offered.after.worstVswr, 2)}.`
    : cause;
}

/** The user's own values that loading a match would change, or null if there are none. */
export function loadingText(present: Design, matched: Design, unit: LengthUnit): string | null {
  const [feedWas, feedIs] = [present, matched].map((each) => formatLength(sizesOf(each).feedHeightM, unit));
  const hasOwnSizes = present.network === 'own' || present.flatTurns > 0 || present.stripTurns > 0;
  const changes = [
    matched.frequencyHz !== present.frequencyHz &&
      `changes the frequency from ${formatMhz(present.frequencyHz, 7)} to ${formatMhz(matched.frequencyHz, 7)}`,
    present.feedHeightM !== null &&
      feedIs !== feedWas &&
      `changes the feed height from ${feedWas} to ${feedIs}`,
    hasOwnSizes && `replaces the present match (${matchWords(present)})`,
  ].filter((change) => change !== false);
  return changes.length > 0 ? `Loading it ${listWords(changes)}.` : null;
}

/** What must be cut from the plastic to let the design's strip through. Empty if nothing. */
export const slotText = (design: Design, unit: LengthUnit): string =>
  stripRoomWords(design, (metres) => formatWorkshopLength(metres, unit)).join(' ');
