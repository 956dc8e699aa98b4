import { requireInRange, requireObject } from '../../input-error.ts';
import type { Range } from '../../numbers.ts';

/** What the printer and the builder decide. The ribs themselves belong to the antenna. */
export interface FormerOptions {
  /** Added to the wire's diameter, over its insulation, to give the holes' diameter. */
  holeClearanceM: number;
  /** A taller former comes in sections. `Infinity` keeps it in one piece. */
  printerHeightM: number;
  /** The diameter that the base leaves open around the feed. */
  connectorOpeningM: number;
  /** Zero leaves the mounting holes out. */
  mountingHoleDiameterM: number;
}

/** The mounting holes pass an M3 screw. */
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

/** Two lines from a 0.4 mm nozzle. */
export const THINNEST_WALL_MM = 0.8;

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
  mountingHoleDiameterM: 'Mounting holes',
};
