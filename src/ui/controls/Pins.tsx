import { memo, useState, type ReactNode } from 'react';
import { beamwidthWarnings, gainWarnings, shapeWarnings } from '../../core/empirical/measured-range.ts';
import { predict } from '../../core/empirical/predict.ts';
import { fixed, trimmed } from '../../core/units/format.ts';
import { pinStyle } from '../../figures/scene.ts';
import { loadDesign } from '../../store/design-actions.ts';
import { freeSlot, pinDesign, pinName, unpin } from '../../store/pin-actions.ts';
import { MAX_PINS, MAX_PIN_NAME_LENGTH, type Pin } from '../../store/settings.ts';
import { useStore } from '../../store/store.ts';
import { Swatch } from '../plot/Swatch.tsx';
import { Qualified } from '../readouts/Qualified.tsx';
import { ColumnHeads } from '../readouts/ColumnHeads.tsx';

const PinRows = memo(function PinRows({ slot, name, design }: Pin): ReactNode {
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
            <button className="quiet" aria-label={`Unpin ${name}`} onClick={() => unpin(slot)}>
              ×
            </button>
          </div>
        </th>
      </tr>
      <tr>
        <td>{trimmed(design.frequencyHz / 1e6)}</td>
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
    </tbody>
  );
});

export function Pins(): ReactNode {
  const pins = useStore((state) => state.pins);
  const [name, setName] = useState('');
  const slot = freeSlot(pins);
  return (
    <section className="group" aria-label="Compare">
      <h2>Compare</h2>
      <form
        className="inline"
        onSubmit={(event) => {
          event.preventDefault();
          pinDesign(name);
          setName('');
        }}
      >
        <input
          type="text"
          aria-label="Name for the pinned design"
          placeholder={slot === undefined ? `${MAX_PINS} pinned: remove one first` : pinName('', slot)}
          maxLength={MAX_PIN_NAME_LENGTH}
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button disabled={slot === undefined}>Pin</button>
      </form>
      {pins.length > 0 && (
        <table className="pins">
          <caption>By King &amp; Wong’s model; ≈ is extrapolated. Gains in dBic.</caption>
          <ColumnHeads names={['MHz', 'Gain', 'Beam', 'Peak', 'Band']} />
          {pins.map((pin) => (
            <PinRows key={pin.slot} {...pin} />
          ))}
        </table>
      )}
    </section>
  );
}
