// Saves a figure as a picture or a table. Every file names what it shows.
import type { Layout } from 'plotly.js';
import type { Design } from '../../core/design/design.ts';
import { toCsv, type CsvCell } from '../../core/formats/csv.ts';
import { calloutMarginPx } from '../../figures/callouts.ts';
import { isEmpty, type Figure, type Series } from '../../figures/figure.ts';
import { FONT_SIZE_PX, toLayout, type SceneCamera } from '../../figures/layout.ts';
import { PALETTES, type Palette } from '../../figures/palette.ts';
import { pinStyle } from '../../figures/scene.ts';
import { toData } from '../../figures/to-plotly.ts';
import { toTable } from '../../figures/to-table.ts';
import { escapeLabel, toTraces } from '../../figures/traces.ts';
import { setState, type State } from '../../store/store.ts';
import { download } from '../download.ts';
import { describeDesign, designFileStem, withDesignColumn } from '../../core/formats/design-label.ts';
import { loadPlotly } from './plotly.ts';
import type { SaveFormat } from './SaveMenu.tsx';

type Designs = Pick<State, 'design' | 'pins' | 'lengthUnit'>;

interface SaveRequest {
  format: SaveFormat;
  /** The whole figure, which a table holds. */
  figure: Figure;
  /** The figure with its zoom and without its hidden curves, which a picture shows. */
  shown: Figure;
  camera: SceneCamera | undefined;
  state: State;
}

/** The most characters of a figure's subject that go into a file name. */
const MAX_STEM_LENGTH = 70;

export function fileNameOf(
  { id, subject, fileStem }: Figure,
  { design, lengthUnit }: Designs,
  format: SaveFormat,
): string {
  const words = subject
    ?.replaceAll('°', 'deg')
    .replace(/[’']/g, '')
    .match(/(\d\.\d|[a-z\d])+/gi);
  const stem = words
    ? `${words.join('-')}-`.slice(0, MAX_STEM_LENGTH).replace(/-[^-]*$/, '')
    : designFileStem(design, lengthUnit);
  return `helix-${id}-${fileStem ?? stem}.${format}`;
}

const subjectOf = (figure: Figure, { design, lengthUnit }: Designs): string =>
  figure.subject ?? describeDesign(design, lengthUnit);

/** The design that a series shows, with a label for it, if that is not the figure's subject. */
function otherDesignOf(
  { ink, name }: Series,
  { design, pins }: Designs,
): { label: string; design: Design } | undefined {
  if (ink === 'yours') return { label: 'Your helix', design };
  // Other series may use a pin's colour, so the name is checked too.
  const pin = pins.find((each) => ink === pinStyle(each.slot).ink && name.includes(each.name));
  return pin && { label: `Pinned as “${pin.name}”`, design: pin.design };
}

/** The figure's table, with the design of each row. The cell is empty for values from the user's own files. */
export function savedTable(figure: Figure, designs: Designs): CsvCell[][] {
  const subject = subjectOf(figure, designs);
  if (figure.field) return withDesignColumn(toTable(figure), subject);
  // Two pins may have the same name, so each series is converted separately.
  const tables = figure.series.map((series) => {
    const other = otherDesignOf(series, designs);
    const isImported = !figure.subject && /^(Measured|Simulated)\b/.test(series.name);
    const text = other ? describeDesign(other.design, designs.lengthUnit) : isImported ? '' : subject;
    return withDesignColumn(toTable({ ...figure, series: [series] }), text);
  });
  return tables.flatMap((table, index) => table.slice(index === 0 ? 0 : 1));
}

/** The paragraphs under a picture's title: its subject, each other design that it shows, and its note. */
export function subtitleOf(figure: Figure, designs: Designs): string[] {
  const others = figure.series.flatMap((series) => {
    const other = series.x.length > 0 && otherDesignOf(series, designs);
    return other ? [`${other.label}: ${describeDesign(other.design, designs.lengthUnit)}`] : [];
  });
  return [subjectOf(figure, designs), ...new Set(others), figure.savedNote ?? figure.note ?? ''];
}

/** The layout of a picture. It includes the title, legend and note, which the page draws outside the plot. */
function pictureLayout(figure: Figure, palette: Palette, subtitle: readonly string[]): Partial<Layout> {
  const lines = subtitle.flatMap((paragraph) => paragraph.match(/\S.{0,165}(?=\s|$)/g) ?? []);
  const calloutsPx = calloutMarginPx(figure);
  const margin = { l: 70, r: 230 + calloutsPx, t: 84 + 15 * lines.length, b: 56 };
  const [width, height] = [1000, 430 + margin.t + margin.b];
  return {
    ...toLayout(figure, palette, width, height, margin),
    // The page's web font is not embedded in the image.
    font: { family: 'Arial, Helvetica, sans-serif', size: 12, color: palette.muted },
    showlegend: true,
    legend: { x: (figure.right ? 1.09 : 1.02) + calloutsPx / (width - margin.l - margin.r) },
    title: {
      text: escapeLabel(figure.title),
      subtitle: { text: lines.map(escapeLabel).join('<br>'), font: { size: FONT_SIZE_PX } },
      font: { size: 16, color: palette.text },
      x: 0.02,
      y: 1 - 24 / height,
    },
  };
}

export async function saveFigure({ format, figure, shown, camera, state }: SaveRequest): Promise<void> {
  const fileName = fileNameOf(figure, state, format);
  try {
    if (isEmpty(figure)) throw new Error('the figure has no data.');
    if (format === 'csv') return download(fileName, toCsv(savedTable(figure, state)), 'text/csv');
    const palette = PALETTES[state.theme];
    const current = { ...shown, series: shown.series.filter(({ stale }) => !stale) };
    const layout = pictureLayout(current, palette, subtitleOf(current, state));
    if (layout.scene && camera) layout.scene.camera = camera;
    const Plotly = await loadPlotly(shown.kind);
    const dataUrl = await Plotly.toImage(
      { data: toData(current, toTraces(current, palette), palette), layout },
      { format, width: layout.width!, height: layout.height!, scale: format === 'png' ? 2 : 1 },
    );
    const image = await (await fetch(dataUrl)).blob();
    download(fileName, image, image.type);
  } catch (error) {
    // Plotly rejects with an Event if the browser cannot draw the picture.
    const reason = error instanceof Error ? error.message : 'the browser could not draw the picture.';
    setState({ notice: `${fileName} could not be saved: ${reason}` });
  }
}
