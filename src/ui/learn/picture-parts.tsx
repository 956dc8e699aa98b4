// Shared parts of the SVG pictures in the index of lessons.
import type { ReactNode } from 'react';
import type { Design } from '../../core/design/design.ts';
import { extent, fromDb, toRadians, type Range } from '../../core/numbers.ts';
import type { Pattern } from '../../core/solver/pattern.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { cutOf } from '../../figures/radiation/cut-figure.ts';
import { AntennaShape } from '../drawing/AntennaShape.tsx';
import { sideView } from '../drawing/side-view.ts';

/** Every picture is drawn in a box of this size, and then scaled to fit its card. */
export const BOX = { width: 360, height: 250 };

export type CanvasPoint = readonly [x: number, y: number];

export const pathThrough = (points: readonly CanvasPoint[]): string =>
  `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}`;

/** The linear function that maps one range onto another. */
export const scaleOf =
  ([low, high]: Range, [from, to]: Range) =>
  (value: number): number =>
    from + ((to - from) * (value - low)) / (high - low);

/** As in the figures, a result with a warning is dashed. */
export const dashesFor = (points: readonly Simulation[]): string | undefined =>
  points.some(({ warnings }) => warnings.length > 0) ? '5 4' : undefined;

interface AntennaProps {
  design: Design;
  /** The position of the reflector's centre. */
  at: CanvasPoint;
  unitsPerM: number;
  /** If true, the antenna points up. Otherwise it points to the right. */
  isUpright?: boolean;
}

/** An antenna at a given scale, so that several can be compared. */
export function Antenna({ design, at: [x, y], unitsPerM, isUpright }: AntennaProps): ReactNode {
  const frame = (size: number): Parameters<typeof sideView>[1] => ({
    left: 0,
    top: 0,
    width: size,
    height: size,
  });
  const view = sideView(design, frame(unitsPerM / sideView(design, frame(1)).scale));
  return (
    <g
      transform={`translate(${x} ${y}) rotate(${isUpright ? -90 : 0}) translate(${-view.x(0)} ${-view.y(0)})`}
    >
      <AntennaShape design={design} view={view} />
    </g>
  );
}

/** A polar outline of total field strength in the plane of the feed. The axis points up, and an isotropic source has radius 1. */
export function outlineOf(pattern: Pattern): CanvasPoint[] {
  const [right, left] = [cutOf(pattern, 'right', 0), cutOf(pattern, 'left', 0)];
  return right.x.map((angleDeg, i) => {
    const field = Math.sqrt(fromDb(right.y[i]!) + fromDb(left.y[i]!));
    return [field * Math.sin(toRadians(angleDeg)), -field * Math.cos(toRadians(angleDeg))];
  });
}

/** The maximum scale at which the points stay within the given distances of the origin. */
export function scaleToFit(
  points: readonly CanvasPoint[],
  limits: Record<'side' | 'up' | 'down', number>,
): number {
  const [top, bottom] = extent(points.map(([, y]) => y));
  const [, side] = extent(points.map(([x]) => Math.abs(x)));
  return Math.min(limits.side / side, limits.up / -top, bottom > 1e-9 ? limits.down / bottom : Infinity);
}

/** A solved radiation pattern, with its origin at `at`. */
export const Lobes = ({
  point,
  at,
  scale,
}: {
  point: Simulation;
  at: CanvasPoint;
  scale: number;
}): ReactNode => (
  <path
    className="solved filled"
    strokeDasharray={dashesFor([point])}
    d={`${pathThrough(outlineOf(point.pattern!).map(([x, y]) => [at[0] + scale * x, at[1] + scale * y]))}Z`}
  />
);
