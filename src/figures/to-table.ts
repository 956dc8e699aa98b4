import type { CsvCell } from '../core/formats/csv.ts';
import { significant, within } from '../core/numbers.ts';
import type { Figure } from './figure.ts';
import { FREQUENCY_TITLE, MHZ } from './frequency-axis.ts';

/** The values within the x axis as a table. Each row is one point, with its series and whether the value is reliable. */
export function toTable(figure: Figure): CsvCell[][] {
  if (figure.field) return figure.field.table();
  const rightColumn = figure.right ? [figure.right.title] : [];
  const isSmith = figure.kind === 'smith';
  const rows = figure.series
    .filter(({ decoration, stale }) => !decoration && !stale)
    .flatMap(({ name, x, y, supported, interpolated, onRightAxis, frequenciesHz }) =>
      y.flatMap((value, i): CsvCell[][] => {
        if (value === null || interpolated?.[i] || !within(x[i]!, figure.x.range)) return [];
        const shown = significant(value, 6);
        const values = !figure.right ? [shown] : onRightAxis ? [null, shown] : [shown, null];
        return [
          [
            name,
            ...(isSmith ? [frequenciesHz ? significant(frequenciesHz[i]! / MHZ, 9) : null] : []),
            significant(x[i]!, 9),
            ...values,
            supported?.[i] === false ? 'extrapolated or flagged' : 'supported',
          ],
        ];
      }),
    );
  return [
    [
      'Series',
      ...(isSmith ? [FREQUENCY_TITLE] : []),
      figure.x.title,
      figure.y.title,
      ...rightColumn,
      'Validity',
    ],
    ...rows,
  ];
}
