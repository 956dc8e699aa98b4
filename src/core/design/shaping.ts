// How a winding differs from a uniform helix. Every size except the strip's widths is relative to the main
// parameters, so that the sliders scale the whole shape.
import type { Knot, Strip } from '../antenna/antenna.ts';
import type { Helix } from '../helix.ts';
import { significant, type Range } from '../numbers.ts';

export interface RelativeKnot {
  /** The position as a fraction of the turns: 0 at the feed and 1 at the tip. Saved designs use this property name. */
  share: number;
  diameterRatio: number;
  pitchRatio: number;
}

export interface Shaping {
  /** The length of the flat (low-pitch) first section, or 0 for none. The section starts at the feed height. */
  flatTurns: number;
  /** The flat section's pitch angle divided by the main pitch angle. */
  flatPitchRatio: number;
  /** The length of the matching strip under the start of the winding, or 0 for none. */
  stripTurns: number;
  stripWidthM: number;
  /** Null for a strip that does not taper. */
  stripEndWidthM: number | null;
  /** The length of the tapered end, or 0 for none. */
  taperTurns: number;
  /** The tip's diameter divided by what it would be without the taper. */
  taperRatio: number;
  /** The top diameter of a conical helix divided by its base diameter, which is the main diameter. 1 is a cylinder. */
  coneRatio: number;
  /** Knots in order from the feed. If present, they replace the cone and the tapered end, but not the flat section. */
  knots: readonly RelativeKnot[] | null;
}

export const UNSHAPED: Shaping = {
  flatTurns: 0,
  flatPitchRatio: 0.25,
  stripTurns: 0,
  stripWidthM: 0.006,
  stripEndWidthM: null,
  taperTurns: 0,
  taperRatio: 0.65,
  coneRatio: 1,
  knots: null,
};

export const SHAPING_LIMITS = {
  flatTurns: [0, 2],
  flatPitchRatio: [0, 11.25],
  stripTurns: [0, 0.75],
  taperTurns: [0, 50],
  taperRatio: [0.1, 1],
  coneRatio: [0.1, 4],
} as const satisfies Partial<Record<keyof Shaping, Range>>;

export const KNOT_LIMITS = {
  share: [0, 1],
  diameterRatio: [0.01, 100],
  pitchRatio: [0, 11.25],
} as const satisfies Record<keyof RelativeKnot, Range>;

export const KNOT_PITCH_DEG: Range = [0, 45];
export const MAX_KNOTS = 64;

type Shaped = Helix & Shaping;

export const isShaped = ({ flatTurns, taperTurns, taperRatio, coneRatio, knots }: Shaping): boolean =>
  flatTurns > 0 || knots !== null || coneRatio !== 1 || (taperTurns > 0 && taperRatio !== 1);

/** A bend or a strip is part of the solved antenna, so the solver's feed impedance already includes it. */
export const hasBendOrStrip = ({ flatTurns, stripTurns }: Shaping): boolean =>
  flatTurns > 0 || stripTurns > 0;

/** The longest flat section that counts as a match. It is about half a wavelength, after which a line's impedance repeats. */
export const MAX_BEND_TURNS = 0.5;

/** The design without a flat section that is short enough to be a match. Such a section hardly changes the pattern. */
export const ignoringBend = <Shape extends Shaping>(design: Shape): Shape =>
  design.flatTurns > 0 && design.flatTurns <= MAX_BEND_TURNS ? { ...design, flatTurns: 0 } : design;

export const stripOf = ({ stripTurns, stripWidthM, stripEndWidthM }: Shaping): Strip | undefined =>
  stripTurns > 0
    ? {
        turns: stripTurns,
        widthM: stripWidthM,
        ...(stripEndWidthM !== null && { endWidthM: stripEndWidthM }),
      }
    : undefined;

/** Removes the rounding error of converting to a ratio and back, so that an entered value is shown unchanged. */
const dropRoundingError = (value: number): number => significant(value, 12);

export const absoluteKnot = (helix: Helix, knot: RelativeKnot): Knot => ({
  turn: knot.share === 1 ? helix.turns : dropRoundingError(knot.share * helix.turns),
  diameterM: dropRoundingError(knot.diameterRatio * helix.diameterM),
  pitchDeg: dropRoundingError(knot.pitchRatio * helix.pitchDeg),
});

export const relativeKnot = (helix: Helix, knot: Knot): RelativeKnot => ({
  share: knot.turn / helix.turns,
  diameterRatio: knot.diameterM / helix.diameterM,
  pitchRatio: knot.pitchDeg / helix.pitchDeg,
});

/** The knots of the winding without its flat section: the user's table, or else the cone and the tapered end. */
export function bodyKnots(design: Shaped): readonly RelativeKnot[] {
  const { knots, coneRatio, taperTurns, taperRatio, turns } = design;
  if (knots) return knots;
  const onCone = (share: number, ratio = 1): RelativeKnot => ({
    share,
    diameterRatio: (1 + share * (coneRatio - 1)) * ratio,
    pitchRatio: 1,
  });
  if (taperTurns === 0) return [onCone(0), onCone(1)];
  // If the taper is longer than the helix, the whole helix tapers.
  return [onCone(0), ...(taperTurns < turns ? [onCone(1 - taperTurns / turns)] : []), onCone(1, taperRatio)];
}

/** Interpolates between knots. At a step in pitch, the result has the pitch that follows the step. */
function knotAt(knots: readonly Knot[], turn: number): Knot {
  const next = knots.findIndex((knot) => knot.turn > turn);
  if (next <= 0) return { ...knots.at(next)!, turn };
  const [from, to] = [knots[next - 1]!, knots[next]!];
  const fraction = (turn - from.turn) / (to.turn - from.turn);
  return {
    turn,
    diameterM: from.diameterM + fraction * (to.diameterM - from.diameterM),
    pitchDeg: from.pitchDeg + fraction * (to.pitchDeg - from.pitchDeg),
  };
}

/** A knot of the antenna's profile, with the settings that it came from. */
export interface TracedKnot {
  knot: Knot;
  /** The knot's index in `bodyKnots`, if it is one of those. */
  bodyIndex?: number;
  /** True if the knot's pitch is set by the flat section. */
  isFlat: boolean;
}

export function tracedProfile(design: Shaped): TracedKnot[] {
  const body = bodyKnots(design).map((knot) => absoluteKnot(design, knot));
  const traced = body.map((knot, bodyIndex) => ({ knot, bodyIndex, isFlat: false }));
  if (design.flatTurns === 0) return traced;
  const bend = knotAt(body, Math.min(design.flatTurns, design.turns));
  const pitchDeg = dropRoundingError(design.flatPitchRatio * design.pitchDeg);
  const flat = [...traced.filter(({ knot }) => knot.turn < bend.turn), { knot: bend }];
  return [
    ...flat.map((each) => ({ ...each, knot: { ...each.knot, pitchDeg }, isFlat: true })),
    { knot: bend, isFlat: false },
    ...traced.filter(({ knot }) => knot.turn > bend.turn),
  ];
}

/** The profile to give the solver, or undefined for a uniform helix. */
export const profileOf = (design: Shaped): Knot[] | undefined =>
  isShaped(design) ? tracedProfile(design).map(({ knot }) => knot) : undefined;
