import type { ReactNode } from 'react';
import { throughNetwork } from '../../core/match/network.ts';
import { hasDielectric } from '../../core/design/dielectric.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { toCsv } from '../../core/formats/csv.ts';
import { designDeck } from '../../core/formats/design-deck.ts';
import { necGainWarning } from '../../core/formats/nec-warnings.ts';
import { sweepTable } from '../../core/formats/sweep-table.ts';
import { toTouchstone } from '../../core/formats/touchstone.ts';
import { formatMhz } from '../../core/units/format.ts';
import { refusalFor } from '../../store/full-wave.ts';
import { useStore } from '../../store/store.ts';
import { isSpanChosen } from '../../core/settings/span.ts';
import { spanProblemOf } from '../../store/sweep-plans.ts';
import { download } from '../download.ts';
import { useMatch } from '../match/use-match.ts';
import { describeDesign, designFileStem, withDesignColumn } from '../../core/formats/design-label.ts';
import { JobStatus } from '../solver/JobStatus.tsx';
import { SolverProgress } from '../solver/SolverStatus.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useSpanSweep } from '../solver/use-planned-sweeps.ts';

export function Exports(): ReactNode {
  const design = useStore((state) => state.design);
  const { lineOhm } = design;
  const { point, sweep, hasFailed } = useFullWave();
  const unit = useStore((state) => state.lengthUnit);
  const { network, part, problem, stale } = useMatch();
  const isLineKnown = design.network === 'none' || (!stale && Boolean(part ?? problem));
  const isChosen = useStore((state) => isSpanChosen(state.span));
  const isDragging = useStore((state) => state.dragging !== null);
  const spanSweep = useSpanSweep();
  const spanProblem = isChosen || spanSweep?.failure ? spanProblemOf(spanSweep) : null;
  const isCurrent = !isDragging && point?.stale === false && sweep?.stale === false;
  const solved = !isCurrent ? null : spanSweep ? spanSweep.result : sweep.result;
  const deckHz = isChosen ? (spanSweep?.frequenciesHz ?? []) : [design.frequencyHz];
  const isRefused = refusalFor(design) !== null;
  const necWarning = isRefused ? null : necGainWarning(antennaOf(design));
  const stem = `helix-${designFileStem(design, unit)}`;

  function saveSweep(): void {
    const table = withDesignColumn(sweepTable(solved!, network, lineOhm), describeDesign(design, unit));
    download(`${stem}.csv`, toCsv(table), 'text/csv');
  }

  function saveImpedance(where: 'feed' | 'connector'): void {
    const points = solved!.map(({ frequencyHz, impedanceOhm }) => ({
      frequencyHz,
      impedanceOhm: throughNetwork(impedanceOhm, where === 'feed' ? null : network, frequencyHz),
    }));
    download(
      `${stem}-${where}.s1p`,
      toTouchstone(
        points,
        lineOhm,
        `Helix Antenna Explorer: full-wave impedance at the ${where}. Computed with an idealised feed, not measured.`,
      ),
    );
  }

  return (
    <section className="card form" aria-label="Export">
      <SolverProgress />
      <JobStatus label="Solving your span" progress={spanSweep?.progress ?? null} />
      {spanProblem && <p className="caution">{spanProblem}</p>}
      {solved && (
        <p className="hint">
          The sweep has {solved.length} {solved.length === 1 ? 'point' : 'points'}, from{' '}
          {formatMhz(solved[0]!.frequencyHz, 7)} to {formatMhz(solved.at(-1)!.frequencyHz, 7)}.{' '}
          {isChosen ? 'The deck has the same frequencies.' : 'The deck has only the design frequency.'} Choose
          the span under “Band and limits”.
        </p>
      )}
      <button disabled={!solved} onClick={saveSweep}>
        Sweep (.csv)
      </button>
      <button disabled={!solved} onClick={() => saveImpedance('feed')}>
        Feed impedance (.s1p)
      </button>
      {design.network !== 'none' && (
        <button disabled={!solved || !network} onClick={() => saveImpedance('connector')}>
          Matched impedance (.s1p)
        </button>
      )}
      <button
        disabled={isRefused || deckHz.length === 0 || !(isLineKnown || hasFailed)}
        onClick={() => download(`${stem}.nec`, designDeck(design, stale ? null : part, unit, deckHz))}
      >
        NEC-2 deck (.nec)
      </button>
      {necWarning && <p className="caution">{necWarning}</p>}
      {hasDielectric(design) && (
        <p className="hint">
          NEC-2 cannot model dielectrics. The deck describes this helix in air, so its band is higher in
          frequency.
        </p>
      )}
    </section>
  );
}
