import { useState, type ReactNode } from 'react';
import { failsOnlyLimits } from '../../core/search/advice.ts';
import { proposalsFor, shortList } from '../../core/search/answers.ts';
import { GOALS, isTooWide } from '../../core/search/request.ts';
import { amend, useStore } from '../../store/store.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { CandidateCard } from './CandidateCard.tsx';
import { PartsProblem, SeekingFix } from './PartsProblem.tsx';
import { SEARCH } from './search-controls.ts';

export function Candidates(): ReactNode {
  const search = useStore((state) => state.search);
  const [isDetailed, setDetailed] = useState(false);
  if (!search) return null;
  const { specification, answers, phase, progress, failure, refusal, advice, isSeekingFix } = search;
  const { request } = specification;
  const isRunning = phase === 'searching' || phase === 'stopping';
  const confirmed = isRunning ? [] : GOALS.flatMap((goal) => (answers[goal]?.offer ? answers[goal] : []));
  // The paper's proposal stands for a goal until the solver has something.
  const provisional = GOALS.flatMap((goal) => {
    const candidate = answers[goal] ?? proposalsFor(specification).find((each) => each.goal === goal);
    return candidate && answers[goal] !== null ? { candidate, goals: [goal] } : [];
  });
  const { listed, isMet } =
    confirmed.length > 0 ? shortList(confirmed) : { listed: provisional, isMet: true };
  // Where the parts spoil every design, their faults would only bury the cause.
  const arePartsUnusable =
    refusal !== null ||
    (Boolean(advice?.causes.length) && !confirmed.some(({ offer }) => failsOnlyLimits(offer!)));

  return (
    <section className="card stack" aria-label="Trade-offs">
      <div className="card-head">
        <h2>Trade-offs</h2>
        <JobStatus
          label={phase === 'stopping' ? 'Confirming' : 'Searching'}
          progress={isRunning ? progress : null}
        />
        {isSeekingFix && <SeekingFix />}
        {phase === 'searching' && (
          <button className="compact" onClick={SEARCH.stop}>
            Stop
          </button>
        )}
        {phase === 'stopped' && !refusal && !isTooWide(request) && (
          <button className="compact" onClick={SEARCH.restart}>
            Search again
          </button>
        )}
        {phase === 'done' && request.winding === 'uniform' && !arePartsUnusable && (
          <button className="compact" onClick={() => amend('request', { winding: 'both' })}>
            Try shaped windings
          </button>
        )}
      </div>
      {failure && <JobStatus label="" progress={null} failure={failure} />}
      <PartsProblem advice={advice} refusal={refusal} />
      {isTooWide(request) && (
        <p className="caution" role="alert">
          The band fails: no helix here keeps its beam over more than an octave. The nearest designs, below,
          are not solved.
        </p>
      )}
      {!isMet && !arePartsUnusable && (
        <p className="caution" role="alert">
          No design that was found meets every demand. Below is what comes nearest, with what it fails.
        </p>
      )}
      <div className="columns">
        {(arePartsUnusable ? [] : listed).map((entry, index) => (
          <CandidateCard
            key={entry.candidate.goal}
            {...entry}
            request={request}
            easing={advice?.easings[entry.candidate.goal]}
            isDetailed={isDetailed}
            isFirst={index === 0}
          />
        ))}
      </div>
      {!arePartsUnusable && (
        <div>
          {' '}
          <button className="compact" aria-expanded={isDetailed} onClick={() => setDetailed(!isDetailed)}>
            {isDetailed ? 'Fewer figures' : 'All figures'}
          </button>
        </div>
      )}
    </section>
  );
}
