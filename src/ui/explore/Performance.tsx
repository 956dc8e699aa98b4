import type { ReactNode } from 'react';
import { gainWarnings, shapeWarnings } from '../../core/empirical/measured-range.ts';
import { predict } from '../../core/empirical/predict.ts';
import { fixed, formatMhz, formatMhzRange } from '../../core/units/format.ts';
import { useStore } from '../../store/store.ts';
import { Readout } from '../readouts/Readout.tsx';

export function Performance(): ReactNode {
  const design = useStore((state) => state.design);
  const model = predict(design, design.frequencyHz);
  const shape = shapeWarnings(design);
  const { lowHz, highHz, percent } = model.band3Db;
  return (
    <div className="readouts">
      <Readout
        label="Gain"
        readings={[
          {
            source: 'paper',
            value: fixed(model.gainDbic, 1),
            unit: 'dBic',
            warnings: gainWarnings(design, design.frequencyHz),
          },
        ]}
      />
      <Readout
        label="Beamwidth"
        readings={[{ source: 'paper', value: fixed(model.hpbwDeg, 1), unit: '°', warnings: model.warnings }]}
      />
      <Readout
        label="Peak gain"
        readings={[
          {
            source: 'paper',
            value: fixed(model.peakGainDbic, 1),
            unit: 'dBic',
            detail: formatMhz(model.peakFrequencyHz),
            warnings: shape,
          },
        ]}
      />
      <Readout
        label="3 dB band"
        readings={[
          {
            source: 'paper',
            value: fixed(percent, 1),
            unit: '%',
            detail: formatMhzRange(lowHz, highHz),
            warnings: shape,
          },
        ]}
      />
    </div>
  );
}
