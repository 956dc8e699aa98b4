import { MAX_PINS, MAX_PIN_NAME_LENGTH, type Pin } from './settings.ts';
import { setState } from './store.ts';

export const pinLetter = (slot: number): string => String.fromCharCode(65 + slot);

export const pinName = (typed: string, slot: number): string =>
  [...typed.trim()].slice(0, MAX_PIN_NAME_LENGTH).join('') || `Design ${pinLetter(slot)}`;

export const freeSlot = (pins: readonly Pin[]): number | undefined =>
  [...Array(MAX_PINS).keys()].find((slot) => pins.every((pin) => pin.slot !== slot));

export const pinDesign = (name: string): void =>
  setState(({ pins, design }) => {
    const slot = freeSlot(pins);
    return slot === undefined ? {} : { pins: [...pins, { slot, name: pinName(name, slot), design }] };
  });

export const unpin = (slot: number): void =>
  setState(({ pins }) => ({ pins: pins.filter((pin) => pin.slot !== slot) }));
