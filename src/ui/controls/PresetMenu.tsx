import type { ReactNode } from 'react';
import { PRACTICAL_PRESETS, presetNameOf, type Preset } from '../../core/design/presets.ts';
import { loadPreset } from '../../store/dish-actions.ts';
import { useStore } from '../../store/store.ts';

const GROUPS = [...new Set(PRACTICAL_PRESETS.map(({ group }) => group))];
const presetNamed = (name: string): Preset | undefined =>
  PRACTICAL_PRESETS.find((preset) => preset.name === name);

export function PresetMenu(): ReactNode {
  const current = useStore((state) => presetNameOf(state.design) ?? '');
  const load = (name: string): void => loadPreset(presetNamed(name)!);
  return (
    <select aria-label="Preset" value={current} onChange={(event) => load(event.target.value)}>
      <option value="" disabled>
        Load a preset…
      </option>
      {/* One of King and Wong's antennas is named here while it is the design, but only the Paper view loads it. */}
      {current && !presetNamed(current) && (
        <option disabled hidden>
          {current}
        </option>
      )}
      {GROUPS.map((group) => (
        <optgroup key={group} label={group}>
          {PRACTICAL_PRESETS.filter((preset) => preset.group === group).map(({ name }) => (
            <option key={name}>{name}</option>
          ))}
        </optgroup>
      ))}
      <optgroup label="King and Wong’s antennas">
        <option disabled>Load them in the Paper view</option>
      </optgroup>
    </select>
  );
}
