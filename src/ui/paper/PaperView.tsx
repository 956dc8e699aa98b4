import { useMemo, type ReactNode } from 'react';
import { fixedLengthFigures } from '../../figures/paper/fixed-length.ts';
import { variableLengthFigures } from '../../figures/paper/variable-length.ts';
import { FigureCard } from '../plot/FigureCard.tsx';
import { ComparisonTable } from './ComparisonTable.tsx';

export default function PaperView(): ReactNode {
  const figures = useMemo(() => [...fixedLengthFigures(), ...variableLengthFigures()], []);
  return (
    <div className="stack">
      <section className="card prose">
        <h2>
          King and Wong, “Characteristics of 1 to 8 Wavelength Uniform Helical Antennas”, IEEE Trans. Antennas
          Propag., 1980
        </h2>
        <p>
          <strong>
            These curves are recomputed from the paper’s equations. They are not its data points,
          </strong>{' '}
          of which no table is public. Only what a legend calls “Measured” is a value that the text states.
          Beamwidths use a formula attributed to the authors’ later work. Click a curve to load that antenna
          into the sliders.
        </p>
      </section>
      <div className="figures">
        {figures.map((figure) => (
          <FigureCard key={figure.id} figure={figure} />
        ))}
      </div>
      <ComparisonTable />
    </div>
  );
}
