import { useMemo, type ReactNode } from 'react';
import type { Figure } from '../../figures/figure.ts';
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
import { loadSeriesDesign } from '../plot/Plot.tsx';
import { JobStatus } from '../solver/JobStatus.tsx';
import { useSolves } from '../solver/use-jobs.ts';
import { ComparisonTable } from './ComparisonTable.tsx';
import { FINDINGS } from './findings.ts';
import './paper.css';

const JOBS = [...MOUNTING_JOBS, ...PATTERN_JOBS, ...PEAK_JOBS];

/** The id of the list of figures. The element of each figure has that figure's id. */
const LIST_ID = 'paper-figures';

/**
 * Scrolls to an element and focuses it, as a link would. A real link would overwrite the design in the URL
 * fragment.
 */
function jumpTo(id: string): void {
  const target = document.getElementById(id)!;
  target.focus({ preventScroll: true });
  target.scrollIntoView({ block: 'start' });
}

const FigureList = ({ figures }: { figures: readonly Figure[] }): ReactNode => (
  <nav id={LIST_ID} className="card figure-list" aria-label="The figures" tabIndex={-1}>
    <h2>The figures</h2>
    <ul className="plain">
      {figures.map(({ id, title }) => (
        <li key={id}>
          <button className="quiet jump" onClick={() => jumpTo(id)}>
            {title}
          </button>
        </li>
      ))}
    </ul>
  </nav>
);

/**
 * A figure that `jumpTo` can scroll to. Each antenna whose curve is not in the legend gets a button below the figure,
 * so that keyboard users can load it.
 */
function PaperFigure({ figure }: { figure: Figure }): ReactNode {
  const antennas = figure.series.filter(
    ({ loads, hideInLegend }) => hideInLegend && typeof loads === 'object',
  );
  return (
    <div id={figure.id} className="card paper-figure" role="group" aria-label={figure.title} tabIndex={-1}>
      <FigureCard figure={figure} />
      <div className="inline hint no-print">
        {antennas.length > 0 && 'Load'}
        {antennas.map((series) => (
          <button
            key={series.name}
            className="quiet jump"
            aria-label={`Load ${series.name}`}
            onClick={() => loadSeriesDesign(series, 0)}
          >
            {series.name}
          </button>
        ))}
        <button className="quiet to-list" onClick={() => jumpTo(LIST_ID)}>
          All figures <span aria-hidden>↑</span>
        </button>
      </div>
    </div>
  );
}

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
            King and Wong measured helices of 5 to 35 turns, in a cup reflector (the paper’s “cavity”), from
            650 to 1100 MHz.{' '}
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
            The blue curves are computed from the paper’s equations. They are not its data points,
          </strong>{' '}
          which have not been published as a table. Items marked “Measured” in a legend are values that the
          paper’s text states. Orange curves are full-wave results for the same antennas. The blue beamwidth
          curves use a formula that is not in this paper, but is attributed to the authors’ later work. Click
          a curve to load that antenna as the current design.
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
