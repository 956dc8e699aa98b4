// The sentences that describe a match that was found, or explain why none was.
import { outerRadiusM } from '../../core/design/bend.ts';
import { sizesOf, type Design } from '../../core/design/design.ts';
import { TARGET_VSWR } from '../../core/match/choose-line.ts';
import { wireOhm } from '../../core/match/line-sizes.ts';
import type { MatchKind } from '../../core/match/names.ts';
import type { MatchRequest } from '../../core/match/outcome.ts';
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

export const KIND_NAMES: Record<MatchKind | 'none', string> = {
  bend: 'Bend',
  strip: 'Soldered strip',
  line: 'Transmission line',
  none: 'None',
};

export const KIND_SUMMARIES: Record<MatchKind | 'none', string> = {
  bend: 'The start of the first turn is bent to run close to the ground plane, where it transforms the impedance. It needs no extra part.',
  strip:
    'A piece of copper foil or sheet is soldered under the start of the first turn, close to the ground plane.',
  line: 'A separate line, or a section of coaxial cable, runs from the connector to the start of the helix.',
  none: 'The connector is soldered directly to the start of the helix.',
};

export const NO_STRIP_ON_TAPE = 'A matching strip needs a winding of round wire, not tape.';

const NO_ROOM: Record<MatchKind, string> = {
  bend: 'This winding has no room for a bend: it would touch the next turn.',
  strip:
    'No strip fits: it must be wider than the wire, lie over the reflector, and clear the boom, the feed, any radome and the next turn.',
  line: 'No line can be made. A line on the reflector either has no room or is too large for this frequency, and stock cable is too thick.',
};

/** Why a kind of match cannot be made or misses the target VSWR. Null if it meets the target. */
export function shortfallText(
  kind: MatchKind,
  { found }: MatchComparison,
  { design, unit }: MatchRequest,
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

/** Tells the user which of their own values would change if the recommended match were chosen. Null if none would. */
export function loadingText(current: Design, matched: Design, unit: LengthUnit): string | null {
  const [oldFeed, newFeed] = [current, matched].map((each) => formatLength(sizesOf(each).feedHeightM, unit));
  const changes = [
    matched.frequencyHz !== current.frequencyHz &&
      `changes the frequency from ${formatMhz(current.frequencyHz, 7)} to ${formatMhz(matched.frequencyHz, 7)}`,
    current.feedHeightM !== null &&
      current.flatTurns === 0 &&
      newFeed !== oldFeed &&
      `changes the feed height from ${oldFeed} to ${newFeed}`,
  ].filter((change) => change !== false);
  return changes.length > 0 ? `Choosing the recommended match ${formatList(changes)}.` : null;
}

/** Instructions for cutting the plastic to clear the design's strip. Empty if no cut is needed. */
export const slotText = (design: Design, unit: LengthUnit): string =>
  stripSlotInstructions(design, (metres) => formatWorkshopLength(metres, unit)).join(' ');
