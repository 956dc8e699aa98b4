import type { ReactNode } from 'react';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';

/** If a row has only one cell, that cell spans all the value columns. */
export type ResultRow = readonly [heading: string, cells: readonly ReactNode[]];

interface ResultTableProps {
  caption?: string;
  /** The column headings. The first is above the row headings. */
  columns: readonly string[];
  rows: readonly ResultRow[];
  isBusy?: boolean;
}

/** A table of results with a heading on each row, such as the effect of each build error. */
export const ResultTable = ({ caption, columns, rows, isBusy }: ResultTableProps): ReactNode => (
  <table aria-busy={isBusy}>
    {caption && <caption>{caption}</caption>}
    <ColumnHeads names={columns} />
    <tbody>
      {rows.map(([heading, cells]) => (
        <tr key={heading}>
          <th scope="row">{heading}</th>
          {cells.map((cell, index) => (
            <td key={index} colSpan={cells.length === 1 ? columns.length - 1 : undefined}>
              {cell}
            </td>
          ))}
        </tr>
      ))}
    </tbody>
  </table>
);
