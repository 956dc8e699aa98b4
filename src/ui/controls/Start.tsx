import { useState, type ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { DESIGN_LIMITS, HANDEDNESSES, isWithinLimits, scaledToFrequency } from '../../core/design/design.ts';
import { POLARISATION } from '../../core/design/polarisation.ts';
import {
  COMMON_BANDS,
  DEFAULT_STARTER,
  starterOptionsOf,
  type StarterOptions,
} from '../../core/design/starter.ts';
import { nearestStockWire } from '../../core/antenna/stock-conductors.ts';
import { within } from '../../core/numbers.ts';
import { formatLength, formatMhz, trimmed } from '../../core/units/format.ts';
import { loadDesign, loadStarterDesign, starterLabel, undo } from '../../store/design-actions.ts';
import { openView } from '../../store/address-bar.ts';
import { getState, useStore } from '../../store/store.ts';
import { Field } from './Field.tsx';
import { FREQUENCY } from './quantities.ts';
import { Segmented } from './Segmented.tsx';

const inMhz = (frequencyHz: number): string => formatMhz(frequencyHz, FREQUENCY.digits);

function start(frequencyHz: number, options: StarterOptions): void {
  // These views would not show the new helix, and leaving a lesson would discard the helix.
  if (['paper', 'learn'].includes(getState().view)) openView('explore');
  loadStarterDesign(frequencyHz, options);
}

function outOfRange(frequencyHz: number): string {
  const [lowHz, highHz] = DESIGN_LIMITS.frequencyHz;
  const range = `The frequency must be from ${inMhz(lowHz)} to ${trimmed(highHz / 1e9)} GHz.`;
  const typed = trimmed(frequencyHz / FREQUENCY.size, FREQUENCY.digits);
  return within(1000 * frequencyHz, DESIGN_LIMITS.frequencyHz)
    ? `${range} For gigahertz, type ${typed} GHz.`
    : range;
}

/** A menu of common bands. The current band stays selected, so that the arrow keys move on from it. */
function BandMenu({ onChoose }: { onChoose: (frequencyHz: number) => void }): ReactNode {
  const current = useStore(({ design, lengthUnit }) =>
    COMMON_BANDS.some(({ frequencyHz }) => frequencyHz === design.frequencyHz) &&
    starterOptionsOf(design, lengthUnit)
      ? design.frequencyHz
      : '',
  );
  return (
    <span className="band-menu">
      <span aria-hidden>Band</span>
      <select
        aria-label="Band for a new helix"
        value={current}
        onChange={({ target }) => onChoose(Number(target.value))}
      >
        <option value="" disabled>
          Common bands
        </option>
        {COMMON_BANDS.map(({ frequencyHz, use }) => (
          <option key={frequencyHz} value={frequencyHz}>
            {inMhz(frequencyHz)}, {use}
          </option>
        ))}
      </select>
    </span>
  );
}

/** A button shown just after a new helix is created. It restores the previous helix, scaled to `frequencyHz`. */
function RescaleInstead({ frequencyHz }: { frequencyHz: number }): ReactNode {
  const last = useStore((state) => state.history.past.at(-1));
  if (last?.label !== starterLabel(frequencyHz) || last.design.frequencyHz === frequencyHz) return null;
  const moved = scaledToFrequency(last.design, frequencyHz);
  const rescale = (): void => {
    undo();
    loadDesign(moved, `Rescale to ${inMhz(frequencyHz)}`);
  };
  return (
    isWithinLimits(moved) && (
      <button
        className="quiet"
        title={`Scale your previous helix to ${inMhz(frequencyHz)}, with the same performance`}
        onClick={rescale}
      >
        Rescale instead
      </button>
    )
  );
}

/** A prompt, or the new helix's wire and reflector. It always takes one line, so that the sliders below do not move. */
function Outcome(): ReactNode {
  const unit = useStore((state) => state.lengthUnit);
  const started = useStore(({ design }) => (starterOptionsOf(design, unit) ? design : null));
  return (
    <>
      <span aria-live="polite">
        {started
          ? `${nearestStockWire(started.wireDiameterM!, unit).name}, ${formatLength(started.reflectorSizeM!, unit)} disc`
          : 'Enter a frequency, or choose a band.'}
      </span>
      {started && <RescaleInstead frequencyHz={started.frequencyHz} />}
    </>
  );
}

/**
 * Creates a starting design from a frequency or a band. `children` are placed at the end of the last line. The length
 * and polarisation apply to the next new helix, and also to the present one until the user has changed it.
 */
export function Start({ children }: { children: ReactNode }): ReactNode {
  const present = useStore(useShallow(({ design, lengthUnit }) => starterOptionsOf(design, lengthUnit)));
  const [chosen, setChosen] = useState(DEFAULT_STARTER);
  if (present && present !== chosen) setChosen(present);
  const startAt = (frequencyHz: number): void => start(frequencyHz, chosen);
  function choose(change: Partial<StarterOptions>): void {
    if (present) start(getState().design.frequencyHz, { ...present, ...change });
    else setChosen({ ...chosen, ...change });
  }
  return (
    <div className="start">
      <Field
        label="New helix for"
        quantity={FREQUENCY}
        limits={DESIGN_LIMITS.frequencyHz}
        outOfRange={outOfRange}
        value={null}
        placeholder="e.g. 2400"
        onEnter={startAt}
        onClear={() => undefined}
      >
        <BandMenu onChoose={startAt} />
      </Field>
      <div className="start-options">
        <Segmented
          label="Length of a new helix"
          options={[
            ['short', 'Short'],
            ['medium', 'Medium'],
            ['long', 'Long'],
          ]}
          value={chosen.length}
          onChange={(length) => choose({ length })}
        />
        <Segmented
          label="Polarisation of a new helix"
          options={HANDEDNESSES.map((each) => [each, POLARISATION[each]])}
          value={chosen.handedness}
          onChange={(handedness) => choose({ handedness })}
        />
      </div>
      <p className="hint">
        <Outcome />
        {children}
      </p>
    </div>
  );
}
