import type { ReactNode } from 'react';
import { isDishFeed, type FeedDesign } from '../../core/dish/dish.ts';
import { describeDish } from '../../core/dish/geometry.ts';
import { BAND_LOSS_DB, dishOfDesign, dishWarnings, type DishBand } from '../../core/dish/performance.ts';
import { formatMhz, formatMhzRange, trimmed } from '../../core/units/format.ts';
import { joinWarnings } from '../../core/warning.ts';
import { designConstraintsOf } from '../../core/settings/constraints.ts';
import { useStore } from '../../store/store.ts';
import { Facts } from '../readouts/Facts.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useJobs } from '../solver/use-jobs.ts';
import { useFrozenInDrag } from '../use-frozen-in-drag.ts';
import { DishCautions, dishFacts, polarisationFact } from './dish-facts.tsx';
import { useFeed } from './use-feed.ts';

function bandText({ low, high }: DishBand): string {
  const range = formatMhzRange(low.frequencyHz, high.frequencyHz);
  if (low.isFound && high.isFound) return range;
  const missing = low.isFound
    ? 'the upper edge was not'
    : high.isFound
      ? 'the lower edge was not'
      : 'neither edge was';
  return `At least ${range} (${missing} found)`;
}

function Performance({ design }: { design: FeedDesign }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const maxAxialRatioDb = useStore((state) => designConstraintsOf(state).worstAxialRatioDb);
  const { solved, isBusy, problem } = useFeed(design);
  const settled = useFrozenInDrag(design);
  const { results, progress, failure } = useJobs('dishBand', problem ? [] : [[settled, maxAxialRatioDb]]);
  if (problem) return <p className="caution">{problem}</p>;
  if (!solved)
    return (
      <p className="hint" aria-busy>
        Solving the feed on its dish…
      </p>
    );

  const [band] = results;
  const { feed } = solved;
  const bandValue = band ? (
    <Qualified warnings={[...dishWarnings(dishOfDesign(solved.design), feed), ...band.warnings]}>
      {bandText(band)}
    </Qualified>
  ) : band === null ? (
    `None: ${feed.efficiency > 0 ? `the axial ratio is too high at ${formatMhz(design.frequencyHz, 7)}` : 'the feed blocks the dish'}`
  ) : failure ? (
    'Not found'
  ) : (
    'Solving…'
  );
  return (
    <div aria-busy={isBusy || progress !== null}>
      <Facts
        facts={[...dishFacts(solved.design, feed), polarisationFact(solved.design), ['Dish band', bandValue]]}
      />
      <p className="hint">
        These values are for the {describeDish(solved.design.dish, unit)}, by ray optics. Within the band, the
        aperture efficiency falls by at most {BAND_LOSS_DB} dB and the feed’s axial ratio is at most{' '}
        {trimmed(maxAxialRatioDb)} dB, with the feed left where it is mounted. Mismatch is not included, so
        the match may cover a narrower band.
        {design.dish.isGrid && ' A circularly polarised signal loses a further 3 dB on a grid dish.'}
      </p>
      <DishCautions {...solved} />
      {band && band.warnings.length > 0 && (
        <p className="unreliable">The band may be inaccurate: {joinWarnings(band.warnings)}.</p>
      )}
      <JobStatus label="" progress={null} failure={failure} />
    </div>
  );
}

/** The expected performance of the whole dish, for the build sheet. It is empty if the design has no dish. */
export function DishPerformance(): ReactNode {
  const design = useStore((state) => state.design);
  return isDishFeed(design) && <Performance design={design} />;
}
