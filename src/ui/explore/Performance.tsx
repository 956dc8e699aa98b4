import type { ReactNode } from 'react';
import { isBuiltLikePaper } from '../../core/design/to-antenna.ts';
import type { Band } from '../../core/empirical/gain-curve.ts';
import { gainWarnings, shapeWarnings } from '../../core/empirical/measured-range.ts';
import { predict } from '../../core/empirical/predict.ts';
import { summarise } from '../../core/solver/sweep-summary.ts';
import { fixed, formatMhz, formatMhzRange } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { gainText, solvedReading, widthText } from '../readouts/readings.ts';
import { Readout, type Reading } from '../readouts/Readout.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';

type Text = Omit<Reading, 'source'>;

const peakText = (gainDbic: number, frequencyHz: number): Text => ({
  value: fixed(gainDbic, 1),
  unit: 'dBic',
  detail: formatMhz(frequencyHz),
});
const bandText = ({ percent, lowHz, highHz }: Band): Text => ({
  value: fixed(percent, 1),
  unit: '%',
  detail: formatMhzRange(lowHz, highHz),
});

export function Performance(): ReactNode {
  const design = useStore((state) => state.design);
  const { point, sweep } = useFullWave();
  const model = predict(design, design.frequencyHz);
  const shape = shapeWarnings(design);
  const summary = sweep && { ...sweep, result: summarise(sweep.result) };

  /** Measurement leads where it applies, and the solver elsewhere. */
  function both(paper: Text, solved: Reading): Reading[] {
    const readings: Reading[] = [{ source: 'paper', ...paper }, solved];
    return point && (paper.warnings?.length || !isBuiltLikePaper(design)) ? readings.reverse() : readings;
  }

  return (
    <div className="readouts">
      <Readout
        term="gain"
        label="Gain"
        readings={both(
          {
            value: fixed(model.gainDbic, 1),
            unit: 'dBic',
            warnings: gainWarnings(design, design.frequencyHz),
          },
          solvedReading(point, gainText),
        )}
      />
      <Readout
        term="beamwidth"
        label="Beamwidth"
        readings={both(
          { value: fixed(model.hpbwDeg, 1), unit: '°', warnings: model.warnings },
          solvedReading(point, widthText('hpbwDeg')),
        )}
      />
      <Readout
        term="peakGain"
        label="Peak gain"
        readings={both(
          { ...peakText(model.peakGainDbic, model.peakFrequencyHz), warnings: shape },
          solvedReading(summary, ({ peak, peakWarnings }) => ({
            ...peakText(peak.gainDbic, peak.frequencyHz),
            warnings: peakWarnings,
          })),
        )}
      />
      <Readout
        term="band"
        label="3 dB band"
        readings={both(
          { ...bandText(model.band3Db), warnings: shape },
          solvedReading(summary, ({ band, bandWarnings }) => ({ ...bandText(band), warnings: bandWarnings })),
        )}
      />
    </div>
  );
}
