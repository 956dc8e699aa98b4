import { complex, divide } from '../core/complex.ts';
import { toRadians } from '../core/numbers.ts';
import type { Axis, Figure, Series } from './figure.ts';
import { marginsOf } from './layout.ts';

/** Maps a data point to pixels, measured from the top left of the plotting area. */
export type Projection = (x: number, y: number, series: Series) => [number, number];

/** Coordinates are clamped to this distance, because a dashed line takes time to draw even where it is off screen. */
const MAX_COORDINATE_PX = 3000;

const clampAndRound = (pixels: number): number =>
  Math.round(Math.max(-MAX_COORDINATE_PX, Math.min(MAX_COORDINATE_PX, pixels)) * 100) / 100;

function axisFraction({ range: [low, high], logTicks }: Axis, value: number): number {
  return logTicks ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

/** Reproduces the mapping that Plotly derives from the figure's layout. */
export function projectionOf(figure: Figure, width: number, height: number): Projection {
  const { l, r, t, b } = marginsOf(figure);
  const [plotWidth, plotHeight] = [width - l - r, height - t - b];
  // On polar and Smith charts, the pixel origin is the top left corner of the chart's bounding square.
  const radius = Math.min(plotWidth, plotHeight) / 2;
  if (figure.kind === 'polar') {
    return (angleDeg, level) => {
      const fraction = Math.max(0, axisFraction(figure.y, level));
      return [
        clampAndRound(radius * (1 + fraction * Math.sin(toRadians(angleDeg)))),
        clampAndRound(radius * (1 - fraction * Math.cos(toRadians(angleDeg)))),
      ];
    };
  }
  if (figure.kind === 'smith') {
    return (resistance, reactance) => {
      const { re, im } = divide(complex(resistance - 1, reactance), complex(resistance + 1, reactance));
      return [clampAndRound(radius * (1 + re)), clampAndRound(radius * (1 - im))];
    };
  }
  return (x, y, { onRightAxis }) => [
    clampAndRound(plotWidth * axisFraction(figure.x, x)),
    clampAndRound(plotHeight * (1 - axisFraction((onRightAxis && figure.right) || figure.y, y))),
  ];
}
