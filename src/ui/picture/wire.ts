// Draws the wire or tape, coloured by the instantaneous value of the solved current.
import { add, instantaneousValue, magnitude, scale, type Complex } from '../../core/complex.ts';
import type { Point } from '../../core/antenna/winding.ts';
import { clamp } from '../../core/numbers.ts';
import type { CurrentSample } from '../../core/solver/result.ts';
import type { TapeEdges } from '../../figures/geometry/antenna-geometry.ts';
import { mix } from '../../figures/palette.ts';
import type { Camera, Pixel } from './camera.ts';
import type { DrawingContext, Side } from './solids.ts';

interface ProjectedSegment {
  from: Pixel;
  to: Pixel;
  side: Side;
  /** Current divided by its mean magnitude. Dividing by the peak, in the first turn, would make the rest look pale. */
  current: Complex;
}

/** Number of shades for each sign of the current. All segments of one shade are stroked in one call. */
const SHADES = 8;
const NO_CURRENT: Complex = { re: 0, im: 0 };

/**
 * Projects the wire into straight segments, each with its current. Currents are mapped by fraction of the wire's
 * length, so the previous solution still fits while the design is changing.
 */
export function projectWire(
  wireM: readonly Point[],
  currents: readonly CurrentSample[],
  camera: Camera,
): ProjectedSegment[] {
  const lengthsM = wireM.slice(1).map(([x, y, z], i) => {
    const before = wireM[i]!;
    return Math.hypot(x - before[0], y - before[1], z - before[2]);
  });
  const totalM = lengthsM.reduce((sum, lengthM) => sum + lengthM, 0);
  let [startM, next, meanA] = [0, 1, 0];
  const currentsA = lengthsM.map((lengthM) => {
    if (currents.length < 2) return NO_CURRENT;
    const atM = ((startM + lengthM / 2) / totalM) * currents.at(-1)!.distanceM;
    startM += lengthM;
    while (next < currents.length - 1 && currents[next]!.distanceM < atM) next++;
    const [before, after] = [currents[next - 1]!, currents[next]!];
    const fraction = (atM - before.distanceM) / (after.distanceM - before.distanceM);
    const currentA = add(scale(before.currentA, 1 - fraction), scale(after.currentA, fraction));
    meanA += (magnitude(currentA) * lengthM) / totalM;
    return currentA;
  });
  const pixels = wireM.map(camera.project);
  return currentsA.map((currentA, i) => ({
    from: pixels[i]!,
    to: pixels[i + 1]!,
    side: wireM[i]![1] + wireM[i + 1]![1] >= 0 ? 'near' : 'far',
    current: scale(currentA, 1 / (meanA || 1)),
  }));
}

function stroke(
  context: CanvasRenderingContext2D,
  segments: readonly ProjectedSegment[],
  colour: string,
  widthPx: number,
): void {
  context.beginPath();
  segments.forEach(({ from, to }, i) => {
    if (segments[i - 1]?.to !== from) context.moveTo(...from);
    context.lineTo(...to);
  });
  context.strokeStyle = colour;
  context.lineWidth = widthPx;
  context.stroke();
}

interface WireStyle {
  widthPx: number;
  phaseRad: number;
  /** Colour intensity: 1 for a reliable result, and less for a paler wire. */
  intensity: number;
}

/** The far side is faded towards the background by this fraction, and drawn thinner, to suggest depth. */
const HAZE: Record<Side, number> = { far: 0.28, near: 0 };

/** Groups the segments by their colour at one phase of the wave. */
function groupByShade<Segment extends ProjectedSegment>(
  segments: readonly Segment[],
  colours: DrawingContext['colours'],
  side: Side,
  { phaseRad, intensity }: WireStyle,
): [colour: string, pieces: Segment[]][] {
  const byShade = Array.from({ length: 2 * SHADES + 1 }, (): Segment[] => []);
  for (const segment of segments)
    byShade[
      SHADES + Math.round(SHADES * clamp(1.2 * instantaneousValue(segment.current, phaseRad), [-1, 1]))
    ]!.push(segment);
  return byShade.flatMap((shade, i): [string, Segment[]][] => {
    if (shade.length === 0) return [];
    const colour = mix(
      colours.wire,
      i < SHADES ? colours.negative : colours.positive,
      intensity * Math.abs(i / SHADES - 1),
    );
    return [[mix(colour, colours.panel, HAZE[side]), shade]];
  });
}

export function drawWire(
  { context, colours }: DrawingContext,
  segments: readonly ProjectedSegment[],
  side: Side,
  style: WireStyle,
): void {
  const half = segments.filter((segment) => segment.side === side);
  const px = (side === 'far' ? 0.85 : 1) * style.widthPx;
  context.lineCap = 'round';
  context.lineJoin = 'bevel';
  stroke(context, half, mix(colours.outline, colours.panel, 1.4 * HAZE[side]), px + Math.min(1.6, px / 2));
  for (const [colour, shade] of groupByShade(half, colours, side, style)) stroke(context, shade, colour, px);
  if (side === 'near' && px > 3 && style.intensity === 1) stroke(context, half, '#ffffff59', px / 4);
}

interface TapeSegment extends ProjectedSegment {
  corners: Pixel[];
}

function traceTape(context: CanvasRenderingContext2D, segments: readonly TapeSegment[]): void {
  context.beginPath();
  for (const { corners } of segments) {
    corners.forEach((corner, i) => (i === 0 ? context.moveTo(...corner) : context.lineTo(...corner)));
    context.closePath();
  }
}

/**
 * Returns a function that draws a tape winding as a ribbon. `segments` holds the feed wire and then the tape. Each tape
 * segment lies between two consecutive entries of `edgesM`.
 */
export function tapePainter(
  segments: readonly ProjectedSegment[],
  edgesM: readonly TapeEdges[],
  camera: Camera,
): (drawing: DrawingContext, side: Side, style: WireStyle) => void {
  const feed = segments.slice(0, 1 - edgesM.length);
  const tape = segments.slice(feed.length).map((segment, i): TapeSegment => {
    const [from, to] = [edgesM[i]!, edgesM[i + 1]!];
    return { ...segment, corners: [from[0], to[0], to[1], from[1]].map(camera.project) };
  });
  return (drawing, side, style) => {
    const { context, colours } = drawing;
    const half = tape.filter((segment) => segment.side === side);
    context.lineJoin = 'bevel';
    traceTape(context, half);
    context.strokeStyle = mix(colours.outline, colours.panel, 1.4 * HAZE[side]);
    context.lineWidth = 2.4;
    context.stroke();
    // Stroking in the fill colour hides the seams between segments.
    context.lineWidth = 1;
    for (const [colour, shade] of groupByShade(half, colours, side, style)) {
      traceTape(context, shade);
      context.fillStyle = context.strokeStyle = colour;
      context.fill();
      context.stroke();
    }
    drawWire(drawing, feed, side, style);
  };
}
