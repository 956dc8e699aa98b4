import { memo, useId, type ReactNode } from 'react';
import { MATCH_ERROR_M } from '../../core/design/build-errors.ts';
import type { Design } from '../../core/design/design.ts';
import { designedMatch } from '../../core/design/match-choice.ts';
import { matchOf, type MatchingLine } from '../../core/match/match.ts';
import { MATCH_KINDS, matchKindOf, type MatchKind } from '../../core/match/names.ts';
import { isTolerant, vswrWithError, worstCaseVswr, type FoundMatch } from '../../core/match/outcome.ts';
import { MAX_VSWR } from '../../core/match/transmission-line.ts';
import { fixed, formatLength, formatMhz, trimmed } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { Qualified } from '../readouts/Qualified.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { KIND_NAMES, loadingText, shortfallText } from './match-text.ts';
import { MatchDrawing } from './MatchDrawing.tsx';
import type { MatchComparisonState } from './use-comparison.ts';
import './match.css';

type Choice = MatchKind | 'none';

/** The VSWR as designed and with a build error, each followed by its worst value in the band. */
function CardResults({ match, choice }: { match: FoundMatch | null | undefined; choice: Choice }): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  function row(label: string, centre = NaN, worst = NaN, isPoor = false): ReactNode {
    return (
      <div>
        <dt>{label}</dt>
        <dd data-poor={isPoor}>
          <Qualified warnings={match?.nominal.warnings ?? []}>
            {centre === Infinity ? 'no gap left' : fixed(centre, 2)}
          </Qualified>
          {Number.isFinite(worst) && <small> ({fixed(worst, 2)})</small>}
        </dd>
      </div>
    );
  }
  const withError = `With a ${formatLength(MATCH_ERROR_M, unit, 2)} error`;
  return (
    <dl className="facts list">
      {row(
        'VSWR as designed',
        match?.nominal.vswr,
        match?.nominal.worstVswr,
        (match?.nominal.vswr ?? 0) > MAX_VSWR,
      )}
      {choice === 'none' ? (
        <div>
          <dt>{withError}</dt>
          <dd>no part to make</dd>
        </div>
      ) : match ? (
        row(withError, vswrWithError(match), worstCaseVswr(match), !isTolerant(match))
      ) : (
        row(withError)
      )}
    </dl>
  );
}

interface MatchCardProps {
  group: string;
  choice: Choice;
  /** The design with this match, or undefined if it cannot be chosen. */
  design: Design | undefined;
  line: MatchingLine | null;
  match: FoundMatch | null | undefined;
  isSelected: boolean;
  isRecommended: boolean;
  caution: string | null;
  onChoose: (design: Design) => void;
}

function MatchCard(props: MatchCardProps): ReactNode {
  const { group, choice, design, line, match, isSelected, isRecommended, caution, onChoose } = props;
  const choose = (): void => (design && !isSelected ? onChoose(design) : undefined);
  return (
    <article className="match-card" aria-label={KIND_NAMES[choice]} onClick={choose}>
      <div className="match-card-head">
        <label onClick={(event) => event.stopPropagation()}>
          <input type="radio" name={group} checked={isSelected} disabled={!design} onChange={choose} />
          {KIND_NAMES[choice]}
        </label>
        {isRecommended && <span className="badge">Recommended</span>}
      </div>
      <div className="match-card-drawing">{design && <MatchDrawing design={design} line={line} />}</div>
      {caution && <p className="hint unreliable">{caution}</p>}
      <CardResults match={match} choice={choice} />
    </article>
  );
}

function Chooser({ comparisonState }: { comparisonState: MatchComparisonState }): ReactNode {
  const {
    request,
    current,
    line: ownLine,
    bare,
    comparison,
    own,
    stale,
    progress,
    failure,
    isLoaded,
    load,
  } = comparisonState;
  const group = useId();
  const selected = matchKindOf(current) ?? 'none';
  const best = comparison?.recommended ? comparison.found[comparison.recommended]! : null;
  const note = best && !isLoaded(best.design) && loadingText(current, best.design, request.unit);

  function alternative(choice: Choice): Pick<MatchCardProps, 'design' | 'line' | 'match' | 'caution'> {
    if (choice === 'none') {
      const match = comparison && { design: bare, nominal: comparison.unmatched, errors: [] };
      return { design: bare, line: null, match, caution: null };
    }
    const match = comparison?.found[choice];
    // A line can always be chosen, because the user may have one of their own.
    const anyLine = choice === 'line' ? { ...bare, ...designedMatch(bare) } : undefined;
    return {
      design: match?.design ?? anyLine,
      line: match ? matchOf(match.design, comparison.unmatched.centre, request.unit).part : null,
      match,
      caution: comparison
        ? (comparison.objections[choice] ?? shortfallText(choice, comparison, request))
        : null,
    };
  }
  return (
    <section className="card stack" aria-label="Choose the match">
      <div className="status-bar match-head">
        <h2>Choose the match to {trimmed(current.lineOhm)} Ω</h2>
        <p className="hint">
          VSWR at {formatMhz(request.design.frequencyHz, 7)}, and in brackets the worst within ±
          {trimmed(100 * request.halfBand, 3)} %. The drawings are unrolled, and not to scale.
        </p>
        <span className="solver-status">
          <JobStatus label="Searching" progress={progress} />
        </span>
      </div>
      <div
        className="match-cards"
        role="radiogroup"
        aria-label="Match"
        aria-busy={stale || progress !== null}
      >
        {[...MATCH_KINDS, 'none' as const].map((choice) => {
          const isSelected = choice === selected;
          const shown = isSelected
            ? { design: current, line: ownLine.part, match: own, caution: ownLine.problem ?? null }
            : alternative(choice);
          // Once the user has changed its sizes, a match is no longer the recommended one.
          const isRecommended = comparison?.recommended === choice && (!isSelected || isLoaded(best!.design));
          return (
            <MatchCard
              key={choice}
              {...{ group, choice, isSelected, isRecommended, ...shown }}
              onChoose={load}
            />
          );
        })}
      </div>
      <JobStatus label="" progress={null} failure={failure} />
      {comparison === null && (
        <p className="hint">The solver cannot analyse this design across the whole band.</p>
      )}
      {comparison?.recommended === null && (
        <p className="caution">No match can be recommended. Each card says why.</p>
      )}
      {note && <p className="hint">{note}</p>}
    </section>
  );
}

/**
 * One card for each kind of match. The selected card is the design's own match, and the others are the best found. The
 * cards do not change during a drag, so they are not rendered again until it ends.
 */
export const MatchChooser = memo(
  Chooser,
  (before, after) => before.comparisonState.stale && after.comparisonState.stale,
);
