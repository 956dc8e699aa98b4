// A design's main results as text, for the readouts, the pinned designs and the build sheet.
import { backfireLabel } from '../../core/design/polarisation.ts';
import type { ModelValue, ModelValues } from '../../core/design/performance.ts';
import { performanceOf } from '../../core/design/performance.ts';
import { fixed, formatMhz } from '../../core/units/format.ts';
import { formatBandEdges } from '../../figures/explore/captions.ts';
import type { Subject } from '../../figures/scene.ts';
import { joinWarnings } from '../../core/warning.ts';
import type { Reading } from './Readout.tsx';

type ValueText = Pick<Reading, 'value' | 'unit' | 'detail'>;

/** Formats both models' values. If a model has no value, the reason is shown instead. */
function readings<Value>(values: ModelValues<Value>, text: (value: Value) => ValueText): Reading[] {
  return values.map(({ source, stale, value, warnings }: ModelValue<Value>): Reading => {
    const isOtherWinding = warnings.some(({ code }) => code === 'other-winding');
    if (value !== null)
      return {
        source,
        stale,
        warnings,
        ...text(value),
        ...(isOtherWinding && { detail: 'for a uniform bare helix' }),
      };
    if (warnings[0]?.code === 'off-axis') return { source, stale, value: 'Off axis' };
    if (warnings[0]?.code === 'backfire') return { source, stale, value: '–' };
    return { source, stale, value: '–', detail: joinWarnings(warnings) };
  });
}

export type Headline = 'gain' | 'beamwidth' | 'peakGain' | 'band';

/** Each result has a reading from both models, with the primary one first. */
export function performanceReadings(subject: Subject): Record<Headline, Reading[]> {
  const { gainDbic, hpbwDeg, peak, band } = performanceOf(subject.design, subject);
  const detail = backfireLabel(subject.design);
  return {
    gain: readings(gainDbic, (db) => ({ value: fixed(db, 1), unit: 'dBic', ...(detail && { detail }) })),
    beamwidth: readings(hpbwDeg, (degrees) => ({ value: fixed(degrees, 1), unit: '°' })),
    peakGain: readings(peak, (value) => ({
      value: fixed(value.gainDbic, 1),
      unit: 'dBic',
      detail: formatMhz(value.frequencyHz),
    })),
    band: readings(band, (value) => ({
      value: `${value.isLowFound === false || value.isHighFound === false ? '>' : ''}${fixed(value.percent, 1)}`,
      unit: '%',
      detail: formatBandEdges(value),
    })),
  };
}
