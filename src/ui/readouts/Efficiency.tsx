import type { ReactNode } from 'react';
import { Term } from '../explain/Term.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';
import { Qualified } from './Qualified.tsx';
import { efficiencyText } from '../../core/design/material-text.ts';

/** The current design's radiation efficiency, or a dash until it is solved. */
export function Efficiency(): ReactNode {
  const { point } = useFullWave();
  return (
    <span>
      <Term id="efficiency">Efficiency</Term>{' '}
      {point?.stale === false ? (
        <Qualified warnings={point.result.warnings}>{efficiencyText(point.result.efficiency)}</Qualified>
      ) : (
        '–'
      )}
    </span>
  );
}
