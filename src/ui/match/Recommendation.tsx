import type { ReactNode } from 'react';
import { MATCH_ERROR_M } from '../../core/design/build-errors.ts';
import { isRoundCore } from '../../core/design/dielectric.ts';
import { TARGET_VSWR } from '../../core/match/choose-line.ts';
import { KIND_PHRASES, MATCH_KINDS, describeMatch } from '../../core/match/names.ts';
import { worstCaseVswr, type FoundMatch } from '../../core/match/outcome.ts';
import { fixed, formatLength, trimmed } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { Qualified } from '../readouts/Qualified.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { KIND_NAMES, loadingText, slotText } from './match-text.ts';
import { ResultTable } from './ResultTable.tsx';
import type { MatchComparisonState } from './use-comparison.ts';
import './match.css';

/**
 * The match with the lowest worst-case VSWR, and the other kinds for comparison. The table is shown during the search
 * too, so that the layout does not jump.
 */
export function Recommendation({ comparisonState }: { comparisonState: MatchComparisonState }): ReactNode {
  const { request, comparison, objections, recommended, progress, failure, isLoaded, load } = comparisonState;
  const current = useStore((state) => state.design);
  const best = recommended && comparison!.found[recommended];
  const ranked = comparison?.ranked ?? [];
  const rejected =
    recommended === null ? ranked : recommended ? ranked.slice(0, ranked.indexOf(recommended)) : [];
  const note = best && !isLoaded(best) && loadingText(current, best.design, request.unit);
  const rows: [string, (match: FoundMatch) => number][] = [
    ['Nominal', ({ nominal }) => nominal.worstVswr],
    [`With a ${formatLength(MATCH_ERROR_M, request.unit, 2)} error`, worstCaseVswr],
  ];
  function cellOf(match: FoundMatch | null | undefined, vswrOf: (match: FoundMatch) => number): ReactNode {
    if (!match) return comparison ? 'none' : '–';
    const text = Number.isFinite(vswrOf(match)) ? fixed(vswrOf(match), 2) : 'short circuit';
    return <Qualified warnings={match.nominal.warnings}>{text}</Qualified>;
  }
  return (
    <section className="card stack" aria-label="Recommended match">
      <div className="status-bar recommended">
        <h2>Recommended{best && `: ${describeMatch(best.design)}`}</h2>
        <JobStatus label="Searching" progress={progress} failure={failure} />
        {best && (
          <button className={isLoaded(best) ? undefined : 'primary'} onClick={() => load(best)}>
            {isLoaded(best) ? 'Loaded' : 'Load'}
          </button>
        )}
      </div>
      <ResultTable
        isBusy={comparison === undefined}
        columns={[
          `Worst VSWR in a ±${trimmed(100 * request.halfBand)} % band`,
          ...MATCH_KINDS.map((kind) => KIND_NAMES[kind]),
        ]}
        rows={rows.map(([name, vswrOf]) => [
          name,
          MATCH_KINDS.map((kind) => cellOf(comparison?.found[kind], vswrOf)),
        ])}
      />
      {best && recommended === 'strip' && isRoundCore(best.design) && slotText(best.design, request.unit) && (
        <p className="hint">The strip needs a slot in the {best.design.core}.</p>
      )}
      {comparison === null && (
        <p className="hint">The solver cannot analyse this design across the whole band.</p>
      )}
      {note && <p className="hint">{note}</p>}
      {best && best.nominal.worstVswr > TARGET_VSWR && (
        <p className="caution">
          This match does not reach a VSWR of {TARGET_VSWR}. The details below say why.
        </p>
      )}
      {comparison && recommended === null && (
        <p className="caution">No match can be recommended. The details below say why.</p>
      )}
      {rejected.map((kind) => (
        <p key={kind} className="hint">
          The design fails a check with {KIND_PHRASES[kind]}. {objections[kind]}
        </p>
      ))}
    </section>
  );
}
