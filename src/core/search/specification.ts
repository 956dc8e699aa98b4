// All that a search depends on.
import type { Design } from '../design/design.ts';
import type { LengthUnit } from '../units/length.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import type { Brief } from './offer.ts';
import { BAND_MARGIN, axialRatioLimitDb, bandOf, type Request } from './request.ts';
import { partsFor, type Parts } from './stock.ts';

export interface Specification {
  request: Request;
  parts: Parts[];
  unit: LengthUnit;
  printing: FormerOptions;
}

/** A request, in the parts of the design on the page. */
export const specificationOf = (
  request: Request,
  design: Design,
  unit: LengthUnit,
  printing: FormerOptions,
): Specification => ({ request, parts: partsFor(request, design, unit), unit, printing });

export const briefOf = ({ request, parts, unit, printing }: Specification): Brief => ({
  longestM: request.longestM,
  worstAxialRatioDb: axialRatioLimitDb(request),
  printing,
  unit,
  bandHz: bandOf(request),
  margin: BAND_MARGIN,
  prefersBend: parts[0]!.prefersBend,
  leastGainDbic: request.aim === 'gain' ? request.leastGainDbic : null,
});
