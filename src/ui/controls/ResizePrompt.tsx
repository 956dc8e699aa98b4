import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { formatMhz } from '../../core/units/format.ts';
import { loadStarterDesign } from '../../store/design-actions.ts';
import { declineResize, resizeOfferOf, type ResizeOffer } from '../../store/resize-offer.ts';
import { useStore } from '../../store/store.ts';
import { FixButton } from '../review/FixButton.tsx';
import { useConstraints } from '../review/use-design-checks.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useJobs } from '../solver/use-jobs.ts';
import { FREQUENCY } from './quantities.ts';

function Choices({ side, equivalentHz }: ResizeOffer): ReactNode {
  const design = useStore((state) => state.design);
  const isDragging = useStore((state) => state.dragging !== null);
  const constraints = useConstraints();
  const { results, ...status } = useJobs(
    'scalingFix',
    isDragging ? [] : [[design, equivalentHz, constraints]],
  );
  const [scaling] = results;
  const frequency = formatMhz(design.frequencyHz, FREQUENCY.digits);
  return (
    <div className="caution" role="group" aria-label="Outside the band">
      <span>
        {frequency} is far {side} this helix’s band.
        {scaling === null && ' Scaling the helix to this frequency would fail another design check.'}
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
        <button className="quiet" onClick={() => loadStarterDesign(design.frequencyHz)}>
          Start a new helix
        </button>
      </div>
    </div>
  );
}

/** Offers to rescale or replace the helix when the frequency is far outside its band. */
export function ResizePrompt(): ReactNode {
  const offer = useStore(useShallow(resizeOfferOf));
  return (
    <div className="resize-prompt" aria-live="polite">
      {offer && <Choices {...offer} />}
    </div>
  );
}
