import type { ReactNode } from 'react';
import type { Design } from '../../core/design/design.ts';
import { bendOf } from '../../core/design/bend.ts';
import { formatMhz, formatTurns, trimmed } from '../../core/units/format.ts';
import { METRES_PER, type LengthUnit } from '../../core/units/length.ts';
import { quarterTurns } from '../../core/workshop/cutting-sizes.ts';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';

/** Two tables with this many rows fit side by side on a page. */
const MAX_ROWS = 44;

/** The dimensions of a non-uniform winding at every quarter turn, printed on separate pages after the build sheet. */
export function QuarterTurns({ design, unit }: { design: Design; unit: LengthUnit }): ReactNode {
  const rows = quarterTurns(design);
  const rowsPerTable = Math.min(MAX_ROWS, 4 * Math.ceil(rows.length / 8));
  const tables = Array.from({ length: Math.ceil(rows.length / rowsPerTable) }, (_, i) =>
    rows.slice(i * rowsPerTable, (i + 1) * rowsPerTable),
  );
  // Use 0.1 mm or 0.01 in, or more decimals if the diameter would have fewer than three significant digits.
  const decimals = Math.max(
    unit === 'mm' ? 1 : 2,
    2 - Math.floor(Math.log10(design.diameterM / METRES_PER[unit])),
  );
  const size = (metres: number): string => (metres / METRES_PER[unit]).toFixed(decimals);
  const bendEnd = bendOf(design)?.turns;
  return (
    <section className="card sheet quarter-turns" aria-label="Quarter turns">
      <h2>
        Quarter turns, in {unit}: {formatMhz(design.frequencyHz, 7)} helix, {formatTurns(design.turns)}
      </h2>
      <p className="hint">
        Measure heights from the reflector. Heights and diameters are to the centre of the wire. “Wire” is the
        length of wire from the start of the winding. Whole turns are on the same side as the feed.
        {bendEnd && ` The bend ends at turn ${trimmed(bendEnd, 5)}.`}
      </p>
      <div className="sheet-columns">
        {tables.map((table, i) => (
          <table key={i}>
            <ColumnHeads names={['Turn', 'Height', 'Diameter', 'Mandrel', 'Wire']} />
            <tbody>
              {table.map(({ turn, heightM, diameterM, mandrelDiameterM, distanceM }) => (
                <tr key={turn} className={Number.isInteger(Number(trimmed(turn, 5))) ? 'whole' : undefined}>
                  <th scope="row">{trimmed(turn, 5)}</th>
                  <td>{size(heightM)}</td>
                  <td>{size(diameterM)}</td>
                  <td>{mandrelDiameterM > 0 ? size(mandrelDiameterM) : '–'}</td>
                  <td>{size(distanceM)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        ))}
      </div>
    </section>
  );
}
