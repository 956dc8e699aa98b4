// The feed wire and the winding, as one curve that carries cubic B-splines. The winding is a smooth curve, not a
// polygon. Lengths in the solver are in radii of the winding's start, so the wavenumber k equals C/λ there.
import type { Antenna } from '../../antenna/antenna.ts';
import { electricalRadiusM } from '../../antenna/conductor.ts';
import {
  feedRadiusOfM,
  isUniformStretch,
  windingOf,
  type Stretch,
  type Winding,
} from '../../antenna/winding.ts';
import { toRadians } from '../../numbers.ts';
import { graded } from '../numerics/grading.ts';
import { splineOn, type Spline } from '../numerics/spline.ts';
import { withStripBreaks } from '../strip/strip-breaks.ts';
import { isCorner, stretchesToMesh } from './mesh-stretches.ts';
import { runSpan, feedSpan, windingSpan, type WireSpan } from './wire-span.ts';

export const WIRE_DEGREE = 3;
const SPANS_PER_WAVELENGTH = 3.7;
/**
 * The source's field is spread evenly over this many wire diameters from the foot, about the opening of a coaxial
 * connector, but over no more than half the feed wire. A gap of no width would have infinite capacitance.
 */
const GAP_DIAMETERS = 2;
/** The first step after a corner is cut here, to follow the charge that gathers on it. */
const CORNER_SHARE = 0.3;
/** The last stretch of the winding is cut in these parts, to follow the charge that gathers at the open end. */
const TIP_SHARES = [0.58, 0.87, 0.97, 1];
/** In steps. A knot nearer than this to the last cut gets none of its own. */
const SHORTEST_SPAN = 0.01;

/** A feed on the axis stands this far off it, since a ring of no radius has no azimuth. */
const LEAST_FEED_RHO = 0.002;
/** In wire radii. A shorter level run lies within the corner's own metal. */
const SHORTEST_RUN = 0.05;

/** The feed wire's distance from the axis, as the solver places it. */
export function feedRhoOf(antenna: Antenna): number {
  const unitM = windingOf(antenna).start.diameterM / 2;
  const radiusM = feedRadiusOfM(antenna);
  return unitM - radiusM < SHORTEST_RUN * electricalRadiusM(antenna)
    ? 1
    : Math.max(LEAST_FEED_RHO, radiusM / unitM);
}

/** The thicker wire that stands for one span of wire with a strip under it. See strip/equivalent-wire.ts. */
export interface EquivalentWire {
  /** The factors by which the wire's radius grows, for its current and for its charge. */
  currentScale: number;
  chargeScale: number;
  /** The span's entry in `exposures`. */
  exposure: number;
  /** What is added to the square of the distance in the plastic's kernel. */
  blunt: number;
}

export interface WireMesh {
  /** The winding's electrical radius. */
  radius: number;
  /** For a winding of tape, the radius of its round feed wire. Otherwise null. */
  tape: { feedRadius: number } | null;
  /** The outer radius of the insulation and its permittivity, or null if the wire is bare. */
  coat: { radius: number; permittivity: number; lossTangent?: number } | null;
  spans: WireSpan[];
  spline: Spline;
  /** How many spans belong to the feed wire. */
  feedSpans: number;
  /** How many of those are upright. The rest run level. */
  uprightSpans: number;
  /** How many of those the source's field covers. */
  gapSpans: number;
  /** How many spans of the winding, from its start, lie on the strip. */
  stripSpans: number;
  /**
   * For each of those, the fraction that remains of the effects close to the wire: its insulation, the floor's proximity
   * and single ribs. `discretise` finds these.
   */
  exposures: number[];
  /** One for each of those too. They depend on the plastic's kernel, so `packMesh` finds them. */
  equivalents: EquivalentWire[];
  /** Spans from `from` up to `to`, and their splines, are copies of each other, `perTurn` to a turn. */
  regular: { from: number; to: number; perTurn: number };
}

/** The electrical radius of one span. */
export const radiusOfSpan = ({ radius, tape, feedSpans }: WireMesh, span: number): number =>
  tape && span < feedSpans ? tape.feedRadius : radius;

export const exposureOf = ({ exposures, feedSpans }: WireMesh, span: number): number =>
  span < feedSpans ? 1 : (exposures[span - feedSpans] ?? 1);

/** The equivalent wire through which two spans see each other: the thicker of theirs, if either lies on the strip. */
export function equivalentBetween(
  { equivalents, feedSpans }: WireMesh,
  one: number,
  other: number,
): EquivalentWire | undefined {
  if (equivalents.length === 0) return undefined;
  const [here, there] = [equivalents[one - feedSpans], equivalents[other - feedSpans]];
  return here && there && there.chargeScale > here.chargeScale ? there : (here ?? there);
}

/** Where to cut a stretch, in steps from its start. Whole steps let its spans share their integrals. */
function cutsOf(steps: number, isAfterCorner: boolean, isLast: boolean): number[] {
  const whole = Math.max(0, Math.floor(steps + 1e-9) - 1);
  const rest = steps - whole;
  const shares = isLast ? TIP_SHARES : rest > 1 + 1e-9 ? [0.5, 1] : [1];
  const cuts = [
    ...Array.from({ length: whole }, (_, i) => i + 1),
    ...shares.map((share) => whole + share * rest),
  ];
  return isAfterCorner && cuts[0]! > 2 * CORNER_SHARE ? [CORNER_SHARE, ...cuts] : cuts;
}

/** The turn at which each span of the winding ends. */
function windingBreaks({ stretches, turns }: Winding, perTurnOf: (stretch: Stretch) => number): number[] {
  const breaks = [0];
  stretches.forEach((stretch, index) => {
    const { from, to } = stretch;
    const perTurn = perTurnOf(stretch);
    const isAfterCorner = isCorner(stretches[index - 1], stretch);
    // A knot just short of the tip must not take the tip's fine spans away.
    const isLast = (turns - to.turn) * perTurn < CORNER_SHARE;
    for (const cut of cutsOf((to.turn - from.turn) * perTurn, isAfterCorner, isLast)) {
      const turn = from.turn + cut / perTurn;
      if (Math.min(turn - breaks.at(-1)!, turns - turn) * perTurn > SHORTEST_SPAN) breaks.push(turn);
    }
  });
  return [...breaks.slice(1), turns];
}

/** The spans of the longest uniform stretch that are whole steps, and whose neighbours are too. */
function regularRun(
  { stretches }: Winding,
  ends: readonly number[],
  perTurnOf: (stretch: Stretch) => number,
): WireMesh['regular'] {
  const length = ({ from, to }: Stretch): number => to.turn - from.turn;
  const [longest] = stretches.filter(isUniformStretch).sort((one, other) => length(other) - length(one));
  if (!longest) return { from: 0, to: 0, perTurn: 1 };
  const perTurn = perTurnOf(longest);
  const isWhole = (end: number, i: number): boolean => {
    const start = ends[i - 1] ?? 0;
    const isInside = start > longest.from.turn - 1e-9 && end < longest.to.turn + 1e-9;
    return isInside && Math.abs((end - start) * perTurn - 1) < 1e-9;
  };
  // A cubic on a span is shaped by the two spans to each side.
  return { from: ends.findIndex(isWhole) + 2, to: ends.findLastIndex(isWhole) - 1, perTurn };
}

/** `k` is the highest wavenumber on the wire, which a dielectric makes higher than that in air. */
export function meshWire(antenna: Antenna, k: number, fineness: number): WireMesh {
  const winding = windingOf(antenna);
  const unitM = winding.start.diameterM / 2;
  const radius = electricalRadiusM(antenna) / unitM;
  const feedRadius = antenna.wireDiameterM / 2 / unitM;
  const height = antenna.feedHeightM / unitM;

  // A turn of radius ρ and pitch angle α is 2πρ / cos α long, which is kρ / cos α wavelengths.
  const perTurnOf = ({ from, to }: Stretch): number => {
    const across = Math.cos(toRadians(Math.max(from.pitchDeg, to.pitchDeg)));
    const widest = Math.max(from.diameterM, to.diameterM) / 2 / unitM;
    return Math.ceil(fineness * Math.max((SPANS_PER_WAVELENGTH * k * widest) / across, 2 / antenna.turns));
  };
  const stretches = stretchesToMesh(winding.stretches);
  const widthOfTurn = (2 * Math.PI) / Math.cos(toRadians(stretches[0]!.from.pitchDeg));
  const step = widthOfTurn / perTurnOf(stretches[0]!);
  const gap = Math.min(GAP_DIAMETERS * 2 * feedRadius, height / 2);
  const gapBreaks = graded(gap, Infinity, Infinity, step, fineness);
  const feedBreaks = [
    0,
    ...gapBreaks,
    ...graded(height - gap, 2 * gap, step, step, fineness).map((at) => gap + at),
  ];
  const uprightSpans = feedBreaks.length - 1;
  const rho = feedRhoOf(antenna);
  const inCorner = Math.min(2 * height, CORNER_SHARE * step);
  const runBreaks = rho < 1 ? graded(1 - rho, inCorner, inCorner, step, fineness) : [];
  const feedSpans = uprightSpans + runBreaks.length;
  const plainEnds = windingBreaks({ ...winding, stretches }, perTurnOf);
  const { ends, stripSpans } = withStripBreaks(plainEnds, antenna, step / widthOfTurn);

  const spans = [
    ...feedBreaks.slice(1).map((to, i) => feedSpan(rho, feedBreaks[i]!, to)),
    ...runBreaks.map((to, i) => runSpan(height, rho + (runBreaks[i - 1] ?? 0), rho + to)),
    ...ends.map((to, i) => {
      const from = ends[i - 1] ?? 0;
      const stations = [winding.at(from), winding.at((from + to) / 2), winding.at(to)] as const;
      return windingSpan(stations, winding.sense, unitM, widthOfTurn);
    }),
  ];
  const run = regularRun(winding, ends, perTurnOf);
  const { insulation } = antenna;
  return {
    radius,
    tape: antenna.tapeWidthM === undefined ? null : { feedRadius },
    coat:
      insulation && antenna.tapeWidthM === undefined
        ? {
            radius: radius + insulation.thicknessM / unitM,
            permittivity: insulation.permittivity,
            lossTangent: insulation.lossTangent ?? 0,
          }
        : null,
    spans,
    spline: splineOn(
      [
        ...feedBreaks,
        ...[...runBreaks, ...ends.map((turn) => 1 - rho + turn * widthOfTurn)].map((past) => height + past),
      ],
      WIRE_DEGREE,
      [uprightSpans, feedSpans, feedSpans + stripSpans],
    ),
    feedSpans,
    uprightSpans,
    gapSpans: gapBreaks.length,
    stripSpans,
    exposures: [],
    equivalents: [],
    regular: { ...run, from: feedSpans + run.from, to: feedSpans + run.to },
  };
}
