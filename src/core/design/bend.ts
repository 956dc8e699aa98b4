// The bend (a flattened first section) and the matching strip under it, in the dimensions that a builder measures.
import type { Strip } from '../antenna/antenna.ts';
import { surfaceWidthM } from '../antenna/conductor.ts';
import { isSameDesign, sizesOf, type Design } from './design.ts';
import { MATCH_FIELDS } from './match-choice.ts';
import { MAX_BEND_TURNS, UNSHAPED } from './shaping.ts';
import { antennaOf, windingOfDesign } from './to-antenna.ts';
import { significant, toDegrees, type Range } from '../numbers.ts';

/** Heights are measured from the ground plane, or the cup base, to the centre of the wire. */
export interface Bend {
  startHeightM: number;
  endHeightM: number;
  turns: number;
}

/** The range of a bend's length. */
export const BEND_TURNS: Range = [0.05, MAX_BEND_TURNS];

/** The distance from the conductor's centre to its outer surface (with any insulation), or to a tape's edge. */
export const outerRadiusM = (design: Design): number => surfaceWidthM(antennaOf(design)) / 2;

/** The design's flat first section, if it has one. */
export function bendOf(design: Design): Bend | null {
  const { start, at } = windingOfDesign(design);
  const turns = Math.min(design.flatTurns, design.turns);
  return turns > 0 ? { startHeightM: start.heightM, endHeightM: at(turns).heightM, turns } : null;
}

/** The design with its feed height and flat first section set to give this bend. */
export function withBend(design: Design, { startHeightM, endHeightM, turns }: Bend): Design {
  const flat = { ...design, feedHeightM: startHeightM, flatTurns: turns };
  // At a pitch angle of 45° the rise equals the horizontal distance, even on a conical helix.
  const runM =
    windingOfDesign({ ...flat, flatPitchRatio: 45 / design.pitchDeg }).at(turns).heightM - startHeightM;
  const pitchDeg = toDegrees(Math.atan((endHeightM - startHeightM) / runM));
  return { ...flat, flatPitchRatio: significant(pitchDeg / design.pitchDeg, 7) };
}

/** A strip under a level first section of the same length. */
export interface LevelStrip extends Strip {
  /** Distance from the ground plane to the strip. */
  gapM: number;
}

/** Replaces any bend or strip with this strip and a level first section above it. */
export function withStrip(design: Design, { gapM, turns, widthM, endWidthM }: LevelStrip): Design {
  return {
    ...design,
    feedHeightM: significant(gapM + outerRadiusM(design), 7),
    flatTurns: turns,
    flatPitchRatio: 0,
    stripTurns: turns,
    stripWidthM: widthM,
    stripEndWidthM: endWidthM ?? null,
  };
}

export function withoutStrip(design: Design): Design {
  const { stripTurns, stripWidthM, stripEndWidthM } = UNSHAPED;
  return { ...design, stripTurns, stripWidthM, stripEndWidthM };
}

/** Removes the bend and the strip. A feed height below the automatic value is reset to automatic. */
export function withoutBend(design: Design): Design {
  if (design.flatTurns === 0) return withoutStrip(design);
  const plain = { ...withoutStrip(design), flatTurns: 0, flatPitchRatio: UNSHAPED.flatPitchRatio };
  const raised = { ...plain, feedHeightM: null };
  return sizesOf(raised).feedHeightM > sizesOf(plain).feedHeightM ? raised : plain;
}

/** The fields that describe a bend, a strip or a line. The feed line's impedance is a requirement, not a part. */
const MATCH_PART_FIELDS = [
  ...MATCH_FIELDS.filter((name) => name !== 'lineOhm'),
  ...(['flatTurns', 'flatPitchRatio', 'stripTurns', 'stripWidthM', 'stripEndWidthM'] as const),
];

export const isSameMatch = (one: Design, other: Design): boolean =>
  MATCH_PART_FIELDS.every((name) => one[name] === other[name]);

/** Whether two designs differ only in their match. The feed height is part of a bend or a strip. */
export const isSameApartFromMatch = (one: Design, other: Design): boolean =>
  isSameDesign(one, {
    ...other,
    ...Object.fromEntries(MATCH_PART_FIELDS.map((name) => [name, one[name]])),
    ...(one.flatTurns + other.flatTurns > 0 && { feedHeightM: one.feedHeightM }),
  });

/**
 * The design that new matches are made for. They are made for the frequency under "Match at", if the design's line has
 * one. A bend or a strip has no such setting, so that frequency becomes the design frequency.
 */
export function matchTargetOf(design: Design): Design {
  const usesMatchFrequency = design.network !== 'none' && design.network !== 'own';
  const frequencyHz = (usesMatchFrequency ? design.matchHz : null) ?? design.frequencyHz;
  return { ...design, frequencyHz, matchHz: null };
}
