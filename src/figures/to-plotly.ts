import type { Data, Layout } from 'plotly.js';
import type { Axis, Figure } from './figure.ts';
import type { Palette } from './palette.ts';
import { escapeLabel, type Trace } from './traces.ts';

const FONT_FAMILY = "'IBM Plex Sans Variable', system-ui, sans-serif";
const FONT_SIZE_PX = 11;

/** Plotly data. Trace i has the uid `n<i>`. */
export function toData(figure: Figure, traces: readonly Trace[]): Data[] {
  const data: object[] = traces.map(({ series, ...trace }, index) => {
    const name = escapeLabel(series.name);
    const isMute = series.decoration || series.stale || trace.mode === 'none' || trace.mode === 'text';
    return {
      ...trace,
      type: 'scatter',
      uid: `n${index}`,
      name,
      yaxis: series.onRightAxis ? 'y2' : 'y',
      ...(isMute
        ? { hoverinfo: 'skip' }
        : { hovertemplate: `${name}<br>%{x:.5~g}, %{y:.4~g}<extra></extra>` }),
    };
  });
  // Plotly draws an axis only if a trace uses it.
  if (figure.top) data.push({ type: 'scatter', x: [], y: [], xaxis: 'x2', showlegend: false });
  return data as Data[];
}

export const marginsOf = ({ y, top, right }: Figure): Record<'l' | 'r' | 't' | 'b', number> => ({
  l: y.range[1] >= 10_000 ? 62 : 48,
  r: right ? 52 : 16,
  t: top ? 36 : 10,
  b: 38,
});

function axisLayout({ title, range, logTicks }: Axis, palette: Palette): Record<string, unknown> {
  return {
    title: { text: escapeLabel(title), standoff: 6, font: { size: FONT_SIZE_PX } },
    ...(logTicks
      ? { type: 'log', range: range.map(Math.log10), tickvals: logTicks }
      : { type: 'linear', range: [...range] }),
    fixedrange: true,
    zeroline: false,
    showline: true,
    linecolor: palette.edge,
    gridcolor: palette.grid,
    ticks: 'outside',
    ticklen: 3,
    tickcolor: palette.edge,
    exponentformat: 'none',
  };
}

export function toLayout(figure: Figure, palette: Palette, width: number, height: number): Partial<Layout> {
  const { top, right } = figure;
  const overlay = { showgrid: false, tickmode: 'auto' };
  return {
    width,
    height,
    margin: marginsOf(figure),
    paper_bgcolor: palette.panel,
    plot_bgcolor: palette.panel,
    font: { family: FONT_FAMILY, size: FONT_SIZE_PX, color: palette.muted },
    hoverlabel: {
      bgcolor: palette.panel,
      bordercolor: palette.edge,
      font: { family: FONT_FAMILY, size: 12, color: palette.text },
    },
    showlegend: false,
    hovermode: 'closest',
    // With no drag mode, a finger on the plot scrolls the page.
    dragmode: false,
    xaxis: axisLayout(figure.x, palette),
    yaxis: axisLayout(figure.y, palette),
    ...(top && { xaxis2: { ...axisLayout(top, palette), ...overlay, overlaying: 'x', side: 'top' } }),
    ...(right && { yaxis2: { ...axisLayout(right, palette), ...overlay, overlaying: 'y', side: 'right' } }),
  } as Partial<Layout>;
}

/** A saved picture travels alone, so it carries the title, legend and note that the page sets around the plot. */
export function toStandaloneLayout(figure: Figure, palette: Palette): Partial<Layout> {
  const layout = toLayout(figure, palette, 1000, 600);
  const noteLines = (figure.note ?? '').match(/\S.{0,150}(?=\s|$)/g) ?? [];
  return {
    ...layout,
    margin: { l: 70, r: 230, t: 90 + 14 * noteLines.length, b: 56 },
    showlegend: true,
    legend: { x: figure.right ? 1.09 : 1.02 },
    title: {
      text: escapeLabel(figure.title),
      subtitle: { text: noteLines.map(escapeLabel).join('<br>'), font: { size: FONT_SIZE_PX } },
      font: { size: 16, color: palette.text },
      x: 0.02,
      y: 0.96,
    },
  };
}
