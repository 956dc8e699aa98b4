// Commonly sold sizes of copper wire, soft copper tube, foil tape and coaxial cable.
import { significant } from '../numbers.ts';
import { awgDiameterM, inches, type LengthUnit } from '../units/length.ts';

export interface StockWire {
  /** The name under which the wire is sold, such as "2 mm wire", "12 AWG wire" or "3/8 in tube". */
  name: string;
  /** The outside diameter of the bare metal. */
  diameterM: number;
}

const metric = (form: string, sizesMm: number[]): StockWire[] =>
  sizesMm.map((mm) => ({ name: `${mm} mm ${form}`, diameterM: significant(mm / 1000, 12) }));

const gauges = (sizesAwg: number[]): StockWire[] =>
  sizesAwg.map((gauge) => ({ name: `${gauge} AWG wire`, diameterM: significant(awgDiameterM(gauge), 4) }));

const inchTubes = (fractions: [numerator: number, denominator: number][]): StockWire[] =>
  fractions.map(([numerator, denominator]) => ({
    name: `${numerator}/${denominator} in tube`,
    diameterM: inches(numerator / denominator),
  }));

/** Wire and tube in metric and in inch sizes, thinnest first. */
export const STOCK_WIRES: Record<LengthUnit, readonly StockWire[]> = {
  mm: [
    ...metric('wire', [0.2, 0.25, 0.315, 0.4, 0.5, 0.63, 0.8, 1, 1.25, 1.5, 2, 2.5, 3]),
    ...metric('tube', [4, 5, 6, 8, 10, 12, 15, 22]),
  ],
  in: [
    ...gauges([32, 30, 28, 26, 24, 22, 20, 18, 16, 14, 12, 10, 8]),
    ...inchTubes([
      [3, 16],
      [1, 4],
      [5, 16],
      [3, 8],
      [1, 2],
      [5, 8],
      [7, 8],
    ]),
  ],
};

/** The item whose ratio to the wanted size is nearest to 1, on a logarithmic scale. */
function nearestByRatio<Item>(items: readonly Item[], ratioOf: (item: Item) => number): Item {
  const error = (item: Item): number => Math.abs(Math.log(ratioOf(item)));
  return items.reduce((best, item) => (error(item) < error(best) ? item : best));
}

export const nearestStockWire = (diameterM: number, unit: LengthUnit): StockWire =>
  nearestByRatio(STOCK_WIRES[unit], (wire) => wire.diameterM / diameterM);

/** The stock wire or tube of this diameter, to within 0.5 %, in either system of sizes. */
export const stockWireOf = (diameterM: number): StockWire | undefined =>
  Object.values(STOCK_WIRES)
    .flat()
    .find((wire) => Math.abs(wire.diameterM / diameterM - 1) < 0.005);

export interface StockTape {
  /** The name under which the tape is sold, such as "6 mm" or "1/4 in". */
  name: string;
  widthM: number;
}

const SIXTEENTHS = { '1/8': 2, '3/16': 3, '1/4': 4, '3/8': 6, '1/2': 8, '3/4': 12, '1': 16, '2': 32 };

/** Copper foil tape in metric and in inch sizes, narrowest first. */
export const STOCK_TAPES: Record<LengthUnit, readonly StockTape[]> = {
  mm: [2, 3, 4, 5, 6, 8, 10, 12, 15, 20, 25, 30, 50].map((mm) => ({
    name: `${mm} mm`,
    widthM: significant(mm / 1000, 12),
  })),
  in: Object.entries(SIXTEENTHS)
    .map(([size, sixteenths]) => ({ name: `${size} in`, widthM: significant(inches(sixteenths / 16), 12) }))
    .sort((one, other) => one.widthM - other.widthM),
};

export const nearestStockTape = (widthM: number, unit: LengthUnit): StockTape =>
  nearestByRatio(STOCK_TAPES[unit], (tape) => tape.widthM / widthM);

export interface StockCable {
  name: string;
  ohm: number;
  velocityFactor: number;
  /** The outside diameter of the jacket. */
  diameterM: number;
}

/**
 * Nominal values, from the README of github.com/charlieh0tel/tamago (RG-62) and NA5N's table of coaxial cables (RG-59B).
 * The velocity factor depends on the make: RG-59 with a foam dielectric has about 0.78, and RG-62 is also listed at 0.86.
 */
export const STOCK_CABLES: readonly StockCable[] = [
  { name: 'RG-62', ohm: 93, velocityFactor: 0.84, diameterM: inches(0.242) },
  { name: 'RG-59B, solid dielectric', ohm: 75, velocityFactor: 0.66, diameterM: inches(0.242) },
];
