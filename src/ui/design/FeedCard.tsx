import type { ReactNode } from 'react';
import { sizesOf } from '../../core/design/design.ts';
import { reflectorKindOf } from '../../core/design/reflector-choice.ts';
import { withDish, type Dish } from '../../core/dish/dish.ts';
import type { Feed } from '../../core/dish/feed.ts';
import { opticsOf } from '../../core/dish/geometry.ts';
import type { MatchedDesign } from '../../core/search/matched-design.ts';
import { fixed, formatLength, formatTurns } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { More } from '../controls/More.tsx';
import { DishCautions, aimingSentence, dishFacts, percent, phaseCentreFact } from '../dish/dish-facts.tsx';
import { MountingDrawing } from '../dish/MountingDrawing.tsx';
import { TermSubject } from '../explain/term-subject.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { Faults } from '../review/Faults.tsx';
import { LoadButton } from './LoadButton.tsx';
import { formatBandValue, matchFacts } from './candidate-facts.tsx';

interface FeedCardProps {
  feed: Feed;
  matched: MatchedDesign;
  dish: Dish;
}

/** A loaded feed takes the dish with it. */
const onDish = ({ matched, dish }: FeedCardProps): MatchedDesign => ({
  ...matched,
  design: withDish(matched.design, dish),
});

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
        <LoadButton matched={onDish(props)} name={`${KIND_NAMES[kind]} feed`} />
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
        <LoadButton matched={onDish(props)} name="Dish feed" />
      </div>
      <FeedDetails {...props} />
      <Faults faults={props.matched.faults} stale={false} />
    </article>
  );
}

function FeedDetails({ feed, matched, dish }: FeedCardProps): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const size = (metres: number): string => formatLength(metres, unit, 3);
  const { design, blockage, warnings } = feed;
  const mounted = withDish(matched.design, dish);
  const qualified = (text: string): ReactNode => <Qualified warnings={warnings}>{text}</Qualified>;
  const { hasWall, noun } = reflectorKindOf(design);
  const { reflectorSizeM, cupDepthM } = sizesOf(design);
  const feedWire: Fact[] =
    design.feedRadiusM === null
      ? []
      : [['Feed wire', design.feedRadiusM > 0 ? `${size(design.feedRadiusM)} from the axis` : 'On the axis']];
  return (
    <>
      <TermSubject value={design}>
        <Facts
          facts={[
            ...dishFacts(mounted, feed),
            phaseCentreFact(mounted, feed, unit),
            [
              'Edge taper',
              qualified(
                `${fixed(feed.edgeTaperDb, 1)} dB at the rim, ${fixed(opticsOf(dish).rimDeg, 0)}° off axis`,
              ),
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
            ...matchFacts(matched, warnings, unit).slice(0, 2),
          ]}
        />
      </TermSubject>
      <MountingDrawing design={mounted} feed={feed} unit={unit} />
      <p>{aimingSentence(mounted)}</p>
      <More label="Efficiency breakdown">
        <p className="hint">
          The aperture efficiency is the product of these efficiencies: spillover {percent(feed.spillover)},
          taper {percent(feed.taper)}, phase {percent(feed.phase)}, polarisation {percent(feed.polarisation)}
          {blockage !== null && `, blockage ${percent(blockage)}`} and radiation{' '}
          {percent(feed.radiationEfficiency)}.
        </p>
      </More>
      <DishCautions design={mounted} feed={feed} />
    </>
  );
}
