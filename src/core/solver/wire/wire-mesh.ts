// Meshes the feed wire and the winding as one curve that carries cubic B-splines. The winding is a smooth curve, not a
// polygon. Lengths in the solver are in units of the winding's starting radius, so the wavenumber k equals C/λ at the
// start of the winding.
import type { Antenna } from '../../antenna/antenna.ts';
import { electricalRadiusM, isTape } from '../../antenna/conductor.ts';
import {
  feedRadiusOfM,
  isUniformStretch,
  windingOf,
  type Station,
  type Stretch,
  type Winding,
} from '../../antenna/winding.ts';
import { linspace, toRadians } from '../../numbers.ts';
import { gradedBreaks } from '../numerics/grading.ts';
import { splineOn, type Spline } from '../numerics/spline.ts';
import { runSpan, feedSpan, windingSpan, type WireSpan } from './wire-span.ts';

export const WIRE_DEGREE = 3;
const SPANS_PER_WAVELENGTH = 3.7;
/**
 * The source's field is uniform over this many wire diameters above the ground plane, which is about the opening of a
 * coaxial connector, but over no more than half of the feed wire. A gap of zero width would have infinite capacitance.
 * Varying the gap from one to four diameters changes the impedance by about 10 %. The length of the source segment has
 * a similar effect in nec2c.
 */
const GAP_DIAMETERS = 2;
/** The first span after a corner is split at this fraction, to resolve the charge that accumulates at the corner. */
const CORNER_FRACTION = 0.3;
/** The end of the winding is split at these fractions, to resolve the charge that accumulates at the open end. */
const TIP_FRACTIONS = [0.58, 0.87, 0.97, 1];
/**
 * A break (a boundary between spans) is dropped if it is closer than this fraction of a regular span to the previous
 * break or to the open end.
 */
const MIN_SPAN = 0.01;

/** A feed wire on the axis is moved out to this radius, because a ring of zero radius has no azimuth. */
const MIN_FEED_RHO = 0.002;
/** A horizontal feed run shorter than this many wire radii is ignored, because it lies within the metal of the bend. */
const MIN_RUN_RADII = 0.05;

/** The feed wire's distance from the axis, as the solver places it. */
export function feedRhoOf(antenna: Antenna): number {
  const unitM = windingOf(antenna).start.diameterM / 2;
  const radiusM = feedRadiusOfM(antenna);
  return unitM - radiusM < MIN_RUN_RADII * electricalRadiusM(antenna)
    ? 1
    : Math.max(MIN_FEED_RHO, radiusM / unitM);
}

/** The thicker wire that represents one span with a matching strip under it. See strip/equivalent-wire.ts. */
export interface EquivalentWire {
  /** The factors by which the wire's radius is multiplied, for its current and for its charge. */
  currentScale: number;
  chargeScale: number;
  /** The span's entry in `exposures`. */
  exposure: number;
  /** The amount added to the squared distance in the dielectric's kernel. */
  softening: number;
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
  /** How many of the feed's spans are vertical. The others form the horizontal run to the winding. */
  verticalSpans: number;
  /** How many of the vertical spans lie in the source gap. */
  gapSpans: number;
  /** How many spans of the winding, from its start, lie on the strip. */
  stripSpans: number;
  /**
   * For each span on the strip, the fraction of the wire's short-range effects that the strip does not shield: those of
   * its insulation, the ground plane's proximity and individual ribs. `discretise` fills this in.
   */
  exposures: number[];
  /**
   * The equivalent wire of each span on the strip. `packMesh` fills this in, because it needs the dielectric's kernel.
   */
  equivalents: EquivalentWire[];
  /** The spans from `from` up to `to` are congruent, as are their splines. There are `perTurn` of them in each turn. */
  regular: { from: number; to: number; perTurn: number };
}

/** The electrical radius of one span. */
export const radiusOfSpan = ({ radius, tape, feedSpans }: WireMesh, span: number): number =>
  tape && span < feedSpans ? tape.feedRadius : radius;

export const exposureOf = ({ exposures, feedSpans }: WireMesh, span: number): number =>
  span < feedSpans ? 1 : (exposures[span - feedSpans] ?? 1);

/**
 * The equivalent wire for the reaction between two spans: the thicker of the two, or undefined if neither is on
 * the strip.
 */
export function equivalentBetween(
  { equivalents, feedSpans }: WireMesh,
  one: number,
  other: number,
): EquivalentWire | undefined {
  if (equivalents.length === 0) return undefined;
  const [here, there] = [equivalents[one - feedSpans], equivalents[other - feedSpans]];
  return here && there && there.chargeScale > here.chargeScale ? there : (here ?? there);
}

/**
 * A knot is ignored if it is this close to the line between its neighbours, in relative diameter and in pitch
 * angle.
 */
const NEGLIGIBLE_KNOT = { diameter: 1e-4, pitchDeg: 0.01 };
/** A stretch with fewer turns than this, about a hundredth of a span, is merged into the next. */
const MIN_STRETCH_TURNS = 0.002;

function isOnLine(from: Station, to: Station, { turn, diameterM, pitchDeg }: Station): boolean {
  const fraction = (turn - from.turn) / (to.turn - from.turn);
  return (
    Math.abs(from.diameterM + fraction * (to.diameterM - from.diameterM) - diameterM) <
      NEGLIGIBLE_KNOT.diameter * diameterM &&
    Math.abs(from.pitchDeg + fraction * (to.pitchDeg - from.pitchDeg) - pitchDeg) < NEGLIGIBLE_KNOT.pitchDeg
  );
}

/** Whether a stretch starts at a corner: a step in pitch angle or, for the first stretch, the bend at the feed wire. */
const isCorner = (before: Stretch | undefined, { from }: Stretch): boolean =>
  !before || Math.abs(before.to.pitchDeg - from.pitchDeg) >= NEGLIGIBLE_KNOT.pitchDeg;

/**
 * Merges stretches across any knot that does not change the shape. Such a knot must not add a break to the mesh, or the
 * same antenna would give two different results. The spans still follow the true winding.
 */
export function stretchesToMesh(stretches: readonly Stretch[]): Stretch[] {
  const retained: Stretch[] = [];
  for (const { from, to } of stretches) {
    const before = retained.at(-1);
    const turn = before?.to.turn ?? 0;
    if (to.turn - turn < MIN_STRETCH_TURNS) continue;
    if (before && [before.to, from].every((knot) => isOnLine(before.from, to, knot))) before.to = to;
    else retained.push({ from: { ...from, turn }, to });
  }
  return retained;
}

/**
 * The positions of the breaks in a stretch, measured in regular spans from its start. They are whole numbers where
 * possible, because congruent spans share their integrals.
 */
function stretchBreaks(steps: number, isAfterCorner: boolean, isLast: boolean): number[] {
  const whole = Math.max(0, Math.floor(steps + 1e-9) - 1);
  const rest = steps - whole;
  const fractions = isLast ? TIP_FRACTIONS : rest > 1 + 1e-9 ? [0.5, 1] : [1];
  const cuts = [
    ...Array.from({ length: whole }, (_, i) => i + 1),
    ...fractions.map((fraction) => whole + fraction * rest),
  ];
  return isAfterCorner && cuts[0]! > 2 * CORNER_FRACTION ? [CORNER_FRACTION, ...cuts] : cuts;
}

/** The turn at which each span of the winding ends. */
function windingBreaks({ stretches, turns }: Winding, perTurnOf: (stretch: Stretch) => number): number[] {
  const breaks = [0];
  stretches.forEach((stretch, index) => {
    const { from, to } = stretch;
    const perTurn = perTurnOf(stretch);
    const isAfterCorner = isCorner(stretches[index - 1], stretch);
    // A knot just before the open end must not prevent the fine spans that are needed there.
    const isLast = (turns - to.turn) * perTurn < CORNER_FRACTION;
    for (const cut of stretchBreaks((to.turn - from.turn) * perTurn, isAfterCorner, isLast)) {
      const turn = from.turn + cut / perTurn;
      if (Math.min(turn - breaks.at(-1)!, turns - turn) * perTurn > MIN_SPAN) breaks.push(turn);
    }
  });
  return [...breaks.slice(1), turns];
}

/**
 * Span lengths around a matching strip, as fractions of the regular span: the maximum on the strip, the first span
 * after the strip, and the minimum between two breaks.
 */
const STRIP_SPANS = { longest: 0.5, after: 0.25, shortest: 0.05 };
/**
 * A strip is ignored if it is narrower than `width` wire diameters, or shorter than `length` times the shortest
 * span.
 */
const NEGLIGIBLE_STRIP = { width: 0.1, length: 0.001 };

/** The gap under the strip grows by at most this factor along one span, because each span has one cross-section. */
const MAX_GAP_RATIO = 1.5;

/** Subdivides a span so that the gap grows by the same factor along each part, and returns the end of each part. */
function subdivideByGap(from: number, to: number, gapAt: (turn: number) => number): number[] {
  const ratio = gapAt(to) / gapAt(from);
  const count = Math.ceil(Math.log(ratio) / Math.log(MAX_GAP_RATIO));
  const inside = Array.from({ length: count - 1 }, (_, i) => (ratio ** ((i + 1) / count) - 1) / (ratio - 1));
  return [...inside.map((fraction) => from + fraction * (to - from)), to];
}

/**
 * Adds the breaks that a matching strip needs. The charge has a step at the strip's end, so the splines have a corner
 * there. `ends` holds the turn at which each span of the winding ends, and `stripSpans` counts the spans on the strip.
 * A strip shorter than the shortest span is spread over the length of that span.
 */
function withStripBreaks(
  ends: number[],
  antenna: Antenna,
  stepTurns: number,
): { ends: number[]; stripSpans: number } {
  const { strip, wireDiameterM, turns } = antenna;
  const minSpanTurns = STRIP_SPANS.shortest * stepTurns;
  if (
    !strip ||
    strip.turns < NEGLIGIBLE_STRIP.length * minSpanTurns ||
    Math.max(strip.widthM, strip.endWidthM ?? 0) < NEGLIGIBLE_STRIP.width * wireDiameterM
  )
    return { ends, stripSpans: 0 };
  const isApart = (turn: number, others: readonly number[], by: number): boolean =>
    others.every((other) => Math.abs(other - turn) >= by);
  const stripEnd = turns - strip.turns < minSpanTurns ? turns : Math.max(minSpanTurns, strip.turns);
  const retained = [
    ...ends.filter(
      (turn) => Math.abs(turn - stripEnd) >= minSpanTurns || (turn === turns && turn !== stripEnd),
    ),
    stripEnd,
  ];
  const finer = [
    ...linspace([0, stripEnd], 2 + Math.ceil(stripEnd / stepTurns / STRIP_SPANS.longest)),
    stripEnd + STRIP_SPANS.after * stepTurns,
  ];
  const all = [
    ...retained,
    ...finer.filter((turn) => turn < turns && isApart(turn, [0, ...retained], 2 * minSpanTurns)),
  ].sort((a, b) => a - b);
  const winding = windingOf(antenna);
  const gapAt = (turn: number): number => winding.at(turn).heightM - wireDiameterM / 2;
  const refined = all.flatMap((to, i) =>
    to <= stripEnd ? subdivideByGap(all[i - 1] ?? 0, to, gapAt) : [to],
  );
  return { ends: refined, stripSpans: refined.indexOf(stripEnd) + 1 };
}

/** Within the longest uniform stretch, the range of regular spans that have only regular spans as neighbours. */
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
  // The cubic B-splines on a span depend on the two spans on each side of it.
  return { from: ends.findIndex(isWhole) + 2, to: ends.findLastIndex(isWhole) - 1, perTurn };
}

/** `k` is the highest wavenumber on the wire. With a dielectric, it is higher than the wavenumber in air. */
export function meshWire(antenna: Antenna, k: number, fineness: number): WireMesh {
  const winding = windingOf(antenna);
  const unitM = winding.start.diameterM / 2;
  const radius = electricalRadiusM(antenna) / unitM;
  const feedRadius = antenna.wireDiameterM / 2 / unitM;
  const height = antenna.feedHeightM / unitM;

  // A turn of radius ρ and pitch angle α is 2πρ / cos α long, which is kρ / cos α wavelengths.
  const perTurnOf = ({ from, to }: Stretch): number => {
    const cosPitch = Math.cos(toRadians(Math.max(from.pitchDeg, to.pitchDeg)));
    const widest = Math.max(from.diameterM, to.diameterM) / 2 / unitM;
    return Math.ceil(fineness * Math.max((SPANS_PER_WAVELENGTH * k * widest) / cosPitch, 2 / antenna.turns));
  };
  const stretches = stretchesToMesh(winding.stretches);
  const widthOfTurn = (2 * Math.PI) / Math.cos(toRadians(stretches[0]!.from.pitchDeg));
  const step = widthOfTurn / perTurnOf(stretches[0]!);
  const gap = Math.min(GAP_DIAMETERS * 2 * feedRadius, height / 2);
  const gapBreaks = gradedBreaks(gap, Infinity, Infinity, step, fineness);
  const feedBreaks = [
    0,
    ...gapBreaks,
    ...gradedBreaks(height - gap, 2 * gap, step, step, fineness).map((at) => gap + at),
  ];
  const verticalSpans = feedBreaks.length - 1;
  const rho = feedRhoOf(antenna);
  const sizeAtCorner = Math.min(2 * height, CORNER_FRACTION * step);
  const runBreaks = rho < 1 ? gradedBreaks(1 - rho, sizeAtCorner, sizeAtCorner, step, fineness) : [];
  const feedSpans = verticalSpans + runBreaks.length;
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
    tape: isTape(antenna) ? { feedRadius } : null,
    coat:
      insulation && !isTape(antenna)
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
      [verticalSpans, feedSpans, feedSpans + stripSpans],
    ),
    feedSpans,
    verticalSpans,
    gapSpans: gapBreaks.length,
    stripSpans,
    exposures: [],
    equivalents: [],
    regular: { ...run, from: feedSpans + run.from, to: feedSpans + run.to },
  };
}
