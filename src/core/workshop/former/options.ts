import { requireInRange, requireObject } from '../../input-error.ts';
import type { Range } from '../../numbers.ts';

/** Settings for printing the former. The dimensions of the ribs are part of the antenna. */
export interface FormerOptions {
  /** Added to the wire's diameter, including insulation, to give the diameter of the wire holes. */
  holeClearanceM: number;
  /** A former taller than this is split into sections. `Infinity` keeps it in one piece. */
  printerHeightM: number;
  /** Diameter of the opening in the base around the feed. */
  connectorOpeningM: number;
  /** Zero omits the mounting holes. */
  mountingHoleDiameterM: number;
}

/** The default mounting holes are clearance holes for M3 screws. */
export const DEFAULT_FORMER_OPTIONS: FormerOptions = {
  holeClearanceM: 0.0005,
  printerHeightM: 0.2,
  connectorOpeningM: 0.014,
  mountingHoleDiameterM: 0.0034,
};

export const FORMER_LIMITS: Record<keyof FormerOptions, Range> = {
  holeClearanceM: [0, 0.005],
  printerHeightM: [0.03, Infinity],
  connectorOpeningM: [0, 0.1],
  mountingHoleDiameterM: [0, 0.012],
};

/** Minimum printable wall thickness: two lines from a 0.4 mm nozzle. */
export const MIN_WALL_MM = 0.8;

const OPTION_NAMES = Object.keys(DEFAULT_FORMER_OPTIONS) as (keyof FormerOptions)[];

export function withDefaults(given: Partial<FormerOptions>): FormerOptions {
  requireObject('options', given);
  const options = { ...DEFAULT_FORMER_OPTIONS };
  for (const name of OPTION_NAMES) options[name] = given[name] ?? options[name];
  return options;
}

export function checkOptions(options: FormerOptions): void {
  for (const name of OPTION_NAMES) requireInRange(name, options[name], FORMER_LIMITS[name]);
}

export const PRINTING_LABELS: Record<keyof FormerOptions, string> = {
  holeClearanceM: 'Hole clearance',
  printerHeightM: 'Printer height',
  connectorOpeningM: 'Connector opening',
  mountingHoleDiameterM: 'Mounting hole diameter',
};
