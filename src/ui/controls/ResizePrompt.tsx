import type { ReactNode } from 'react';
import { formatMhz } from '../../core/units/format.ts';
import { startFrom } from '../../store/design-actions.ts';
import { declineResize, type ResizeOffer } from '../../store/resize-offer.ts';
import { useStore } from '../../store/store.ts';
import { FixButton } from '../review/FixButton.tsx';
import { useStandard } from '../review/use-review.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useJobs } from '../solver/use-jobs.ts';
import { FREQUENCY } from './quantities.ts';
import { useResizeOffer } from './use-resize-offer.ts';

function Choices({ side, likeHz }: ResizeOffer): ReactNode {
  const design = useStore((state) => state.design);
  const isDragging = useStore((state) => state.dragging !== null);
  const standard = useStandard();
  const { results, ...status } = useJobs('scalingFix', isDragging ? [] : [[design, likeHz, standard]]);
  const [scaling] = results;
  const frequency = formatMhz(design.frequencyHz, FREQUENCY.digits);
  return (
    <div className="caution" role="group" aria-label="Outside the band">
      <span>
        {frequency} is far {side} this helix’s band.
        {scaling === null && ' Scaling every size to suit it would cause another problem.'}
      </span>
      <button className="quiet" aria-label="Keep this helix" title="Keep this helix" onClick={declineResize}>
        ×
      </button>
      <div className="inline">
        {scaling ? (
          <FixButton fix={scaling} className="primary" />
        ) : (
          <JobStatus label="Checking" {...status} />
        )}
        <button className="quiet" onClick={() => startFrom(design.frequencyHz)}>
          Start afresh
        </button>
      </div>
    </div>
  );
}

/** Beside the Frequency slider: what to do about a frequency that the helix cannot serve. */
export function ResizePrompt(): ReactNode {
  const offer = useResizeOffer();
  return (
    <div className="resize-prompt" aria-live="polite">
      {offer && <Choices {...offer} />}
    </div>
  );
}
