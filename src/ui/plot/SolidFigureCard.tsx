import { lazy, type ComponentProps, type ReactNode } from 'react';
import { Boundary } from '../shell/Boundary.tsx';
import { FigureCard } from './FigureCard.tsx';
import { loadPlotly } from './plotly.ts';

/** Preloads Plotly's large 3D code. Figures are drawn in turn, so a download in the painter would delay them all. */
const CardAfterDownload = lazy(async () => {
  await loadPlotly('solid');
  return { default: FigureCard };
});

/** Holds the place of a figure that is not ready, and says what is being done. */
export const FigurePlaceholder = ({ name, children }: { name: string; children: ReactNode }): ReactNode => (
  <section className="card placeholder" aria-label={name}>
    <label className="progress">
      {children}
      <progress />
    </label>
  </section>
);

/** A card for a 3D figure. In a browser without WebGL, Plotly shows a message in place of the figure. */
export const SolidFigureCard = (props: ComponentProps<typeof FigureCard>): ReactNode => (
  <Boundary
    name="The 3D view"
    fallback={<FigurePlaceholder name={props.figure.title}>Loading the 3D view</FigurePlaceholder>}
  >
    <CardAfterDownload {...props} />
  </Boundary>
);
