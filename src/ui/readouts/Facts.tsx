import type { ReactNode } from 'react';

export type Fact = readonly [label: string, value: ReactNode];

/** Named values, in a row or as a list. */
export const Facts = ({
  facts,
  layout = 'list',
}: {
  facts: readonly Fact[];
  layout?: 'row' | 'list';
}): ReactNode => (
  <dl className={`facts ${layout}`}>
    {facts.map(([label, value]) => (
      <div key={label}>
        <dt>{label}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);
