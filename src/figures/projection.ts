import { complex, divide } from '../core/complex.ts';
import { toRadians } from '../core/numbers.ts';
import type { Axis, Figure, Series } from './figure.ts';
import { marginsOf } from './layout.ts';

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
  // Round charts are measured from the corner of the square that holds them.
  const radius = Math.min(across, down) / 2;
  if (figure.kind === 'polar') {
    return (angleDeg, level) => {
      const reach = Math.max(0, along(figure.y, level));
      return [
        tidy(radius * (1 + reach * Math.sin(toRadians(angleDeg)))),
        tidy(radius * (1 - reach * Math.cos(toRadians(angleDeg)))),
      ];
    };
  }
  if (figure.kind === 'smith') {
    return (resistance, reactance) => {
      const { re, im } = divide(complex(resistance - 1, reactance), complex(resistance + 1, reactance));
      return [tidy(radius * (1 + re)), tidy(radius * (1 - im))];
    };
  }
  return (x, y, { onRightAxis }) => [
    tidy(across * along(figure.x, x)),
    tidy(down * (1 - along((onRightAxis && figure.right) || figure.y, y))),
  ];
}
