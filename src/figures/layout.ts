import type { Layout } from 'plotly.js';
import { fixed } from '../core/units/format.ts';
import { calloutAnnotations, calloutMarginPx } from './callouts.ts';
import type { Axis, Figure } from './figure.ts';
import type { Palette } from './palette.ts';
import { escapeLabel } from './traces.ts';

const FONT_FAMILY = "'IBM Plex Sans Variable', system-ui, sans-serif";
const FONT_SIZE_PX = 11;

type Margins = Record<'l' | 'r' | 't' | 'b', number>;

export function marginsOf(figure: Figure): Margins {
  const { kind, y, top, right } = figure;
  const calloutsPx = calloutMarginPx(figure);
  if (kind === 'polar' || kind === 'smith') return { l: 40, r: calloutsPx || 36, t: 22, b: 22 };
  if (kind === 'solid') return { l: 8, r: 60, t: 0, b: 0 };
  return {
    l: y.range[1] >= 10_000 ? 62 : 48,
    r: kind === 'map' ? 70 : right ? 52 : calloutsPx || 16,
    t: top ? 20 : 10,
    b: 38,
  };
}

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

/** Puts the axis title in the first tick label, which saves a line of height in a small figure. */
const titleInFirstTick = ({ title }: Axis): object => ({
  title: { text: '' },
  tickprefix: `${escapeLabel(title)} `,
  showtickprefix: 'first',
});

function polarLayout({ y }: Figure, palette: Palette): object {
  const lines = { gridcolor: palette.rule, linecolor: palette.edge };
  const angles = [0, 30, 60, 90, 120, 150, 180, -150, -120, -90, -60, -30];
  return {
    polar: {
      bgcolor: palette.panel,
      angularaxis: {
        ...lines,
        rotation: 90,
        direction: 'clockwise',
        ticks: '',
        tickvals: angles.map((angle) => (angle + 360) % 360),
        ticktext: angles.map((angle) => `${fixed(angle, 0)}°`),
      },
      // The radial scale is drawn away from the main beam, where it hides less of the pattern.
      radialaxis: {
        ...lines,
        range: [...y.range],
        angle: -75,
        tickangle: -75,
        showline: false,
        ticks: '',
        tickvals: [1, 11, 21].map((step) => y.range[1] - step - 4),
      },
    },
  };
}

function smithLayout(palette: Palette): object {
  const lines = { gridcolor: palette.rule, linecolor: palette.edge, ticks: '' };
  return { smith: { bgcolor: palette.panel, realaxis: { ...lines, tickangle: 0 }, imaginaryaxis: lines } };
}

const HIDDEN = { visible: false };
const SOLID_LAYOUT = {
  // A constant revision makes Plotly keep the user's camera angle when the pattern changes.
  uirevision: 'constant',
  scene: {
    xaxis: HIDDEN,
    yaxis: HIDDEN,
    zaxis: HIDDEN,
    aspectmode: 'data',
    dragmode: 'turntable',
    camera: { eye: { x: 1.25, y: 1.25, z: 0.4 } },
  },
};

export function toLayout(
  figure: Figure,
  palette: Palette,
  width: number,
  height: number,
  margin = marginsOf(figure),
): Partial<Layout> {
  const { top, right } = figure;
  const overlay = { showgrid: false, tickmode: top?.logTicks ? 'array' : 'auto' };
  return {
    width,
    height,
    margin,
    annotations: calloutAnnotations(
      figure,
      palette,
      width - margin.l - margin.r,
      height - margin.t - margin.b,
    ),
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

    dragmode: false,
    ...(figure.kind === 'polar'
      ? polarLayout(figure, palette)
      : figure.kind === 'smith'
        ? smithLayout(palette)
        : figure.kind === 'solid'
          ? SOLID_LAYOUT
          : { xaxis: axisLayout(figure.x, palette), yaxis: axisLayout(figure.y, palette) }),
    ...(top && {
      xaxis2: {
        ...axisLayout(top, palette),
        ...overlay,
        ...titleInFirstTick(top),
        overlaying: 'x',
        side: 'top',
      },
    }),
    ...(right && { yaxis2: { ...axisLayout(right, palette), ...overlay, overlaying: 'y', side: 'right' } }),
  } as Partial<Layout>;
}

/** The layout of an exported image. It includes the title, legend and note, which the page draws outside the plot. */
export function toStandaloneLayout(figure: Figure, palette: Palette): Partial<Layout> {
  const noteLines = (figure.savedNote ?? figure.note ?? '').match(/\S.{0,150}(?=\s|$)/g) ?? [];
  const [width, height] = [1000, 600];
  const calloutsPx = calloutMarginPx(figure);
  const margin = { l: 70, r: 230 + calloutsPx, t: 104 + 14 * noteLines.length, b: 56 };
  return {
    ...toLayout(figure, palette, width, height, margin),
    // The page's web font is not embedded in the image.
    font: { family: 'Arial, Helvetica, sans-serif', size: 12, color: palette.muted },
    showlegend: true,
    legend: { x: (figure.right ? 1.09 : 1.02) + calloutsPx / (width - margin.l - margin.r) },
    title: {
      text: escapeLabel(figure.title),
      subtitle: { text: noteLines.map(escapeLabel).join('<br>'), font: { size: FONT_SIZE_PX } },
      font: { size: 16, color: palette.text },
      x: 0.02,
      y: 0.96,
    },
  };
}
