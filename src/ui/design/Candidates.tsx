import { useState, type ReactNode } from 'react';
import { failsOnlyLimits } from '../../core/search/advice.ts';
import { estimatesFor, shortList } from '../../core/search/candidates.ts';
import { GOALS, isBandTooWide } from '../../core/search/request.ts';
import { updateSettings, useStore } from '../../store/store.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { CandidateCard } from './CandidateCard.tsx';
import { pictureScaleFor } from './CandidatePicture.tsx';
import { PartsAlert, FixProgress } from './PartsAlert.tsx';
import { SEARCH } from './search-controls.ts';
import './candidates.css';

export function Candidates(): ReactNode {
  const search = useStore((state) => state.search);
  const [isDetailed, setDetailed] = useState(false);
  if (!search) return null;
  const { specification, candidates, phase, progress, failure, refusal, advice, isSeekingFix } = search;
  const { request } = specification;
  const isRunning = phase === 'searching' || phase === 'stopping';
  const confirmed = isRunning
    ? []
    : GOALS.flatMap((goal) => (candidates[goal]?.matched ? candidates[goal] : []));
  // Each goal shows the empirical model's estimate until the full-wave search has a result.
  const provisional = GOALS.flatMap((goal) => {
    const candidate = candidates[goal] ?? estimatesFor(specification).find((each) => each.goal === goal);
    return candidate && candidates[goal] !== null ? { candidate, goals: [goal] } : [];
  });
  const final = confirmed.length > 0 ? shortList(confirmed) : null;
  const { listed, isMet } = final ?? { listed: provisional, isMet: true };
  const conventional = final?.listed.find(({ goals }) => goals.includes('conventional'))?.candidate;
  const pictureScale = pictureScaleFor(listed.map(({ candidate }) => candidate.design));
  // If the parts make every design fail, the candidates are hidden, because their faults would distract from the cause.
  const arePartsUnusable =
    refusal !== null ||
    (Boolean(advice?.causes.length) && !confirmed.some(({ matched }) => failsOnlyLimits(matched!)));

  return (
    <section className="card stack" aria-label="Candidate designs">
      <div className="card-head">
        <h2>Candidate designs</h2>
        <JobStatus
          label={phase === 'stopping' ? 'Confirming' : 'Searching'}
          progress={isRunning ? progress : null}
        />
        {isSeekingFix && <FixProgress />}
        {phase === 'searching' && (
          <button className="compact" onClick={SEARCH.stop}>
            Stop
          </button>
        )}
        {phase === 'stopped' && !refusal && !isBandTooWide(request) && (
          <button className="compact" onClick={SEARCH.restart}>
            Search again
          </button>
        )}
        {phase === 'done' && request.winding === 'uniform' && !arePartsUnusable && (
          <button className="compact" onClick={() => updateSettings('request', { winding: 'both' })}>
            Try shaped windings
          </button>
        )}
      </div>
      {failure && <JobStatus label="" progress={null} failure={failure} />}
      <PartsAlert advice={advice} refusal={refusal} />
      {isBandTooWide(request) && (
        <p className="caution" role="alert">
          The band is wider than an octave, which an axial-mode helix cannot cover. The designs below are the
          closest estimates, and have not been solved.
        </p>
      )}
      {!isMet && !arePartsUnusable && (
        <p className="caution" role="alert">
          No design was found that meets every requirement. The closest designs are shown below, with the
          requirements that they miss.
        </p>
      )}
      <div className="candidate-list">
        <div className="columns">
          {(arePartsUnusable ? [] : listed).map((entry, index) => (
            <CandidateCard
              key={entry.candidate.goal}
              {...entry}
              request={request}
              pictureScale={pictureScale}
              conventional={conventional}
              relaxation={advice?.relaxations[entry.candidate.goal]}
              isDetailed={isDetailed}
              isFirst={index === 0}
            />
          ))}
        </div>
      </div>
      {confirmed.length > 0 && !arePartsUnusable && (
        <p className="hint">
          These results are from the full-wave solver. The pictures are to the same scale.
        </p>
      )}
      {!arePartsUnusable && (
        <div>
          <button className="compact" aria-expanded={isDetailed} onClick={() => setDetailed(!isDetailed)}>
            {isDetailed ? 'Fewer details' : 'More details'}
          </button>
        </div>
      )}
    </section>
  );
}
