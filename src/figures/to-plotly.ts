import type { Data } from 'plotly.js';
import type { Figure } from './figure.ts';
import type { Palette } from './palette.ts';
import { escapeLabel, type Trace } from './traces.ts';

/** A trace's points and its hover text, as the figure's kind of axes takes them. */
function placed(
  figure: Figure,
  { x, y, series }: Pick<Trace, 'x' | 'y' | 'series'>,
): { points: object; hover: string } {
  if (figure.kind === 'polar') {
    // Plotly would draw a level under the scale on the far side of the centre.
    const r = y.map((level) => level && Math.max(level, figure.y.range[0]));
    return {
      points: { type: 'scatterpolar', theta: x, r, customdata: y },
      hover: '%{theta}, %{customdata:.1f} dB',
    };
  }
  if (figure.kind === 'smith')
    return { points: { type: 'scattersmith', real: x, imag: y }, hover: 'r %{real:.2f}, x %{imag:.2f}' };
  return {
    points: { type: 'scatter', x, y, yaxis: series.onRightAxis ? 'y2' : 'y' },
    hover: '%{x:.5~g}, %{y:.4~g}',
  };
}

/** Plotly data for the series. Trace i has the uid `n<i>`. */
export const seriesData = (figure: Figure, traces: readonly Trace[]): object[] =>
  traces.map((trace, index) => {
    const { series, x, y, ...look } = trace;
    const { points, hover } = placed(figure, { x, y, series });
    const name = escapeLabel(series.name);
    const isMute = series.decoration || series.stale || look.mode === 'none' || look.mode === 'text';
    return {
      ...points,
      ...look,
      name,
      uid: `n${index}`,
      ...(isMute ? { hoverinfo: 'skip' } : { hovertemplate: `${name}<br>${hover}<extra></extra>` }),
    };
  });

export function toData(figure: Figure, traces: readonly Trace[], palette: Palette): Data[] {
  // Plotly draws an axis only if a trace uses it.
  const topAnchor = figure.top ? [{ type: 'scatter', x: [], y: [], xaxis: 'x2', showlegend: false }] : [];
  const roundAnchor =
    traces.length === 0 && figure.kind === 'polar'
      ? [{ type: 'scatterpolar', r: [], theta: [], showlegend: false }]
      : [];
  return [
    ...seriesData(figure, traces),
    ...(figure.field?.traces(palette) ?? []),
    ...topAnchor,
    ...roundAnchor,
  ] as Data[];
}
