import type { ReactNode } from 'react';

export const ColumnHeads = ({ names }: { names: readonly string[] }): ReactNode => (
  <thead>
    <tr>
      {names.map((name, index) => (
        <th key={index} scope="col">
          {name}
        </th>
      ))}
    </tr>
  </thead>
);
