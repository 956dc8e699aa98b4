import type { ReactNode } from 'react';
import { KIND_WORDS, matchWords } from '../../core/match/names.ts';
import type { BandValue, Offer } from '../../core/search/offer.ts';
import { fixed } from '../../core/units/format.ts';
import type { Warning } from '../../core/warning.ts';
import type { Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';

/** At the design's frequency, as the other views give it, and then the worst over a band. */
export function figureText({ here, worst }: BandValue, decimals: number, unit = ''): string {
  const [atFrequency, atWorst] = [fixed(here, decimals), fixed(worst, decimals)];
  return `${atFrequency}${unit && ` ${unit}`}${atWorst === atFrequency ? '' : `, worst ${atWorst}`}`;
}

/** What a result gives at its connector, through the match that comes with it. */
export function matchFacts({ design, vswr, matchedGainDbic }: Offer, warnings: readonly Warning[]): Fact[] {
  const marked = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  return [
    [`Match to ${design.lineOhm} Ω`, matchWords(design)],
    ['VSWR', marked(figureText(vswr, 2)), 'vswr'],
    ['Gain, matched', marked(figureText(matchedGainDbic, 2, 'dBic'))],
  ];
}

const PASSED_OVER = {
  gain: 'costs gain',
  margin: 'loses the margin in frequency',
  review: 'fails the review',
};

export const passedOverSentence = ({ passedOver }: Offer): string | undefined =>
  passedOver &&
  `The recommended match, ${KIND_WORDS[passedOver.kind]}, ${PASSED_OVER[passedOver.cause]} here.`;
