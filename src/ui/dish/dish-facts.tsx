// The values and sentences that describe a feed on its dish, wherever they are shown.
import type { ReactNode } from 'react';
import { isBackfireDesign } from '../../core/design/models.ts';
import { POLARISATION } from '../../core/design/polarisation.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { dishPolarisationOf, isCrossPolarised, type FeedDesign } from '../../core/dish/dish.ts';
import { ASSUMED_DISH_WL, type Feed } from '../../core/dish/feed.ts';
import {
  clearanceM,
  dishBeamwidthDeg,
  dishGainDb,
  dishOfDesign,
  dishWarnings,
} from '../../core/dish/performance.ts';
import { fixed, trimmed } from '../../core/units/format.ts';
import { METRES_PER, type LengthUnit } from '../../core/units/length.ts';
import { joinWarnings } from '../../core/warning.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import type { SolvedFeed } from './use-feed.ts';

/** A blockage efficiency below this gets a warning. */
const HEAVY_BLOCKAGE = 0.8;
/** The resolution of a tape measure, in each unit. */
const TAPE_STEP: Record<LengthUnit, number> = { mm: 1, in: 0.05 };

export const percent = (fraction: number): string => `${fixed(100 * fraction, 0)}\u00a0%`;

export function formatTapeLength(metres: number, unit: LengthUnit): string {
  const step = TAPE_STEP[unit];
  return `${trimmed(step * Math.round(metres / METRES_PER[unit] / step), 7)} ${unit}`;
}

/** The surface from which the feed's position is measured. */
export const referenceFaceOf = (design: FeedDesign): string =>
  reflectorKindOf(design).hasWall ? 'cup base' : 'ground plane';

export function aimingSentence(design: FeedDesign): string {
  const end = isBackfireDesign(design) ? `back of the ${referenceFaceOf(design)}` : 'open end of the helix';
  return `Point the ${end} towards the dish. The polarisation of the dish is then ${dishPolarisationOf(design)}.`;
}

/** The gain, beamwidth and efficiency of the dish. The first two are left out if its size is unknown. */
export function dishFacts(design: FeedDesign, feed: Feed): Fact[] {
  const dish = dishOfDesign(design);
  const warnings = dishWarnings(dish, feed);
  const qualified = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  const gainDb = dishGainDb(dish, feed.efficiency);
  const beamwidthDeg = dishBeamwidthDeg(dish, feed.halfPowerU);
  const facts: Fact[] = [];
  if (gainDb !== null)
    facts.push(['Dish gain', qualified(`${fixed(gainDb, 1)} ${dish.isGrid ? 'dBi' : 'dBic'}`), 'dishGain']);
  if (beamwidthDeg !== null)
    facts.push([
      'Dish beamwidth',
      qualified(`${fixed(beamwidthDeg, beamwidthDeg < 1 ? 2 : 1)}°`),
      'dishBeamwidth',
    ]);
  return [...facts, ['Aperture efficiency', qualified(percent(feed.efficiency)), 'apertureEfficiency']];
}

export function polarisationFact(design: FeedDesign): Fact {
  const polarisation = dishPolarisationOf(design);
  const value = isCrossPolarised(design) ? (
    <span className="unreliable">
      {polarisation}, but the signal is {POLARISATION[design.dish.signal]}
    </span>
  ) : (
    polarisation.replace('linear', 'Linear')
  );
  return ['Dish polarisation', value, 'dishPolarisation'];
}

export function phaseCentreFact(design: FeedDesign, feed: Feed, unit: LengthUnit): Fact {
  const { phaseCentreM, kind } = feed;
  const side = phaseCentreM < 0 === (kind === 'backfire') ? 'towards' : 'away from';
  return [
    'Phase centre',
    <Qualified warnings={dishWarnings(dishOfDesign(design), feed)}>
      {formatTapeLength(Math.abs(phaseCentreM), unit)} from the {referenceFaceOf(design)}, {side} the tip
    </Qualified>,
    'phaseCentre',
  ];
}

/** The performance of a feed on its dish, in one row. */
export const FeedSummary = ({ design, feed, unit }: SolvedFeed & { unit: LengthUnit }): ReactNode => (
  <Facts
    layout="row"
    facts={[...dishFacts(design, feed), polarisationFact(design), phaseCentreFact(design, feed, unit)]}
  />
);

/** Whatever limits the results for a feed on its dish, or keeps the feed from working there. */
export function DishCautions({ design, feed }: SolvedFeed): ReactNode {
  const dish = dishOfDesign(design);
  const warnings = dishWarnings(dish, feed);
  const blockage = feed.blockage ?? 1;
  return (
    <>
      {dish.diameterM === null && (
        <p className="hint">
          The dish’s gain and beamwidth need its diameter. Until that is entered, blockage is calculated for a
          dish {ASSUMED_DISH_WL} λ across.
        </p>
      )}
      {warnings.length > 0 && (
        <p className="unreliable">Values marked ≈ may be inaccurate: {joinWarnings(warnings)}.</p>
      )}
      {(clearanceM(dish, feed) ?? Infinity) <= 0 && (
        <p className="error">
          The feed does not fit: with its phase centre at the focus, it would hit the dish.
        </p>
      )}
      {blockage < HEAVY_BLOCKAGE && (
        <p className="error">
          The feed blocks {blockage > 0 ? 'much' : 'all'} of this dish. A larger dish or an offset dish has
          less blockage.
        </p>
      )}
    </>
  );
}
