import type { Axis, Figure, Series } from './figure.ts';
import { marginsOf } from './to-plotly.ts';

/** From a point's values to pixels, measured from the top left of the plotting area. */
export type Projection = (x: number, y: number, series: Series) => [number, number];

/** Far-off points are drawn no further away than this, because dashes cost time along their whole length. */
const REACH_PX = 3000;

const tidy = (pixels: number): number =>
  Math.round(Math.max(-REACH_PX, Math.min(REACH_PX, pixels)) * 100) / 100;

function along({ range: [low, high], logTicks }: Axis, value: number): number {
  return logTicks ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

/** The same mapping that Plotly makes from the figure's layout. */
export function projectionOf(figure: Figure, width: number, height: number): Projection {
  const { l, r, t, b } = marginsOf(figure);
  const [across, down] = [width - l - r, height - t - b];
  return (x, y, { onRightAxis }) => [
    tidy(across * along(figure.x, x)),
    tidy(down * (1 - along((onRightAxis && figure.right) || figure.y, y))),
  ];
}
