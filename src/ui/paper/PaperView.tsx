import { useMemo, type ReactNode } from 'react';
import { fixedLengthFigures } from '../../figures/paper/fixed-length.ts';
import {
  MOUNTING_JOBS,
  PATTERN_JOBS,
  PEAK_JOBS,
  mountingFigure,
  patternFigures,
  solvedPeakSeries,
} from '../../figures/paper/solved-figures.ts';
import { variableLengthFigures } from '../../figures/paper/variable-length.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useJobs } from '../solver/use-jobs.ts';
import { ComparisonTable } from './ComparisonTable.tsx';

const JOBS = [...MOUNTING_JOBS, ...PATTERN_JOBS, ...PEAK_JOBS];

export default function PaperView(): ReactNode {
  const { results, progress, failure } = useJobs('simulation', JOBS);
  const fixedLength = useMemo(() => fixedLengthFigures(), []);
  const solved = useMemo(() => {
    const rest = [...results];
    const mountings = rest.splice(0, MOUNTING_JOBS.length);
    const patterns = rest.splice(0, PATTERN_JOBS.length);
    return [
      ...variableLengthFigures(solvedPeakSeries(rest), patternFigures(patterns)),
      mountingFigure(mountings),
    ];
  }, [results]);

  return (
    <div className="stack">
      <section className="card prose">
        <div className="card-head">
          <h2>
            King and Wong, “Characteristics of 1 to 8 Wavelength Uniform Helical Antennas”, IEEE Trans.
            Antennas Propag., 1980
          </h2>
          <JobStatus label="Solving" progress={progress} failure={failure} />
        </div>
        <p>
          <strong>
            The blue curves are recomputed from the paper’s equations. They are not its data points,
          </strong>{' '}
          of which no table is public. Only what a legend calls “Measured” is a value that the text states.
          Orange is our full-wave solution of the same antennas. Beamwidths use a formula attributed to the
          authors’ later work. Click a curve to load that antenna into the sliders.
        </p>
      </section>
      <div className="figures">
        {[...fixedLength, ...solved].map((figure) => (
          <FigureCard key={figure.id} figure={figure} />
        ))}
        <ComparisonTable tenTurns={results[0]} />
      </div>
    </div>
  );
}
