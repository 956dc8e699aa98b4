import type { ReactNode } from 'react';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { sweepAdvice } from '../../core/tuning/sweep-advice.ts';
import { useFullWave } from '../solver/use-full-wave.ts';

/** How to set the network analyser so that its sweep can be fitted. This text also appears on the build sheet. */
export function HowToSweep(): ReactNode {
  const { sweep } = useFullWave();
  const advice = sweep?.summary.band.isHighFound
    ? sweepAdvice(antennaOf(sweep.design), sweep.summary.band.highHz)
    : 'sweep it';
  return (
    <p className="how-to-sweep" aria-busy={sweep?.stale}>
      Point the antenna at open space, and with a vector network analyser{' '}
      <span className="value">{advice}</span>. Calibrate at the antenna’s connector, because reflections from
      a cable or adapter distort the measured impedance.
    </p>
  );
}
