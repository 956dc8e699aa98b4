import { namedStep } from './history.ts';
import { MAX_PINS, MAX_PIN_NAME_LENGTH, type Pin } from './settings.ts';
import { setState } from './store.ts';

export const pinLetter = (slot: number): string => String.fromCharCode(65 + slot);

export const pinName = (typed: string, slot: number): string =>
  [...typed.trim()].slice(0, MAX_PIN_NAME_LENGTH).join('') || `Design ${pinLetter(slot)}`;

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
