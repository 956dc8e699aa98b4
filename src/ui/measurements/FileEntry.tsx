import { memo, type ReactNode } from 'react';
import { DESIGN_LIMITS, isWithinLimits, scaledToFrequency } from '../../core/design/design.ts';
import { MAX_CUTS_SHOWN, peakOf } from '../../core/formats/cuts.ts';
import { isDrawn, type MeasuredPattern, type Measurement } from '../../core/formats/measurement.ts';
import { extent, mean, significant, within } from '../../core/numbers.ts';
import { fixed, formatMhz, formatMhzRange } from '../../core/units/format.ts';
import { MHZ, frequencyAxes } from '../../figures/frequency-axis.ts';
import { overlaps, spanHz } from '../../figures/measured-series.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { updatePattern, setCurveVisible, removeMeasurementFile } from '../../store/measurement-actions.ts';
import { useStore } from '../../store/store.ts';
import { Checkbox } from '../controls/Checkbox.tsx';
import { Menu } from '../controls/Menu.tsx';
import { useFullWave } from '../solver/use-full-wave.ts';

const KIND_NAMES = {
  impedance: 'Impedance',
  reflection: 'VSWR and return loss',
  frequency: 'Gain in dB',
  axialRatio: 'Axial ratio in dB',
  angle: 'Pattern in dB',
};
// The formatter is shared because each file is rendered in every frame of a drag, and toLocaleString is slow.
const COUNT = new Intl.NumberFormat('en');
const formatCount = (count: number, noun: string): string =>
  `${COUNT.format(count)} ${noun}${count === 1 ? '' : 's'}`;

function sizeOf(measurement: Measurement): string {
  if (measurement.against !== 'angle')
    return formatCount(
      (measurement.against === 'impedance' ? measurement.points : measurement.x).length,
      'point',
    );
  const { cuts } = measurement;
  const [minPoints, maxPoints] = extent(cuts.map(({ x }) => x.length));
  if (cuts.length === 1) return formatCount(maxPoints, 'point');
  return `${formatCount(cuts.length, 'cut')} of ${minPoints < maxPoints ? 'up to ' : ''}${formatCount(maxPoints, 'point')}`;
}

function describe(measurement: Measurement): string {
  const span = spanHz(measurement);
  return [
    measurement.against === 'frequency' && measurement.isRelative
      ? 'Relative gain'
      : KIND_NAMES[measurement.against],
    measurement.label,
    sizeOf(measurement),
    span && (span[0] < span[1] ? formatMhzRange(...span) : formatMhz(span[0], 3)),
  ]
    .filter(Boolean)
    .join(', ');
}

/** If the peak is further than this from 0°, the file's zero angle is probably not the axis of the helix. */
const MAX_PEAK_OFFSET_DEG = 15;

/** Controls for selecting a pattern's cuts, and for rotating them so that the peak is on the axis. */
const PatternControls = memo(function PatternControls({ pattern }: { pattern: MeasuredPattern }): ReactNode {
  const { cuts, picked, isTurned } = pattern;
  const offDeg = Math.abs(peakOf(pattern).deg);
  const isMany = cuts.length > MAX_CUTS_SHOWN;
  const nameOf = (index: number): string => cuts[index]!.label || `cut ${index + 1}`;
  const pick = (index: number, isOn: boolean): void =>
    updatePattern(pattern, {
      picked: isOn ? [...picked, index].slice(-MAX_CUTS_SHOWN) : picked.filter((each) => each !== index),
    });
  return (
    <div className="cut-choices">
      {cuts.length > 1 &&
        (isMany ? picked : [...cuts.keys()]).map((index) => (
          <Checkbox key={index} checked={picked.includes(index)} onChange={(isOn) => pick(index, isOn)}>
            {nameOf(index)}
          </Checkbox>
        ))}
      {isMany && (
        <Menu
          label="Add a cut"
          value=""
          options={[
            ['', 'Choose…'],
            ...[...cuts.keys()]
              .filter((index) => !picked.includes(index))
              .map((index) => [String(index), nameOf(index)] as const),
          ]}
          onChange={(index) => pick(Number(index), true)}
        />
      )}
      {offDeg > MAX_PEAK_OFFSET_DEG && !isTurned && (
        <p className="hint unreliable">The peak of the pattern is {fixed(offDeg, 0)}° off the axis.</p>
      )}
      {(offDeg > 0 || isTurned) && (
        <Checkbox checked={isTurned} onChange={(isOn) => updatePattern(pattern, { isTurned: isOn })}>
          Rotate the peak onto the axis, by {fixed(offDeg, offDeg < 10 ? 1 : 0)}°
        </Checkbox>
      )}
    </div>
  );
});

/** Describes one curve of a file. An optional curve is shown as a checkbox. */
function Curve({ measurement }: { measurement: Measurement }): ReactNode {
  if (
    (measurement.against === 'frequency' || measurement.against === 'axialRatio') &&
    measurement.isDrawn !== undefined
  )
    return (
      <div className="cut-choices">
        <Checkbox checked={measurement.isDrawn} onChange={(isOn) => setCurveVisible(measurement, isOn)}>
          Show {measurement.label} as{' '}
          {measurement.against === 'axialRatio'
            ? 'axial ratio'
            : measurement.isRelative
              ? 'relative gain'
              : 'gain'}
        </Checkbox>
      </div>
    );
  return (
    <>
      <p className="hint">{describe(measurement)}</p>
      {measurement.against === 'angle' && <PatternControls pattern={measurement} />}
    </>
  );
}

/** The list entry for one open file, with its curves and warnings. */
export function FileEntry({
  name,
  measurements,
}: {
  name: string;
  measurements: readonly Measurement[];
}): ReactNode {
  const design = useStore((state) => state.design);
  const wave = useFullWave();
  const shown = measurements.filter(isDrawn);
  const ends = shown.flatMap((each) => spanHz(each) ?? []);
  const span = ends.length > 0 ? extent(ends) : null;
  const isOutsideBand =
    span && !overlaps([span[0] / MHZ, span[1] / MHZ], frequencyAxes({ design, ...wave }).x.range);
  const middleHz = span ? significant(mean(span), 4) : 0;
  const notes = new Set(shown.flatMap(({ warnings }) => warnings.map(({ message }) => message)));
  return (
    <li>
      <div className="pin-name">
        <span title={name}>{name}</span>
        <button className="quiet" aria-label={`Remove ${name}`} onClick={() => removeMeasurementFile(name)}>
          ×
        </button>
      </div>
      {measurements.map((measurement, index) => (
        <Curve key={index} measurement={measurement} />
      ))}
      {measurements.some(({ against }) => against === 'reflection') && (
        <p className="hint">
          This sweep has no phase data, so it is not shown on the Smith chart and cannot be converted to
          another reference impedance.
        </p>
      )}
      {[...notes].map((message) => (
        <p key={message} className="hint unreliable">
          Note: {message}.
        </p>
      ))}
      {isOutsideBand && <p className="hint unreliable">This measurement lies outside this design’s band.</p>}
      {isOutsideBand &&
        within(middleHz, DESIGN_LIMITS.frequencyHz) &&
        isWithinLimits(scaledToFrequency(design, middleHz)) && (
          <button
            className="compact"
            onClick={() => loadDesign(scaledToFrequency(design, middleHz), 'Rescale')}
          >
            Rescale the design to {formatMhz(middleHz)}
          </button>
        )}
    </li>
  );
}
