// Compares a tapered helix with the same helix without its taper, in one figure.
import { extent } from '../../core/numbers.ts';
import type { Figure, Series } from '../figure.ts';
import { FULL_WAVE_NAME } from '../scene.ts';

/** Overlays two figures of the same kind. It uses the tapered helix's axes, with the y range extended to fit both. */
export function overlayUntapered(tapered: Figure, plain: Figure): Figure {
  const curves = (figure: Figure, name: string): Series[] =>
    figure.series.map((series) => ({ ...series, name: series.name.replace(FULL_WAVE_NAME, name) }));
  return {
    ...tapered,
    summary: `Tapered: ${tapered.summary} No taper: ${plain.summary}`,
    note: `${FULL_WAVE_NAME}. ${tapered.note}`,
    y: { ...tapered.y, range: extent([...tapered.y.range, ...plain.y.range]) },
    series: [
      ...curves(plain, 'No taper')
        .filter(({ decoration }) => !decoration)
        .map((series): Series => ({ ...series, ink: 'guide' })),
      ...curves(tapered, 'Tapered'),
    ],
  };
}
