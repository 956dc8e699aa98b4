import { useMemo, type ReactNode } from 'react';
import type { Simulation } from '../../core/solver/result.ts';
import { compareSolvedWithPaper } from '../../core/design/paper-solved.ts';
import { compareWithPaper, type Comparison } from '../../core/empirical/paper-comparison.ts';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';

function list(values: readonly number[], isRange: boolean | undefined, decimals?: number): string {
  const options = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return values.map((value) => value.toLocaleString('en', options)).join(isRange ? ' to ' : '; ');
}

const Row = ({ statement, paper, model, isRange, decimals, miss }: Comparison): ReactNode => (
  <tr>
    <th scope="row">{statement}</th>
    <td>{typeof paper === 'string' ? paper : list(paper, isRange)}</td>
    <td>
      {list(model, isRange, decimals)}
      {miss && <div className="doubtful">Known miss. {miss}</div>}
    </td>
  </tr>
);

/** `tenTurns` is the solved sweep of the paper's 10-turn antenna, once there is one. */
export function ComparisonTable({ tenTurns }: { tenTurns?: readonly Simulation[] }): ReactNode {
  const rows = useMemo(
    () => [...compareWithPaper(), ...(tenTurns ? compareSolvedWithPaper(tenTurns) : [])],
    [tenTurns],
  );
  return (
    <section className="card wide">
      <h2>What the paper states, and what we compute</h2>
      <table className="ruled">
        <ColumnHeads names={['Statement', 'Paper', 'Computed here']} />
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} {...row} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
