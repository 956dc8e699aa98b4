import { memo, useState, type ReactNode } from 'react';
import { beamwidthWarnings, gainWarnings, shapeWarnings } from '../../core/empirical/measured-range.ts';
import { predict } from '../../core/empirical/predict.ts';
import { presetNameOf } from '../../core/design/presets.ts';
import { antennaOf } from '../../core/design/to-antenna.ts';
import type { Simulation } from '../../core/solver/result.ts';
import { fixed, formatMhz } from '../../core/units/format.ts';
import { refusalFor } from '../../store/full-wave.ts';
import type { JobArguments } from '../../worker/jobs.ts';
import { useJobs } from '../solver/use-jobs.ts';
import { pinStyle } from '../../figures/scene.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { freeSlot, pinDesign, pinName, unpin } from '../../store/pin-actions.ts';
import { MAX_PINS, MAX_PIN_NAME_LENGTH, type Pin } from '../../store/settings.ts';
import { useStore } from '../../store/store.ts';
import { Swatch } from '../plot/Swatch.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';

/** `solved` is the pin's full-wave result at its frequency, once there is one. */
const PinRows = memo(function PinRows({
  slot,
  name,
  design,
  solved,
}: Pin & { solved?: Simulation }): ReactNode {
  const model = predict(design, design.frequencyHz);
  const shape = shapeWarnings(design);
  return (
    <tbody>
      <tr>
        <th colSpan={5} scope="rowgroup">
          <div className="pin-name">
            <Swatch mark="thin" {...pinStyle(slot)} />
            <button className="quiet" title="Load this design" onClick={() => loadDesign(design, name)}>
              {name}
            </button>
            <span className="hint">{formatMhz(design.frequencyHz)}</span>
            <button className="quiet" aria-label={`Unpin ${name}`} onClick={() => unpin(slot)}>
              ×
            </button>
          </div>
        </th>
      </tr>
      <tr data-source="paper">
        <th scope="row">Paper</th>
        <td>
          <Qualified warnings={gainWarnings(design, design.frequencyHz)}>
            {fixed(model.gainDbic, 1)}
          </Qualified>
        </td>
        <td>
          <Qualified warnings={beamwidthWarnings(design, design.frequencyHz)}>
            {fixed(model.hpbwDeg, 0)}°
          </Qualified>
        </td>
        <td>
          <Qualified warnings={shape}>{fixed(model.peakGainDbic, 1)}</Qualified>
        </td>
        <td>
          <Qualified warnings={shape}>{fixed(model.bandwidth3DbPercent, 0)} %</Qualified>
        </td>
      </tr>
      <tr data-source="fullWave">
        <th scope="row">Solver</th>
        <td>
          {solved ? <Qualified warnings={solved.warnings}>{fixed(solved.gainDbic, 1)}</Qualified> : '–'}
        </td>
        <td colSpan={3}>
          {!solved ? (
            '–'
          ) : solved.beamOnAxis ? (
            <Qualified warnings={solved.warnings}>{fixed(solved.hpbwDeg, 0)}°</Qualified>
          ) : (
            'Off axis'
          )}
        </td>
      </tr>
    </tbody>
  );
});

export function Pins(): ReactNode {
  const pins = useStore((state) => state.pins);
  const [name, setName] = useState('');
  const slot = freeSlot(pins);
  const presetName = useStore((state) => presetNameOf(state.design)?.replace(/, [\d.]+ MHz$/, ''));
  const suggested = pins.some((pin) => pin.name === presetName) ? '' : (presetName ?? '');
  const solvable = pins.filter(({ design }) => !refusalFor(design));
  const { results } = useJobs(
    'simulation',
    solvable.map(({ design }): JobArguments<'simulation'> => [antennaOf(design), [design.frequencyHz]]),
  );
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
          placeholder={slot === undefined ? `${MAX_PINS} pinned: remove one first` : pinName(suggested, slot)}
          maxLength={MAX_PIN_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button disabled={slot === undefined}>Pin</button>
      </form>
      {pins.length > 0 && (
        <table className="pins">
          <caption>Gains in dBic; ≈ is not vouched for. Pinned curves are the paper’s model.</caption>
          <ColumnHeads names={['By', 'Gain', 'Beam', 'Peak', 'Band']} />
          {pins.map((pin) => (
            <PinRows key={pin.slot} {...pin} solved={results[solvable.indexOf(pin)]?.[0]} />
          ))}
        </table>
      )}
    </section>
  );
}
