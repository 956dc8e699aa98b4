import type { ReactNode } from 'react';
import { MATCH_ERROR_M } from '../../core/design/build-errors.ts';
import { isRoundCore } from '../../core/design/dielectric.ts';
import { MATCHED_VSWR } from '../../core/match/choose-line.ts';
import { KIND_WORDS, MATCH_KINDS, matchWords } from '../../core/match/names.ts';
import { survivingVswr, type FoundMatch } from '../../core/match/outcome.ts';
import { fixed, formatLength, trimmed } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { KIND_NAMES, loadingText, slotText } from './match-text.ts';
import type { Comparing } from './use-comparison.ts';
import './wire-match.css';

/** The match that best survives errors of building, with the others beside it. It keeps its size while it searches. */
export function Recommendation({ comparing }: { comparing: Comparing }): ReactNode {
  const { request, comparison, objections, recommended, progress, failure, isLoaded, load } = comparing;
  const present = useStore((state) => state.design);
  const best = recommended && comparison!.found[recommended];
  const ranked = comparison?.ranked ?? [];
  const passedOver =
    recommended === null ? ranked : recommended ? ranked.slice(0, ranked.indexOf(recommended)) : [];
  const note = best && !isLoaded(best) && loadingText(present, best.design, request.unit);
  const rows: [string, (match: FoundMatch) => number][] = [
    ['As drawn', ({ after }) => after.worstVswr],
    [`With a ${formatLength(MATCH_ERROR_M, request.unit, 2)} error`, survivingVswr],
  ];
  return (
    <section className="card stack" aria-label="Recommended match">
      <div className="status-bar recommended">
        <h2>Recommended{best && `: ${matchWords(best.design)}`}</h2>
        <JobStatus label="Searching" progress={progress} failure={failure} />
        {best && (
          <button className={isLoaded(best) ? undefined : 'primary'} onClick={() => load(best)}>
            {isLoaded(best) ? 'Loaded' : 'Load'}
          </button>
        )}
      </div>
      <table aria-busy={comparison === undefined}>
        <ColumnHeads
          names={[
            `Worst full-wave VSWR, ±${trimmed(100 * request.halfBand)} %`,
            ...MATCH_KINDS.map((each) => KIND_NAMES[each]),
          ]}
        />
        <tbody>
          {rows.map(([name, vswrOf]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {MATCH_KINDS.map((each) => {
                const match = comparison?.found[each];
                if (!match) return <td key={each}>{comparison ? 'none' : '–'}</td>;
                const text = Number.isFinite(vswrOf(match)) ? fixed(vswrOf(match), 2) : 'short circuit';
                return (
                  <td key={each}>
                    <Qualified warnings={match.after.warnings}>{text}</Qualified>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      {best && recommended === 'strip' && isRoundCore(best.design) && slotText(best.design, request.unit) && (
        <p className="hint">It needs a slot in the {best.design.core}.</p>
      )}
      {comparison === null && <p className="hint">The solver does not take this band.</p>}
      {note && <p className="hint">{note}</p>}
      {best && best.after.worstVswr > MATCHED_VSWR && (
        <p className="caution">It does not reach a VSWR of {MATCHED_VSWR}. The details below say why.</p>
      )}
      {comparison && recommended === null && (
        <p className="caution">No match can be recommended. The details below say why.</p>
      )}
      {passedOver.map((kind) => (
        <p key={kind} className="hint">
          The design fails a check with {KIND_WORDS[kind]}. {objections[kind]}
        </p>
      ))}
    </section>
  );
}
