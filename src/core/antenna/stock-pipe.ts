// Standard sizes of rigid PVC pipe. Each wall thickness is the standard's minimum, so a real wall is slightly thicker.
import { significant } from '../numbers.ts';

export interface StockPipe {
  name: string;
  series: 'metric' | 'inch';
  /** The nominal size, which does not depend on the wall thickness. */
  size: string;
  /** The pressure class or schedule, which sets the wall thickness. */
  wallClass: string;
  /** The outside diameter. */
  diameterM: number;
  wallM: number;
}

/** The nominal size, the outside diameter, and the wall thickness in each class (null if that class is not made). */
type SizeRow = readonly [size: string, outside: number, ...walls: (number | null)[]];

/** Series 1 to 5 of DIN 8062 in mm, named by their working pressures at 20 °C, from Oniplast's chart of the standard. */
const METRIC_CLASSES = ['Unrated', '4 bar', '6 bar', '10 bar', '16 bar'];
const METRIC: readonly SizeRow[] = [
  ['20 mm', 20, null, null, null, null, 1.5],
  ['25 mm', 25, null, null, null, 1.5, 1.9],
  ['32 mm', 32, null, null, null, 1.8, 2.4],
  ['40 mm', 40, null, null, 1.8, 1.9, 3],
  ['50 mm', 50, null, null, 1.8, 2.4, 3.7],
  ['63 mm', 63, null, null, 1.9, 3, 4.7],
  ['75 mm', 75, null, 1.8, 2.2, 3.6, 5.6],
  ['90 mm', 90, null, 1.8, 2.7, 4.3, 6.7],
  ['110 mm', 110, 1.8, 2.2, 3.2, 5.3, 8.2],
  ['125 mm', 125, 1.8, 2.5, 3.7, 6, 9.3],
  ['160 mm', 160, 1.8, 3.2, 4.7, 7.7, 11.9],
  ['200 mm', 200, 1.8, 4, 5.9, 9.6, 14.9],
  ['250 mm', 250, 2, 4.9, 7.3, 11.9, 18.6],
];

/**
 * In inches: the dimension ratios of ASTM D2241 and the schedules of ASTM D1785, as tabulated in Caleb Bell's
 * Chemical Engineering Design Library (fluids/piping.py).
 */
const INCH_CLASSES = ['SDR 26', 'SDR 21', 'Sch 40', 'Sch 80'];
const INCH: readonly SizeRow[] = [
  ['½ in', 0.84, null, null, 0.109, 0.147],
  ['¾ in', 1.05, null, 0.06, 0.113, 0.154],
  ['1 in', 1.315, 0.06, 0.063, 0.133, 0.179],
  ['1¼ in', 1.66, 0.064, 0.079, 0.14, 0.191],
  ['1½ in', 1.9, 0.073, 0.09, 0.145, 0.2],
  ['2 in', 2.375, 0.091, 0.113, 0.154, 0.218],
  ['2½ in', 2.875, 0.11, 0.137, 0.203, 0.276],
  ['3 in', 3.5, 0.135, 0.167, 0.216, 0.3],
  ['4 in', 4.5, 0.173, 0.214, 0.237, 0.337],
  ['6 in', 6.625, 0.255, 0.316, 0.28, 0.432],
  ['8 in', 8.625, 0.332, 0.41, 0.322, 0.5],
];

function pipesOf(series: StockPipe['series'], [size, outside, ...walls]: SizeRow): StockPipe[] {
  const [classes, unitM] = series === 'metric' ? [METRIC_CLASSES, 0.001] : [INCH_CLASSES, 0.0254];
  return classes.flatMap((wallClass, index) => {
    const wall = walls[index];
    if (!wall) return [];
    return {
      name: series === 'metric' ? `${outside} × ${wall} mm` : `${size} ${wallClass}`,
      series,
      size,
      wallClass,
      diameterM: significant(outside * unitM, 9),
      wallM: significant(wall * unitM, 9),
    };
  });
}

/** Every size in every wall class. */
export const ALL_PIPES: readonly StockPipe[] = [
  ...METRIC.flatMap((row) => pipesOf('metric', row)),
  ...INCH.flatMap((row) => pipesOf('inch', row)),
];

/** Chooses among pipes of one size: the requested class if there is one, otherwise Schedule 40, otherwise the thinnest. */
export const pickWall = (walls: readonly StockPipe[], wallClass?: string): StockPipe =>
  walls.find((pipe) => pipe.wallClass === wallClass) ??
  walls.find((pipe) => pipe.wallClass === 'Sch 40') ??
  walls[0]!;

/** One pipe of each size, in its default wall class. */
export const STOCK_PIPES = {
  metric: METRIC.map((row) => pickWall(pipesOf('metric', row))),
  inch: INCH.map((row) => pickWall(pipesOf('inch', row))),
};

export const stockPipeOf = (diameterM: number | null, wallM: number | null): StockPipe | undefined =>
  ALL_PIPES.find((each) => each.diameterM === diameterM && each.wallM === wallM);
