import { useMemo, type ReactNode } from 'react';
import { DESIGN_LIMITS } from '../../core/design/design.ts';
import {
  CIRCULAR_DB,
  DISH_LIMITS,
  WANTED_TAPER_DB,
  bestFeed,
  feedDesign,
  focalRatioOf,
  otherHand,
  rimAngleDeg,
  spaceLossDb,
  type Dish,
  type Feed,
} from '../../core/design/dish-feed.ts';
import { refusalOf } from '../../core/design/to-antenna.ts';
import { within } from '../../core/numbers.ts';
import { fixed, formatLength, trimmed } from '../../core/units/format.ts';
import { edgeTaperFigure } from '../../figures/design/taper-figure.ts';
import { amend, useStore } from '../../store/store.ts';
import { Check } from '../controls/Check.tsx';
import { Field } from '../controls/Field.tsx';
import { FREQUENCY, NUMBER, lengthIn } from '../controls/quantities.ts';
import { Segmented } from '../controls/Segmented.tsx';
import { TermSubject } from '../explain/term-subject.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { Facts } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useJobs } from '../solver/use-jobs.ts';
import { ConstructionProblem } from './ConstructionProblem.tsx';
import { LoadButton } from './LoadButton.tsx';
import { useConstruction } from './use-construction.ts';

const CLOSE_ENOUGH_DB = 1.5;

const change = (part: Partial<Dish>): void => amend('dish', part);

function DishForm({ dish }: { dish: Dish }): ReactNode {
  const length = lengthIn(useStore((state) => state.lengthUnit));
  const size = (label: string, name: 'diameterM' | 'depthM'): ReactNode => (
    <Field
      label={label}
      quantity={length}
      limits={DISH_LIMITS.sizeM}
      value={dish[name]}
      placeholder="optional"
      onEnter={(metres) => change({ [name]: metres })}
      onClear={() => change({ [name]: null })}
    />
  );
  return (
    <section className="card form" aria-label="Dish">
      <h2>Dish feed</h2>
      <Field
        label="Signal frequency"
        quantity={FREQUENCY}
        limits={DESIGN_LIMITS.frequencyHz}
        value={dish.frequencyHz}
        onEnter={(frequencyHz) => change({ frequencyHz })}
      />
      <div className="field">
        Signal’s hand
        <Segmented
          label="Signal’s hand"
          options={[
            ['right', 'RHCP'],
            ['left', 'LHCP'],
          ]}
          value={dish.signal}
          onChange={(signal) => change({ signal })}
        />
      </div>
      <Field
        label="f/D"
        quantity={NUMBER}
        limits={DISH_LIMITS.focalRatio}
        value={focalRatioOf(dish)}
        onEnter={(focalRatio) => change({ focalRatio, depthM: null })}
      />
      {size('Or dish diameter', 'diameterM')}
      {size('and its depth', 'depthM')}
      <Check checked={dish.isGrid} onChange={(isGrid) => change({ isGrid })}>
        It is a grid of parallel bars
      </Check>
      <p className="hint">For an offset dish, enter its equivalent f/D.</p>
    </section>
  );
}

function Answer({ feed, dish }: { feed: Feed; dish: Dish }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const { design, edgeTaperDb, axialRatioDb, warnings } = feed;
  const angleDeg = rimAngleDeg(focalRatioOf(dish));
  return (
    <article className="candidate" data-source="fullWave" aria-label="Feed">
      <div className="card-head">
        <h3>
          Wind {trimmed(design.turns)} turns, {design.handedness}-handed
        </h3>
        <LoadButton design={design} name="Dish feed" />
      </div>
      <p className="hint">
        Full-wave. The dish reverses the hand, so a {dish.signal}-handed signal needs a {design.handedness}
        -handed feed.
      </p>
      <TermSubject value={design}>
        <Facts
          facts={[
            [
              'Edge taper',
              <Qualified warnings={warnings}>{fixed(edgeTaperDb, 1)} dB</Qualified>,
              'edgeTaper',
            ],
            [
              'Space loss',
              `${fixed(spaceLossDb(angleDeg), 1)} dB, rim at ${fixed(angleDeg, 0)}°`,
              'spaceLoss',
            ],
            [
              'Axial ratio',
              <Qualified warnings={warnings}>{fixed(axialRatioDb, 1)} dB</Qualified>,
              'axialRatio',
            ],
            ['Diameter', `${formatLength(design.diameterM, unit)}, at ${design.pitchDeg}°`, 'diameter'],
          ]}
        />
      </TermSubject>
      {Math.abs(edgeTaperDb - WANTED_TAPER_DB) > CLOSE_ENOUGH_DB && (
        <p className="error">
          No helix on this reflector gives {WANTED_TAPER_DB} dB here.{' '}
          {edgeTaperDb > WANTED_TAPER_DB
            ? 'The dish is too deep for it: its rim stays dark.'
            : 'Power spills past the rim.'}
        </p>
      )}
      {axialRatioDb > CIRCULAR_DB && <p className="error">So short a feed is far from circular.</p>}
    </article>
  );
}

export function DishFeed(): ReactNode {
  const dish = useStore((state) => state.dish);
  const construction = useConstruction();
  const focalRatio = focalRatioOf(dish);
  const isDish = within(focalRatio, DISH_LIMITS.focalRatio);
  const refusal = refusalOf(feedDesign(1, dish.frequencyHz, construction));
  const {
    results: [feeds],
    progress,
    failure,
  } = useJobs(
    'scanFeeds',
    isDish && !refusal
      ? [[dish.frequencyHz, focalRatio, { ...construction, handedness: otherHand(dish.signal) }]]
      : [],
  );
  const figure = useMemo(() => edgeTaperFigure(feeds ?? []), [feeds]);
  return (
    <div className="with-form">
      <DishForm dish={dish} />
      <div className="columns">
        <section className="card stack" aria-label="Feed for the dish">
          {!isDish && (
            <p className="caution" role="alert">
              That diameter and depth give f/D {trimmed(focalRatio, 3)}, outside{' '}
              {DISH_LIMITS.focalRatio.join(' to ')}.
            </p>
          )}
          {refusal && <ConstructionProblem {...refusal} />}
          <JobStatus label="Solving feeds" progress={progress} failure={failure} />
          {feeds && <Answer feed={bestFeed(feeds)} dish={dish} />}
          <p className={dish.isGrid ? 'caution' : 'hint'}>
            A grid dish reflects one linear polarisation only. With a helix it loses about 3 dB, and the hand
            no longer matters.
          </p>
        </section>
        <FigureCard figure={figure} />
      </div>
    </div>
  );
}
