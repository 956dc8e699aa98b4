// Everything that the result of a search depends on.
import type { Design } from '../design/design.ts';
import type { LengthUnit } from '../units/length.ts';
import type { FormerOptions } from '../workshop/former/options.ts';
import type { Requirements } from './matched-design.ts';
import { BAND_MARGIN, axialRatioLimitDb, bandOf, type DesignRequest } from './request.ts';
import { partsFor, type Parts } from './stock.ts';

export interface Specification {
  request: DesignRequest;
  parts: Parts[];
  unit: LengthUnit;
  printing: FormerOptions;
}

/** Combines a request with the parts of the current design. */
export const specificationOf = (
  request: DesignRequest,
  design: Design,
  unit: LengthUnit,
  printing: FormerOptions,
): Specification => ({ request, parts: partsFor(request, design, unit), unit, printing });

export const requirementsOf = ({ request, parts, unit, printing }: Specification): Requirements => ({
  longestM: request.longestM,
  worstAxialRatioDb: axialRatioLimitDb(request),
  printing,
  unit,
  bandHz: bandOf(request),
  margin: BAND_MARGIN,
  prefersBend: parts[0]!.prefersBend,
  leastGainDbic: request.aim === 'gain' ? request.leastGainDbic : null,
});
