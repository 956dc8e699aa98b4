import { namedStep } from './history.ts';
import { MAX_PINS, pinName, type Pin } from '../core/settings/settings.ts';
import { setState } from './store.ts';

export const freeSlot = (pins: readonly Pin[]): number | undefined =>
  [...Array(MAX_PINS).keys()].find((slot) => pins.every((pin) => pin.slot !== slot));

export const pinDesign = (typedName: string): void =>
  setState((state) => {
    const { pins, design } = state;
    const slot = freeSlot(pins);
    if (slot === undefined) return state;
    const name = pinName(typedName, slot);
    return namedStep(state, `Pin ${name}`, { pins: [...pins, { slot, name, design }] });
  });

export const unpin = (slot: number): void =>
  setState((state) =>
    namedStep(state, `Unpin ${state.pins.find((pin) => pin.slot === slot)?.name}`, {
      pins: state.pins.filter((pin) => pin.slot !== slot),
    }),
  );
