import { useId, useState, type ReactNode } from 'react';
import type { Figure, Series } from '../../figures/figure.ts';
import { Boundary } from '../shell/Boundary.tsx';
import { Plot, loadSeriesDesign } from './Plot.tsx';
import type { SaveFormat } from './save-figure.ts';
import { PendingSave, SaveMenu } from './SaveMenu.tsx';
import { Swatch } from './Swatch.tsx';

function LegendEntry({ series }: { series: Series }): ReactNode {
  const { name, ink, shade, mark, symbol, loads } = series;
  const content = (
    <>
      <Swatch ink={ink} shade={shade} mark={mark} symbol={symbol} />
      <span>{name}</span>
    </>
  );
  // The button lets keyboard users load a curve's design, which mouse users do by clicking the curve.
  return (
    <li>
      {typeof loads === 'object' ? (
        <button className="quiet" title="Load this antenna" onClick={() => loadSeriesDesign(series, 0)}>
          {content}
        </button>
      ) : (
        content
      )}
    </li>
  );
}

/** A figure with its title, legend, note and download menu. */
export function FigureCard({ figure, isStale }: { figure: Figure; isStale?: boolean }): ReactNode {
  const titleId = useId();
  const [pending, setPending] = useState<readonly SaveFormat[]>([]);
  return (
    <figure className="card figure" aria-labelledby={titleId} data-figure={figure.id} data-stale={isStale}>
      <div className="card-head">
        <h2 id={titleId}>{figure.title}</h2>
        {figure.progress !== undefined && (
          <progress
            className="filling"
            value={figure.progress}
            aria-label="Solving the full-wave curve"
            title="Solving the full-wave curve"
          />
        )}
        <SaveMenu
          titleId={titleId}
          onSave={(format) => setPending((all) => [...new Set([...all, format])])}
        />
      </div>
      {pending.map((format) => (
        <PendingSave
          key={format}
          figure={figure}
          isStale={isStale}
          format={format}
          onEnd={() => setPending((all) => all.filter((each) => each !== format))}
        />
      ))}
      <ul className="legend">
        {figure.series.map(
          (series, index) => !series.hideInLegend && <LegendEntry key={index} series={series} />,
        )}
      </ul>
      <Boundary name="This figure">
        <Plot figure={figure} />
      </Boundary>
      <figcaption>{figure.note}</figcaption>
    </figure>
  );
}
