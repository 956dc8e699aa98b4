import type { ReactNode } from 'react';
import { MATCH_ERROR_M } from '../../core/design/build-errors.ts';
import { KIND_PHRASES, describeMatch } from '../../core/match/names.ts';
import type { BandValue, MatchedDesign } from '../../core/search/matched-design.ts';
import { fixed, formatLength } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import type { Warning } from '../../core/warning.ts';
import type { Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';

/** Formats the value at the design frequency, as the other views show it, followed by the worst value over the band. */
export function formatBandValue({ centre, worst }: BandValue, decimals: number, unit = ''): string {
  const [atFrequency, atWorst] = [fixed(centre, decimals), fixed(worst, decimals)];
  return `${atFrequency}${unit && ` ${unit}`}${atWorst === atFrequency ? '' : `, worst ${atWorst}`}`;
}

/** Lists a candidate design's matching network, and the VSWR and gain at the connector with that network fitted. */
export function matchFacts(
  { design, vswr, realisedGainDbic, allowedErrorM }: MatchedDesign,
  warnings: readonly Warning[],
  unit: LengthUnit,
): Fact[] {
  const qualified = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  return [
    [
      `Match to ${design.lineOhm} Ω`,
      allowedErrorM < MATCH_ERROR_M ? (
        <>
          {describeMatch(design)},{' '}
          <span className="unreliable">made to ±{formatLength(allowedErrorM, unit)}</span>
        </>
      ) : (
        describeMatch(design)
      ),
    ],
    ['VSWR', qualified(formatBandValue(vswr, 2)), 'vswr'],
    ['Gain after mismatch', qualified(formatBandValue(realisedGainDbic, 2, 'dBic'))],
  ];
}

const SKIP_REASONS = {
  gain: 'reduces the gain',
  margin: 'does not meet the requirements across the frequency margin',
  review: 'fails a design check',
};

export const skippedMatchSentence = ({ skippedMatch }: MatchedDesign): string | undefined =>
  skippedMatch &&
  `The recommended match, ${KIND_PHRASES[skippedMatch.kind]}, is not used because it ${SKIP_REASONS[skippedMatch.cause]}.`;
