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
import { JobStatus } from '../solver/JobStatus.tsx';
import { useSolves } from '../solver/use-jobs.ts';
import { ComparisonTable } from './ComparisonTable.tsx';
import { FigureList } from './FigureList.tsx';
import { FINDINGS } from './findings.ts';
import { jumpTo } from './jump.ts';
import './paper.css';
import { PaperFigure } from './PaperFigure.tsx';

const JOBS = [...MOUNTING_JOBS, ...PATTERN_JOBS, ...PEAK_JOBS];

export default function PaperView(): ReactNode {
  const { results, progress, failure } = useSolves(JOBS);
  const fixedLength = useMemo(
    () => fixedLengthFigures().map((figure) => ({ ...figure, isComplete: true })),
    [],
  );
  const solved = useMemo(() => {
    const rest = [...results];
    const mountings = rest.splice(0, MOUNTING_JOBS.length);
    const patterns = rest.splice(0, PATTERN_JOBS.length);
    return [
      ...variableLengthFigures(solvedPeakSeries(rest), patternFigures(patterns)),
      mountingFigure(mountings),
    ];
  }, [results]);
  const figures = [...fixedLength, ...solved];

  return (
    <div className="stack">
      <div className="paper-summary">
        <section className="card prose">
          <h2>What the paper found</h2>
          <p>
            King and Wong measured helices of 5 to 35 turns, in a cavity, from 650 to 1100 MHz.{' '}
            <span className="hint">
              “Characteristics of 1 to 8 Wavelength Uniform Helical Antennas”, IEEE Trans. Antennas Propag.,
              1980.
            </span>
          </p>
          <ul className="plain findings">
            {FINDINGS.map(({ claim, evidence, figure }) => (
              <li key={claim}>
                <strong>{claim}</strong> {evidence.replace(/ (?=%|dB)/g, '\u00a0')}{' '}
                <button className="quiet jump" onClick={() => jumpTo(`paper-fig-${figure}`)}>
                  Fig. {figure}
                </button>
              </li>
            ))}
          </ul>
        </section>
        <ComparisonTable tenTurns={results[0]} />
      </div>
      <FigureList figures={figures} />
      <section className="card card-head provenance">
        <p>
          <strong>
            The blue curves are recomputed from the paper’s equations. They are not its data points,
          </strong>{' '}
          of which no table is public. Only what a legend calls “Measured” is a value that the text states.
          Orange is our full-wave solution of the same antennas. Beamwidths use a formula attributed to the
          authors’ later work. Click a curve to load that antenna into the sliders.
        </p>
        <JobStatus label="Solving" progress={progress} failure={failure} />
      </section>
      <div className="figures">
        {figures.map((figure) => (
          <PaperFigure key={figure.id} figure={figure} />
        ))}
      </div>
    </div>
  );
}
