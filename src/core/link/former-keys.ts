import type { Range } from '../numbers.ts';
import { FORMER_LIMITS, type FormerOptions } from '../workshop/former/options.ts';
import { numberIn, type Schema } from './schema.ts';

const MAX_PRINTER_HEIGHT_M = 10;

/** The library accepts an infinite printer height, but neither an input field nor a link can hold that value. */
export const PRINTING_LIMITS: Record<keyof FormerOptions, Range> = {
  ...FORMER_LIMITS,
  printerHeightM: [FORMER_LIMITS.printerHeightM[0], MAX_PRINTER_HEIGHT_M],
};

export const FORMER_KEYS: Schema<FormerOptions> = {
  holeClearanceM: numberIn('print.gap', 'the hole clearance', PRINTING_LIMITS.holeClearanceM),
  printerHeightM: numberIn('print.h', 'the printer height', PRINTING_LIMITS.printerHeightM),
  connectorOpeningM: numberIn('print.open', 'the connector opening', PRINTING_LIMITS.connectorOpeningM),
  mountingHoleDiameterM: numberIn(
    'print.screw',
    'the mounting hole diameter',
    PRINTING_LIMITS.mountingHoleDiameterM,
  ),
};
