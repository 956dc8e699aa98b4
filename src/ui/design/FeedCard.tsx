import type { ReactNode } from 'react';
import { sizesOf } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { wavelengthM } from '../../core/helix.ts';
import { ASSUMED_DISH_WL, dishGainDbic, type Feed } from '../../core/search/dish-choice.ts';
import type { Dish } from '../../core/dish/dish.ts';
import { opticsOf, rimDistancesM } from '../../core/dish/geometry.ts';
import type { MatchedDesign } from '../../core/search/matched-design.ts';
import { fixed, formatLength, formatTurns } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { WindingDirection } from '../build/WindingDirection.tsx';
import { More } from '../controls/More.tsx';
import { TermSubject } from '../explain/term-subject.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { Faults } from '../review/Faults.tsx';
import { LoadButton } from './LoadButton.tsx';
import { formatBandValue, matchFacts } from './candidate-facts.tsx';

/** Ray optics ignores diffraction at the rim, which matters for a dish less than this many wavelengths across. */
const SMALL_DISH_WL = 5;
/** A blockage efficiency below this gets a warning. */
const HEAVY_BLOCKAGE = 0.8;

const percent = (fraction: number): string => `${fixed(100 * fraction, 0)}\u00a0%`;

interface FeedCardProps {
  feed: Feed;
  matched: MatchedDesign;
  dish: Dish;
}

const KIND_NAMES = { forward: 'Forward', backfire: 'Backfire' };

/** A one-line summary of the best feed of the other kind, forward or backfire, with collapsible details. */
export function AlternativeFeedCard(props: FeedCardProps): ReactNode {
  const { kind, efficiency, warnings } = props.feed;
  return (
    <article className="candidate" data-source="fullWave" aria-label="Alternative design">
      <div className="card-head">
        <h3>
          Best {kind} feed: <Qualified warnings={warnings}>{percent(efficiency)}</Qualified> efficient
        </h3>
        <LoadButton matched={props.matched} name={`${KIND_NAMES[kind]} feed`} />
      </div>
      <More label="Dimensions and performance">
        <p>{feedTitle(props.feed)}</p>
        <FeedDetails {...props} />
      </More>
      <Faults faults={props.matched.faults} stale={false} />
    </article>
  );
}

const feedTitle = ({ design, kind }: Feed): string =>
  `${KIND_NAMES[kind]} feed: ${formatTurns(design.turns)}, ${design.handedness}-hand winding`;

export function FeedCard(props: FeedCardProps): ReactNode {
  return (
    <article className="candidate" data-source="fullWave" aria-label="Feed">
      <div className="card-head">
        <h3>{feedTitle(props.feed)}</h3>
        <LoadButton matched={props.matched} name="Dish feed" />
      </div>
      <p className="hint">The feed is computed by the full-wave solver, and the dish by ray optics.</p>
      <FeedDetails {...props} />
      <Faults faults={props.matched.faults} stale={false} />
    </article>
  );
}

function FeedDetails({ feed, matched, dish }: FeedCardProps): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const size = (metres: number): string => formatLength(metres, unit, 3);
  const { design, efficiency, blockage, phaseCentreM, warnings } = feed;
  const optics = opticsOf(dish);
  const { focalM, rimDeg, tiltDeg } = optics;
  const gainDbic = dishGainDbic(dish, efficiency);
  const diameterWl = dish.diameterM && dish.diameterM / wavelengthM(dish.frequencyHz);
  const isSmall = diameterWl !== null && diameterWl < SMALL_DISH_WL;
  const dishWarnings = [
    ...warnings,
    ...(isSmall
      ? [
          {
            code: 'small-dish',
            message: `ray optics is inaccurate for a dish less than ${SMALL_DISH_WL} λ across`,
          },
        ]
      : []),
  ];
  const qualified = (text: string, applicable = warnings): ReactNode => (
    <Qualified warnings={applicable}>{text}</Qualified>
  );
  const gain: Fact[] =
    gainDbic === null
      ? []
      : [['Dish gain', qualified(`${fixed(gainDbic, 1)} dBic`, dishWarnings), 'dishGain']];
  const { hasWall, noun } = reflectorKindOf(design);
  const face = hasWall ? 'cup base' : 'ground plane';
  const place =
    feed.kind === 'backfire'
      ? `from the ${face}, towards the ${phaseCentreM < 0 ? 'tip' : 'dish'}`
      : `${phaseCentreM < 0 ? 'behind' : 'in front of'} the ${face}`;
  const { reflectorSizeM, cupDepthM } = sizesOf(design);
  const feedWire: Fact[] =
    design.feedRadiusM === null
      ? []
      : [['Feed wire', design.feedRadiusM > 0 ? `${size(design.feedRadiusM)} from the axis` : 'On the axis']];
  const rimM = focalM === null ? null : rimDistancesM(optics, focalM);
  return (
    <>
      <TermSubject value={design}>
        <Facts
          facts={[
            ...gain,
            ['Aperture efficiency', qualified(percent(efficiency), dishWarnings), 'apertureEfficiency'],
            ['Phase centre', qualified(`${size(Math.abs(phaseCentreM))} ${place}`), 'phaseCentre'],
            [
              'Edge taper',
              qualified(`${fixed(feed.edgeTaperDb, 1)} dB at the rim, ${fixed(rimDeg, 0)}° off axis`),
              'edgeTaper',
            ],
            ['Axial ratio', qualified(formatBandValue(matched.axialRatioDb, 1, 'dB')), 'axialRatio'],
            [
              'Diameter',
              `${formatLength(design.diameterM, unit)}, at a pitch angle of ${fixed(design.pitchDeg, 1)}°`,
              'diameter',
            ],
            ['Ground plane', `${size(reflectorSizeM)} ${noun}${hasWall ? `, ${size(cupDepthM)} deep` : ''}`],
            ...feedWire,
            ...matchFacts(matched, warnings).slice(0, 2),
          ]}
        />
      </TermSubject>
      <p className="hint">
        Put the phase centre at the focus
        {rimM && tiltDeg > 0
          ? `, ${size(rimM[0])} from the bottom of the rim and ${size(rimM[1])} from the top. Aim the feed at the angle halfway between those two points.`
          : focalM !== null
            ? `, ${size(focalM)} from the centre of the dish.`
            : `. Blockage is calculated for a dish ${ASSUMED_DISH_WL} λ across until you enter the diameter of yours.`}
      </p>
      <WindingDirection design={design} />
      <More label="Efficiency breakdown">
        <p className="hint">
          The aperture efficiency is the product of these efficiencies: spillover {percent(feed.spillover)},
          taper {percent(feed.taper)}, phase {percent(feed.phase)}, polarisation {percent(feed.polarisation)}
          {blockage !== null && `, blockage ${percent(blockage)}`} and radiation{' '}
          {percent(feed.radiationEfficiency)}.
        </p>
      </More>
      {blockage !== null && blockage < HEAVY_BLOCKAGE && (
        <p className="error">
          The feed blocks {blockage > 0 ? 'much' : 'all'} of this dish. A larger dish or an offset dish has
          less blockage.
        </p>
      )}
    </>
  );
}
