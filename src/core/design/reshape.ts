// Converts edits of a winding's shape from the turns, metres and degrees that the user sees to the ratios that a design stores.
import type { Knot, Antenna } from '../antenna/antenna.ts';
import { windingOf } from '../antenna/winding.ts';
import { clamp, significant } from '../numbers.ts';
import { DESIGN_LIMITS, type Design } from './design.ts';
import {
  KNOT_LIMITS,
  UNSHAPED,
  absoluteKnot,
  bodyKnots,
  relativeKnot,
  type RelativeKnot,
  type Shaping,
} from './shaping.ts';

/** Keeps more digits than `absoluteKnot` does, so that a value entered exactly at a limit stays at that limit. */
const rounded = (ratio: number): number => significant(ratio, 14);

export const flatPitchChange = (design: Design, pitchDeg: number): Partial<Shaping> => ({
  flatPitchRatio: rounded(pitchDeg / design.pitchDeg),
});

export const coneChange = (design: Design, topDiameterM: number): Partial<Shaping> => ({
  coneRatio: rounded(topDiameterM / design.diameterM),
});

export const taperChange = (design: Design, tipDiameterM: number): Partial<Shaping> => ({
  taperRatio: rounded(tipDiameterM / (design.coneRatio * design.diameterM)),
});

/** The same winding, with its cone and tapered end converted to a table of knots. */
export const toKnotTable = (design: Design): Partial<Shaping> => ({
  knots: bodyKnots(design),
  taperTurns: UNSHAPED.taperTurns,
  taperRatio: UNSHAPED.taperRatio,
  coneRatio: UNSHAPED.coneRatio,
});

const RELATIVE_NAMES = { turn: 'share', diameterM: 'diameterRatio', pitchDeg: 'pitchRatio' } as const;

/** Changes one value of one knot. Knots at the same turn share a diameter, because the wire cannot jump radially. */
export function knotChange(design: Design, index: number, name: keyof Knot, value: number): Partial<Shaping> {
  const knots = bodyKnots(design);
  const edited = knots[index]!;
  const relative = RELATIVE_NAMES[name];
  const wanted = relativeKnot(design, { ...absoluteKnot(design, edited), [name]: value })[relative];
  // If the user enters a neighbouring knot's turn, the positions must be exactly equal to make a step in pitch.
  const neighbour = name === 'turn' && knots.find(({ share }) => Math.abs(share - wanted) < 1e-7);
  const ratio = neighbour ? neighbour.share : clamp(rounded(wanted), KNOT_LIMITS[relative]);
  return {
    knots: knots.map((knot, i) =>
      i === index || (name === 'diameterM' && knot.share === edited.share)
        ? { ...knot, [relative]: ratio }
        : knot,
    ),
  };
}

/** Adds a knot in the middle of the longest gap between knots, without changing the winding's shape. */
export function withKnotAdded(knots: readonly RelativeKnot[]): RelativeKnot[] {
  const edges = [{ ...knots[0]!, share: 0 }, ...knots, { ...knots.at(-1)!, share: 1 }];
  const spans = edges.slice(1).map(({ share }, i) => share - edges[i]!.share);
  const at = spans.indexOf(Math.max(...spans));
  const middle = (name: keyof RelativeKnot): number => (edges[at]![name] + edges[at + 1]![name]) / 2;
  const added = {
    share: middle('share'),
    diameterRatio: middle('diameterRatio'),
    pitchRatio: middle('pitchRatio'),
  };
  return [...knots.slice(0, at), added, ...knots.slice(at)];
}

/**
 * Replaces a design's winding with an antenna's. The main parameters take the winding's mean diameter and pitch,
 * clamped to their limits, and a table of knots describes the variation about those values.
 */
export function withProfile(
  design: Design,
  antenna: Pick<Antenna, 'diameterM' | 'pitchDeg' | 'turns' | 'profile'>,
): Design {
  const { stretches, turns, start, isUniform } = windingOf({ ...antenna, feedHeightM: 0 });
  function meanOf(name: 'diameterM' | 'pitchDeg'): number {
    const sum = stretches.reduce(
      (all, { from, to }) => all + (from[name] + to[name]) * (to.turn - from.turn),
      0,
    );
    return clamp(isUniform ? start[name] : significant(sum / 2 / turns, 4), DESIGN_LIMITS[name]);
  }
  const helix = { diameterM: meanOf('diameterM'), pitchDeg: meanOf('pitchDeg'), turns };
  if (isUniform && helix.diameterM === start.diameterM && helix.pitchDeg === start.pitchDeg)
    return { ...design, ...UNSHAPED, ...helix };
  const knots = stretches.flatMap(({ from, to }, i): Knot[] => {
    const before = stretches[i - 1]?.to;
    if (!before) return [from, to];
    return Math.abs(from.pitchDeg - before.pitchDeg) < 1e-9
      ? [to]
      : [{ ...before, pitchDeg: from.pitchDeg }, to];
  });
  return { ...design, ...UNSHAPED, ...helix, knots: knots.map((knot) => relativeKnot(helix, knot)) };
}
