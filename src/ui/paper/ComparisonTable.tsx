import { useMemo, type ReactNode } from 'react';
import { compareWithPaper, type Comparison } from '../../core/empirical/paper-comparison.ts';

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

export function ComparisonTable(): ReactNode {
  const rows = useMemo(() => compareWithPaper(), []);
  return (
    <section className="card">
      <h2>What the paper states, and what we compute</h2>
      <table className="ruled">
        <thead>
          <tr>
            <th scope="col">Statement</th>
            <th scope="col">Paper</th>
            <th scope="col">Computed here</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <Row key={row.id} {...row} />
          ))}
        </tbody>
      </table>
    </section>
  );
}
