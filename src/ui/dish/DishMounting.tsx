import type { ReactNode } from 'react';
import { isDishFeed, type FeedDesign } from '../../core/dish/dish.ts';
import { opticsOf } from '../../core/dish/geometry.ts';
import { distanceM, mountingOf, type Mounting } from '../../core/dish/mounting.ts';
import { dishOfDesign, dishWarnings } from '../../core/dish/performance.ts';
import { trimmed } from '../../core/units/format.ts';
import type { LengthUnit } from '../../core/units/length.ts';
import { useStore } from '../../store/store.ts';
import { Facts, type Fact } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { aimingSentence, formatTapeLength, phaseCentreFact, referenceFaceOf } from './dish-facts.tsx';
import { MountingDrawing } from './MountingDrawing.tsx';
import { useFeed, type SolvedFeed } from './use-feed.ts';

const isOffset = ({ dish }: FeedDesign): boolean => opticsOf(dish).tiltDeg > 0;

/** The dimensions of the drawing, under the same letters. */
function distanceFacts({ design, feed }: SolvedFeed, mounting: Mounting, unit: LengthUnit): Fact[] {
  const { focalM, groundPlane, aimPoint, bottomRim, topRim, aimFromBottomM } = mounting;
  const face = referenceFaceOf(design);
  const toFeed = (point: Mounting['focus']): ReactNode => (
    <Qualified warnings={dishWarnings(dishOfDesign(design), feed)}>
      {formatTapeLength(distanceM(point, groundPlane), unit)}
    </Qualified>
  );
  return isOffset(design)
    ? [
        ['Focal length', formatTapeLength(focalM, unit)],
        [`A: bottom of the rim to the ${face}`, toFeed(bottomRim)],
        [`B: top of the rim to the ${face}`, toFeed(topRim)],
        ['C: bottom of the rim to the aiming mark', formatTapeLength(aimFromBottomM, unit)],
      ]
    : [
        ['F: focal length', formatTapeLength(focalM, unit)],
        [`A: centre of the dish to the ${face}`, toFeed(aimPoint)],
        [`B: rim to the ${face}`, toFeed(topRim)],
      ];
}

function PlacingInstruction({ design, feed, unit }: SolvedFeed & { unit: LengthUnit }): ReactNode {
  const face = referenceFaceOf(design);
  if (design.dish.diameterM === null)
    return (
      <p>
        The size of the dish has not been entered. Measure its diameter across the rim, and multiply that by
        its f/D of {trimmed(design.dish.focalRatio, 3)} to get the focal length F. Fix the feed on the dish’s
        axis, with its {face} at the distance A = F {feed.phaseCentreM < 0 ? '−' : '+'}{' '}
        {formatTapeLength(Math.abs(feed.phaseCentreM), unit)} from the centre of the dish. For an offset dish,
        enter its width, height and depth in Design, under Dish feed, and use the distances given then.
      </p>
    );
  return isOffset(design) ? (
    <p>
      Measure A and B to the centre of the {face}, and keep the feed midway between the sides of the dish.
      Stretch a string from the bottom of the rim to the top, mark it at C, and aim the feed’s axis at the
      mark. The bottom of the rim is the end nearest to the feed arm.
    </p>
  ) : (
    <p>
      Fix the feed on the dish’s axis. Measure A and B to the centre of the {face}. The feed is centred when B
      is the same all around the rim.
    </p>
  );
}

function Instructions({ design }: { design: FeedDesign }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { solved, isBusy, problem } = useFeed(design);
  if (problem) return <p className="caution">{problem}</p>;
  // Distances for an earlier design must not reach the paper.
  if (!solved || isBusy)
    return (
      <p className="hint" aria-busy>
        Finding the feed’s phase centre…
      </p>
    );
  const mounting = mountingOf(design.dish, solved.feed.phaseCentreM);
  return (
    <div className="dish-mounting">
      <MountingDrawing {...solved} unit={unit} />
      <div className="stack">
        <Facts
          facts={[
            ...(mounting ? distanceFacts(solved, mounting, unit) : []),
            phaseCentreFact(design, solved.feed, unit),
          ]}
        />
        <p>{aimingSentence(design)}</p>
        <PlacingInstruction {...solved} unit={unit} />
        <p>
          The phase centre is then at the focus. Keep the supports thin
          {solved.feed.kind === 'backfire' && ', and run the cable along the axis'}. Finally, slide the feed
          along its axis for the strongest signal.
        </p>
      </div>
    </div>
  );
}

/** The build sheet's step for mounting the feed at the focus. It is empty if the design has no dish. */
export function DishMounting(): ReactNode {
  const design = useStore((state) => state.design);
  return isDishFeed(design) && <Instructions design={design} />;
}
