import type { ReactNode } from 'react';
import { antennaOf } from '../../core/design/to-antenna.ts';
import { sweepAdvice } from '../../core/tuning/sweep-advice.ts';
import { useFullWave } from '../solver/use-full-wave.ts';
import './tuning/tuning.css';

/** What to set the analyser to, so that the fit can read the sweep. The sheet prints it too. */
export function HowToSweep(): ReactNode {
  const { sweep } = useFullWave();
  const advice = sweep?.summary.band.isHighFound
    ? sweepAdvice(antennaOf(sweep.design), sweep.summary.band.highHz)
    : 'sweep it';
  return (
    <p className="how-to-sweep" aria-busy={sweep?.stale}>
      <strong>Once built,</strong> point it at open space and <span className="value">{advice}</span>.
      Calibrate at its connector, after any cable or adapter: their reflections can hide the band and the
      match.
    </p>
  );
}
