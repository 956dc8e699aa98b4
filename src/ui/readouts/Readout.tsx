import type { ReactNode } from 'react';
import type { Model } from '../../core/design/models.ts';
import type { Warning } from '../../core/warning.ts';
import { MODEL_NAMES } from '../../figures/scene.ts';
import type { TermId } from '../explain/glossary.ts';
import { Term } from '../explain/Term.tsx';
import { Qualified } from './Qualified.tsx';

/** One model's value of a quantity, formatted for display. */
export interface Reading {
  source: Model;
  value: string;
  unit?: string;
  detail?: string;
  warnings?: readonly Warning[];
  /** True if the value was computed for an earlier design. */
  stale?: boolean;
}

/**
 * The line under a value. Each view names the models once and then distinguishes them by colour, so the model's name
 * here is normally for screen readers only. The name is visible if the primary value comes from the empirical model.
 */
function Caption({ reading, isPrimary }: { reading: Reading; isPrimary: boolean }): ReactNode {
  const { source, detail, stale } = reading;
  return (
    <span className="source">
      <span className={isPrimary && source === 'paper' ? undefined : 'visually-hidden'}>
        {MODEL_NAMES[source]}
        {stale && ' · updating'}
        {detail && ' · '}
      </span>
      {detail}
    </span>
  );
}

/** A quantity with its value from each model. The first value is the primary one, and is shown larger. */
export const Readout = ({
  label,
  term,
  readings,
}: {
  label: string;
  term?: TermId;
  readings: readonly Reading[];
}): ReactNode => (
  <div className="readout" role="group" aria-label={label}>
    <div className="label">{term ? <Term id={term}>{label}</Term> : label}</div>
    {readings.map((reading, index) => {
      const { source, value, unit, warnings = [], stale } = reading;
      return (
        <div key={source} className="reading" data-source={source} aria-busy={stale}>
          <span className="value">
            <Qualified warnings={warnings}>
              {value}
              {unit && <small>{unit === '°' ? unit : ` ${unit}`}</small>}
            </Qualified>
          </span>
          <Caption reading={reading} isPrimary={index === 0} />
        </div>
      );
    })}
  </div>
);
