import type { ReactNode } from 'react';
import type { TermId } from '../explain/glossary.ts';
import { Term } from '../explain/Term.tsx';

export type Fact = readonly [label: string, value: ReactNode, term?: TermId];

/** Named values, in a row or as a list. */
export const Facts = ({
  facts,
  layout = 'list',
}: {
  facts: readonly Fact[];
  layout?: 'row' | 'list';
}): ReactNode => (
  <dl className={`facts ${layout}`}>
    {facts.map(([label, value, term]) => (
      <div key={label}>
        <dt>{term ? <Term id={term}>{label}</Term> : label}</dt>
        <dd>{value}</dd>
      </div>
    ))}
  </dl>
);
