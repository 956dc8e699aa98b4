import type { ReactNode } from 'react';
import { antennaOf, windingOfDesign } from '../../core/design/to-antenna.ts';
import { ignoringBend } from '../../core/design/shaping.ts';
import { spacingAtM } from '../../core/antenna/winding.ts';
import type { BuildError } from '../../core/design/build-errors.ts';
import { formatLength, formatMhz, signed } from '../../core/units/format.ts';
import type { BuildErrorEffect } from '../../core/workshop/tolerances.ts';
import { refusalFor } from '../../store/full-wave.ts';
import { useStore } from '../../store/store.ts';
import { ResultTable } from '../match/ResultTable.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { useJobs } from '../solver/use-jobs.ts';

const SIZE_NAMES: Record<BuildError['dimension'], string> = {
  diameter: 'Diameter',
  spacing: 'Spacing',
  width: 'Reflector width',
  depth: 'Reflector depth',
};

const isReflectorError = ({ dimension }: BuildError): boolean =>
  dimension === 'width' || dimension === 'depth';

/** Errors in the reflector have a small effect, so each is listed only with the sign that loses more gain. */
function rowsToShow(rows: BuildErrorEffect[]): BuildErrorEffect[] {
  const worstFirst = [...rows].sort(
    (a, b) => (a.gainChangeDb ?? Number.MAX_VALUE) - (b.gainChangeDb ?? Number.MAX_VALUE),
  );
  return rows.filter(
    (row) =>
      !isReflectorError(row) || row === worstFirst.find(({ dimension }) => dimension === row.dimension),
  );
}

/** The build sheet's table of the effect of each build error. */
export function Tolerances(): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const design = useStore((state) => state.design);
  const isDragging = useStore((state) => state.dragging !== null);
  const { sweep } = useFullWave();
  const isRefused = refusalFor(design) !== null;
  const peakHz = sweep?.stale === false && !isDragging && !isRefused ? sweep.summary.peak.frequencyHz : null;
  const {
    results: [rows],
    progress,
    failure,
  } = useJobs('tolerances', peakHz ? [[antennaOf(design), design.frequencyHz, peakHz]] : []);
  if (!rows || !peakHz)
    return peakHz ? (
      <JobStatus label="Solving" progress={progress} failure={failure} />
    ) : (
      <p className="hint">The tolerances appear when the design and its frequency sweep have been solved.</p>
    );
  const { isUniform, start } = windingOfDesign(ignoringBend(design));
  function sizeOf({ dimension, fraction }: BuildError): string {
    const percent = `${100 * Math.abs(fraction)} %`;
    if (isReflectorError({ dimension, fraction })) return percent;
    const nominalM = dimension === 'diameter' ? start.diameterM : spacingAtM(start);
    return isUniform
      ? `${formatLength(Math.abs(fraction) * nominalM, unit, 2)} (${percent})`
      : `${percent} throughout`;
  }
  return (
    <ResultTable
      columns={['Build error', 'Gain change', `Shift of ${formatMhz(peakHz)} peak`]}
      rows={rowsToShow(rows).map(({ dimension, fraction, gainChangeDb, peakShiftHz }) => [
        `${SIZE_NAMES[dimension]} ${fraction > 0 ? '+' : '−'}${sizeOf({ dimension, fraction })}`,
        [
          gainChangeDb === null ? 'not solved' : `${signed(gainChangeDb, 2)} dB`,
          peakShiftHz === null
            ? gainChangeDb !== null && 'no clear peak'
            : `${signed(peakShiftHz / 1e6, peakHz < 3e8 ? 2 : 1)} MHz`,
        ],
      ])}
    />
  );
}
