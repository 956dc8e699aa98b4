import { memo, useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import type { Model } from '../../core/design/models.ts';
import { presetNameOf } from '../../core/design/presets.ts';
import { backfireLabel } from '../../core/design/polarisation.ts';
import { formatMhz } from '../../core/units/format.ts';
import { pinStyle } from '../../figures/scene.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { staleUnlessExact, pinResultsOf } from '../../store/full-wave.ts';
import { freeSlot, pinDesign, unpin } from '../../store/pin-actions.ts';
import { MAX_PINS, MAX_PIN_NAME_LENGTH, pinName, type Pin } from '../../core/settings/settings.ts';
import { useStore } from '../../store/store.ts';
import { Swatch } from '../plot/Swatch.tsx';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';
import { performanceReadings } from '../readouts/performance-readings.ts';
import { Qualified } from '../readouts/Qualified.tsx';
import { frontToBackText, sidelobeText, solvedReading } from '../readouts/readings.ts';
import './pins.css';

const SHORT_NAMES: Record<Model, string> = { paper: 'Empirical', fullWave: 'Full-wave' };
const COLUMNS = ['Source', 'Gain', 'HPBW', 'Peak', 'Band', 'SLL', 'F/B'];

/** A pinned design's name, and a row of results from each model. */
const PinRows = memo(function PinRows({ slot, name, design }: Pin): ReactNode {
  const wave = useStore(useShallow((state) => pinResultsOf(state, design)));
  const { gain, beamwidth, peakGain, band } = performanceReadings({ design, ...wave });
  // The empirical model has no value for the last two columns.
  const columns: ReturnType<typeof solvedReading>[][] = [
    gain,
    beamwidth,
    peakGain,
    band,
    [solvedReading(staleUnlessExact(wave.point), sidelobeText)],
    [solvedReading(staleUnlessExact(wave.point), frontToBackText)],
  ];
  return (
    <tbody>
      <tr>
        <th colSpan={COLUMNS.length} scope="rowgroup">
          <div className="pin-name">
            <Swatch mark="thin" {...pinStyle(slot)} />
            <button className="quiet" title="Load this design" onClick={() => loadDesign(design, name)}>
              {name}
            </button>
            <span className="hint">
              {[formatMhz(design.frequencyHz), backfireLabel(design)].filter(Boolean).join(', ')}
            </span>
            <button className="quiet" aria-label={`Unpin ${name}`} onClick={() => unpin(slot)}>
              ×
            </button>
          </div>
        </th>
      </tr>
      {band.map(({ source }) => (
        <tr key={source} data-source={source}>
          <th scope="row">{SHORT_NAMES[source]}</th>
          {columns.map((readings, column) => {
            const reading = readings.find((each) => each.source === source);
            return (
              <td key={column} title={reading?.detail}>
                <Qualified warnings={reading?.warnings ?? []}>
                  {reading?.shortValue ?? reading?.value ?? '–'}
                </Qualified>
              </td>
            );
          })}
        </tr>
      ))}
    </tbody>
  );
});

export function Pins(): ReactNode {
  const pins = useStore((state) => state.pins);
  const [name, setName] = useState('');
  const slot = freeSlot(pins);
  const presetName = useStore((state) => presetNameOf(state.design)?.replace(/, [\d.]+ MHz$/, ''));
  const suggested = pins.some((pin) => pin.name === presetName) ? '' : (presetName ?? '');
  return (
    <section className="group" aria-label="Compare">
      <h2>Compare</h2>
      <form
        className="inline"
        onSubmit={(event) => {
          event.preventDefault();
          pinDesign(name.trim() || suggested);
          setName('');
        }}
      >
        <input
          type="text"
          aria-label="Name for the pinned design"
          placeholder={
            slot === undefined ? `Limit of ${MAX_PINS}: unpin one first` : pinName(suggested, slot)
          }
          maxLength={MAX_PIN_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button disabled={slot === undefined}>Pin</button>
      </form>
      {pins.length > 0 && (
        <table className="pins">
          <caption>
            Gain and peak gain are in dBic, half-power beamwidth (HPBW) in degrees, bandwidth in percent, and
            sidelobe level (SLL) and front-to-back ratio (F/B) in dB. A value marked ≈ may be inaccurate.
          </caption>
          <ColumnHeads names={COLUMNS} />
          {pins.map((pin) => (
            <PinRows key={pin.slot} {...pin} />
          ))}
        </table>
      )}
    </section>
  );
}
