// Menus and checkboxes whose options have their own values. The values of an option are remembered when it is
// deselected and restored when it is selected again, so that trying another option never discards what the user typed.
import { shallow } from 'zustand/shallow';
import type { Design } from '../core/design/design.ts';
import { editDesign } from './design-actions.ts';
import { getState, setState, type OptionValues } from './store.ts';

/** Remembered values are not restored if the helix diameter has changed by more than this fraction. */
const MAX_DIAMETER_CHANGE = 0.3;

export interface OptionChange {
  /** Identifies the menu or checkbox. */
  control: string;
  /** The option being deselected, and the one being selected. */
  from: string;
  to: string;
  /** The fields of the design in which each option has its own values. */
  fields: readonly (keyof Design)[];
}

/**
 * Switches a control to another option. `apply` changes the design, and receives the values that the user had typed for
 * the new option, if any, and whether the user had typed the values of the old option.
 */
export function switchOption(
  { control, from, to, fields }: OptionChange,
  apply: (typed: Partial<Design> | undefined, wasTyped: boolean) => void,
): void {
  function snapshot(): Omit<OptionValues, 'isUserEntered'> {
    const { design } = getState();
    return {
      values: Object.fromEntries(fields.map((name) => [name, design[name]])),
      diameterM: design.diameterM,
    };
  }
  const [fromKey, toKey] = [`${control}:${from}`, `${control}:${to}`];
  const { [fromKey]: whenSelected, [toKey]: remembered } = getState().optionValues;
  const outgoing = snapshot();
  const wasTyped =
    !whenSelected || whenSelected.isUserEntered || !shallow(whenSelected.values, outgoing.values);
  const isRestored = Boolean(
    remembered?.isUserEntered &&
    Math.abs(outgoing.diameterM / remembered.diameterM - 1) <= MAX_DIAMETER_CHANGE,
  );
  apply(isRestored ? remembered!.values : undefined, wasTyped);
  setState(({ optionValues }) => ({
    optionValues: {
      ...optionValues,
      [fromKey]: { ...outgoing, isUserEntered: wasTyped },
      [toKey]: { ...snapshot(), isUserEntered: isRestored },
    },
  }));
}

/**
 * Switches a control to another option, and applies `defaults` wherever the user has typed no value for that option.
 */
export const chooseOption = (choice: OptionChange, defaults: Partial<Design>): void =>
  switchOption(choice, (typed) => editDesign({ ...defaults, ...typed }));

/** Ticks or clears a checkbox. Each field in `defaults` has a separate value for each state of the checkbox. */
export const toggleOption = (control: string, isOn: boolean, defaults: Partial<Design>): void =>
  chooseOption(
    { control, from: String(!isOn), to: String(isOn), fields: Object.keys(defaults) as (keyof Design)[] },
    defaults,
  );
