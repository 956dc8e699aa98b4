import type { Figure, Series } from './figure.ts';
import { colourOf, type Palette } from './palette.ts';

const STALE_OPACITY = 0.4;
const LINE_WIDTHS = { line: 2, thin: 1.1, dotted: 1.3 };
/** Points are drawn small when a series has more than this many. */
const MAX_LARGE_MARKERS = 40;

/** Control characters and lone surrogates, which XML does not allow. Any one of them makes an exported image unreadable. */
const NOT_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Escapes text for Plotly, which interprets a subset of HTML in every label, and `%{…}` in templates. */
export const escapeLabel = (text: string): string =>
  text.replace(NOT_XML, '\uFFFD').replace(/[&<>%$]/g, (character) => `&#${character.charCodeAt(0)};`);

/** One Plotly trace of a series, before it is adapted to a particular kind of axes. */
export interface Trace extends Pick<Series, 'x' | 'y'> {
  series: Series;
  mode: 'lines' | 'markers' | 'text' | 'none';
  opacity: number;
  showlegend: boolean;
  line?: { color: string; width: number; dash: string };
  marker?: { symbol: string; size: number; color: string[]; line: { color: string[]; width: number } };
  fill?: 'toself';
  fillcolor?: string;
  text?: string[];
  textposition?: string;
  textfont?: { color: string };
}

/**
 * Converts a series to Plotly traces. If `series.supported` is set, a curve gives two traces: a solid one for its
 * reliable points and a dashed one for the rest. Both are returned even if one is empty, so that the number of traces
 * stays constant during a drag and the plot can be updated without a full redraw.
 */
function tracesOf(series: Series, palette: Palette): Trace[] {
  const { mark, supported, x, y, label } = series;
  const colour = colourOf(series, palette);
  const base = { series, x, y, opacity: series.stale ? STALE_OPACITY : 1, showlegend: !series.hideInLegend };
  const traces: Trace[] = [];

  if (mark === 'area') {
    traces.push({ ...base, mode: 'none', fill: 'toself', fillcolor: `${colour}17` });
  } else if (mark === 'points') {
    const byReliability = (filled: string, open: string): string[] =>
      x.map((_, i) => (supported?.[i] === false ? open : filled));
    const isCrowded = x.length > MAX_LARGE_MARKERS;
    traces.push({
      ...base,
      mode: 'markers',
      marker: {
        symbol: series.symbol ?? 'circle',
        size: isCrowded ? 3.5 : 8,
        color: byReliability(colour, palette.panel),
        line: { color: x.map(() => colour), width: isCrowded ? 0 : 1.3 },
      },
    });
  } else if (mark !== 'text') {
    const line = { color: colour, width: LINE_WIDTHS[mark], dash: mark === 'dotted' ? '1.5px,3px' : 'solid' };
    traces.push({
      ...base,
      mode: 'lines',
      line,
      y: supported ? y.map((value, i) => (supported[i] ? value : null)) : y,
    });
    if (supported) {
      // The dashed trace overlaps the solid one by one point, so that the curve has no gap.
      const dashed = y.map((value, i) =>
        supported[i - 1] === false || !supported[i] || supported[i + 1] === false ? value : null,
      );
      traces.push({
        ...base,
        showlegend: false,
        mode: 'lines',
        y: dashed,
        line: { ...line, width: Math.min(line.width, 1.4), dash: '5px,4px' },
      });
    }
  }
  if (label) {
    traces.push({
      ...base,
      showlegend: false,
      mode: 'text',
      x: x.slice(-1),
      y: y.slice(-1),
      text: [`\u00a0${escapeLabel(label.text).replace(/\^(.+)/, '<sup>$1</sup>')}\u00a0`],
      textposition: label.at,
      textfont: { color: palette.muted },
    });
  }
  return traces;
}

export const toTraces = (figure: Figure, palette: Palette): Trace[] =>
  figure.series.flatMap((series) => tracesOf(series, palette));
