// A flat pattern for sheet metal: lines, arcs and holes, in millimetres with y pointing up.
import { extent, type Range } from '../numbers.ts';

export type FlatPoint = readonly [xMm: number, yMm: number];

/** Only the `cut` layer goes through the metal. */
export const FLAT_LAYERS = ['cut', 'fold', 'mark'] as const;
export type FlatLayer = (typeof FLAT_LAYERS)[number];

export interface FlatCorner {
  at: FlatPoint;
  /** If set, the edge to the next corner is an arc through this angle (anticlockwise positive, less than π). */
  arcRad?: number;
}

export interface FlatPath {
  layer: FlatLayer;
  corners: FlatCorner[];
  isClosed: boolean;
}

export interface FlatHole {
  name: string;
  at: FlatPoint;
  diameterMm: number;
}

export interface FlatPiece {
  name: string;
  paths: FlatPath[];
  holes: FlatHole[];
}

export const edgesOf = ({ corners, isClosed }: FlatPath): [from: FlatCorner, to: FlatPoint][] =>
  corners.slice(0, isClosed ? undefined : -1).map((from, i) => [from, corners[(i + 1) % corners.length]!.at]);

const STEP_MM = 2;
const MAX_STEPS = 500;

/** Sample points along every line and arc of a piece, followed by the centres of its holes. */
export function pointsOf({ paths, holes }: FlatPiece): FlatPoint[] {
  const along = paths.flatMap(edgesOf).flatMap(([{ at, arcRad }, to]) => {
    const [dx, dy] = [to[0] - at[0], to[1] - at[1]];
    const steps = Math.min(MAX_STEPS, 1 + Math.ceil(Math.hypot(dx, dy) / STEP_MM));
    return Array.from({ length: steps + 1 }, (_, i): FlatPoint => {
      const fraction = i / steps;
      const chordRatio = arcRad ? Math.sin((fraction * arcRad) / 2) / Math.sin(arcRad / 2) : fraction;
      const turnRad = ((fraction - 1) * (arcRad ?? 0)) / 2;
      const [cos, sin] = [chordRatio * Math.cos(turnRad), chordRatio * Math.sin(turnRad)];
      return [at[0] + dx * cos - dy * sin, at[1] + dx * sin + dy * cos];
    });
  });
  return [...along, ...holes.map(({ at }) => at)];
}

export function boundsOf(points: FlatPoint[]): [xMm: Range, yMm: Range] {
  return [extent(points.map(([x]) => x)), extent(points.map(([, y]) => y))];
}

const SPACING_MM = 10;

/** Stacks the pieces one above another on a sheet whose lower left corner is the origin. */
export function layOutPieces(pieces: FlatPiece[]): {
  pieces: FlatPiece[];
  widthMm: number;
  heightMm: number;
} {
  let [widthMm, heightMm] = [0, SPACING_MM];
  const placed = pieces.map((piece): FlatPiece => {
    const [[left, right], [bottom, top]] = boundsOf(pointsOf(piece));
    const [dx, dy] = [SPACING_MM - left, heightMm - bottom];
    const translate = <Item extends { at: FlatPoint }>(item: Item): Item => ({
      ...item,
      at: [item.at[0] + dx, item.at[1] + dy],
    });
    widthMm = Math.max(widthMm, right - left + 2 * SPACING_MM);
    heightMm += top - bottom + SPACING_MM;
    const paths = piece.paths.map((path) => ({ ...path, corners: path.corners.map(translate) }));
    return { ...piece, paths, holes: piece.holes.map(translate) };
  });
  return { pieces: placed, widthMm: Math.ceil(widthMm), heightMm: Math.ceil(heightMm) };
}
