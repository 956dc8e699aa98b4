import type { Figure } from '../../figures/figure.ts';
import { PALETTES } from '../../figures/palette.ts';
import { toStandaloneLayout } from '../../figures/layout.ts';
import { toData } from '../../figures/to-plotly.ts';
import { toTraces } from '../../figures/traces.ts';
import { toTable } from '../../figures/to-table.ts';
import { isPinPending } from '../../store/full-wave.ts';
import { getState, setState } from '../../store/store.ts';
import { POOL } from '../../worker/shared-pool.ts';
import { download } from '../download.ts';
import { loadPlotly } from './plotly.ts';

export const SAVE_FORMATS = ['png', 'svg', 'csv'] as const;
export type SaveFormat = (typeof SAVE_FORMATS)[number];

const isEmpty = ({ field, series }: Figure): boolean =>
  !field &&
  series.every(({ decoration, stale, y }) => decoration || stale || y.every((value) => value === null));

/** Whether some of the figure's data is still being solved. A curve that has never been solved is empty, not stale. */
export function awaitsData(figure: Figure): boolean {
  if (figure.isComplete) return false;
  if (figure.progress !== undefined || figure.series.some(({ stale }) => stale)) return true;
  return POOL.isSolving() || isPinPending(getState()) || (isEmpty(figure) && !POOL.isIdle());
}

export const fileNameOf = (figureId: string, format: SaveFormat): string => `helix-${figureId}.${format}`;

export async function saveFigure(figure: Figure, format: SaveFormat): Promise<void> {
  const fileName = fileNameOf(figure.id, format);
  try {
    if (isEmpty(figure)) throw new Error('the figure has no data.');
    if (format === 'csv') {
      const { toCsv } = await import('../../core/formats/csv.ts');
      return download(fileName, toCsv(toTable(figure)), 'text/csv');
    }
    const palette = PALETTES[getState().theme];
    const layout = toStandaloneLayout(figure, palette);
    const current = { ...figure, series: figure.series.filter(({ stale }) => !stale) };
    const Plotly = await loadPlotly(figure.kind);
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
